package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;

import java.util.Collections;
import java.util.Comparator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.method.swelling.SwellingFooting;
import org.osnova.model.LoadKind;

/** Pressure, heave and settlement of a footing on swelling clay. */
@Component
public final class SwellingFootingSolver implements Solver<SwellingFooting> {

    @Override
    public void solve(SwellingFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        sheet.section("section.load", Clause.of(site.edition(), "5.6.31"));
        Footings.warnOfIgnoredLoads(sheet, site, LoadKind.SERVICE);
        double pressure = sheet.value("meanPressure", Working.meanPressure(sheet, site, LoadKind.SERVICE));
        Column heaviest = Column.under(analysis, site, pressure, sheet);
        double settlement = sheet.value(
                "settlement", Working.settlement(sheet, site.summation(pressure).run()));
        double limit = Footings.requiredLimit(sheet, site, analysis, analysis.getSettlementLimit());

        sheet.section("section.pressure", Clause.of(sheet.text("source.textbook")));
        double resistance = sheet.value("designResistance", Working.resistance(sheet, site));
        double allowed = Compare.atMost(settlement, 0.4 * limit)
                ? sheet.calc("raisedPressure", "p_u = 1.2*R", KPA, resistance)
                : sheet.given("plainPressure", "p_u = R", resistance, KPA);
        sheet.check("pressure", "p ≤ p_u", pressure, sheet.value("allowedPressure", allowed), KPA);
        sheet.cite(Clause.OWN)
                .check(
                        "edgePressure",
                        "p_max ≤ 1.2p_u",
                        sheet.value("edgePressure", LinearPressure.greatest(sheet, site, LoadKind.SERVICE)),
                        1.2 * allowed,
                        KPA);
        checkLiftOff(analysis, site, sheet);

        Column lightest =
                Column.under(analysis, site, Column.lightestPressure(site, sheet.cite(Clause.MECHANICS)), sheet);
        Column.Heave heave = lightest.heave(sheet);
        sheet.value("swellZoneBottom", heave.bottom());
        sheet.check(
                "heave",
                "h_sw ≤ h_u",
                sheet.value("heave", heave.at(site.depth())),
                Column.heaveLimit(analysis, site, sheet),
                MM);

        double shrinkage = sheet.value("shrinkSettlement", analysis.isDrying() ? heaviest.shrinkage(sheet) : 0);
        double total = sheet.value(
                "totalSettlement",
                sheet.cite(Clause.SP22.at("6.2"))
                        .calc("totalSettlement", "s_tot = s + s_sh", MM, settlement, shrinkage));
        sheet.check("settlement", "s + s_sh ≤ s_u", total, limit, MM);
        sheet.warn("soakedValues");
        Footings.countConcrete(sheet, site);
        sheet.figure(
                "figure.stresses",
                () -> SwellingFigures.stresses(
                        sheet, site, lightest, heave, analysis.isDrying() ? analysis.getShrinkDepth() : 0));
    }

    private static void checkLiftOff(SwellingFooting analysis, FootingSite site, Worksheet sheet) {
        LinearPressure worst = Collections.min(
                LinearPressure.all(site, LoadKind.SERVICE),
                Comparator.comparingDouble(each -> each.mean() - each.swing()));
        double holding = worst.mean() - Footings.waterPressure(site);
        if (!analysis.isLiftOffChecked()) {
            sheet.say("leastMargin", worst.load().getId(), KPA.of(worst.mean()), KPA.of(Footings.waterPressure(site)));
            sheet.check("liftOff", "Δp ≤ p − u", worst.swing(), holding, KPA);
        } else if (Compare.above(worst.swing(), holding)) {
            sheet.warn("lifts", worst.load().getId(), KPA.of(worst.swing() - holding));
        }
    }

    @Override
    public boolean isNeeded(Context context) {
        return Column.swellsBelow(context.footing(), context.footing().depth());
    }
}
