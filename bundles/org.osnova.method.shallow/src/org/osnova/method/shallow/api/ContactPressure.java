package org.osnova.method.shallow.api;

import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Moments;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/**
 * The pressures in kPa under one service load, on ground that takes no tension.
 *
 * @param force F, with the footing's weight
 * @param uplift U_w
 */
public record ContactPressure(Load load, Base base, double force, double uplift, Eccentricity eccentricity) {

    /** One for each service load; refused when the footing floats or overturns under any. */
    public static List<ContactPressure> all(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        List<ContactPressure> all = site.loads(LoadKind.SERVICE).stream()
                .map(load -> under(site, load))
                .toList();
        for (ContactPressure each : all) {
            if (each.floats()) {
                throw sheet.refuse(
                        each.load,
                        ModelPackage.Literals.LOAD__VERTICAL,
                        "floats",
                        Footings.force(site).of(each.force),
                        Footings.force(site).of(each.uplift));
            }
            if (each.overturns()) {
                throw sheet.refuse(
                        each.load,
                        Math.abs(site.momentWidth(each.load)) > 0
                                        && each.eccentricity.alongWidth() >= each.eccentricity.alongLength()
                                ? ModelPackage.Literals.LOAD__MOMENT_WIDTH
                                : ModelPackage.Literals.LOAD__MOMENT_LENGTH,
                        "overturns",
                        each.eccentricity.greater());
            }
        }
        return all;
    }

    /** Whether {@link #all} would accept the footing: for the trials of a search. */
    public static boolean isStable(FootingSite site) {
        return site.loads(LoadKind.SERVICE).stream()
                .map(load -> under(site, load))
                .noneMatch(each -> each.floats() || each.overturns());
    }

    private static ContactPressure under(FootingSite site, Load load) {
        double force = load.getVertical() + site.weight();
        return new ContactPressure(
                load,
                site.base(),
                force,
                Footings.waterPressure(site) * site.base().area(),
                Eccentricity.of(site, load, force));
    }

    private boolean floats() {
        return Compare.atMost(force, uplift);
    }

    private boolean overturns() {
        return Compare.atLeast(eccentricity.greater(), 0.5);
    }

    public double mean() {
        return force / base.area();
    }

    /** Whether one moment alone lifts part of the base, so that the diagram is a triangle. A circle keeps the plane diagram. */
    public boolean isTriangular() {
        return !base.isCircle() && Compare.above(eccentricity.greater(), Eccentricity.KERN);
    }

    public double edge() {
        return isTriangular()
                ? 2 * mean() / (3 * (0.5 - eccentricity.greater()))
                : mean() * (1 + 6 * eccentricity.greater());
    }

    public double corner() {
        return Math.max(edge(), mean() * (1 + 6 * eccentricity.total()));
    }

    /** Negative where the base lifts. */
    public double least() {
        return mean() * (1 - 6 * eccentricity.total());
    }

    /** ε_w, the relative eccentricity with the water's uplift counted. */
    public double buoyantEccentricity() {
        return eccentricity.total() * force / (force - uplift);
    }

    /** Writes out F and the eccentricities. */
    public void explain(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        sheet.show(
                "totalForce",
                force,
                "F = N + γ_mt*d*A",
                Footings.force(site),
                load.getVertical(),
                site.fillUnitWeight(),
                site.depth(),
                base.area());
        Moments.explain(sheet, site, load);
        if (eccentricity.alongLength() > 0) {
            sheet.show(
                    "eccentricityLength",
                    eccentricity.alongLength(),
                    "ε_l = abs(M_l)/(F*l)",
                    NONE,
                    site.momentLength(load),
                    force,
                    base.length());
        }
        if (base.isCircle()) {
            sheet.show(
                    "relativeEccentricity",
                    eccentricity.alongWidth(),
                    "ε = 4/3*sqrt(M_l^2 + M_b^2)/(F*b)",
                    NONE,
                    site.momentLength(load),
                    site.momentWidth(load),
                    force,
                    base.width());
        } else if (eccentricity.alongWidth() > 0) {
            sheet.show(
                    "eccentricityWidth",
                    eccentricity.alongWidth(),
                    "ε_b = abs(M_b)/(F*b)",
                    NONE,
                    site.momentWidth(load),
                    force,
                    base.width());
        }
    }
}
