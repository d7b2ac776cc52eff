package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.HashMap;
import java.util.Map;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.HammerOnPiles;
import org.osnova.method.dynamic.Vibration;
import org.osnova.text.Refusal;

/**
 * One pile under a hammer.
 *
 * @param site with the embedded length as the pile's
 */
record VibratedPile(HammerOnPiles analysis, PileSite site, Zone zone) {
    private static final Curve SHAFT_STIFFNESS = Curve.of(0, 60_000, 0.75, 15_000, 1, 5000);
    /** The I_L above which the pile tables are not relied on. */
    private static final double SOFT = 0.6;

    /** F_d in kN. */
    double capacity(Worksheet sheet) {
        Double given = analysis.getPileCapacity();
        if (given != null) {
            return sheet.given("pileCapacity", "F_d", given, KN);
        }
        Profile ground = site.ground();
        double tip = site.tipDepth();
        Stratum under = ground.between(tip, tip + 1).get(0);
        boolean weakBelow = ground.between(tip, tip + Math.max(5 * site.size(), 3)).stream()
                .map(Stratum::soil)
                .anyMatch(soil -> soil.isLooseSand()
                        || Zone.isSofterThan(soil, SOFT)
                        || soil.type().isPoor());
        if (!site.isDriven()
                || Compare.below(tip, 3)
                || !isTabled(under.soil())
                || zone.isSaturatedFineSand(under)
                || weakBelow) {
            throw sheet.refuse(analysis, Literals.HAMMER_ON_PILES__PILE_CAPACITY, "noPileTables");
        }
        sheet.restsOn(PileTables.TIP);
        sheet.restsOn(PileTables.SHAFT);
        Table table = sheet.table("shaftSlices")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .symbol("f", KPA)
                .symbol("f·h", KN_PER_M);
        double sum = 0;
        for (Stratum slice : PileTables.slices(ground, site.depth(), tip)) {
            Material soil = slice.soil();
            if (soil.isLooseSand() || zone.isSaturatedFineSand(slice) || Zone.isSofterThan(soil, SOFT)) {
                sheet.warn("loadTest", soil.id());
            }
            double friction = !isTabled(soil) || soil.isLooseSand() || Zone.isSofterThan(soil, 1)
                    ? 0
                    : PileTables.shaft(soil, slice.middle());
            table.row(soil.id(), slice.top(), slice.bottom(), friction, friction * slice.thickness());
            sum += friction * slice.thickness();
        }
        return sheet.calc(
                "pileCapacity",
                "F_d = 0.5*(γ_R*R*A_p + γ_f*u*Σf_i)",
                KN,
                analysis.getTipFactor(),
                PileTables.tip(under.soil(), tip),
                site.area(),
                analysis.getShaftFactor(),
                site.perimeter(),
                sum);
    }

    private static boolean isTabled(Material soil) {
        return soil.type().isSand() || soil.type().isClayey();
    }

    /** c_p of each soil along the shaft, in kN/m³. */
    Map<Material, Double> shaftStiffness(Worksheet sheet) {
        Map<Material, Double> stiffness = new HashMap<>();
        Table table = sheet.table("shaftStiffness")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .symbol("c_p", KN_PER_M3);
        for (Stratum layer : site.ground().between(site.depth(), site.tipDepth())) {
            Material soil = layer.soil();
            double value = site.context()
                    .trait(soil, Vibration.class)
                    .map(Vibration::getShaftStiffness)
                    .orElseGet(() -> byLiquidity(sheet, soil));
            stiffness.put(soil, value);
            table.row(soil.id(), layer.top(), layer.bottom(), value);
        }
        return stiffness;
    }

    private static double byLiquidity(Worksheet sheet, Material soil) {
        if (!soil.type().isClayey() || Zone.isSofterThan(soil, 1)) {
            throw new Refusal(sheet.text("noShaftStiffness"), soil.id(), "traits");
        }
        sheet.restsOn(Trust.RECALLED, "basis.shaftStiffness");
        return SHAFT_STIFFNESS.at(soil.liquidityIndex());
    }
}
