package org.osnova.method.fill.internal;

import static org.osnova.text.Unit.KN;

import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.fill.FillBearing;
import org.osnova.method.fill.FillPackage;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.method.shallow.api.ReducedBase;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/** The strength check of a footing or of piles in a fill. */
@Component
public final class FillBearingSolver implements Solver<FillBearing> {

    @Override
    public void solve(FillBearing analysis, Context context, Worksheet sheet) {
        Site site = context.site();
        MadeGround.requireDescribed(site, sheet);
        List<MadeGround> fills = MadeGround.below(context, site.ground(), site.depth());
        if (fills.isEmpty()) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "noFillBelow");
        }
        boolean settled =
                fills.stream().filter(fill -> !fill.hasSettled(sheet)).toList().isEmpty();
        double load = sheet.value(
                "load",
                site instanceof PileSite piles
                        ? onPile(analysis, piles, settled, sheet)
                        : onFooting((FootingSite) site, sheet));

        sheet.section("section.bearing", MadeGround.source(sheet));
        sheet.say(settled ? "allSettled" : "notAllSettled");
        Unit unit = site instanceof FootingSite footing ? Footings.force(footing) : KN;
        double allowable = sheet.calc(
                "allowableLoad",
                "F_a = γ_c*F_u/γ_n",
                unit,
                settled ? 0.9 : 0.8,
                analysis.getUltimateResistance(),
                site instanceof PileSite ? 1.4 : 1.2);
        sheet.check("bearing", "F ≤ γ_c·F_u/γ_n", load, sheet.value("allowableLoad", allowable), unit);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.loadFactor");
    }

    private static double onFooting(FootingSite site, Worksheet sheet) {
        sheet.section("load", Clause.MECHANICS);
        // The lighter footing must not be pulled up or overturned.
        site.loads(LoadKind.ULTIMATE).forEach(load -> ReducedBase.of(sheet.scratch(), site, load, 0.9));
        sheet.note("leastResistance");
        Working.area(sheet, site.base());
        return ReducedBase.force(sheet, site, site.greatest(LoadKind.ULTIMATE), 1.1, false);
    }

    private static double onPile(FillBearing analysis, PileSite site, boolean settled, Worksheet sheet) {
        double cap = Inputs.number(analysis, FillPackage.Literals.FILL_BEARING__CAP_WEIGHT);
        if (!settled && analysis.getNegativeFriction() == null) {
            throw sheet.refuse(analysis, FillPackage.Literals.FILL_BEARING__NEGATIVE_FRICTION, "dragRequired");
        }
        PileWorking.describe(sheet, site);
        double pile = PileWorking.weight(sheet, site);
        sheet.section("section.piles", Clause.OWN);
        int count = site.positions().size();
        PileLoads loads = PileLoads.of(sheet, site, cap, pile);
        sheet.value("minLoad", loads.min());
        sheet.value("unresistedMoment", loads.unresistedMoment());
        loads.checkUplift(
                sheet,
                sheet.calc(
                        "allowableUplift",
                        "P_u = F_du/γ_k",
                        KN,
                        analysis.getUpliftCapacity(),
                        PileWorking.upliftReliability(count)));
        loads.checkMoment(sheet, analysis.isMomentCarried());
        PileWorking.checkSpacing(sheet, site, false);
        PileWorking.amounts(sheet, count, site.area() * site.length());
        return sheet.cite(MadeGround.source(sheet))
                .calc(
                        "load",
                        "F = N_max + F_n",
                        KN,
                        loads.max(),
                        Objects.requireNonNullElse(analysis.getNegativeFriction(), 0.0));
    }

    /** Piles pass through a described fill, which may drag them down. */
    @Override
    public boolean isNeeded(Context context) {
        return context.site() instanceof PileSite site
                && Compare.above(MadeGround.bottom(context, site.ground()), site.depth());
    }
}
