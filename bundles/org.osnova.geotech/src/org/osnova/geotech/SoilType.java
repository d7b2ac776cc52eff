package org.osnova.geotech;

import java.util.Arrays;

/** The declared type of a soil. */
public enum SoilType {
    COARSE_FRAGMENT("coarseFragment"),
    GRAVELLY_SAND("gravellySand"),
    COARSE_SAND("coarseSand"),
    MEDIUM_SAND("mediumSand"),
    FINE_SAND("fineSand"),
    SILTY_SAND("siltySand"),
    SANDY_LOAM("sandyLoam"),
    LOAM("loam"),
    CLAY("clay"),
    MUD("mud"),
    PEAT("peat"),
    FILL("fill"),
    TOPSOIL("topsoil"),
    ROCK("rock");

    private final String key;

    SoilType(String key) {
        this.key = key;
    }

    /** The type with this word in files and tables. */
    public static SoilType of(String key) {
        return Arrays.stream(values())
                .filter(type -> type.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The word for it in files and tables. */
    public String key() {
        return key;
    }

    public boolean isSand() {
        return compareTo(GRAVELLY_SAND) >= 0 && compareTo(SILTY_SAND) <= 0;
    }

    /** Sandy loam, loam or clay. */
    public boolean isClayey() {
        return this == SANDY_LOAM || this == LOAM || this == CLAY;
    }

    /** Topsoil, fill, mud or peat: no natural base. */
    public boolean isPoor() {
        return this == TOPSOIL || this == FILL || this == MUD || this == PEAT;
    }
}
