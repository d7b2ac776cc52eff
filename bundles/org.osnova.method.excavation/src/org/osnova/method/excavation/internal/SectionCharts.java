package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.DAY;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.PERCENT;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.excavation.Creep;
import org.osnova.method.excavation.SectionInputs;
import org.osnova.method.excavation.StressModel;
import org.osnova.method.excavation.internal.Vertical.Node;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** The plots of stress, settlement and creep. */
final class SectionCharts {
    private static final int DISTANCES = 16;
    private static final int STEPS = 40;

    private SectionCharts() {}

    static Figure wallPressure(Worksheet sheet, Section section, DoubleUnaryOperator pressure, double pitDepth) {
        return Soils.depthChart(section.ground(), pitDepth, Chart.title(sheet.text("wallPressure"), KPA))
                .curve(Text.EMPTY, Chart.sampleDown(pitDepth / 2000, pitDepth, pressure))
                .figure();
    }

    /** σ_z under the centre of the first strip, by both models. */
    static Figure models(Section section) {
        Chart chart = Soils.depthChart(section.ground(), section.bottom(), Chart.title(Text.symbol("σ_z"), KPA));
        for (StressModel model : List.of(StressModel.LAYER, StressModel.HALF_SPACE)) {
            if (model == StressModel.HALF_SPACE || section.width() <= Sections.THINNEST * section.thickness()) {
                ElasticField field = section.with(model).field();
                chart.curve(
                        Names.of(model),
                        Chart.sampleDown(
                                section.top(),
                                section.bottom(),
                                z -> field.at(section.footing().centre(), z).vertical()));
            }
        }
        return chart.figure();
    }

    /** A result against the footing's distance from the wall; it is left out where it is not finite. */
    static Chart byDistance(
            Worksheet sheet, SectionInputs inputs, Section section, Text title, ToDoubleFunction<Section> result) {
        Strip footing = section.footing();
        boolean fixed = inputs.getModelWidth() != null;
        double wanted = Math.max(2 * footing.distance(), footing.distance() + 3 * footing.width());
        double farthest = fixed ? Math.max(0, Math.min(wanted, section.width() - footing.width())) : wanted;
        List<Point> points = IntStream.rangeClosed(0, DISTANCES)
                .mapToDouble(i -> farthest * i / DISTANCES)
                .mapToObj(at -> new Point(at, result.applyAsDouble(section.movedTo(at, fixed))))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        Chart chart = new Chart(Chart.title(sheet.text("distance"), M), title).include(0, 0);
        return (points.isEmpty() ? chart : chart.curve(Text.EMPTY, points))
                .upright(footing.distance(), Pen.AXIS, Text.equation("f", footing.distance(), M));
    }

    /** Settlement and its two parts against x, from a function of the share of the way. */
    static Chart parts(Worksheet sheet, Text title, double from, double to, DoubleFunction<Parts> settlement) {
        List<Parts> parts = shares().mapToObj(settlement).toList();
        double[] xs = shares().map(share -> from + (to - from) * share).toArray();
        Function<ToDoubleFunction<Parts>, List<Point>> curve = part -> IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(xs[i], part.applyAsDouble(parts.get(i))))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        return settlementChart(sheet, title)
                .curve(sheet.text("settlement"), curve.apply(Parts::total))
                .curve(sheet.text("shearSettlement"), curve.apply(Parts::shear))
                .curve(sheet.text("volumeSettlement"), curve.apply(Parts::volume));
    }

    /** Steps from 0 to 1 that crowd toward both ends, where the curves bend. */
    private static DoubleStream shares() {
        return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (1 - Math.cos(Math.PI * i / STEPS)) / 2);
    }

    private static Chart settlementChart(Worksheet sheet, Text title) {
        return new Chart(title, Chart.title(sheet.text("settlement"), MM)).downward();
    }

    static Figure strains(Worksheet sheet, Section section, Vertical centre, Stiffness stiffness) {
        Function<ToDoubleFunction<Node>, List<Point>> curve = strain -> centre.nodes()
                .map(node -> new Point(100 * strain.applyAsDouble(node), node.depth()))
                .toList();
        return Soils.depthChart(section.ground(), section.sumBottom(), Chart.title(sheet.text("strain"), PERCENT))
                .curve(
                        Text.symbol("ε"),
                        curve.apply(node -> stiffness.strain(node).total()))
                .curve(
                        Text.symbol("ε_γ"),
                        curve.apply(node -> stiffness.strain(node).shear()))
                .curve(
                        Text.symbol("ε_v"),
                        curve.apply(node -> stiffness.strain(node).volume()))
                .curve(Text.symbol("ε_x"), curve.apply(stiffness::horizontalStrain))
                .figure();
    }

    /** The time at which a plot of creep ends: just short of failure, or at twice the duration if the base never fails. */
    static double horizon(CreepingBase base, double factor, double duration) {
        double failure = base.failureTime(factor);
        return Math.min(0.98 * failure, failure < CreepingBase.LONGEST ? failure : 2 * duration);
    }

    static Figure creepByPressure(Worksheet sheet, Creep analysis, CreepingBase base, DoubleUnaryOperator factorOf) {
        Chart chart = settlementChart(sheet, Chart.title(sheet.text("time"), DAY));
        for (double pressure : analysis.getPressures()) {
            double factor = factorOf.applyAsDouble(pressure);
            double end = horizon(base, factor, analysis.getDuration());
            chart.curve(
                    Text.equation("p", pressure, KPA),
                    shares().mapToObj(share -> new Point(
                                    share * end,
                                    base.verticals()
                                            .centre()
                                            .settlement(base.strainAfter(share * end), factor)
                                            .total()))
                            .filter(point -> Double.isFinite(point.y()))
                            .toList());
        }
        return chart.figure();
    }

    /** The long-term strength curve, over three decades of time about the duration. */
    static Figure strength(Worksheet sheet, double duration, DoubleUnaryOperator lastingPressure) {
        List<Point> points = IntStream.rangeClosed(-10, 20)
                .mapToDouble(i -> duration * Math.pow(10, i / 10.0))
                .mapToObj(days -> new Point(days, lastingPressure.applyAsDouble(days)))
                .toList();
        double pressure = lastingPressure.applyAsDouble(duration);
        return new Chart(Chart.title(sheet.text("failureTime"), DAY), Chart.title(sheet.text("meanPressure"), KPA))
                .logX()
                .include(duration, 0)
                .curve(Text.EMPTY, points)
                .mark(duration, pressure, Text.equation("p_t", pressure, KPA))
                .figure();
    }
}
