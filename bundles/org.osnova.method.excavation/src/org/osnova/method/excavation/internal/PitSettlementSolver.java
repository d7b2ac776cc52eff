package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.PERCENT;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.PitSettlement;
import org.osnova.method.excavation.SoilModel;
import org.osnova.method.excavation.internal.Vertical.Node;
import org.osnova.model.LoadKind;
import org.osnova.text.Text;

/** Settlement, tilt and critical pressure of a footing beside the wall. */
@Component
public final class PitSettlementSolver implements Solver<PitSettlement> {
    @Override
    public void solve(PitSettlement analysis, Context context, Worksheet sheet) {
        boolean linear = analysis.getSoilModel() == SoilModel.LINEAR;
        FootingSite site = context.footing();
        Section section = FootingSteps.section(sheet, analysis, site, linear);
        sheet.value("netPressure", section.footing().pressure());
        sheet.section("section.strains", Sections.publication(sheet).formula("3.8"));
        sheet.say(linear ? "linearRule" : "nonlinearRule");
        Stiffness stiffness =
                linear ? Stiffness.linear(section.poisson()) : Stiffness.nonlinear(section.poisson(), context);
        stiffness.explain(sheet, FootingSteps.soils(section));
        Verticals verticals = Verticals.of(section);
        if (linear || criticalPressure(site, section, verticals, sheet)) {
            FootingSteps.settle(sheet, analysis, section, verticals, stiffness::strain);
            withoutWall(section, stiffness, sheet);
            sheet.figure("figure.strains", () -> SectionCharts.strains(sheet, section, verticals.centre(), stiffness));
        }
        if (sheet.isRecording()) {
            sheet.figure("figure.loading", () -> loading(section, verticals, stiffness, sheet));
            byDistance(analysis, section, stiffness, sheet);
            strainFields(section, stiffness, sheet);
        }
    }

    /** Whether the base carries its load without local failure. */
    private static boolean criticalPressure(FootingSite site, Section section, Verticals verticals, Worksheet sheet) {
        sheet.section("criticalPressure", Sections.publication(sheet));
        sheet.restsOn(Trust.UNCHECKED, "basis.nonlinear");
        double factor = Stiffness.failureFactor(verticals.nodes());
        if (factor < Stiffness.LARGEST_FACTOR) {
            Node node = verticals
                    .nodes()
                    .min(Comparator.comparingDouble(Stiffness::failureFactor))
                    .orElseThrow();
            sheet.say("firstFailure", M.of(node.depth()), node.soil().id());
            double intensity = sheet.calc(
                    "intensity",
                    "τ_i = abs(σ_z - σ_x)/sqrt(3)",
                    KPA,
                    node.stresses().vertical(),
                    node.stresses().horizontal());
            sheet.show(
                    "failureFactor",
                    factor,
                    "λ = (σ_g*tan(φ°) + c)/(τ_i - σ_m*tan(φ°))",
                    NONE,
                    node.overburden(),
                    node.soil().frictionAngle(),
                    node.soil().cohesion(),
                    intensity,
                    node.stresses().mean());
        } else {
            sheet.given("cappedFactor", "λ", factor, NONE);
        }
        double critical = sheet.value(
                "criticalPressure",
                sheet.calc(
                        "criticalPressure",
                        "p_cr = σ_g + λ*q",
                        KPA,
                        section.ground().overburden(section.top()),
                        factor,
                        section.footing().pressure()));
        sheet.note("localFailure");
        if (Compare.below(factor, 1.2)) {
            sheet.warn("nearFailure", factor);
        }
        return FootingSteps.checkBelow(
                sheet, "criticalPressure", "p < p_cr", site.meanPressure(LoadKind.SERVICE), critical, KPA);
    }

    private static void withoutWall(Section section, Stiffness stiffness, Worksheet sheet) {
        Vertical free = Vertical.of(
                section,
                section.freeField(),
                section.footing().centre(),
                section.footing().width());
        if (stiffness.isNonlinear() && Compare.atMost(Stiffness.failureFactor(free.nodes()), 1)) {
            sheet.note("freeFails");
        } else {
            sheet.value(
                    "freeSettlement",
                    sheet.given(
                            "freeSettlement",
                            "s_0",
                            free.settlement(stiffness::strain, 1).total(),
                            MM));
        }
    }

    private static Figure loading(Section section, Verticals verticals, Stiffness stiffness, Worksheet sheet) {
        double overburden = section.ground().overburden(section.top());
        double net = section.footing().pressure();
        double last = stiffness.isNonlinear() ? 0.98 * Stiffness.failureFactor(verticals.nodes()) : 1.5;
        Chart chart = SectionCharts.parts(
                sheet,
                Chart.title(sheet.text("meanPressure"), KPA),
                overburden,
                overburden + last * net,
                share -> verticals.centre().settlement(stiffness::strain, share * last));
        chart.upright(overburden + net, Pen.AXIS, Text.equation("p", overburden + net, KPA));
        if (stiffness.isNonlinear()) {
            chart.upright(
                    critical(section, verticals), Pen.LIMIT, Text.equation("p_cr", critical(section, verticals), KPA));
        }
        return chart.figure();
    }

    private static double critical(Section section, Verticals verticals) {
        return section.ground().overburden(section.top())
                + Stiffness.failureFactor(verticals.nodes()) * section.footing().pressure();
    }

    private static void byDistance(PitSettlement analysis, Section section, Stiffness stiffness, Worksheet sheet) {
        Map<Section, Verticals> known = new HashMap<>();
        sheet.say("nearIsNotSafe");
        sheet.figure(
                "figure.settlementByDistance",
                () -> SectionCharts.byDistance(
                                sheet, analysis, section, Chart.title(sheet.text("settlement"), MM), moved -> {
                                    Verticals verticals = known.computeIfAbsent(moved, Verticals::of);
                                    return verticals.nodes().anyMatch(stiffness::hasFailed)
                                            ? Double.NaN
                                            : verticals
                                                    .centre()
                                                    .settlement(stiffness::strain, 1)
                                                    .total();
                                })
                        .downward()
                        .figure());
        if (stiffness.isNonlinear()) {
            sheet.figure(
                    "figure.criticalByDistance",
                    () -> SectionCharts.byDistance(
                                    sheet,
                                    analysis,
                                    section,
                                    Chart.title(Text.symbol("p_cr"), KPA),
                                    moved -> critical(moved, known.computeIfAbsent(moved, Verticals::of)))
                            .figure());
        }
    }

    private static void strainFields(Section section, Stiffness stiffness, Worksheet sheet) {
        FieldGrid grid = new FieldGrid(section, section.top(), section.bottom());
        BiConsumer<String, ToDoubleFunction<Parts>> draw = (symbol, part) -> sheet.figure(
                sheet.text(
                        stiffness.isNonlinear() ? "figure.maskedStrainField" : "figure.strainField",
                        Text.symbol(symbol)),
                () -> SectionFigures.filled(
                        section,
                        grid,
                        grid.contours(node -> stiffness.hasFailed(node)
                                ? Double.NaN
                                : 100 * part.applyAsDouble(stiffness.strain(node))),
                        PERCENT,
                        0));
        draw.accept("ε_γ", Parts::shear);
        draw.accept("ε_v", Parts::volume);
        draw.accept("ε", Parts::total);
    }
}
