package org.osnova.figure;

/** The customary patterns of soils and materials, after GOST 21.302, each with a tint. */
public enum Hatch {
    TOPSOIL(0xddd5c4),
    FILL(0xe4e0dc),
    PEAT(0xd9ccc0),
    MUD(0xdbe0d8),
    SAND(0xfcf3d0),
    GRAVEL(0xf3e8d0),
    SANDY_LOAM(0xf4ecd2),
    LOAM(0xefdfc8),
    CLAY(0xe6d6cf),
    ROCK(0xdfe1e6),
    MASONRY(0xf0ebe0),
    CONCRETE(0xd4d7da),
    UNKNOWN(0xf6f6f6);

    private final Colour tint;

    Hatch(int tint) {
        this.tint = new Colour(tint);
    }

    public Colour tint() {
        return tint;
    }
}
