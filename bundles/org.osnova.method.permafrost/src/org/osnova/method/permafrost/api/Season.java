package org.osnova.method.permafrost.api;

import org.osnova.geotech.Curve;

/** The moment of the year at which a foundation in permafrost is weakest. */
public enum Season {
    /** T_m, the year's warmest at each depth: for footings. */
    WARMEST("m", 0, 0.28, 0.47, 0.61, 0.71, 0.85, 0.92, 0.96, 0.99, 1),
    /** T_z, the profile when a pile is weakest. */
    PILE("z", 0, 0.30, 0.52, 0.67, 0.80, 0.95, 1.02, 1.03, 1.01, 1);

    private final String index;
    private final Curve factor;

    Season(String index, double... factors) {
        this.index = index;
        this.factor = new Curve(new double[] {0, 1000, 2000, 3000, 4000, 6000, 8000, 10_000, 15_000, 20_000}, factors);
    }

    /** The symbol of the temperature. */
    public String symbol() {
        return "T_" + index;
    }

    /** α at z·√(C_f/λ_f), in s^½. */
    double factor(double reducedDepth) {
        return factor.at(reducedDepth);
    }
}
