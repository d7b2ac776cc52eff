package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.method.collapsible.CollapsiblePackage;

/**
 * The friction of sinking loess on a pile or a block, τ = 0.7·σ_zg·tan φ_I + c_I, with σ_zg held at its value at 6 m.
 *
 * @param top the depth at which it starts
 * @param bottom the depth at which it ends
 */
public record Drag(Profile wet, double top, double bottom, double angle, double cohesion) {
    private static final double DEEPEST = 6;

    /** With the mean ultimate strength of the wetted ground between the two depths, which it writes out. */
    public static Drag of(Worksheet caller, Loess loess, double top, double bottom) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        Profile wet = loess.wetted();
        sheet.say("dragRule", M.of(top), M.of(bottom));
        Drag drag = new Drag(
                wet,
                top,
                bottom,
                sheet.given("dragAngle", "φ_I", wet.mean(top, bottom, Material::frictionAngleUltimate), DEGREE),
                sheet.given("dragCohesion", "c_I", wet.mean(top, bottom, Material::cohesionUltimate), KPA));
        sheet.show(
                "dragSum",
                drag.sumTo(bottom),
                "Q = (0.7*σ_m*tan(φ_I°) + c_I)*h",
                KN_PER_M,
                drag.stressSum(bottom) / (bottom - top),
                drag.angle,
                drag.cohesion,
                bottom - top);
        return drag;
    }

    /** τ in kPa at a depth. */
    public double at(double depth) {
        return 0.7 * wet.overburden(Math.min(depth, DEEPEST)) * Math.tan(Math.toRadians(angle)) + cohesion;
    }

    /** ∫τ dz in kN/m, from the top to a depth or to the bottom. */
    public double sumTo(double depth) {
        double end = Math.max(Math.min(depth, bottom), top);
        return 0.7 * stressSum(end) * Math.tan(Math.toRadians(angle)) + cohesion * (end - top);
    }

    private double stressSum(double end) {
        double sum = wet.overburden(Math.min(end, DEEPEST)) * Math.max(end - Math.max(top, DEEPEST), 0);
        return sum + wet.integral(top, Math.min(end, DEEPEST), (depth, soil) -> wet.overburden(depth));
    }
}
