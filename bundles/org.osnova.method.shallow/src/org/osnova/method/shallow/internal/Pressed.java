package org.osnova.method.shallow.internal;

import org.osnova.calc.FootingSite;
import org.osnova.model.LoadKind;

/** A footing with its mean pressure under the greatest service load. Its size and ground have been checked, so that threads can share it. */
record Pressed(FootingSite site, double pressure) {
    static Pressed of(FootingSite site) {
        site.ground();
        FootingSite fixed = site.withBase(site.base());
        // A trial size would widen a pit that the file gives narrower than the base.
        FootingSite read =
                site.foundation().getPitWidth() == null && site.foundation().getPitLength() == null ? fixed : site;
        return new Pressed(read, read.meanPressure(LoadKind.SERVICE));
    }
}
