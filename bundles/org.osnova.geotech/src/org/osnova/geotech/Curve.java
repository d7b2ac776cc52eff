package org.osnova.geotech;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points joined by straight lines and flat past both ends: how every table and test curve is read. */
public final class Curve {

    private final double[] xs;
    private final double[] ys;

    /** @param xs at least one, never falling */
    public Curve(double[] xs, double[] ys) {
        if (xs.length == 0 || xs.length != ys.length) {
            throw new IllegalArgumentException("A curve needs as many y as x, and at least one");
        }
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    /** The curve through x₁, y₁, x₂, y₂, … */
    public static Curve of(double... pairs) {
        return new Curve(
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> pairs[2 * i])
                        .toArray(),
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> pairs[2 * i + 1])
                        .toArray());
    }

    /** The curve of a function known at these x; a table in two variables is a curve of curves. */
    public static Curve through(double[] xs, IntToDoubleFunction valueAtIndex) {
        return new Curve(
                xs, IntStream.range(0, xs.length).mapToDouble(valueAtIndex).toArray());
    }

    public double at(double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        for (int i = 1; i < xs.length; i++) {
            if (x <= xs[i]) {
                return x == xs[i] ? ys[i] : ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }

    /** The least x at which the curve is at or above y, or empty if it never is. */
    public OptionalDouble firstReaching(double y) {
        if (Compare.atLeast(ys[0], y)) {
            return OptionalDouble.of(xs[0]);
        }
        for (int i = 1; i < xs.length; i++) {
            if (Compare.atLeast(ys[i], y)) {
                return OptionalDouble.of(xs[i - 1] + (xs[i] - xs[i - 1]) * (y - ys[i - 1]) / (ys[i] - ys[i - 1]));
            }
        }
        return OptionalDouble.empty();
    }

    public int size() {
        return xs.length;
    }

    public double[] xs() {
        return xs.clone();
    }

    public double[] ys() {
        return ys.clone();
    }

    public double firstX() {
        return xs[0];
    }

    public double lastX() {
        return xs[xs.length - 1];
    }
}
