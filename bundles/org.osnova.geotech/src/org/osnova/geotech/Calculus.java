package org.osnova.geotech;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Integrals and roots, each with a bounded number of steps. */
public final class Calculus {

    private static final double TOLERANCE = 1e-6;
    private static final int PANELS = 4;
    private static final int DEEPEST = 22;

    private Calculus() {}

    /**
     * The integral to about one part in a million. It is refined where it needs to be, so a kink or a jump
     * does no harm; a spike narrower than a sixteenth of the range may be missed, so cut the range at known ones.
     */
    public static double integral(DoubleUnaryOperator function, double from, double to) {
        if (to <= from) {
            return 0;
        }
        double step = (to - from) / (2 * PANELS);
        double[] values = new double[2 * PANELS + 1];
        double size = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(i == 2 * PANELS ? to : from + i * step);
            size += Math.abs(values[i]) * step;
        }
        double sum = 0;
        for (int i = 0; i < 2 * PANELS; i += 2) {
            sum += simpson(
                    function,
                    from + i * step,
                    2 * step,
                    values[i],
                    values[i + 1],
                    values[i + 2],
                    Math.max(size, 1e-12) * TOLERANCE / PANELS,
                    0);
        }
        return sum;
    }

    private static double simpson(
            DoubleUnaryOperator function,
            double from,
            double width,
            double first,
            double middle,
            double last,
            double tolerance,
            int depth) {
        double left = function.applyAsDouble(from + width / 4);
        double right = function.applyAsDouble(from + 3 * width / 4);
        double coarse = width * (first + 4 * middle + last) / 6;
        double fine = width * (first + 4 * left + 2 * middle + 4 * right + last) / 12;
        if (depth == DEEPEST || !(Math.abs(fine - coarse) > 8 * tolerance)) {
            return fine + (fine - coarse) / 15;
        }
        return simpson(function, from, width / 2, first, left, middle, tolerance * 0.75, depth + 1)
                + simpson(function, from + width / 2, width / 2, middle, right, last, tolerance * 0.75, depth + 1);
    }

    /** The root between two points at which the function has opposite signs; empty if it has not. */
    public static OptionalDouble root(DoubleUnaryOperator function, double from, double to) {
        double first = function.applyAsDouble(from);
        if (first == 0) {
            return OptionalDouble.of(from);
        }
        if (!(from < to && Math.signum(first) * function.applyAsDouble(to) <= 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(new BrentSolver(1e-12, 1e-12, 0).solve(10_000, function::applyAsDouble, from, to));
    }

    /** By bisection, the point nearest to {@code holds} at which the condition has ceased to hold. It must fail at {@code fails}. */
    public static double boundary(DoublePredicate condition, double holds, double fails) {
        double inside = holds;
        double outside = fails;
        for (int i = 0; i < 200 && Math.abs(outside - inside) > 1e-10; i++) {
            double middle = (inside + outside) / 2;
            if (condition.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }
}
