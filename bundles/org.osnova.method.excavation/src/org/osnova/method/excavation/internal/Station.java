package org.osnova.method.excavation.internal;

/** A point of the existing building, x m from the wall, with the three parts of its added settlement in mm. */
record Station(double x, double ground, double wall, double surcharge) {
    double total() {
        return ground + wall + surcharge;
    }

    /** The relative difference of settlement; positive when this point sinks more. */
    double slopeTo(Station other) {
        return (total() - other.total()) / (1000 * (other.x - x));
    }
}
