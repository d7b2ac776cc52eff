package org.osnova.geotech;

/** The edition of the code, where editions differ. */
public enum Edition {
    /** SP 22.13330.2016. */
    SP,
    /** SNiP 2.02.01-83. */
    SNIP,
    /** DBN V.2.1-10-2009. */
    DBN
}
