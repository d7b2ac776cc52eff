package org.osnova.method.saline.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.geotech.Calculus;

/**
 * The ground under a rigid footing while the front of leaching passes across its width. Settlements are in mm, and x counts from the source.
 *
 * @param gypsum the mean d_0 of the zone
 * @param settled the part of a column's settlement that does not wait for the front
 * @param linear the part that grows as β
 * @param cubic the part that grows as the cube root of β
 * @param near the x of the near edge
 */
record Bed(
        Flow flow,
        double gypsum,
        double settled,
        double linear,
        double cubic,
        double pressure,
        double near,
        double width) {

    private static final int STRIPS = 400;

    /** I_0, I_1 and I_2: the moments of the stiffness about the footing's middle. */
    record Stiffness(double force, double first, double second) {
        /** Against rotation about its own centre. */
        double rotational() {
            return second - first * first / force;
        }
    }

    double degree(double time, double x) {
        return flow.degree(time, x, gypsum * x);
    }

    double time(double degree, double x) {
        return flow.time(degree, x, gypsum * x);
    }

    /** S of a column leached to this β. */
    double column(double degree) {
        return settled + linear * degree + cubic * Math.cbrt(degree);
    }

    Stiffness stiffness(double time) {
        double force = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < STRIPS; i++) {
            double arm = width * ((i + 0.5) / STRIPS - 0.5);
            double strip = pressure / column(degree(time, near + width / 2 + arm)) * width / STRIPS;
            force += strip;
            first += strip * arm;
            second += strip * arm * arm;
        }
        return new Stiffness(force, first, second);
    }

    /** y_0. */
    double meanSettlement(Stiffness bed) {
        return pressure * width * bed.second / (bed.force * bed.rotational());
    }

    /** θ in mm/m. */
    double slope(Stiffness bed) {
        return -meanSettlement(bed) * bed.first / bed.second;
    }

    /** The whole tilt as a fraction, with a moment per metre of the length. */
    double tilt(double time, double moment) {
        Stiffness bed = stiffness(time);
        return (Math.abs(slope(bed)) + moment / bed.rotational()) / 1000;
    }

    /** The times at which the front is under the base, none later than the service life, and the service life itself. */
    double[] passage(double life) {
        double from = time(1e-6, near);
        double to = time(0.99, near + width);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, 200).mapToDouble(i -> Math.min(from + (to - from) * i / 200, life)),
                        DoubleStream.of(life))
                .distinct()
                .toArray();
    }

    /** The x at which β = 0.01. */
    double leachedLength(double time) {
        return degree(time, 0) < 0.01
                ? 0
                : Calculus.boundary(x -> degree(time, x) >= 0.01, 0, flow.velocity() * time / flow.deficit());
    }
}
