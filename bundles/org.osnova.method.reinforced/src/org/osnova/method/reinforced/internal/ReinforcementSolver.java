package org.osnova.method.reinforced.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;

import java.util.Objects;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.calc.kit.Working;
import org.osnova.calc.result.Check;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.reinforced.Arrangement;
import org.osnova.method.reinforced.ReinforcedPackage;
import org.osnova.method.reinforced.Reinforcement;
import org.osnova.method.shallow.Contact;
import org.osnova.method.shallow.api.LiftOff;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** Vertically reinforced ground under a footing or raft, by the BelNIIS method. */
@Component
public final class ReinforcementSolver implements Solver<Reinforcement> {

    @Override
    public void solve(Reinforcement analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        if (Compare.atMost(analysis.getMaxSpacing(), analysis.getElementSize())) {
            throw sheet.refuse(
                    analysis,
                    ReinforcedPackage.Literals.REINFORCEMENT__MAX_SPACING,
                    "elementsTouch",
                    M.of(analysis.getMaxSpacing()),
                    M.of(analysis.getElementSize()));
        }
        if (analysis.getCushionThickness() != null
                && Compare.above(
                        analysis.getCushionThickness(), 0.75 * site.base().width())) {
            throw sheet.refuse(
                    analysis,
                    ReinforcedPackage.Literals.REINFORCEMENT__CUSHION_THICKNESS,
                    "squeezedOut",
                    M.of(0.75 * site.base().width()));
        }
        Task task = prepare(analysis, site, sheet);
        sheet.value("layout", task.layout());
        sheet.value("perimeterRow", task.needsPerimeterRow());

        double tips = analysis.getReinforcedDepth() != null
                ? requireInGround(task, analysis.getReinforcedDepth(), sheet)
                : search(task, sheet);
        Trial trial = Trial.of(task, sheet.value("reinforcedDepth", tips), sheet);
        Grid grid = trial.grid();
        if (Compare.atMost(tips, grid.cushion())) {
            throw sheet.refuse(
                    analysis,
                    ReinforcedPackage.Literals.REINFORCEMENT__REINFORCED_DEPTH,
                    "noLength",
                    M.of(tips),
                    M.of(grid.cushion()));
        }
        checkElement(task, grid, sheet);
        advise(task, trial, sheet);

        Footings.countConcrete(sheet, site);
        sheet.amount("reinforcingElements", grid.count() * grid.section() * (tips - grid.cushion()), M3);
        sheet.amount("gravelCushion", site.base().area() * grid.cushion(), M3);
        sheet.propose("fixDesign")
                .set(analysis, ReinforcedPackage.Literals.REINFORCEMENT__SPACING, grid.spacing())
                .set(analysis, ReinforcedPackage.Literals.REINFORCEMENT__REINFORCED_DEPTH, tips);
        sheet.figure("figure.plan", () -> ReinforcedFigures.plan(sheet, task, grid));
        sheet.figure("figure.section", () -> ReinforcedFigures.section(sheet, task, trial));
        trial.weak()
                .forEach(weak -> sheet.figure(
                        sheet.text("figure.curve", weak.soil().id()),
                        () -> ReinforcedFigures.curve(weak, task.target())));
    }

    private static Task prepare(Reinforcement analysis, FootingSite site, Worksheet sheet) {
        Clause source = Clause.of(sheet.text("source.paper"));
        sheet.section("section.pressures", source);
        double pressure = Working.meanPressure(sheet, site, LoadKind.SERVICE);
        double peak = sheet.value("peakPressure", LinearPressure.greatest(sheet, site, LoadKind.SERVICE));
        if (Compare.above(peak, 400)) {
            throw sheet.refuse(
                    site.foundation(), ModelPackage.Literals.FOUNDATION__LOADS, "highPressure", KPA.of(peak));
        }
        sheet.value("liftOffEccentricity", LiftOff.check(sheet, site, Contact.FULL));

        sheet.section("requiredModulus", source.formula("1"));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.formulas");
        double factor = Compare.atMost(peak, 200) ? 1 : Compare.atMost(peak, 300) ? 0.8 : 0.7;
        double weight = sheet.given(
                "meanWeight",
                "γ_m",
                site.ground().mean(site.depth(), site.depth() + 2 * site.base().width(), Material::unitWeight),
                KN_PER_M3);
        double nominal =
                sheet.value("nominalDepth", sheet.calc("nominalDepth", "H_n = β*p_max/γ_m", M, factor, peak, weight));
        double required = sheet.value(
                "requiredModulus",
                sheet.calc(
                        "requiredModulus",
                        "E_req = β*p_max*H_n/s_u",
                        MPA,
                        factor,
                        peak,
                        nominal,
                        analysis.getSettlementLimit()));
        double target = sheet.given(
                "targetModulus", "E_t", Objects.requireNonNullElse(analysis.getTargetModulus(), required), MPA);

        double firm = site.ground().strata().stream()
                .filter(layer -> Compare.above(layer.bottom(), site.depth())
                        && Set.of(SoilType.ROCK, SoilType.COARSE_FRAGMENT)
                                .contains(layer.soil().type()))
                .mapToDouble(layer -> Compare.rounded(layer.top() - site.depth()))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        if (Compare.below(firm, 1)) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "firmGround");
        }
        sheet.section("section.natural", source);
        sheet.restsOn(Trust.UNCHECKED, "basis.summation");
        Settlement natural = site.summation(pressure).run();
        sheet.value("naturalSettlement", Working.settlement(sheet, natural));
        sheet.value("naturalCompressibleDepth", natural.depth().value());
        if (Double.isFinite(firm)) {
            sheet.given("firmDepth", "z_f", firm, M);
        }
        return new Task(analysis, site, source, peak, target, natural, firm);
    }

    private static double requireInGround(Task task, double tips, Worksheet sheet) {
        double most = Math.min(
                task.firmDepth(), task.site().ground().end() - task.site().depth());
        if (Compare.above(tips, most)) {
            throw sheet.refuse(
                    task.analysis(),
                    ReinforcedPackage.Literals.REINFORCEMENT__REINFORCED_DEPTH,
                    "tipsTooDeep",
                    M.of(tips),
                    M.of(most));
        }
        return tips;
    }

    /** Half a metre at a time. The end of the borehole, where a trial is refused, bounds it. */
    private static double search(Task task, Worksheet sheet) {
        sheet.section("section.search", task.source());
        Table table = sheet.table("table.trials")
                .symbol("z_t", M)
                .symbol("a", M)
                .symbol("s", MM)
                .column("failing");
        Task quiet = task.quiet();
        for (int halves = 2; ; halves++) {
            Worksheet scratch = sheet.scratch();
            Trial trial =
                    Trial.of(quiet, requireInGround(task, Math.min(0.5 * halves, task.firmDepth()), sheet), scratch);
            table.row(
                    trial.tips(),
                    trial.grid().spacing(),
                    trial.settlement().value(),
                    scratch.checks().stream()
                            .filter(check -> !check.holds())
                            .map(Check::name)
                            .toList());
            if (trial.enough()) {
                return trial.tips();
            }
        }
    }

    /** As an upper bound, the elements carry everything. */
    private static void checkElement(Task task, Grid grid, Worksheet sheet) {
        Double strength = task.analysis().getElementStrength();
        sheet.section("section.element", Clause.OWN);
        boolean ultimate =
                strength != null || !task.site().findLoads(LoadKind.ULTIMATE).isEmpty();
        double peak = ultimate ? LinearPressure.greatest(sheet, task.site(), LoadKind.ULTIMATE) : task.peak();
        double stress =
                sheet.value("elementStress", sheet.calc("elementStress", "σ_e = p_max/Ω", KPA, peak, grid.share()));
        if (!ultimate) {
            sheet.warn("serviceOnly");
        }
        if (strength == null) {
            sheet.warn("noStrength");
        } else {
            sheet.check("elementStrength", "σ_e ≤ f", stress, strength, KPA);
        }
    }

    private static void advise(Task task, Trial trial, Worksheet sheet) {
        double limit = task.analysis().getSettlementLimit();
        sheet.warn("trialArea");
        sheet.warn("massUnchecked");
        sheet.restsOn(Trust.NOT_COVERED, "basis.mass");
        if (Compare.above(task.analysis().getElementSize(), 0.2)) {
            sheet.warn("thickElements");
        }
        if (Compare.atMost(task.natural().value(), limit)) {
            sheet.warn("naturalEnough", MM.of(task.natural().value()));
        }
        if (Compare.below(trial.settlement().value(), limit / 2)) {
            sheet.note("lowerTarget");
        }
        if (task.needsPerimeterRow()) {
            sheet.note("addPerimeterRow");
        }
        sheet.section("section.advice", task.source());
        sheet.say("advice.use");
        sheet.say("advice.tips");
        if (task.layout() == Arrangement.FIELD) {
            sheet.say("advice.raft");
        }
        sheet.say("advice.cushion");
        sheet.say("advice.strength");
    }
}
