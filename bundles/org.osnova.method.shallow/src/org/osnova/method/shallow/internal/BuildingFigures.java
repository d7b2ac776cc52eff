package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.text.Text;

/** The drawings of a building's settlements. */
final class BuildingFigures {

    /** With more footings than this, the labels would hide the plan. */
    private static final int MOST_LABELS = 60;

    private BuildingFigures() {}

    static void draw(Worksheet sheet, List<Settled> all, Optional<Bay> worst) {
        if (all.size() > SettlementMap.MOST_OUTLINES) {
            sheet.say("noPlan", SettlementMap.MOST_OUTLINES);
        } else {
            if (all.size() > MOST_LABELS) {
                sheet.say("noLabels", MOST_LABELS);
            }
            sheet.figure("figure.plan", () -> plan(sheet, all, worst));
        }
        worst.ifPresent(bay -> {
            sheet.say("mapIsInterpolated");
            sheet.figure(
                    "figure.map",
                    () -> new SettlementMap(
                                    all.stream()
                                            .map(each -> each.site().foundation())
                                            .toList(),
                                    all.stream().map(Settled::value).toList())
                            .figure());
            sheet.figure("figure.row", () -> row(sheet, all, bay));
        });
    }

    private static Figure plan(Worksheet sheet, List<Settled> all, Optional<Bay> worst) {
        DoubleSummaryStatistics range = all.stream().mapToDouble(Settled::value).summaryStatistics();
        Figure figure = new Figure();
        for (Settled each : all) {
            List<Point> outline = Plans.outline(each.site().foundation());
            figure.area(
                    Pen.THIN,
                    Colour.scale((each.value() - range.getMin()) / Math.max(range.getMax() - range.getMin(), 0.01)),
                    outline);
            if (all.size() <= MOST_LABELS) {
                Box box = Box.around(outline);
                figure.label(each.centre().x(), box.top(), Side.ABOVE, Text.of(each.id()))
                        .label(
                                each.centre().x(),
                                box.bottom(),
                                Side.BELOW,
                                MM.of(each.value()).decimals(1));
            }
        }
        figure.key(Colour.scale(0), Text.equation("s_min", range.getMin(), MM))
                .key(Colour.scale(1), Text.equation("s_max", range.getMax(), MM));
        worst.ifPresent(bay -> figure.line(
                        Pen.of(Colour.RED),
                        List.of(bay.first().centre(), bay.second().centre()))
                .key(Pen.of(Colour.RED), sheet.text("worstPair")));
        return figure;
    }

    /** The settlements along the row that holds the worst pair. */
    private static Figure row(Worksheet sheet, List<Settled> all, Bay bay) {
        Point origin = bay.first().centre();
        double direction = Math.toDegrees(Math.atan2(
                bay.second().centre().y() - origin.y(), bay.second().centre().x() - origin.x()));
        Function<Settled, Point> place =
                each -> each.centre().plus(-origin.x(), -origin.y()).turned(-direction);
        List<Settled> row = all.stream()
                .filter(each -> Math.abs(place.apply(each).y()) < 0.1 * bay.span())
                .sorted(Comparator.comparingDouble(each -> place.apply(each).x()))
                .toList();
        double start = place.apply(row.get(0)).x();
        Function<Settled, Point> point = each -> new Point(place.apply(each).x() - start, each.value());
        List<Point> points = row.stream().map(point).toList();
        Chart chart = new Chart(Chart.title(sheet.text("distance"), M), Chart.title(sheet.text("settlement"), MM))
                .downward()
                .include(0, 0)
                .curve(Text.EMPTY, points)
                .dots(Text.EMPTY, Colour.BLUE, points);
        Stream.of(bay.first(), bay.second())
                .forEach(each -> chart.mark(point.apply(each).x(), each.value(), Text.of(each.id())));
        return chart.figure();
    }
}
