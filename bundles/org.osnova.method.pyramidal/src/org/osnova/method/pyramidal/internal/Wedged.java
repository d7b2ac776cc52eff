package org.osnova.method.pyramidal.internal;

import static org.osnova.text.Unit.KPA;

import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.api.Cavity;

/**
 * The soil that one slice of the pile, or its tip, pushes aside, with one pair of φ and c. Pressures are in kPa.
 *
 * @param part the slice; of no thickness for the tip
 * @param force the load in kN that it carries under a pressure
 * @param reach λ in m
 */
record Wedged(
        Stratum part,
        Cavity cavity,
        double poissonRatio,
        double rest,
        double yielding,
        DoubleUnaryOperator force,
        double reach) {
    private double modulus() {
        return 1000 * part.soil().modulus();
    }

    /** η, by which driving stiffens the soil. */
    double stiffening() {
        return switch (part.soil().type()) {
            case LOAM, CLAY -> 1;
            case SANDY_LOAM -> 1.5;
            case SILTY_SAND -> 2;
            case FINE_SAND -> 2.5;
            default -> 3;
        };
    }

    double limitPressure(Worksheet sheet) {
        return sheet.calc(
                "limitPressure",
                "p = (η*E/(4*p_p*(1 - ν^2) - 2*p_0*(2 - ν)))^ξ*(p_p + H) - H",
                KPA,
                stiffening(),
                modulus(),
                yielding,
                poissonRatio,
                rest,
                cavity.exponent(),
                cavity.attraction());
    }

    /** s in mm under a pressure of p_p or more. */
    double settlement(double pressure) {
        double attraction = cavity.attraction();
        return 1000
                * reach
                * (1 + poissonRatio)
                * (1 - 2 * poissonRatio)
                / modulus()
                * (yielding * Math.pow((pressure + attraction) / (yielding + attraction), 1 / cavity.exponent())
                        - pressure);
    }

    double pressureAt(double settlement) {
        return inverse(this::settlement, yielding, settlement);
    }

    double forceAt(double settlement) {
        return force.applyAsDouble(pressureAt(settlement));
    }

    /** The argument, from {@code least} up, at which a function that grows without bound reaches the target; infinite if it is out of reach. */
    static double inverse(DoubleUnaryOperator function, double least, double target) {
        if (function.applyAsDouble(least) >= target) {
            return least;
        }
        double low = least;
        double high = 2 * least + 1;
        for (int i = 0; i < 40 && function.applyAsDouble(high) < target; i++) {
            low = high;
            high *= 4;
        }
        return Calculus.root(at -> function.applyAsDouble(at) - target, low, high)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
