package org.osnova.method.permafrost.api;

import static org.osnova.text.Unit.M;

import java.util.Objects;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.geotech.Compare;
import org.osnova.method.permafrost.CapInputs;
import org.osnova.method.permafrost.PermafrostPackage;

/** The cap of piles in cold ground. */
public final class Caps {
    private Caps() {}

    /** The forces in its piles. The shears' lever is the cap's depth unless given, which understates the moments of a raised cap. */
    public static CapForces of(Worksheet caller, CapInputs inputs, PileSite site) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        Double lever = inputs.getCapHeight();
        if (lever == null && Compare.above(site.height(), site.depth())) {
            sheet.warn("leverIsDepth", M.of(site.height()));
        }
        return CapForces.of(sheet, site, inputs.getCapWeight(), Objects.requireNonNullElse(lever, site.depth()));
    }
}
