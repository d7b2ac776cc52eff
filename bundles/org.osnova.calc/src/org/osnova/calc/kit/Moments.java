package org.osnova.calc.kit;

import static org.osnova.text.Unit.KN_M;

import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.model.Load;
import org.osnova.text.Unit;

/** The moments at the base, written out. */
public final class Moments {

    private Moments() {}

    /** Writes those that are not 0, and that the shape takes. */
    public static void explain(Worksheet sheet, FootingSite site, Load load) {
        boolean strip = site.form() == Base.Form.STRIP;
        if (!strip && site.momentLength(load) != 0) {
            sheet.show(
                    "baseMomentLength",
                    site.momentLength(load),
                    "M_l = M + Q*h",
                    KN_M,
                    load.getMomentLength(),
                    load.getShearLength(),
                    site.height());
        }
        if (site.momentWidth(load) != 0) {
            sheet.show(
                    "baseMomentWidth",
                    site.momentWidth(load),
                    "M_b = M + Q*h",
                    strip ? new Unit("kN·m/m") : KN_M,
                    load.getMomentWidth(),
                    load.getShearWidth(),
                    site.height());
        }
    }
}
