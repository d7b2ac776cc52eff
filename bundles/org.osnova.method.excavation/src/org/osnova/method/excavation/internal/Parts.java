package org.osnova.method.excavation.internal;

/** A vertical strain or a settlement, split after Hencky into change of shape and change of volume. */
record Parts(double shear, double volume) {
    double total() {
        return shear + volume;
    }
}
