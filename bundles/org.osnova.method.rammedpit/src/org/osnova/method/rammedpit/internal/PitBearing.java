package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.compaction.api.CompactedSoil;
import org.osnova.method.rammedpit.BulbMaterial;
import org.osnova.method.rammedpit.PressureTest;
import org.osnova.method.rammedpit.RammedFooting;
import org.osnova.method.rammedpit.RammedpitPackage;
import org.osnova.model.meta.Inputs;

/**
 * What the rammed base resists when wetted, in kPa.
 *
 * @param compacted R_1
 * @param belowLimit σ_lim, of the soil under the zone
 * @param underlying R_2
 * @param resistance R
 */
record PitBearing(
        RammedZone zone, LoadedBase loaded, double compacted, double belowLimit, double underlying, double resistance) {
    private static final CodeTable BASE = CodeTable.load(RammedpitPackage.class, "rammedpit-base", Trust.UNCHECKED);

    static PitBearing of(Worksheet sheet, RammedFooting inputs, RammedZone zone, LoadedBase loaded, Setting setting) {
        Profile wet = loaded.wet();
        Clause source = Loess.textbook(sheet, "1.8");
        sheet.section("section.compacted", source, M.of(zone.depth()));
        double compacted = sheet.value(
                "compactedResistance",
                Working.resistance(
                        sheet,
                        CompactedSoil.withServiceFactor(
                                Resistance.of(wet, setting, zone.base().equivalentWidth()), inputs),
                        setting));

        Material below = wet.soilAt(zone.bottom());
        sheet.section("section.below", source, below.id());
        Setting deeper = setting.at(zone.bottom());
        double limit = loaded.loess()
                .find(below)
                .map(soil -> sheet.calc(
                        "belowLimit",
                        "σ_lim = k*p_sl",
                        KPA,
                        inputs.getInitialPressureTest() == PressureTest.PLATE ? 1.2 : 1.5,
                        soil.initialPressure()))
                .orElseGet(() -> Working.resistance(sheet, Resistance.of(wet, deeper, Math.sqrt(zone.area())), deeper));
        double underlying = sheet.value(
                "underlyingResistance",
                sheet.calc(
                        "underlyingResistance",
                        "R_2 = max((σ_lim - σ_zg)/α + σ_zg,0, 0)",
                        KPA,
                        limit,
                        wet.overburden(zone.bottom()),
                        zone.base().alpha(zone.thickness()),
                        wet.overburden(zone.depth())));
        double resistance = sheet.calc(
                "leastResistance",
                "R = min(R_1, R_2, R_max)",
                KPA,
                compacted,
                underlying,
                Curve.of(0.8, 500, 1.4, 600).at(zone.pit().middle()));
        return new PitBearing(zone, loaded, compacted, limit, underlying, sheet.value("resistance", resistance));
    }

    /** F in kN: the least of what the bulb, the compacted zone and the soil below it carry. */
    double capacity(Worksheet sheet, RammedFooting inputs, Material rammed) {
        sheet.section("section.capacity", Loess.textbook(sheet, "1.8"));
        Pit pit = zone.pit();
        double index = liquidityIndex(sheet, inputs);
        double base = sheet.value("baseResistance", baseResistance(sheet, index));
        sheet.restsOn(PileTables.SHAFT);
        double friction = sheet.value(
                "shaftResistance",
                sheet.given(
                        "shaftResistance",
                        "f",
                        PileTables.shaft(
                                Material.of("", SoilType.LOAM).with(Property.LIQUIDITY_INDEX, index), pit.depth() / 2),
                        KPA));
        double slope =
                sheet.calc("slope", "i = min((b_t - b_b)/(2*d_p), 0.025)", NONE, pit.top(), pit.bottom(), pit.depth());
        String sides = "S = d_p*u*(0.8*f + 0.5*0.8*i*E)";
        double bottomArea = pit.area(pit.bottom());

        double firm = sheet.calc(
                "firmSides", sides, KN, pit.depth(), pit.perimeter(), friction, slope, 1000 * rammed.modulus());
        double second = sheet.value(
                "compactedCapacity",
                sheet.calc(
                        "compactedCapacity",
                        "F_2 = R_s*A′ + S",
                        KN,
                        base,
                        pit.hasBulb() ? zone.base().area() : bottomArea,
                        firm));
        double soft = sheet.calc(
                "softSides", sides, KN, pit.depth(), pit.perimeter(), friction, slope, 1000 * leastModulus());
        double below = loaded.loess().isCollapsible(loaded.wet().soilAt(zone.bottom())) ? underlying : belowLimit;
        double third = sheet.value(
                "underlyingCapacity",
                sheet.calc(
                        "underlyingCapacity",
                        "F_3 = γ′*R_3*A_s + S",
                        KN,
                        Curve.of(2, 1, 3.5, 1.6).at(pit.depth()),
                        below,
                        zone.area(),
                        soft));
        if (!pit.hasBulb()) {
            return sheet.calc("bearingCapacity", "F = min(F_2, F_3)", KN, second, third);
        }
        double first = sheet.value(
                "bulbCapacity",
                sheet.calc(
                        "bulbCapacity",
                        "F_1 = F_c*A_b",
                        KN,
                        inputs.getBulbMaterial() == BulbMaterial.CRUSHED_STONE ? 10_000 : 5000,
                        bottomArea));
        return sheet.calc("bearingCapacity", "F = min(F_1, F_2, F_3)", KN, first, second, third);
    }

    private double liquidityIndex(Worksheet sheet, RammedFooting inputs) {
        Material soil = zone.pit().site().soil();
        if (inputs.getLiquidityIndex() != null
                || !soil.has(Property.PLASTICITY_INDEX)
                || !soil.has(Property.PLASTIC_LIMIT)) {
            return sheet.given(
                    "liquidityIndex",
                    "I_L",
                    Inputs.number(inputs, RammedpitPackage.Literals.RAMMED_FOOTING__LIQUIDITY_INDEX),
                    NONE);
        }
        return sheet.calc(
                "liquidityIndex",
                "I_L = (9*(γ_s/γ_ds - 1)/γ_s - w_p)/I_p",
                NONE,
                soil.get(Property.PARTICLE_UNIT_WEIGHT),
                zone.dryUnitWeight(),
                soil.get(Property.PLASTIC_LIMIT),
                soil.get(Property.PLASTICITY_INDEX));
    }

    private double baseResistance(Worksheet sheet, double index) {
        if (Compare.below(zone.depth(), 2) || Compare.above(index, 0.6)) {
            sheet.warn("outsideTable", M.of(zone.depth()), index);
            return sheet.calc("baseResistance", "R_s = R_1", KPA, compacted);
        }
        sheet.restsOn(BASE);
        return sheet.given("baseResistance", "R_s", BASE.across("depth", zone.depth(), "IL", index), KPA);
    }

    /** E_min beside the pit; refused when no soil there has a modulus. */
    private double leastModulus() {
        Profile wet = loaded.wet();
        List<Stratum> sides = wet.between(0, zone.pit().depth());
        return sides.stream()
                .flatMapToDouble(part -> part.soil().find(Property.MODULUS).stream())
                .min()
                .orElseGet(() -> sides.get(sides.size() - 1).soil().modulus());
    }
}
