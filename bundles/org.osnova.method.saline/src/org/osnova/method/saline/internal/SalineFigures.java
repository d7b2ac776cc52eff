package org.osnova.method.saline.internal;

import static org.osnova.text.Unit.DAY;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Summation;
import org.osnova.method.saline.LateralLeaching;
import org.osnova.method.saline.internal.SuffosionSolver.Washed;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The drawings of leaching. */
final class SalineFigures {

    private SalineFigures() {}

    /** The gypsum before and after on the left, and the stress on the right. */
    static Figure section(Worksheet sheet, FootingSite site, Summation sum, List<Washed> slices, double life) {
        double bottom = slices.get(slices.size() - 1).slice().part().bottom();
        return GroundSection.of(site, 1.1 * bottom)
                .diagram(
                        Side.LEFT,
                        site.depth(),
                        bottom,
                        stepped(
                                slices,
                                each -> Math.rint(1000
                                                * each.slice().gypsum()
                                                * (1 - each.degree().applyAsDouble(life)))
                                        / 10),
                        sheet.text("gypsumLeft"),
                        PERCENT,
                        Colour.ORANGE)
                .curve(
                        Side.LEFT,
                        site.depth(),
                        bottom,
                        stepped(slices, each -> 100 * each.slice().gypsum()),
                        sheet.text("gypsumAtFirst"),
                        PERCENT,
                        Colour.RED)
                .diagram(
                        Side.RIGHT,
                        site.depth(),
                        bottom,
                        depth -> Slice.stress(sum, depth),
                        Text.symbol("σ"),
                        KPA,
                        Colour.BLUE)
                .figure();
    }

    static Figure degree(FootingSite site, List<Washed> slices, double life) {
        double bottom = slices.get(slices.size() - 1).slice().part().bottom();
        return Soils.depthChart(site.ground(), bottom, Text.symbol("β"))
                .include(1, 0)
                .curve(
                        Text.EMPTY,
                        Chart.sampleDown(
                                site.depth(),
                                bottom,
                                stepped(slices, each -> each.degree().applyAsDouble(life))))
                .figure();
    }

    private static DoubleUnaryOperator stepped(List<Washed> slices, ToDoubleFunction<Washed> value) {
        return depth -> slices.stream()
                .filter(each -> Compare.atLeast(depth, each.slice().part().top())
                        && Compare.atMost(depth, each.slice().part().bottom()))
                .mapToDouble(value)
                .findFirst()
                .orElse(0);
    }

    static Chart inTime(List<Point> points, String symbol, Unit unit) {
        return new Chart(Chart.title(Text.symbol("t"), DAY), Chart.title(Text.symbol(symbol), unit))
                .include(0, 0)
                .curve(Text.EMPTY, points);
    }

    /** The zone with β(x) drawn over its height, and the tilted base. */
    static Figure front(Worksheet sheet, FootingSite site, Bed bed, LateralLeaching analysis) {
        double life = analysis.getServiceLife();
        double middle = bed.near() + bed.width() / 2;
        double bottom = analysis.getAquicludeDepth();
        GroundSection section = new GroundSection(
                        site.ground(), 1.2 * bottom, Math.min(Math.max(middle, bed.width()), 3 * bed.width()))
                .footing(0, bed.width(), site.depth())
                .line(bottom, Pen.GROUND, sheet.text("aquiclude"));
        double half = section.halfWidth();
        double start = Math.max(-half, -middle);
        double height = 0.7 * (bottom - site.depth());
        List<Point> ring =
                new ArrayList<>(Chart.sample(start, half, x -> height * bed.degree(life, x + middle) - bottom));
        ring.addAll(Point.list(half, -bottom, start, -bottom));
        Bed.Stiffness end = bed.stiffness(life);
        double mean = bed.meanSettlement(end);
        double edge = bed.slope(end) * bed.width() / 2;
        double scale = 0.2 * (bottom - site.depth()) / (Math.abs(mean) + Math.abs(edge));
        double near = -site.depth() - scale * (mean - edge);
        double far = -site.depth() - scale * (mean + edge);
        section.overlay()
                .area(Pen.of(Colour.BLUE), Colour.BLUE.pale(), ring)
                .key(Colour.BLUE.pale(), sheet.text("degreeAlong"))
                .label(
                        start,
                        height * bed.degree(life, start + middle) - bottom,
                        Side.BELOW_RIGHT,
                        Text.equation("β", bed.degree(life, start + middle), NONE),
                        Colour.BLUE)
                .line(Pen.of(Colour.RED), -bed.width() / 2, near, bed.width() / 2, far)
                .key(Pen.of(Colour.RED), sheet.text("tiltedBase"))
                .label(-bed.width() / 2, near, Side.LEFT, MM.of(mean - edge), Colour.RED)
                .label(bed.width() / 2, far, Side.RIGHT, MM.of(mean + edge), Colour.RED);
        return section.figure();
    }
}
