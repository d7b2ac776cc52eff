package org.osnova.geotech;

/** Comparisons with class boundaries and limits, after rounding to 9 decimals, so that binary noise decides nothing. */
public final class Compare {

    private Compare() {}

    /** The figure rounded to 9 decimals. */
    public static double rounded(double value) {
        return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 : value;
    }

    public static boolean atMost(double value, double limit) {
        return rounded(value) <= rounded(limit);
    }

    public static boolean atLeast(double value, double limit) {
        return rounded(value) >= rounded(limit);
    }

    public static boolean below(double value, double limit) {
        return rounded(value) < rounded(limit);
    }

    public static boolean above(double value, double limit) {
        return rounded(value) > rounded(limit);
    }

    /** The size rounded up to a multiple of the module; a millionth of a module over is forgiven. */
    public static double roundUp(double size, double module) {
        return rounded(module * Math.ceil(size / module - 1e-6)) + 0.0;
    }
}
