package org.osnova.geotech;

/** The vertical stress in an elastic half-space under unit pressure. */
public final class Stress {

    private Stress() {}

    /** Under a corner of an m × n rectangle; odd in m and in n. */
    public static double corner(double m, double n, double z) {
        if (m == 0 || n == 0) {
            return 0;
        }
        if (z <= 0) {
            return 0.25 * Math.signum(m) * Math.signum(n);
        }
        double mm = m * m + z * z;
        double nn = n * n + z * z;
        double area = m * n / Math.sqrt(mm + n * n);
        return (Math.atan(area / z) + area * z * (1 / mm + 1 / nn)) / (2 * Math.PI);
    }

    /** By corner points, at (u, v) from a rectangle's centre, u along its length; inside it or outside. */
    public static double rectangle(double length, double width, double u, double v, double z) {
        double l = length / 2;
        double b = width / 2;
        return corner(l + u, b + v, z) + corner(l + u, b - v, z) + corner(l - u, b + v, z) + corner(l - u, b - v, z);
    }

    /** Under an endless strip, at v from its axis. */
    public static double strip(double width, double v, double z) {
        double near = Math.atan2(width / 2 + v, z);
        double far = Math.atan2(width / 2 - v, z);
        return (near + far + (Math.sin(2 * near) + Math.sin(2 * far)) / 2) / Math.PI;
    }
}
