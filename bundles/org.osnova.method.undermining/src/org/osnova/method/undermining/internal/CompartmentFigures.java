package org.osnova.method.undermining.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.text.Text;

/** A compartment and the start of the next on ground that hogs and stretches. The bend and the joint are exaggerated. */
final class CompartmentFigures {
    private CompartmentFigures() {}

    static Figure bent(
            Worksheet sheet, Movement movement, double length, double height, double[] stations, double joint) {
        double half = length / 2;
        double bend = movement.curvature() == 0 ? 0 : 0.25 / length;
        DoubleUnaryOperator surface = x -> -bend * x * x / 2;
        double gap = 0.03 * length;
        double next = half + gap;
        double end = next + 0.25 * length;
        double lean = bend * length * height / 2;
        List<Point> outline = new ArrayList<>(Chart.sample(-half, half, surface));
        outline.addAll(Point.list(half, height, -half, height));
        Figure figure = new Figure()
                .area(Pen.OUTLINE, Colour.CONCRETE.mixed(Colour.WHITE, 0.5), outline)
                .outline(
                        Pen.HIDDEN,
                        Point.list(
                                next,
                                surface.applyAsDouble(next),
                                end,
                                surface.applyAsDouble(end),
                                end + lean,
                                height + surface.applyAsDouble(end),
                                next + lean,
                                height + surface.applyAsDouble(next)))
                .line(Pen.GROUND, Chart.sample(-1.15 * half, 1.05 * end, surface))
                .line(Pen.AXIS, 0, 0, 0, height)
                .dimension(-half, height, half, height, 6, Text.equation("L", length, M))
                .dimension(-half, 0, -half, height, 6, Text.equation("H", height, M))
                .label(
                        next,
                        height,
                        Side.ABOVE_RIGHT,
                        sheet.text("jointOf", MM.of(joint).decimals(0)));
        // Beyond a few supports the figures would overlap, and the table has them all.
        boolean few = stations.length <= 7;
        for (double x : stations) {
            double y = surface.applyAsDouble(x);
            boolean named = few || x == stations[0] || x == stations[stations.length - 1];
            figure.dot(x, y, Colour.BLACK);
            if (movement.vertical(x) > 0) {
                figure.force(x, y, -90, named ? NONE.of(movement.vertical(x)).decimals(1) : Text.EMPTY);
            }
            if (movement.horizontal(x) > 0) {
                figure.force(x, y - gap, x < 0 ? 180 : 0, Text.EMPTY, Colour.BLUE)
                        .label(
                                x,
                                y - gap,
                                Side.BELOW,
                                named ? NONE.of(movement.horizontal(x)).decimals(1) : Text.EMPTY,
                                Colour.BLUE);
            }
        }
        return figure.key(Pen.of(Colour.RED), Chart.title(sheet.text("verticalDisplacements"), MM))
                .key(Pen.of(Colour.BLUE), Chart.title(sheet.text("horizontalDisplacements"), MM));
    }
}
