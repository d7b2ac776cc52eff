package org.osnova.method.shallow.api;

import org.osnova.calc.FootingSite;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.model.Load;

/**
 * The relative eccentricities of a load, scaled so that every shape starts to lift off at a total of 1/6.
 *
 * @param alongLength ε_l; 0 for a strip and a circle
 * @param alongWidth ε_b; for a circle, (4/3)·e/b with the resultant e
 */
public record Eccentricity(double alongLength, double alongWidth) {

    /** The total at which a base starts to lift. */
    public static final double KERN = 1.0 / 6;

    /** @param force the whole vertical force F at the base, above 0 */
    public static Eccentricity of(FootingSite site, Load load, double force) {
        LinearPressure diagram = LinearPressure.of(site, load);
        double scale = site.base().area() / (6 * force);
        return new Eccentricity(diagram.lengthSwing() * scale, diagram.widthSwing() * scale);
    }

    /** ε. */
    public double total() {
        return alongLength + alongWidth;
    }

    public double greater() {
        return Math.max(alongLength, alongWidth);
    }
}
