package org.osnova.method.piles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.method.piles.CapacityInputs;
import org.osnova.method.piles.api.PileFigures;
import org.osnova.method.piles.api.PileShaft;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The drawings of one pile's capacity. */
final class CapacityFigures {
    private static final int LENGTHS = 200;

    private CapacityFigures() {}

    static Figure shaft(Worksheet sheet, PileSite site, SinglePile pile) {
        GroundSection section = PileFigures.pile(site);
        double x = -0.5 * section.halfWidth();
        double largest = pile.shaft().slices().stream()
                .mapToDouble(PileShaft.Slice::friction)
                .max()
                .orElse(0);
        Figure figure = section.overlay().key(Colour.BLUE.pale(), Chart.title(sheet.text("friction"), KPA));
        for (PileShaft.Slice slice : pile.shaft().slices()) {
            double end = 0.7 * section.halfWidth() * slice.friction() / Math.max(largest, 1);
            figure.area(
                            Pen.of(Colour.BLUE).width(0.2),
                            Colour.BLUE.pale(),
                            Point.box(0, -slice.part().top(), end, -slice.part().bottom()))
                    .label(
                            end,
                            -slice.part().middle(),
                            Side.RIGHT,
                            NONE.of(slice.friction()).decimals(1),
                            Colour.BLUE);
        }
        figure.force(x, -site.tipDepth(), 90, Text.equation("R", pile.tipResistance(), KPA));
        return section.figure();
    }

    /** F_d against L. The curve breaks at the lengths that the method refuses. */
    static Figure byLength(Worksheet sheet, PileSite site, CapacityInputs inputs, double capacity) {
        double longest = Math.min(site.ground().end() - site.depth(), Math.max(2 * site.length(), 20));
        Chart chart = new Chart(Chart.title(sheet.text("axis.length"), M), Chart.title(Text.symbol("F_d"), KN))
                .include(0, 0)
                .include(longest, 0);
        site.ground()
                .quiet()
                .between(site.depth(), site.depth() + longest)
                .forEach(layer -> chart.zone(
                        layer.top() - site.depth(),
                        layer.bottom() - site.depth(),
                        Soils.hatch(layer.soil()).tint().mixed(Colour.WHITE, 0.4),
                        Text.of(layer.soil().id())));
        List<Point> run = new ArrayList<>();
        for (int i = 1; i <= LENGTHS; i++) {
            double length = longest * i / LENGTHS;
            OptionalDouble trial = trial(sheet, site.quiet().withLength(length), inputs);
            trial.ifPresent(value -> run.add(new Point(length, value)));
            if ((trial.isEmpty() || i == LENGTHS) && !run.isEmpty()) {
                chart.curve(Text.EMPTY, Pen.of(Colour.BLUE), List.copyOf(run));
                run.clear();
            }
        }
        return chart.mark(site.length(), capacity, Text.equation("F_d", capacity, KN))
                .figure();
    }

    private static OptionalDouble trial(Worksheet sheet, PileSite site, CapacityInputs inputs) {
        try {
            return OptionalDouble.of(
                    SinglePile.of(sheet.scratch(), site, inputs).capacity());
        } catch (Refusal outsideTheMethod) {
            return OptionalDouble.empty();
        }
    }
}
