package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.M2;

import java.util.List;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.model.Load;
import org.osnova.text.Unit;

/** Sliding of a footing on its base during an earthquake. */
record Sliding(LimitPressures.Common common, Shaking shaking, double reliability, List<LimitPressures> cases) {
    double shear(Load load) {
        return Math.hypot(load.getShearWidth(), common.base().isStrip() ? 0 : load.getShearLength());
    }

    double resistance(Worksheet sheet, Load load) {
        FootingSite site = common.site();
        Material soil = site.soil();
        Unit unit = LimitPressures.forceUnit(common.base());
        List<LimitPressures> planes =
                cases.stream().filter(one -> one.load() == load).toList();
        double force = planes.get(0).force();
        if (site.edition() == Edition.SNIP) {
            return sheet.calc("slidingResistance", "T_u = N*tan(φ_I°)/1.5", unit, force, soil.frictionAngleUltimate());
        }
        double area = common.base().area();
        double contact = sheet.given(
                "contactArea",
                "A_c",
                planes.stream().mapToDouble(one -> one.contact() / one.width()).reduce(area, (a, b) -> a * b),
                M2);
        double uplift = sheet.calc(
                "waterUplift",
                "U = 10*h_w*A",
                unit,
                Math.max(site.depth() - site.ground().waterDepth(), 0),
                area);
        double angle = shaking.reducedAngle(sheet, soil);
        return sheet.calc(
                "slidingResistance",
                "T_u = γ_c/γ_n*(max(N - U, 0)*tan(φ′°) + c_I*A_c)",
                unit,
                workingFactor(site),
                reliability,
                force,
                uplift,
                angle,
                soil.cohesionUltimate(),
                contact);
    }

    /** γ_c; saturated clayey soil counts as unconsolidated. */
    private static double workingFactor(FootingSite site) {
        Material soil = site.soil();
        if (!soil.type().isClayey()) {
            return soil.type() == SoilType.SILTY_SAND ? 0.9 : 1;
        }
        return Categories.isUnderWater(site.ground(), site.depth())
                        || Compare.above(soil.find(Property.SATURATION).orElse(0), 0.8)
                ? 0.85
                : 0.9;
    }
}
