package org.osnova.method.excavation.internal;

/** A strip load along the wall: its near edge's distance, its width and depth in m, and its pressure in kPa. */
record Strip(double distance, double width, double pressure, double depth) {
    double farEdge() {
        return distance + width;
    }

    double centre() {
        return distance + width / 2;
    }

    Strip at(double otherDistance) {
        return new Strip(otherDistance, width, pressure, depth);
    }
}
