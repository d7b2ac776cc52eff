package org.osnova.method.pyramidal.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Summation;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.piles.api.PileCap;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.method.pyramidal.Cap;
import org.osnova.method.pyramidal.CapType;
import org.osnova.method.pyramidal.PyramidalPackage;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Unit;

/** The number of pyramidal piles and the size of their cap. */
@Component
public final class CapSolver implements Solver<Cap> {
    private static final int MOST_PILES = 16;
    private static final int MOST_ROWS = 4;

    @Override
    public void solve(Cap analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        List<Load> loads = site.loads(LoadKind.ULTIMATE);
        TaperedPile pile = TaperedPile.of(sheet, site, analysis);
        double spacing = Objects.requireNonNullElse(analysis.getSpacing(), 3 * site.size());
        if (Compare.below(spacing, 3 * site.size())) {
            throw sheet.refuse(
                    analysis, PyramidalPackage.Literals.CAP__SPACING, "tooClose", M.of(spacing), M.of(3 * site.size()));
        }
        CapPlan plan = search(sheet, analysis, pile, spacing);

        sheet.section("section.cap", Loess.textbook(sheet, "1.4"));
        sheet.say(plan.strip() ? "stripRule" : "padRule", M.of(spacing));
        int count = plan.piles().size();
        if (plan.strip()) {
            sheet.value("rows", sheet.given("rows", "n", count, NONE));
        } else {
            sheet.value("pileCount", sheet.given("pileCount", "n", count, NONE));
            sheet.value("capLength", sheet.given("capLength", "l_c", plan.length(), M));
            sheet.check("clusterSize", "n ≤ 4", count, 4, NONE);
            Pairs drawn = site.foundation().getPositions();
            if (drawn != null && drawn.list().size() != count) {
                sheet.warn("otherLayout", count, drawn.list().size());
            }
            sheet.propose("applyLayout", count)
                    .set(
                            site.foundation(),
                            ModelPackage.Literals.PILE_FOUNDATION__POSITIONS,
                            new Pairs(plan.piles().stream()
                                    .map(at -> new Pairs.Pair(
                                            Compare.rounded(at.x()) + 0.0, Compare.rounded(at.y()) + 0.0))
                                    .toList()));
        }
        sheet.value("capWidth", sheet.given("capWidth", "b_c", plan.width(), M));
        double height = sheet.value(
                "capHeight",
                sheet.calc("capHeight", "h_c = 0.15*ceil(max(h_0 + 0.25, 0.3)/0.15)", M, analysis.getHeadEmbedment()));
        check(sheet, analysis, pile, plan);
        if (loads.stream().anyMatch(load -> load.getShearLength() != 0 || load.getShearWidth() != 0)) {
            sheet.warn("shear");
        }
        sheet.amount("concrete", plan.base().area() * height, M3);
        sheet.amount("excavation", plan.base().area() * site.depth(), M3);
        PileWorking.amounts(sheet, count / plan.pitch(), pile.taper().volume());
        sheet.figure("figure.plan", () -> PyramidalFigures.plan(pile.taper(), plan, analysis.isStaggered()));
        sheet.figure("figure.section", () -> PyramidalFigures.section(pile.taper(), plan, height));
    }

    /** The first layout that passes, or else the last. */
    private static CapPlan search(Worksheet sheet, Cap analysis, TaperedPile pile, double spacing) {
        boolean strip = analysis.getCapType() == CapType.STRIP;
        double head = pile.taper().site().size();
        List<CapPlan> plans = IntStream.rangeClosed(1, strip ? MOST_ROWS : MOST_PILES)
                .mapToObj(count -> strip
                        ? CapPlan.strip(count, spacing, head, analysis.isStaggered())
                        : CapPlan.pad(count, spacing, head))
                .toList();
        return plans.stream()
                .filter(plan -> {
                    Worksheet trial = sheet.scratch();
                    checkLoads(trial, analysis, pile, plan);
                    return trial.holds() && checkDeformation(trial, analysis, pile, plan);
                })
                .findFirst()
                .orElse(plans.get(plans.size() - 1));
    }

    private static void check(Worksheet sheet, Cap analysis, TaperedPile pile, CapPlan plan) {
        checkLoads(sheet, analysis, pile, plan);
        checkDeformation(sheet, analysis, pile, plan);
    }

    /** G, with its load factor, under a load. */
    private static double weight(Worksheet sheet, Cap analysis, PileSite site, CapPlan plan, Load load) {
        Double ratio = analysis.getCapWeightRatio();
        Unit unit = plan.strip() ? KN_PER_M : KN;
        return ratio == null
                ? sheet.calc("capWeight", "G_d = 1.1*20*d*l_c*b_c", unit, site.depth(), plan.length(), plan.width())
                : sheet.calc("capWeight", "G_d = k*N_0", unit, ratio, load.getVertical());
    }

    private static void checkLoads(Worksheet sheet, Cap analysis, TaperedPile pile, CapPlan plan) {
        PileSite site = pile.taper().site();
        Load greatest = site.greatest(LoadKind.ULTIMATE);
        double cap = sheet.value("capWeight", weight(sheet, analysis, site, plan, greatest));
        sheet.value(
                "requiredPiles",
                sheet.calc(
                        "requiredPiles", "n_req = (N_0 + G_d)/P", NONE, greatest.getVertical(), cap, pile.allowable()));
        double own = sheet.calc(
                "pileWeight",
                "W = γ_b*V",
                KN,
                PileWorking.CONCRETE,
                pile.taper().volume());
        double buoyancy = new PileCap(plan.length(), plan.width()).buoyancy(sheet, site);
        PileLoads loads = PileLoads.of(sheet, site, new PileLayout(plan.piles()), plan.pitch(), load -> {
            double heavy = weight(sheet.scratch(), analysis, site, plan, load);
            return new PileLoads.Weights(heavy, 0.9 * heavy / 1.1 - buoyancy, 0, 0.9 * own);
        });
        sheet.value("minLoad", loads.min());
        sheet.value("unresistedMoment", loads.unresistedMoment());
        double allowed = sheet.cite(Clause.OWN)
                .calc(
                        "allowedLoad",
                        "P_a = (1 + δ)*min(P, P_d - 1.1*W)",
                        KN,
                        analysis.getOverload(),
                        pile.allowable(),
                        pile.strengthLoad(),
                        own);
        sheet.check("pileLoad", "N_max ≤ P_a", sheet.value("pileLoad", loads.max()), allowed, KN);
        loads.checkUplift(sheet, 0);
        loads.checkMoment(sheet, analysis.isMomentCarried());
    }

    private static boolean checkDeformation(Worksheet sheet, Cap analysis, TaperedPile pile, CapPlan plan) {
        PileSite site = pile.taper().site();
        Loess loess = pile.taper().loess();
        Load load = site.greatest(LoadKind.ULTIMATE);
        double tip = site.tipDepth();
        sheet.section("section.movement", Clause.OWN);
        double mean = sheet.calc(
                "meanLoad",
                "N_m = N/n",
                KN,
                plan.pitch() * (load.getVertical() + weight(sheet.scratch(), analysis, site, plan, load)),
                plan.piles().size());
        double settlement =
                sheet.value("settlement", sheet.given("settlementUnderMean", "s", pile.settlementUnder(mean), MM));
        double collapse = 0;
        if (Compare.below(tip, loess.depth())) {
            Base base = plan.base();
            double pressure = sheet.calc(
                    "tipPressure",
                    "p = σ_zg + N_0/A",
                    KPA,
                    loess.wetted().overburden(tip),
                    load.getVertical(),
                    base.area());
            Collapse.Rules rules =
                    Collapse.Rules.natural(() -> Summation.of(site.edition(), site.ground(), base, tip, pressure)
                            .compressibleDepth()
                            .value());
            collapse = Collapse.of(sheet, new LoadedBase(loess, loess.wetted(), base, tip, pressure), rules)
                    .total(sheet);
        }
        return sheet.cite(Clause.OWN)
                .check(
                        "deformation",
                        "s + s_sl ≤ s_u",
                        settlement + sheet.value("collapse", collapse),
                        pile.limit(),
                        MM);
    }
}
