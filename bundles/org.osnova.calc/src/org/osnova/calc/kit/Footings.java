package org.osnova.calc.kit;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M3;

import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Profile;
import org.osnova.model.Analysis;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Refusal;
import org.osnova.text.Unit;

/** What all the calculations of a footing have in common. */
public final class Footings {

    private Footings() {}

    /** The footing, refused unless its base is below the ground. */
    public static FootingSite buried(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(Clause.class);
        if (site.depth() <= 0) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "notBuried");
        }
        return site;
    }

    /** Warns if the footing is a strip and a load of the kind acts along its length, which is ignored. */
    public static void warnOfIgnoredLoads(Worksheet caller, FootingSite site, LoadKind kind) {
        Worksheet sheet = caller.using(Clause.class);
        if (site.form() == Base.Form.STRIP
                && site.loads(kind).stream()
                        .anyMatch(load -> load.getMomentLength() != 0 || load.getShearLength() != 0)) {
            sheet.warn("alongStrip", site.foundation().getId());
        }
    }

    /** The unit of a force: per metre for a strip. */
    public static Unit force(FootingSite site) {
        return site.form() == Base.Form.STRIP ? KN_PER_M : KN;
    }

    /** The water's pressure on the base, in kPa. */
    public static double waterPressure(Site site) {
        return Profile.WATER * Math.max(site.depth() - site.ground().waterDepth(), 0);
    }

    /** Writes out and returns the water's uplift U_w; nothing is written for a dry base. */
    public static double uplift(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(Clause.class);
        return waterPressure(site) == 0
                ? 0
                : sheet.calc(
                        "uplift",
                        "U_w = γ_w*(d - d_w)*A",
                        force(site),
                        Profile.WATER,
                        site.depth(),
                        site.ground().waterDepth(),
                        site.base().area());
    }

    /** The limit settlement in mm, for a method that must have one: the analysis's own or the building's. */
    public static double requiredLimit(Worksheet caller, Site site, Analysis analysis, @Nullable Double given) {
        Worksheet sheet = caller.using(Clause.class);
        return Working.settlementLimit(sheet, site.limits(), site.edition(), given, false)
                .orElseThrow(() -> new Refusal(sheet.text("limitRequired"), analysis, "settlementLimit"));
    }

    /** Records the concrete of the footing as filed, per metre for a strip, for comparing variants. */
    public static void countConcrete(Worksheet sheet, FootingSite site) {
        sheet.amount("concrete", FootingBody.of(site.foundation(), site.base()).volume(), M3);
    }
}
