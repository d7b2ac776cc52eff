package org.osnova.method.piles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.Group;
import org.osnova.method.piles.api.PileCap;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileTip;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** Each pile's load against what it may carry, and the number of piles needed. */
@Component
public final class GroupSolver implements Solver<Group> {
    @Override
    public void solve(Group analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        double vertical = site.greatest(LoadKind.ULTIMATE).getVertical();
        PileWorking.describe(sheet, site);
        Double givenCapacity = analysis.getCapacity();
        Double givenUplift = analysis.getUpliftCapacity();
        double capacity;
        double uplift = 0;
        if (givenCapacity == null) {
            SinglePile pile = SinglePile.of(sheet, site, analysis);
            capacity = pile.capacity();
            uplift = pile.upliftCapacity();
        } else {
            capacity = sheet.given("givenCapacity", "F_d", givenCapacity, KN);
        }
        if (givenUplift != null) {
            uplift = sheet.given("givenUplift", "F_du", givenUplift, KN);
        }
        double allowable = sheet.value("allowableLoad", PileWorking.allowableLoad(sheet, analysis, capacity));
        double allowableUplift =
                sheet.value("allowableUplift", PileWorking.allowableUplift(sheet, site, analysis, uplift));

        sheet.section("section.loads", Clause.SP24.at("7.1.12"));
        PileCap cap = PileCap.of(sheet, site, analysis);
        PileLoads loads = PileLoads.of(sheet, site, cap);
        sheet.value("pileLoads", loads.loads());
        sheet.value("maxLoad", loads.max());
        sheet.value("minLoad", loads.min());
        sheet.value("unresistedMoment", loads.unresistedMoment());
        cap.draw(sheet, site, loads.loads());

        sheet.section("section.checks", Clause.SP24.at("7.1.11"));
        checkCompression(sheet, site, analysis, loads, allowable);
        loads.checkUplift(sheet, allowableUplift);
        loads.checkMoment(sheet, analysis.isMomentCarried());
        double spacing = PileWorking.checkSpacing(sheet, site, PileTip.isEndBearing(site));
        sheet.value("requiredCount", requiredCount(sheet, site, vertical, allowable, spacing));
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        cap.amounts(sheet, site);
        PileWorking.amounts(sheet, site.positions().size(), site.area() * site.length());
    }

    private static void checkCompression(
            Worksheet sheet, PileSite site, Group analysis, PileLoads loads, double allowable) {
        sheet.check("meanLoad", "N_m ≤ P", loads.mean(), allowable, KN);
        if (analysis.isWindOrCrane()) {
            sheet.restsOn(Trust.RECALLED, "basis.edgePile");
            sheet.check("compression", "N_max ≤ 1.2P", loads.max(), 1.2 * allowable, KN);
        } else {
            sheet.check("compression", "N_max ≤ P", loads.max(), allowable, KN);
        }
        double heavy = site.isDriven() ? 600 : 2500;
        if (site.positions().size() == 1 && Compare.above(loads.max(), heavy)) {
            sheet.warn("lonePile", KN.of(heavy));
        }
    }

    private static double requiredCount(
            Worksheet sheet, PileSite site, double vertical, double allowable, double spacing) {
        sheet.section("section.count", Clause.MECHANICS);
        double useful = sheet.calc(
                "usefulLoad",
                "P_n = P - 1.1*(W + γ_mt*d*a_min^2)",
                KN,
                allowable,
                PileWorking.weight(sheet.scratch(), site),
                site.fillUnitWeight(),
                site.depth(),
                spacing);
        if (Compare.atMost(useful, 0)) {
            throw sheet.refuse(
                    site.foundation(),
                    ModelPackage.Literals.PILE_FOUNDATION__PILE,
                    "carriesNothing",
                    KN.of(allowable),
                    KN.of(allowable - useful));
        }
        return sheet.calc("countWithoutMoments", "n_req = max(ceil(N_0/P_n), 1)", NONE, vertical, useful);
    }

    @Override
    public boolean isNeeded(Context context) {
        return !context.piles().findLoads(LoadKind.ULTIMATE).isEmpty();
    }
}
