package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.MM;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.DeformationInputs;
import org.osnova.text.Refusal;

/** Settlement plus collapse against the limit. */
public final class Deformation {
    private Deformation() {}

    /** Writes the section on layer summation, and publishes the compressible depth. */
    public static Settlement settle(Worksheet caller, Summation summation) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        sheet.section("section.settlement", Clause.of(summation.edition(), "5.6.31"));
        Settlement settlement = summation.run();
        Working.settlement(sheet, settlement);
        sheet.value("compressibleDepth", settlement.depth().value());
        return settlement;
    }

    /** s_u in mm: the analysis's input {@code settlementLimit}, or else the building's limit; refused with neither. */
    public static double limit(Worksheet caller, Site site, EObject inputs, @Nullable Double given) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        return Working.settlementLimit(sheet, given == null ? site.limits() : Limits.NONE, site.edition(), given, false)
                .orElseThrow(() -> new Refusal(sheet.text("limitNeeded"), inputs, "settlementLimit"));
    }

    /** The check {@code deformation} in its own section, with its values. It returns s_u. */
    public static double check(
            Worksheet caller, Site site, DeformationInputs inputs, double settlement, double collapse) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        sheet.section("section.deformation", Clause.of(site.edition(), "6.1.12"));
        sheet.value("settlement", settlement);
        sheet.value("collapse", collapse);
        double total = sheet.value(
                "totalDeformation", sheet.calc("totalDeformation", "s_t = s + s_sl", MM, settlement, collapse));
        double limit = limit(sheet, site, inputs, inputs.getSettlementLimit());
        boolean raised = site.edition() != Edition.SP && Compare.above(collapse, 2 * settlement);
        if (raised) {
            sheet.restsOn(Trust.UNCHECKED, "basis.raisedLimit");
        }
        double allowed = raised
                ? sheet.cite(Loess.textbook(sheet, "1.1–1.3"))
                        .calc("limitWithCollapse", "s′_u = γ_u*s_u", MM, 1.25, limit)
                : limit;
        sheet.check(
                "deformation",
                raised ? "s + s_sl ≤ γ_u·s_u" : "s + s_sl ≤ s_u",
                total,
                sheet.value("deformationLimit", allowed),
                MM);
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        return limit;
    }
}
