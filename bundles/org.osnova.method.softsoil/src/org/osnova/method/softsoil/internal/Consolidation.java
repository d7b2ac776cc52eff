package org.osnova.method.softsoil.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osnova.geotech.Calculus;
import org.osnova.text.formula.Formula;

/**
 * The degree of consolidation of a layer against time in years.
 *
 * @param vertical c_v/h² in 1/year
 * @param radial 8c_r/(d_e²·F) in 1/year; 0 without drains
 */
record Consolidation(double vertical, double radial) {

    /** Below this time factor the square root serves; above it, so many terms of the series are ample. */
    private static final double EARLY = 0.01;

    private static final int TERMS = 30;

    /** F(n). */
    static final String DRAIN_FACTOR = "F = n^2*ln(n)/(n^2 - 1) - (3*n^2 - 1)/(4*n^2)";

    /** With drains of a diameter that each serve a cylinder of another. */
    Consolidation withDrains(double coefficient, double diameter, double influence) {
        return new Consolidation(
                vertical,
                8
                        * coefficient
                        / (influence * influence * Formula.of(DRAIN_FACTOR).evaluate(influence / diameter)));
    }

    Consolidation withoutDrains() {
        return new Consolidation(vertical, 0);
    }

    /** Q_v. */
    double verticalDegree(double time) {
        double factor = vertical * time;
        return factor < EARLY
                ? 2 * Math.sqrt(factor / Math.PI)
                : 1 - series(root -> 2 / (root * root) * Math.exp(-root * root * factor));
    }

    /** Q. */
    double degree(double time) {
        return 1 - (1 - verticalDegree(time)) * Math.exp(-radial * time);
    }

    /** dQ/dt. */
    double rate(double time) {
        double factor = vertical * time;
        double slope =
                factor < EARLY ? 1 / Math.sqrt(Math.PI * factor) : series(root -> 2 * Math.exp(-root * root * factor));
        return (vertical * slope + radial * (1 - verticalDegree(time))) * Math.exp(-radial * time);
    }

    /** When Q reaches a degree of at most 0.99, as it has by a time factor of 3 or a radial exponent of 5. */
    double time(double degree) {
        double longest = Math.min(3 / vertical, 5 / radial);
        return longest * Calculus.boundary(share -> degree(share * longest) < degree, 0, 1);
    }

    private static double series(DoubleUnaryOperator term) {
        return IntStream.range(0, TERMS)
                .mapToDouble(m -> term.applyAsDouble(Math.PI * (m + 0.5)))
                .sum();
    }
}
