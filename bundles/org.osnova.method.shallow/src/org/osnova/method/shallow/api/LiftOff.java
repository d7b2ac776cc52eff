package org.osnova.method.shallow.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.method.shallow.Contact;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Names;

/** The check {@code liftOff} of a footing under its service loads (SP 22.13330, 5.6.27). Each procedure leaves the clause as it found it. */
public final class LiftOff {

    /** On ground with a lower R, in kPa, the diagram must be a trapezoid. */
    private static final double WEAK_GROUND = 150;

    private LiftOff() {}

    /** Checks for full contact, or for a trapezoid where R calls for it, and returns the greatest ε_w. */
    public static double check(Worksheet sheet, FootingSite site, double resistance) {
        return check(sheet, site, contact(sheet, site, Contact.FULL, resistance));
    }

    /** The contact that holds on ground of this R: under SP weak ground forces a trapezoid, and in other editions it draws a warning. */
    public static Contact contact(Worksheet caller, FootingSite site, Contact wanted, double resistance) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        if (wanted == Contact.TRAPEZOID || Compare.atLeast(resistance, WEAK_GROUND)) {
            return wanted;
        }
        if (site.edition() != Edition.SP) {
            sheet.warn("trapezoidAdvised", KPA.of(resistance));
            return wanted;
        }
        sheet.say("trapezoidForced", KPA.of(resistance));
        return Contact.TRAPEZOID;
    }

    /** Checks for this contact and returns the greatest ε_w. Refuses a footing that floats or overturns. */
    public static double check(Worksheet caller, FootingSite site, Contact contact) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        Clause before = sheet.clause();
        Footings.warnOfIgnoredLoads(sheet, site, LoadKind.SERVICE);
        List<ContactPressure> all = ContactPressure.all(sheet, site);
        ContactPressure worst = Collections.max(
                all, Comparator.comparingDouble(each -> each.buoyantEccentricity() / allowed(each, contact)));
        sheet.say("liftOffUnder", Names.of(contact), worst.load().getId(), allowed(worst, contact));
        sheet.cite(Clause.MECHANICS);
        if (worst.eccentricity().total() > 0) {
            sheet.show(
                    "relativeEccentricity",
                    worst.eccentricity().total(),
                    "ε = Δp*A/(6*F)",
                    NONE,
                    LinearPressure.of(site, worst.load()).swing(),
                    worst.base().area(),
                    worst.force());
            if (worst.uplift() > 0) {
                Footings.uplift(sheet.cite(Clause.OWN), site);
                sheet.show(
                        "liftOffEccentricity",
                        worst.buoyantEccentricity(),
                        "ε_w = ε*F/(F - U_w)",
                        NONE,
                        worst.eccentricity().total(),
                        worst.force(),
                        worst.uplift());
            }
        }
        sheet.cite(Clause.SP22.at("5.6.27"))
                .check(
                        "liftOff",
                        worst.uplift() > 0 ? "ε_w ≤ ε_u" : "ε ≤ ε_u",
                        worst.buoyantEccentricity(),
                        allowed(worst, contact),
                        NONE);
        sheet.cite(before);
        return all.stream()
                .mapToDouble(ContactPressure::buoyantEccentricity)
                .max()
                .orElseThrow();
    }

    private static double allowed(ContactPressure pressure, Contact contact) {
        Eccentricity eccentricity = pressure.eccentricity();
        boolean biaxial = Compare.above(Math.min(eccentricity.alongLength(), eccentricity.alongWidth()), 0);
        return switch (contact) {
            case TRAPEZOID -> 0.1;
            case FULL -> Eccentricity.KERN;
            case PARTIAL -> pressure.base().isCircle() || biaxial ? Eccentricity.KERN : 0.25;
        };
    }

    /**
     * The usual checks of a footing against an R of a method's own: {@code pressure}, {@code edgePressure} by the plane diagram, and {@code liftOff}.
     * Publishes {@code liftOffEccentricity} and returns the edge pressure.
     *
     * @param edgeFactor the multiple of R that the edge pressure may reach
     */
    public static double checkWithPressures(Worksheet caller, FootingSite site, double resistance, double edgeFactor) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        sheet.check("pressure", "p ≤ R", site.meanPressure(LoadKind.SERVICE), resistance, KPA);
        double edge = LinearPressure.greatest(sheet, site, LoadKind.SERVICE);
        sheet.check("edgePressure", "p_max ≤ " + edgeFactor + "R", edge, edgeFactor * resistance, KPA);
        sheet.value("liftOffEccentricity", check(sheet, site, resistance));
        return edge;
    }
}
