package org.osnova.method.excavation.internal;

import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Flamant's and Melan's solutions, each strip at its own depth.
 *
 * @param mirrored whether a mirror load makes the shear and the horizontal displacement zero at the wall
 */
record HalfSpace(List<Strip> strips, double poisson, boolean mirrored) implements ElasticField {
    @Override
    public DoubleFunction<Stresses> row(double depth) {
        double z = Math.max(depth, SKIN);
        return x -> {
            double[] sum = new double[3];
            for (Strip strip : strips) {
                double weight = strip.pressure() / Math.PI;
                addEdge(sum, weight, x - strip.distance(), z, strip.depth());
                addEdge(sum, -weight, x - strip.farEdge(), z, strip.depth());
                if (mirrored) {
                    addEdge(sum, weight, x + strip.farEdge(), z, strip.depth());
                    addEdge(sum, -weight, x + strip.distance(), z, strip.depth());
                }
            }
            return Stresses.of(sum[0], sum[1], sum[2], poisson);
        };
    }

    /** Adds F_z, F_x and F_τ for a horizontal offset from a strip's edge. */
    private void addEdge(double[] sum, double weight, double offset, double z, double d) {
        double a = 1 / (2 * (1 - poisson));
        double b = (1 - 2 * poisson) / (4 * (1 - poisson));
        double u = Math.abs(z - d) < SKIN ? SKIN : z - d;
        double v = z + d;
        double r1 = offset * offset + u * u;
        double r2 = offset * offset + v * v;
        double theta1 = Math.atan(offset / u);
        double theta2 = d == 0 ? theta1 : Math.atan(offset / v);
        double w = 2 * a * d * z * v / (r2 * r2);
        double direct = a * u / (2 * r1);
        sum[0] += weight * ((a / 2 + b) * (theta1 + theta2) + (direct + (a * v / 2 + 2 * b * z) / r2 + w) * offset);
        sum[1] += weight
                * ((a / 2 - b) * theta1
                        + (a / 2 + 3 * b) * theta2
                        - (direct + (a * (z - 3 * d) / 2 + 2 * b * z) / r2 + w) * offset);
        sum[2] += weight
                * (b / 2 * Math.log(r1 / r2)
                        - direct * u
                        - (a * (z * z - 2 * d * z - d * d) / 2 + 2 * b * z * v) / r2
                        - w * v);
    }
}
