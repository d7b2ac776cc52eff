package org.osnova.method.excavation.internal;

import org.osnova.geotech.Material;

/** The stresses that the strips add at a point, in kPa, in plane strain. Compression is positive. */
record Stresses(double vertical, double horizontal, double shear, double mean) {
    private static final double LARGEST_RATIO = 100;

    static Stresses of(double vertical, double horizontal, double shear, double poisson) {
        return new Stresses(vertical, horizontal, shear, (1 + poisson) * (vertical + horizontal) / 3);
    }

    Stresses times(double factor) {
        return new Stresses(factor * vertical, factor * horizontal, factor * shear, factor * mean);
    }

    /** τ_i, which leaves τ out as the publication's (3.7) does. */
    double intensity() {
        return Math.abs(vertical - horizontal) / Math.sqrt(3);
    }

    /** σ_z − σ_m. */
    double deviator() {
        return vertical - mean;
    }

    /** η, the nearness to the Mohr–Coulomb limit, with the soil's weight as an all-round pressure. */
    double limitRatio(Material soil, double overburden) {
        double angle = Math.toRadians(soil.frictionAngle());
        double strength =
                (vertical + horizontal + 2 * overburden) * Math.sin(angle) + 2 * soil.cohesion() * Math.cos(angle);
        double difference = vertical - horizontal;
        return strength <= 0
                ? LARGEST_RATIO
                : Math.min(LARGEST_RATIO, (difference * difference + 4 * shear * shear) / (strength * strength));
    }
}
