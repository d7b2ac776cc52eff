package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;

import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Depth;
import org.osnova.model.Basement;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;

/** How deep the base must be (SP 22.13330, 5.5). */
@Component
public final class DepthSolver implements Solver<Depth> {

    @Override
    public void solve(Depth analysis, Context context, Worksheet sheet) {
        FootingSite site = Common.open(sheet, context.footing());
        Frost frost = new Frost(analysis, site, sheet);
        sheet.section("section.frost", Clause.SP22.at("5.5.3"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        double normative = sheet.value("normativeFrostDepth", frost.normativeDepth());
        double factor = sheet.value("thermalFactor", frost.thermalFactor());
        double frostDepth = sheet.value("frostDepth", sheet.calc("frostDepth", "d_f = k_h*d_fn", M, factor, normative));

        sheet.section("section.depth", Clause.SP22.table("5.3"));
        Map<String, Double> needs = new LinkedHashMap<>();
        needs.put("d_1", sheet.value("depthForFrost", frost.depthOfBase(normative, frostDepth)));
        sheet.cite(Clause.of(sheet.text("source.guide")));
        needs.put(
                "d_2",
                sheet.calc(
                        "leastDepth",
                        "d_2 = D + 0.5",
                        M,
                        site.basement().map(Basement::getDepth).orElse(0.0)));
        needs.put(
                "d_3",
                sheet.calc(
                        "depthForHeight", "d_3 = d_t + h_min", M, analysis.getTopDepth(), analysis.getLeastHeight()));
        needs.put("d_4", throughPoorSoil(analysis, site, sheet));
        double required = sheet.value(
                "requiredDepth",
                sheet.calc(
                        "requiredDepth",
                        "d_req = max(d_1, d_2, d_3, d_4)",
                        M,
                        needs.get("d_1"),
                        needs.get("d_2"),
                        needs.get("d_3"),
                        needs.get("d_4")));
        double modular =
                Compare.rounded(analysis.getTopDepth() + Compare.roundUp(required - analysis.getTopDepth(), 0.3));
        sheet.value("modularDepth", sheet.given("modularDepth", "d_m", modular, M));
        sheet.restsOn(Trust.RECALLED, "basis.practice");
        if (!sheet.cite(Clause.SP22.at("5.5")).check("depth", "d_req ≤ d", required, site.depth(), M)) {
            sheet.propose("deepen", M.of(modular))
                    .set(site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, modular);
        }

        if (!site.ground().soilAt(modular).id().equals(site.soil().id())) {
            sheet.warn("otherSoil", M.of(modular), site.ground().soilAt(modular).id());
        }
        if (Footings.waterPressure(site) > 0) {
            sheet.warn("wetPit", M.of(site.ground().waterDepth()));
        }
        sheet.say("oneLevel");
        sheet.figure("figure.depth", () -> draw(sheet, site, frostDepth, required, needs));
    }

    private static double throughPoorSoil(Depth analysis, FootingSite site, Worksheet sheet) {
        double top = site.ground().strata().stream()
                .filter(layer -> !layer.soil().type().isPoor())
                .findFirst()
                .orElseThrow(() ->
                        sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__BOREHOLE, "noBearingSoil"))
                .top();
        return top == 0
                ? sheet.given("depthForSoil", "d_4", 0, M)
                : sheet.calc("depthForSoil", "d_4 = h_0 + Δ", M, top, analysis.getEmbedment());
    }

    private static Figure draw(
            Worksheet sheet, FootingSite site, double frostDepth, double required, Map<String, Double> needs) {
        GroundSection section =
                new GroundSection(site.ground(), Math.max(Math.max(required, frostDepth), site.depth()) + 1.5, 2.5);
        double half = section.halfWidth();
        section.zone(
                        0,
                        2 * half,
                        0,
                        frostDepth,
                        Colour.BLUE.pale(),
                        Text.concat(sheet.text("frostDepth"), " ", Text.equation("d_f", frostDepth, M)))
                .footing(0.15 * half, 0.5 * half, site.depth())
                .line(required, Pen.LIMIT, Text.equation("d_req", required, M));
        double x = -0.88 * half;
        for (Map.Entry<String, Double> need : needs.entrySet()) {
            section.overlay().dimension(x, 0, x, -need.getValue(), 0, Text.symbol(need.getKey()));
            x += 0.17 * half;
        }
        return section.figure();
    }
}
