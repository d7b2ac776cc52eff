package org.osnova.geotech;

/** A soil between two depths, in m from the ground: a layer, or a slice of one. */
public record Stratum(Material soil, double top, double bottom) {

    public double thickness() {
        return bottom - top;
    }

    public double middle() {
        return (top + bottom) / 2;
    }
}
