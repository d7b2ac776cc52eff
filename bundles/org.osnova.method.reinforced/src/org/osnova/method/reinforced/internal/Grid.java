package org.osnova.method.reinforced.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import java.util.Comparator;
import java.util.List;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.reinforced.ReinforcedPackage;
import org.osnova.method.reinforced.Reinforcement;
import org.osnova.model.PileSection;

/**
 * The triangular grid of elements and the cushion over it.
 *
 * @param section A_e in m²
 * @param share Ω
 * @param count under the base; per metre for a strip
 * @param cushion h_c in m
 */
record Grid(double section, double spacing, double share, double count, double cushion) {

    static Grid of(Task task, List<WeakSoil> weak, Worksheet sheet) {
        Reinforcement analysis = task.analysis();
        double size = analysis.getElementSize();
        sheet.section("section.grid", task.source().formula("7"));
        double required = weak.stream()
                .max(Comparator.comparingDouble(WeakSoil::requiredShare))
                .map(worst -> sheet.calc(
                        "requiredAreaRatio",
                        "Ω_req = (e_0 - e_req)/(1 + e_0)",
                        NONE,
                        worst.soil().voidRatio(),
                        worst.required()))
                .orElse(0.0);
        sheet.value("requiredAreaRatio", required);
        double section = sheet.cite(task.source().formula("4"))
                .calc(
                        "elementArea",
                        analysis.getElementSection() == PileSection.CIRCLE ? "A_e = π*d_e^2/4" : "A_e = d_e^2",
                        M2,
                        size);
        double widest = required > 0
                ? sheet.calc(
                        "widestSpacing",
                        "a_max = min(a_lim, sqrt(2*A_e/(sqrt(3)*Ω_req)))",
                        M,
                        analysis.getMaxSpacing(),
                        section,
                        required)
                : sheet.given("widestSpacing", "a_max", analysis.getMaxSpacing(), M);
        sheet.value("widestSpacing", widest);
        double spacing = sheet.value("spacing", spacing(analysis, widest, sheet));
        double share =
                sheet.value("areaRatio", sheet.calc("areaRatio", "Ω = 2*A_e/(sqrt(3)*a^2)", NONE, section, spacing));
        Base base = task.site().base();
        double count = sheet.cite(task.source().formula("6"))
                .calc(
                        base.isStrip() ? "countPerMetre" : "count",
                        base.isStrip() ? "n = 2*A/(sqrt(3)*a^2)" : "n = ceil(2*A/(sqrt(3)*a^2))",
                        NONE,
                        base.area(),
                        spacing);
        return new Grid(
                section,
                spacing,
                share,
                sheet.value("count", count),
                sheet.value("cushionThickness", cushion(task, share, sheet)));
    }

    private static double spacing(Reinforcement analysis, double widest, Worksheet sheet) {
        double size = analysis.getElementSize();
        double spacing = analysis.getSpacing() != null
                ? sheet.given("spacing", "a", analysis.getSpacing(), M)
                : Compare.rounded(sheet.calc("spacing", "a = 0.05*floor(a_max/0.05)", M, widest));
        if (Compare.atMost(spacing, size)) {
            throw sheet.refuse(
                    analysis,
                    analysis.getSpacing() != null
                            ? ReinforcedPackage.Literals.REINFORCEMENT__SPACING
                            : ReinforcedPackage.Literals.REINFORCEMENT__ELEMENT_SIZE,
                    "elementsTouch",
                    M.of(spacing),
                    M.of(size));
        }
        sheet.check("spacing", "a ≤ a_max", spacing, widest, M);
        if (Compare.below(spacing, 3 * size)) {
            sheet.warn("closeSpacing");
        }
        sheet.calc("rowSpacing", "a_r = sqrt(3)/2*a", M, spacing);
        return spacing;
    }

    private static double cushion(Task task, double share, Worksheet sheet) {
        Reinforcement analysis = task.analysis();
        double width = task.site().base().width();
        sheet.cite(task.source().formula("9")).say("cushionMadeOf");
        if (analysis.getCushionThickness() != null) {
            if (Compare.above(analysis.getCushionThickness(), width / 4)) {
                sheet.warn("thickCushion", M.of(width / 4));
            }
            return sheet.given("cushionThickness", "h_c", analysis.getCushionThickness(), M);
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.cushion");
        double asked = sheet.calc(
                "askedCushion",
                "h_0 = s_u*E_c*Ω/p_max",
                M,
                analysis.getSettlementLimit(),
                analysis.getCushionModulus(),
                share,
                task.peak());
        if (Compare.above(asked, width / 4)) {
            sheet.warn("cushionCut", M.of(asked), M.of(width / 4));
        }
        return sheet.calc("cushionThickness", "h_c = max(0.15, min(b/4, h_0))", M, width, asked);
    }
}
