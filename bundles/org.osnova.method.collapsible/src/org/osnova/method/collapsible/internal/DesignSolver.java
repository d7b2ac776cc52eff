package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.M;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Proposal;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.Design;
import org.osnova.method.collapsible.Way;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;

/** The least width of a footing on natural loess. */
@Component
public final class DesignSolver implements Solver<Design> {
    @Override
    public void solve(Design analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        FootingCheck check = FootingCheck.of(sheet, site, analysis);
        boolean sparing = analysis.getWay() == Way.INITIAL_PRESSURE;
        if (sparing && !check.mayGetWet()) {
            throw sheet.refuse(analysis, CollapsiblePackage.Literals.DESIGN__WAY, "wayNeedsWetting");
        }
        double step = analysis.getWidthStep();
        Base base = IntStream.rangeClosed((int) Math.ceil(0.4 / step - 1e-9), (int) Math.floor(12 / step + 1e-9))
                .mapToObj(i -> Pressures.scaled(site, Compare.rounded(i * step)))
                .filter(trial -> suits(sheet.scratch(), site.quiet().withBase(trial), analysis, check))
                .findFirst()
                .orElseThrow(() -> sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__FOUNDATION, "noWidth"));

        sheet.section("section.size", Loess.textbook(sheet, "1.1–1.3"));
        sheet.say(sparing ? "searchSparing" : "searchResistance", M.of(step), M.of(analysis.getAllowedThickness()));
        sheet.value("width", sheet.given("width", "b", base.width(), M));
        Proposal proposal = sheet.propose(
                        "applySize",
                        base.isRectangle() ? Text.concat(base.width(), " × ", M.of(base.length())) : M.of(base.width()))
                .set(site.foundation(), ModelPackage.Literals.FOOTING__WIDTH, base.width());
        if (base.isRectangle()) {
            sheet.value("length", sheet.given("length", "l", base.length(), M));
            proposal.set(site.foundation(), ModelPackage.Literals.FOOTING__LENGTH, base.length());
        }
        check.run(sheet, site.withBase(base));
    }

    private static boolean suits(Worksheet sheet, FootingSite site, Design analysis, FootingCheck check) {
        if (site.loads(LoadKind.SERVICE).stream().anyMatch(load -> Compare.atMost(site.pressure(load), 0))) {
            return false;
        }
        Loess loess = check.loess();
        Profile wet = loess.wetted().quiet();
        Pressures.check(sheet, site, check.resistance(site, wet).value());
        if (!sheet.holds() || analysis.getWay() == Way.RESISTANCE) {
            return sheet.holds();
        }
        LoadedBase loaded = LoadedBase.of(loess, wet, site);
        if (loess.find(site.soil())
                .filter(soil -> Compare.above(loaded.pressure(), soil.initialPressure()))
                .isPresent()) {
            return false;
        }
        Collapse collapse = Collapse.of(
                sheet,
                loaded,
                Collapse.Rules.natural(() ->
                        site.summation(loaded.pressure()).compressibleDepth().value()));
        return Compare.atMost(
                collapse.upperThickness() + (analysis.isIncludeLowerZone() ? collapse.lowerThickness() : 0),
                analysis.getAllowedThickness());
    }
}
