package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M3;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.osnova.calc.Clause;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Refusal;

/**
 * The layers that the machine shakes.
 *
 * @param layers from the base, or the cap's underside, down
 */
record Zone(Profile ground, List<Stratum> layers) {
    static final double GRAVITY = 9.81;

    static Zone of(Site site, double bottom) {
        return new Zone(site.ground(), site.ground().between(site.depth(), Math.max(bottom, site.depth() + 1e-6)));
    }

    static Clause textbook(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    /** The masses make the load, so the foundation's own loads may only restate the machine's weight. */
    static void admitLoads(Worksheet sheet, Site site, double machineMass) {
        for (LoadKind kind : LoadKind.VALUES) {
            double most = (kind == LoadKind.SERVICE ? 1.05 : 1.3) * GRAVITY * machineMass;
            for (Load load : site.findLoads(kind)) {
                boolean central = DoubleStream.of(
                                load.getMomentLength(),
                                load.getMomentWidth(),
                                load.getShearLength(),
                                load.getShearWidth())
                        .allMatch(effect -> effect == 0);
                if (!central || load.getVertical() < 0 || Compare.above(load.getVertical(), most)) {
                    throw sheet.refuse(
                            site.foundation(),
                            ModelPackage.Literals.FOUNDATION__LOADS,
                            "foreignLoad",
                            Objects.toString(load.getId(), ""),
                            KN.of(most));
                }
            }
        }
    }

    /** C_z of one soil under an area, in kN/m³. */
    static double compression(Worksheet sheet, Material soil, double area) {
        double factor = switch (soil.type()) {
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND, FINE_SAND, SILTY_SAND -> 1;
            case SANDY_LOAM, LOAM -> 1.2;
            case CLAY, COARSE_FRAGMENT -> 1.5;
            default -> throw new Refusal(sheet.text("noElasticFactor"), soil.id(), "type");
        };
        return sheet.calc(
                sheet.text("compressionOf", soil.id()),
                "C_z = b_0*E*(1 + sqrt(10/min(A, 200)))",
                KN_PER_M3,
                factor,
                1000 * soil.modulus(),
                area);
    }

    static boolean isFineSand(Material soil) {
        return soil.type() == SoilType.FINE_SAND || soil.type() == SoilType.SILTY_SAND;
    }

    static boolean isSofterThan(Material soil, double liquidityIndex) {
        return soil.type().isClayey() && Compare.above(soil.liquidityIndex(), liquidityIndex);
    }

    Material soil() {
        return layers.get(0).soil();
    }

    /** A sand of unknown saturation counts as saturated. */
    boolean isSaturatedSand(Stratum part) {
        return part.soil().type().isSand()
                && (Compare.above(part.bottom(), ground.waterDepth())
                        || Compare.above(part.soil().find(Property.SATURATION).orElse(1), 0.8));
    }

    boolean isSaturatedFineSand(Stratum part) {
        return isFineSand(part.soil()) && isSaturatedSand(part);
    }
}
