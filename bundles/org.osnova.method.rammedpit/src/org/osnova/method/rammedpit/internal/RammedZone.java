package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.rammedpit.PitInputs;
import org.osnova.method.rammedpit.RammedpitPackage;
import org.osnova.model.meta.Inputs;

/**
 * The bulb and the compacted zone under a pit.
 *
 * @param dryUnitWeight γ_ds
 * @param base the design base
 * @param bulbHeight h_br, by which the design base lies below the pit; 0 with no bulb
 * @param thickness h_s, below the design base
 * @param area A_s
 */
record RammedZone(
        Pit pit, double optimum, double dryUnitWeight, Base base, double bulbHeight, double thickness, double area) {
    static RammedZone of(Worksheet sheet, Pit pit) {
        Material soil = pit.site().soil();
        PitInputs inputs = pit.inputs();
        sheet.section("section.zone", Loess.textbook(sheet, "1.8"), soil.id());
        double optimum = inputs.getOptimumWaterContent() == null && soil.has(Property.PLASTIC_LIMIT)
                ? sheet.calc("optimumWaterContent", "w_opt = w_p - 0.02", NONE, soil.get(Property.PLASTIC_LIMIT))
                : Inputs.number(inputs, RammedpitPackage.Literals.PIT_INPUTS__OPTIMUM_WATER_CONTENT);
        double natural = soil.get(Property.DRY_UNIT_WEIGHT);
        double dense = sheet.value(
                "compactedDryUnitWeight",
                sheet.calc(
                        "compactedDryUnitWeight",
                        "γ_ds = 0.5*(γ_d + 9*γ_s/(9 + max(w, w_opt)*γ_s))",
                        KN_PER_M3,
                        natural,
                        soil.get(Property.PARTICLE_UNIT_WEIGHT),
                        soil.get(Property.WATER_CONTENT),
                        optimum));
        double least = Math.max(15.5, natural + 0.5);
        if (Compare.below(dense, least)) {
            throw sheet.refuse(
                    soil, Property.WATER_CONTENT, "willNotCompact", KN_PER_M3.of(dense), KN_PER_M3.of(least));
        }
        if (Compare.below(dense, 16)) {
            sheet.warn("stillLoose", KN_PER_M3.of(dense));
        }
        RammedZone zone = pit.hasBulb() ? withBulb(sheet, pit, optimum, dense) : plain(sheet, pit, optimum, dense);
        sheet.value("thickness", zone.thickness);
        sheet.value("zoneArea", zone.area);
        return zone;
    }

    private static RammedZone plain(Worksheet sheet, Pit pit, double optimum, double dense) {
        double area = sheet.given("zoneArea", "A_s = A_m", pit.area(pit.middle()), M2);
        sheet.restsOn(Trust.UNCHECKED, "basis.narrowZone");
        sheet.value("bulbHeight", 0);
        return new RammedZone(
                pit,
                optimum,
                dense,
                pit.isHexagon()
                        ? Base.circle(Math.sqrt(4 * area / Math.PI))
                        : pit.site().base(),
                0,
                sheet.calc("thickness", "h_s = 1.5*b_m", M, pit.middle()),
                area);
    }

    private static RammedZone withBulb(Worksheet sheet, Pit pit, double optimum, double dense) {
        Material soil = pit.site().soil();
        double natural = soil.get(Property.DRY_UNIT_WEIGHT);
        boolean wet = !soil.type().isSand() && Compare.above(soil.saturation(), 0.7);
        boolean sphere = Compare.atLeast(natural, soil.type().isSand() ? 15 : wet ? 17 : 16);
        boolean tall = wet && Compare.below(natural, 15);
        double radius = sheet.value(
                "bulbRadius",
                sheet.calc(
                        "bulbRadius",
                        "r_br = k_br*cbrt(V)",
                        M,
                        sphere ? 0.62 : tall ? 0.51 : 0.55,
                        pit.inputs().getBulbVolume()));
        double height = sheet.value(
                "bulbHeight", sheet.calc("bulbHeight", "h_br = k_h*r_br", M, sphere ? 1 : tall ? 1.8 : 1.4, radius));
        sheet.value("bulbArea", sheet.calc("bulbArea", "A = π*r_br^2", M2, radius));
        double zone = sheet.value(
                "zoneRadius",
                sheet.calc("zoneRadius", "r_s = 0.95*cbrt(γ_ds/(γ_ds - γ_d))*r_br", M, dense, natural, radius));
        return new RammedZone(
                pit,
                optimum,
                dense,
                Base.circle(2 * radius),
                height,
                sheet.calc("thickness", "h_s = r_s - r_br", M, zone, radius),
                sheet.calc("zoneArea", "A_s = π*r_s^2", M2, zone));
    }

    /** D, of the design base. */
    double depth() {
        return pit.depth() + bulbHeight;
    }

    double bottom() {
        return depth() + thickness;
    }
}
