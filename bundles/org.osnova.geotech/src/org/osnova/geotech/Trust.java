package org.osnova.geotech;

/** How far a table or a formula can be relied on. */
public enum Trust {
    /** Read from the official text. */
    CHECKED,
    /** Taken from a second-hand copy or a textbook, and not checked against the official text. */
    UNCHECKED,
    /** Written from memory of the source. */
    RECALLED,
    /** Rebuilt where the source is damaged or silent. */
    RECONSTRUCTED,
    /** Left out by the method: the engineer must see to it in another way. */
    NOT_COVERED
}
