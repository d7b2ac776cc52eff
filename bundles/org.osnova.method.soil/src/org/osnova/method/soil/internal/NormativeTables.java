package org.osnova.method.soil.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.Deposit;
import org.osnova.method.soil.SoilPackage;

/** c, φ and E of an untested soil (SP 22.13330, appendix A). */
final class NormativeTables {

    static final CodeTable TABLE = CodeTable.load(SoilPackage.class, "soil-normative", Trust.CHECKED);
    static final List<Property> PROPERTIES = List.of(Property.COHESION, Property.FRICTION_ANGLE, Property.MODULUS);

    private NormativeTables() {}

    /** The value against the void ratio, for the soil's type, origin and band of I_L. */
    static Optional<Curve> curve(Property property, Material soil, Deposit origin) {
        SoilType type = soil.type() == SoilType.GRAVELLY_SAND ? SoilType.COARSE_SAND : soil.type();
        CodeTable rows = TABLE.where("quantity", property.key())
                .where("type", type.key())
                .where(row -> row.word("origin").isEmpty()
                        ? origin != Deposit.JURASSIC
                        : row.word("origin").equals(origin.getLiteral()));
        if (type.isClayey()) {
            OptionalDouble index = soil.find(Property.LIQUIDITY_INDEX);
            OptionalDouble band = Arrays.stream(rows.distinct("liquidityMax"))
                    .filter(top -> index.isPresent() && Compare.atMost(index.getAsDouble(), top))
                    .findFirst();
            rows = rows.where(
                    row -> band.isPresent() && row.find("liquidityMax").equals(band));
        }
        return rows.rows().isEmpty() ? Optional.empty() : Optional.of(rows.curve("voidRatio", "value"));
    }

    /** Below the first void ratio the first value serves (A.5); above the last there is none. */
    static OptionalDouble value(Property property, Material soil, Deposit origin) {
        return curve(property, soil, origin)
                .filter(curve -> soil.has(Property.VOID_RATIO) && Compare.atMost(soil.voidRatio(), curve.lastX()))
                .map(curve -> OptionalDouble.of(curve.at(soil.voidRatio())))
                .orElse(OptionalDouble.empty());
    }
}
