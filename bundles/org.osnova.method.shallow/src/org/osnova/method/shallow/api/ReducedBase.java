package org.osnova.method.shallow.api;

import static org.osnova.text.Unit.M;

import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Moments;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.Load;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/**
 * The part of a base on which an ultimate load acts centrally (SP 22.13330, 5.7.7). A circle is first replaced by the square of its area.
 *
 * @param force F, with the factored weight
 * @param width b′
 * @param length l′; 1 m for a strip
 */
public record ReducedBase(double force, double width, double length) {

    /** For a load factor on the weight; one below 1 brings in the water's uplift. Refuses a base that is pulled up or overturned. */
    public static ReducedBase of(Worksheet caller, FootingSite site, Load load, double weightFactor) {
        return under(caller, site, load, force(caller, site, load, weightFactor, weightFactor < 1));
    }

    /** Writes out and returns F; refused unless it presses down. */
    public static double force(Worksheet caller, FootingSite site, Load load, double weightFactor, boolean buoyant) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        Unit unit = Footings.force(site);
        double weight = sheet.show(
                "weight",
                site.weight(),
                "G = γ_mt*d*A",
                unit,
                site.fillUnitWeight(),
                site.depth(),
                site.base().area());
        double uplift = buoyant ? Footings.uplift(sheet, site) : 0;
        double force = uplift > 0
                ? sheet.calc(
                        "totalForce", "F = N + γ_f*G - U_w", unit, load.getVertical(), weightFactor, weight, uplift)
                : sheet.calc("totalForce", "F = N + γ_f*G", unit, load.getVertical(), weightFactor, weight);
        if (Compare.atMost(force, 0)) {
            throw sheet.refuse(load, ModelPackage.Literals.LOAD__VERTICAL, "pulledUp", unit.of(force), weightFactor);
        }
        return force;
    }

    /** Under a force already found. */
    public static ReducedBase under(Worksheet caller, FootingSite site, Load load, double force) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        Base base = site.base();
        if (base.isCircle()) {
            sheet.calc("equalSquare", "b = l = sqrt(A)", M, base.area());
        }
        Moments.explain(sheet, site, load);
        double width = sheet.calc(
                "reducedWidth", "b′ = b - 2*abs(M_b)/F", M, base.equivalentWidth(), site.momentWidth(load), force);
        double length = base.isStrip()
                ? 1
                : sheet.calc(
                        "reducedLength",
                        "l′ = l - 2*abs(M_l)/F",
                        M,
                        base.area() / base.equivalentWidth(),
                        site.momentLength(load),
                        force);
        if (Compare.atMost(Math.min(width, length), 0)) {
            throw sheet.refuse(
                    load,
                    width < length
                            ? ModelPackage.Literals.LOAD__MOMENT_WIDTH
                            : ModelPackage.Literals.LOAD__MOMENT_LENGTH,
                    "outsideBase",
                    Footings.force(site).of(force));
        }
        return new ReducedBase(force, width, length);
    }

    public double area() {
        return width * length;
    }
}
