package org.osnova.method.adjacent.internal;

import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.text.Text;

/** The drawings of the two buildings. */
final class AdjacentFigures {

    private AdjacentFigures() {}

    /** The distances of the points a, b and n, by their names. */
    private static Map<String, Double> points(Movement moved) {
        return new TreeMap<>(Map.of("a", 0.0, "b", moved.near(), "n", moved.width()));
    }

    static Figure plan(Worksheet sheet, Bowl bowl, Movement moved) {
        Figure figure = new Figure()
                .concrete(Plans.outline(bowl.existing().foundation()))
                .key(Colour.CONCRETE, sheet.text("existing"))
                .key(Colour.ORANGE.pale(), sheet.text("newFoundations"));
        for (NewFooting each : bowl.footings()) {
            figure.area(
                            Pen.THIN,
                            Colour.ORANGE.pale(),
                            Plans.outline(each.site().foundation()))
                    .label(
                            each.area().centre().x(),
                            each.area().centre().y(),
                            Side.CENTRE,
                            Text.of(each.site().foundation().getId()));
        }
        figure.line(Pen.LIMIT, List.of(bowl.point(0), bowl.point(moved.width())));
        points(moved)
                .forEach((name, distance) -> figure.dot(
                                bowl.point(distance).x(), bowl.point(distance).y(), Colour.RED)
                        .label(
                                bowl.point(distance).x(),
                                bowl.point(distance).y(),
                                Side.ABOVE_LEFT,
                                Text.symbol(name),
                                Colour.RED));
        return figure;
    }

    /** Along the section, with the new footings projected on it and the bowl exaggerated under the old base. */
    static Figure section(Worksheet sheet, Bowl bowl, Movement moved) {
        double base = bowl.existing().depth();
        double width = moved.width();
        double left = Math.max(
                bowl.footings().stream()
                        .mapToDouble(each -> bowl.extent(each).getMin())
                        .min()
                        .orElseThrow(),
                -width);
        double middle = (Math.min(left, 0) + width) / 2;
        double depth = 1.1 * Math.max(bowl.bottom(), base + 2);
        GroundSection section = new GroundSection(bowl.existing().ground(), depth, 1.1 * (width - middle))
                .line(bowl.bottom(), Pen.LIMIT, sheet.text("compressibleBottom"));
        Figure figure = section.overlay()
                .concrete(Point.box(-middle, 0.15 * width, width - middle, -base))
                .label(width / 2 - middle, 0, Side.CENTRE, sheet.text("existing"))
                .key(Colour.ORANGE.pale(), sheet.text("newFoundations"));
        for (NewFooting each : bowl.footings()) {
            DoubleUnaryOperator place = distance -> Math.max(Math.min(distance, width), left) - middle;
            figure.area(
                    Pen.THIN,
                    Colour.ORANGE.pale(),
                    Point.box(
                            place.applyAsDouble(bowl.extent(each).getMin()),
                            0,
                            place.applyAsDouble(bowl.extent(each).getMax()),
                            -each.site().depth()));
        }
        List<Point> curve = IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> width * i / 40)
                .mapToObj(distance -> new Point(distance, bowl.settlement(distance)))
                .toList();
        double scale = 0.5
                * (depth - base)
                / Math.max(curve.stream().mapToDouble(Point::y).max().orElseThrow(), 0.01);
        figure.line(
                        Pen.of(Colour.BLUE),
                        curve.stream()
                                .map(at -> new Point(at.x() - middle, -base - scale * at.y()))
                                .toList())
                .key(Pen.of(Colour.BLUE), sheet.text("addedSettlement"));
        points(moved).forEach((name, distance) -> {
            double settlement = bowl.settlement(distance);
            figure.dot(distance - middle, -base - scale * settlement, Colour.RED)
                    .label(
                            distance - middle,
                            -base - scale * settlement,
                            distance < width ? Side.BELOW_RIGHT : Side.BELOW_LEFT,
                            Text.concat(
                                    Text.symbol("s_" + name),
                                    " = ",
                                    MM.of(settlement).decimals(1)),
                            Colour.RED);
        });
        return section.figure();
    }
}
