package org.osnova.method.collapsible.api;

import org.osnova.calc.FootingSite;
import org.osnova.geotech.Base;
import org.osnova.geotech.Profile;
import org.osnova.model.LoadKind;

/**
 * A base on wetted ground, treated or not, and the stresses on its axis. z counts from the base.
 *
 * @param pressure the mean pressure p in kPa
 */
public record LoadedBase(Loess loess, Profile wet, Base base, double depth, double pressure) {
    /** A footing under its greatest service load. */
    public static LoadedBase of(Loess loess, Profile wet, FootingSite site) {
        return new LoadedBase(loess, wet, site.base(), site.depth(), site.meanPressure(LoadKind.SERVICE));
    }

    /** p − σ_zg at the base; it may be negative. */
    public double netPressure() {
        return pressure - wet.overburden(depth);
    }

    /** σ_zp. */
    public double stress(double z) {
        return base.alpha(z) * Math.max(netPressure(), 0);
    }

    /** σ_z = σ_zg + σ_zp. */
    public double total(double z) {
        return wet.overburden(depth + z) + stress(z);
    }
}
