package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.Differential;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** An upper bound on the uneven movement of two footings: one wetted, the other dry, both on the steepest part of the bowl. */
@Component
public final class DifferentialSolver implements Solver<Differential> {
    /** One footing's movements in mm: s, s_up + s_low, and the local collapse c. */
    private record Movement(FootingSite site, SelfWeight ground, double settlement, double collapse, double local) {}

    /** The flank of the subsidence bowl: s′_sl,g in mm and r in m. */
    private record Bowl(double depth, double length) {}

    @Override
    public void solve(Differential analysis, Context context, Worksheet sheet) {
        FootingSite one = context.footing();
        FootingSite other = context.footing(analysis.getOther());
        double distance = Math.hypot(
                one.foundation().getX() - other.foundation().getX(),
                one.foundation().getY() - other.foundation().getY());
        if (Compare.atMost(distance, 0)) {
            throw sheet.refuse(analysis, CollapsiblePackage.Literals.DIFFERENTIAL__OTHER, "samePlace");
        }
        Movement first = movement(sheet, one, ground(sheet, one, analysis), 1);
        boolean sameGround = one.ground().strata().equals(other.ground().strata())
                && one.ground().waterDepth() == other.ground().waterDepth();
        Movement second = movement(sheet, other, sameGround ? first.ground : ground(sheet, other, analysis), 2);

        sheet.section("section.difference", Clause.OWN);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.bound");
        double local = sheet.calc(
                "localDifference",
                "Δ_0 = max(abs(s_1 + c_1 - s_2), abs(s_2 + c_2 - s_1))",
                MM,
                first.settlement,
                first.local,
                second.settlement,
                second.local);
        Optional<Bowl> bowl = bowl(
                sheet, analysis, first.ground.collapse() >= second.ground.collapse() ? first.ground : second.ground);
        sheet.given("distance", "L", distance, M);
        double difference = sheet.value(
                "difference", sheet.calc("difference", "Δ = Δ_0 + Δ_g", MM, local, drop(sheet, bowl, distance)));
        double relative = sheet.value(
                "relativeDifference", sheet.calc("relativeDifference", "Δ/L = Δ/(1000*L)", NONE, difference, distance));
        double mean = sheet.value(
                "meanDeformation",
                sheet.calc(
                        "meanDeformation",
                        "s_m = (s_1 + s_sl,1 + s_2 + s_sl,2)/2",
                        MM,
                        first.settlement,
                        first.collapse,
                        second.settlement,
                        second.collapse));
        Clause limits = Loess.textbook(sheet, "1.1–1.3");
        sheet.cite(limits).check("meanDeformation", "s_m ≤ s_u", mean, analysis.getMeanLimit(), MM);
        sheet.check("relativeDifference", "Δ/L ≤ (Δ/L)_u", relative, analysis.getDifferenceLimit(), NONE);
        Double side = analysis.getTiltBase();
        if (side != null) {
            double tilt = sheet.cite(Clause.OWN)
                    .calc("tilt", "i = (Δ_0 + Δ_g)/(1000*L_t)", NONE, local, drop(sheet, bowl, side), side);
            sheet.cite(limits).check("tilt", "i ≤ i_u", sheet.value("tilt", tilt), analysis.getTiltLimit(), NONE);
        }
        sheet.note("defaultLimits");
        sheet.figure("figure.difference", () -> figure(sheet, first, second, distance, bowl));
    }

    private static SelfWeight ground(Worksheet sheet, FootingSite site, Differential analysis) {
        return SelfWeight.of(
                sheet,
                Loess.of(sheet, site.context(), site.ground())
                        .requirePresent(sheet, analysis)
                        .warnUnlessPierced(sheet));
    }

    private static Movement movement(Worksheet sheet, FootingSite site, SelfWeight ground, int number) {
        sheet.section("section.footing", Clause.MECHANICS, number, name(site));
        Settlement settlement = site.summation(Working.meanPressure(sheet, site, LoadKind.SERVICE))
                .run();
        Working.settlement(sheet, settlement);
        Collapse collapse = Collapse.of(
                sheet,
                LoadedBase.of(ground.loess(), ground.loess().wetted(), site),
                Collapse.Rules.natural(settlement.depth()::value));
        double total = collapse.total(sheet);
        return new Movement(
                site,
                ground,
                settlement.value(),
                total,
                sheet.cite(Clause.OWN)
                        .calc(
                                "localCollapse",
                                "c = s_up + max(0, s_low - s_sl,g)",
                                MM,
                                collapse.upper(),
                                collapse.lower(),
                                ground.collapse()));
    }

    private static Text name(FootingSite site) {
        return Text.of(Objects.toString(site.foundation().getId(), ""));
    }

    private static Optional<Bowl> bowl(Worksheet sheet, Differential analysis, SelfWeight ground) {
        if (!ground.isTypeTwo()) {
            return Optional.empty();
        }
        double angle = Inputs.number(analysis, CollapsiblePackage.Literals.DIFFERENTIAL__SPREAD_ANGLE);
        double layering = Inputs.number(analysis, CollapsiblePackage.Literals.DIFFERENTIAL__LAYERING_FACTOR);
        double depth = ground.possible(sheet, analysis.getWettedWidth());
        sheet.cite(Clause.of(sheet.text("source.sp21"))).restsOn(Trust.RECALLED, "basis.bowl");
        return Optional.of(new Bowl(
                depth,
                sheet.value(
                        "bowlLength",
                        sheet.calc(
                                "bowlLength",
                                "r = H_sl*(0.5 + m_β*tan(β°))",
                                M,
                                ground.loess().depth(),
                                layering,
                                angle))));
    }

    private static double drop(Worksheet sheet, Optional<Bowl> bowl, double distance) {
        return bowl.map(flank -> sheet.cite(Clause.OWN)
                        .calc(
                                "bowlDrop",
                                "Δ_g = s′_sl,g*sin(π*min(L, r)/(2*r))",
                                MM,
                                flank.depth,
                                distance,
                                flank.length))
                .orElse(0.0);
    }

    /** Movements along the line through the footings, with the worse of the two wetted and lower in the bowl. */
    private static Figure figure(
            Worksheet sheet, Movement first, Movement second, double distance, Optional<Bowl> bowl) {
        boolean firstWet = Math.abs(first.settlement + first.local - second.settlement)
                >= Math.abs(second.settlement + second.local - first.settlement);
        double flank = bowl.map(Bowl::length).orElse(distance);
        double reach = 0.6 * Math.max(flank, distance);
        DoubleUnaryOperator surface = x -> bowl.map(shape -> 0.5
                        * shape.depth
                        * (1 + Math.cos(Math.PI * Math.max(0, Math.min(1, (x - distance / 2) / flank + 0.5)))))
                .orElse(0.0);
        Chart chart = new Chart(
                        Chart.title(sheet.text("axis.distance"), M), Chart.title(sheet.text("axis.movement"), MM))
                .downward()
                .include(0, 0)
                .curve(
                        sheet.text("surface"),
                        Pen.GROUND,
                        Chart.sample(distance / 2 - reach, distance / 2 + reach, surface));
        for (boolean wet : List.of(true, false)) {
            Movement footing = wet == firstWet ? first : second;
            double x = wet ? 0 : distance;
            double movement = surface.applyAsDouble(x) + footing.settlement + (wet ? footing.local : 0);
            double half = footing.site.base().width() / 2;
            chart.curve(Text.EMPTY, Pen.HIDDEN, Point.list(x, surface.applyAsDouble(x), x, movement))
                    .curve(
                            Text.EMPTY,
                            Pen.of(Colour.GREY).width(1.5),
                            Point.list(x - half, movement, x + half, movement))
                    .mark(
                            x,
                            movement,
                            sheet.text(wet ? "wetFooting" : "dryFooting", name(footing.site), MM.of(movement)));
        }
        return chart.figure();
    }
}
