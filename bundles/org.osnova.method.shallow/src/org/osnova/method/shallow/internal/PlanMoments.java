package org.osnova.method.shallow.internal;

/**
 * The moments Σ P·xⁱ·yʲ of forces about their centroid, up to i + j = 4. They give the Taylor series of Σ P/R⁵ seen from a place
 * (dx, dy) away in plan: (Σ P + first/R² + second/R⁴ + third/R⁶ + fourth/R⁸)/R⁵, with R measured to the centroid.
 */
final class PlanMoments {
    private static final int ORDER = 4;
    private static final int[][] BINOMIAL = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}, {1, 4, 6, 4, 1}};
    /** The Taylor coefficients of (1 + t)^(−5/2). */
    private static final double[] TAYLOR = {1, -2.5, 4.375, -6.5625, 9.0234375};

    private final double[] moments = new double[(ORDER + 1) * (ORDER + 1)];

    private double at(int i, int j) {
        return moments[i * (ORDER + 1) + j];
    }

    void add(double force, double x, double y) {
        double along = force;
        for (int i = 0; i <= ORDER; i++) {
            double term = along;
            for (int j = 0; i + j <= ORDER; j++) {
                moments[i * (ORDER + 1) + j] += term;
                term *= y;
            }
            along *= x;
        }
    }

    /** Adds forces whose own centroid is at (x, y). */
    void add(PlanMoments other, double x, double y) {
        double[] xs = {1, x, x * x, x * x * x, x * x * x * x};
        double[] ys = {1, y, y * y, y * y * y, y * y * y * y};
        for (int i = 0; i <= ORDER; i++) {
            for (int j = 0; i + j <= ORDER; j++) {
                moments[i * (ORDER + 1) + j] += other.shifted(i, j, xs, ys);
            }
        }
    }

    private double shifted(int i, int j, double[] xs, double[] ys) {
        double sum = 0;
        for (int k = 0; k <= i; k++) {
            for (int n = 0; n <= j; n++) {
                sum += BINOMIAL[i][k] * BINOMIAL[j][n] * at(k, n) * xs[i - k] * ys[j - n];
            }
        }
        return sum;
    }

    double first() {
        return TAYLOR[1] * (at(2, 0) + at(0, 2));
    }

    double second(double dx, double dy) {
        return TAYLOR[2]
                * (4 * (at(2, 0) * dx * dx + 2 * at(1, 1) * dx * dy + at(0, 2) * dy * dy)
                        + 4 * ((at(3, 0) + at(1, 2)) * dx + (at(2, 1) + at(0, 3)) * dy)
                        + at(4, 0)
                        + 2 * at(2, 2)
                        + at(0, 4));
    }

    double third(double dx, double dy) {
        return TAYLOR[3]
                * (8 * (dx * dx * (at(3, 0) * dx + 3 * at(2, 1) * dy) + dy * dy * (3 * at(1, 2) * dx + at(0, 3) * dy))
                        + 12
                                * ((at(4, 0) + at(2, 2)) * dx * dx
                                        + 2 * (at(3, 1) + at(1, 3)) * dx * dy
                                        + (at(2, 2) + at(0, 4)) * dy * dy));
    }

    double fourth(double dx, double dy) {
        double xx = dx * dx;
        double yy = dy * dy;
        return TAYLOR[4]
                * 16
                * (at(4, 0) * xx * xx
                        + 4 * dx * dy * (at(3, 1) * xx + at(1, 3) * yy)
                        + 6 * at(2, 2) * xx * yy
                        + at(0, 4) * yy * yy);
    }
}
