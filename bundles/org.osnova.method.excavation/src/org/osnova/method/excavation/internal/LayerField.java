package org.osnova.method.excavation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The Ribière–Filon series for a block on a smooth rigid base, with every strip on its top. Summed as printed, the series
 * rings at the edges of a load; here the half-space part of each term is summed in closed form, and only the remainder,
 * which falls as exp(−kh), term by term.
 */
final class LayerField implements ElasticField {
    /** A strip's edge as the sine and cosine of half of π·x_e/l, with its weight ±q/π. */
    private record Edge(double sin, double cos, double weight) {}

    private final double top;
    private final double thickness;
    private final double width;
    private final double poisson;
    private final boolean held;
    private final double uniform;
    private final List<Edge> edges = new ArrayList<>();
    /** By term, the sum over the edges of what does not depend on the point. */
    private final double[] amplitudes;

    /** @param held whether the sides cannot settle, rather than being smooth */
    LayerField(List<Strip> strips, double top, double thickness, double width, double poisson, boolean held) {
        this.top = top;
        this.thickness = thickness;
        this.width = width;
        this.poisson = poisson;
        this.held = held;
        uniform = held
                ? 0
                : strips.stream()
                        .mapToDouble(strip -> strip.pressure() * strip.width() / width)
                        .sum();
        amplitudes = new double[(int) Math.ceil(6 * width / thickness)];
        for (Strip strip : strips) {
            addEdge(strip.farEdge(), strip.pressure() / Math.PI);
            addEdge(strip.distance(), -strip.pressure() / Math.PI);
        }
    }

    private void addEdge(double x, double weight) {
        double angle = Math.PI * x / width;
        edges.add(new Edge(Math.sin(angle / 2), Math.cos(angle / 2), weight));
        for (int m = 1; m <= amplitudes.length; m++) {
            amplitudes[m - 1] += 2 * weight * (held ? Math.cos(m * angle) : Math.sin(m * angle)) / m;
        }
    }

    @Override
    public DoubleFunction<Stresses> row(double z) {
        return new Row(Math.max(z - top, SKIN));
    }

    private final class Row implements DoubleFunction<Stresses> {
        private final double t;
        private final double r;
        /** 1 − r, without the loss of digits near the top. */
        private final double rest;

        private final double[][] remainders = new double[3][amplitudes.length];

        Row(double y) {
            t = Math.PI * y / width;
            r = Math.exp(-t);
            rest = -Math.expm1(-t);
            for (int i = 0; i < amplitudes.length; i++) {
                double k = (i + 1) * Math.PI / width;
                double whole = k * thickness;
                double below = k * (thickness - y);
                double e = Math.exp(-2 * whole);
                double p = Math.exp(-k * y);
                double n = Math.exp(-below - whole);
                double d = 1 - e * e + 4 * whole * e;
                double u = (whole * (1 + e) * (p + n) - below * (1 - e) * (p - n)) / d;
                double v = (1 - e) * (p + n) / d;
                double shear = (whole * (1 + e) * (p - n) - below * (1 - e) * (p + n)) / d;
                remainders[0][i] = amplitudes[i] * (v + u - (1 + k * y) * p);
                remainders[1][i] = amplitudes[i] * (v - u - (1 - k * y) * p);
                remainders[2][i] = amplitudes[i] * (shear - k * y * p);
            }
        }

        @Override
        public Stresses apply(double x) {
            double sin = Math.sin(Math.PI * x / width / 2);
            double cos = Math.cos(Math.PI * x / width / 2);
            double[] sum = {uniform, uniform * poisson / (1 - poisson), 0};
            double side = held ? -1 : 1;
            for (Edge edge : edges) {
                addClosed(
                        sum,
                        edge.weight,
                        edge.weight,
                        edge.sin * cos - edge.cos * sin,
                        edge.cos * cos + edge.sin * sin);
                addClosed(
                        sum,
                        side * edge.weight,
                        -side * edge.weight,
                        edge.sin * cos + edge.cos * sin,
                        edge.cos * cos - edge.sin * sin);
            }
            addRemainder(sum, 2 * sin * cos, 1 - 2 * sin * sin);
            return Stresses.of(sum[0], sum[1], sum[2], poisson);
        }

        /** The half-space part of G_z, G_x and G_τ, from the sine and cosine of θ/2. */
        private void addClosed(double[] sum, double normalWeight, double shearWeight, double sinHalf, double cosHalf) {
            double sin = 2 * sinHalf * cosHalf;
            double versine = 2 * sinHalf * sinHalf;
            double share = t * r / (rest * rest + 2 * r * versine);
            double angle = Math.atan(r * sin / (rest + r * versine));
            sum[0] += normalWeight * (angle + share * sin);
            sum[1] += normalWeight * (angle - share * sin);
            sum[2] += shearWeight * share * (rest - versine);
        }

        /** Turns the angle π·x/l term by term, so that the series needs no sines. */
        private void addRemainder(double[] sum, double stepSin, double stepCos) {
            double sin = stepSin;
            double cos = stepCos;
            for (int i = 0; i < amplitudes.length; i++) {
                double normal = held ? -sin : cos;
                sum[0] += remainders[0][i] * normal;
                sum[1] += remainders[1][i] * normal;
                sum[2] += remainders[2][i] * (held ? cos : sin);
                double next = sin * stepCos + cos * stepSin;
                cos = cos * stepCos - sin * stepSin;
                sin = next;
            }
        }
    }
}
