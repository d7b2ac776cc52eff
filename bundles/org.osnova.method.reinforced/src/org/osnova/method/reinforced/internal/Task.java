package org.osnova.method.reinforced.internal;

import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Settlement;
import org.osnova.method.reinforced.Arrangement;
import org.osnova.method.reinforced.Reinforcement;

/**
 * What every trial of a tip depth starts from. Depths count from the base.
 *
 * @param peak p_max in kPa
 * @param target E_t in MPa
 * @param firmDepth z_f, the top of rock or coarse fragments; infinite if there is none
 */
record Task(
        Reinforcement analysis,
        FootingSite site,
        Clause source,
        double peak,
        double target,
        Settlement natural,
        double firmDepth) {

    Arrangement layout() {
        if (analysis.isSetLayout()) {
            return analysis.getLayout();
        }
        return site.base().isStrip()
                ? Arrangement.BAND
                : Compare.atLeast(site.base().width(), 10) ? Arrangement.FIELD : Arrangement.CLUSTER;
    }

    double pressure() {
        return natural.summation().pressure();
    }

    /** H_c of the natural ground. */
    double naturalDepth() {
        return natural.depth().value();
    }

    /** Whether a row of elements must stand outside the base. */
    boolean needsPerimeterRow() {
        return isVerySoft(site.soil()) && layout() != Arrangement.FIELD;
    }

    /** E below 5 MPa; rock with no modulus is not. */
    static boolean isVerySoft(Material soil) {
        return CompressibleDepth.isSoft(Edition.SNIP, soil);
    }

    Task quiet() {
        return new Task(analysis, site.quiet(), source, peak, target, natural, firmDepth);
    }
}
