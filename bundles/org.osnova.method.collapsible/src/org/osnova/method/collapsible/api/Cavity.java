package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KPA;

import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.CollapsiblePackage;

/** Lapshin's view of the soil as an expanding cavity, for a friction angle in degrees and a cohesion in kPa. */
public record Cavity(double angle, double cohesion) {
    /** The soil's ultimate strength. */
    public static Cavity ultimate(Material soil) {
        return new Cavity(soil.frictionAngleUltimate(), soil.cohesionUltimate());
    }

    /** ν, from I_L for a clayey soil and otherwise from the friction angle. */
    public double poissonRatio(Material soil) {
        if (!soil.type().isClayey()) {
            return 0.5 * (1 - sine());
        }
        double index = Math.max(0, Math.min(1, soil.liquidityIndex()));
        return soil.type() == SoilType.SANDY_LOAM ? 0.15 * (1 + index) : 0.1 * (1 + 3 * index);
    }

    /** p_0, the lateral pressure at rest. */
    public static double restPressure(Worksheet caller, double poissonRatio, double overburden) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        return sheet.calc("restPressure", "p_0 = ν/(1 - ν)*σ_zg", KPA, poissonRatio, overburden);
    }

    /** p_p, at which the soil starts to yield. */
    public double yieldPressure(Worksheet caller, double restPressure) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        return sheet.calc("yieldPressure", "p_p = p_0*(1 + sin(φ°)) + c*cos(φ°)", KPA, restPressure, angle, cohesion);
    }

    /** H = c·cot φ. */
    public double attraction() {
        return cohesion / Math.tan(Math.toRadians(angle));
    }

    /** ξ = sin φ/(1 + sin φ). */
    public double exponent() {
        return sine() / (1 + sine());
    }

    /** t = tan(45° + φ). */
    public double wedge() {
        return Math.tan(Math.toRadians(45 + angle));
    }

    /** A = 2/(π·t). */
    public double factorA() {
        return 2 / (Math.PI * wedge());
    }

    /** B = (1 + 1/t)/2. */
    public double factorB() {
        return (1 + 1 / wedge()) / 2;
    }

    private double sine() {
        return Math.sin(Math.toRadians(angle));
    }
}
