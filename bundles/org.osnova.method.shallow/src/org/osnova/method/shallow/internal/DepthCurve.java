package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A costly function of depth, as Chebyshev polynomials over spans that are fitted when first read. A span whose polynomial has not converged is halved,
 * and a sliver that holds a jump is read from the function itself. The values do not depend on the order of reading. It is for one thread at a time.
 */
final class DepthCurve implements DoubleUnaryOperator {
    private static final int DEGREE = 8;
    private static final double FIRST_SPAN = 3;
    private static final double SLIVER = 0.02;
    /** cos(πk/DEGREE) over a whole turn. */
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> Math.cos(Math.PI * k / DEGREE))
            .toArray();

    /** The terms are by powers of a variable that runs from 1 to −1. With none, the span is read from the function. */
    private record Span(double from, double to, double scale, double[] terms) {
        Span(double from, double to, double[] terms) {
            this(from, to, 2 / (to - from), terms);
        }
    }

    private final UnaryOperator<double[]> function;
    private final double absolute;
    private final double relative;
    private final List<Span> spans = new ArrayList<>();
    private Span last = new Span(0, 0, new double[0]);

    /** @param function gives its values at several rising depths at once */
    DepthCurve(UnaryOperator<double[]> function, double absolute, double relative) {
        this.function = function;
        this.absolute = absolute;
        this.relative = relative;
    }

    @Override
    public double applyAsDouble(double z) {
        Span span = last;
        if (!(z >= span.from && z < span.to)) {
            span = spanAt(z);
            last = span;
        }
        double[] terms = span.terms;
        if (terms.length == 0) {
            return function.apply(new double[] {z})[0];
        }
        // Estrin's scheme, whose products do not wait for each other. The search for H_c spends its time here.
        double t = 1 - (z - span.from) * span.scale;
        double t2 = t * t;
        double t4 = t2 * t2;
        double value = terms[0]
                + terms[1] * t
                + (terms[2] + terms[3] * t) * t2
                + (terms[4] + terms[5] * t + (terms[6] + terms[7] * t) * t2 + terms[8] * t4) * t4;
        return value > 0 ? value : 0;
    }

    private Span spanAt(double z) {
        double end = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).to;
        if (!(z < 1e6)) {
            return new Span(z, z, new double[0]);
        }
        while (end == 0 || end <= z) {
            double next = Math.max(3 * end, FIRST_SPAN);
            fit(end, next);
            end = next;
        }
        int index = 0;
        while (spans.get(index).to <= z) {
            index++;
        }
        return spans.get(index);
    }

    private void fit(double from, double to) {
        double[] depths = new double[DEGREE + 1];
        for (int i = 0; i <= DEGREE; i++) {
            depths[i] = from + (to - from) * (1 - COSINES[i]) / 2;
        }
        double[] values = function.apply(depths);
        double[] terms = new double[DEGREE + 1];
        for (int k = 0; k <= DEGREE; k++) {
            double sum = (values[0] + (k % 2 == 0 ? 1 : -1) * values[DEGREE]) / 2;
            for (int i = 1; i < DEGREE; i++) {
                sum += values[i] * COSINES[k * i % (2 * DEGREE)];
            }
            terms[k] = sum * (k % DEGREE == 0 ? 1 : 2) / DEGREE;
        }
        if (!(Math.abs(terms[DEGREE]) + Math.abs(terms[DEGREE - 1]) / 2 > absolute + relative * terms[0])) {
            spans.add(new Span(from, to, powers(terms)));
        } else if (to - from < SLIVER * Math.max(1, from / 10)) {
            spans.add(new Span(from, to, new double[0]));
        } else {
            fit(from, (from + to) / 2);
            fit((from + to) / 2, to);
        }
    }

    /** From Chebyshev's polynomials to powers, by T_k = 2t·T_(k−1) − T_(k−2). */
    private static double[] powers(double[] chebyshev) {
        double[] rest = chebyshev.clone();
        for (int power = 0; power < DEGREE; power++) {
            for (int k = DEGREE; k >= power + 2; k--) {
                rest[k - 2] -= rest[k];
                rest[k] *= 2;
            }
        }
        return rest;
    }
}
