package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.text.Text;

/** The pit and the building in section, with the added settlements hung below them to a scale of their own. */
final class NeighbourFigures {
    private NeighbourFigures() {}

    static Figure section(
            Worksheet sheet, List<Strip> strips, Trough trough, double radius, List<Station> stations, double limit) {
        double width = 1.1 * Math.max(Math.max(Section.farEdge(strips), radius), trough.pitDepth());
        Figure figure = SectionFigures.pit(width, trough.pitDepth(), 1.2 * trough.pitDepth());
        strips.forEach(strip -> SectionFigures.load(figure, strip, width));
        List<Point> ground = Chart.sample(0, width, trough::at);
        double largest = DoubleStream.concat(
                        ground.stream().mapToDouble(Point::y), stations.stream().mapToDouble(Station::total))
                .reduce(Math.max(limit, 1), Math::max);
        double datum =
                -strips.stream().mapToDouble(Strip::depth).reduce(1.2 * trough.pitDepth(), Math::max) - 0.05 * width;
        DoubleUnaryOperator level = settlement -> datum - 0.3 * width * settlement / largest;
        List<Text> names = List.of(sheet.text("groundParts"), sheet.text("wallParts"), sheet.text("surchargeParts"));
        for (Station station : stations) {
            double[] marks = {0, station.ground(), station.ground() + station.wall(), station.total()};
            figure.line(Pen.AXIS, station.x(), 0, station.x(), datum);
            for (int i = 0; i < names.size(); i++) {
                figure.area(
                        Pen.THIN,
                        Colour.series(i).pale(),
                        Point.box(
                                station.x() - width / 80,
                                level.applyAsDouble(marks[i]),
                                station.x() + width / 80,
                                level.applyAsDouble(marks[i + 1])));
            }
            figure.label(
                    station.x(),
                    level.applyAsDouble(station.total()),
                    Side.BELOW,
                    MM.of(station.total()).decimals(1));
        }
        for (int i = 0; i < names.size(); i++) {
            figure.key(Colour.series(i).pale(), names.get(i));
        }
        Pen curve = Pen.of(Colour.BLUE);
        double allowed = level.applyAsDouble(limit);
        return figure.line(Pen.THIN, 0, datum, width, datum)
                .line(
                        curve,
                        ground.stream()
                                .map(point -> new Point(point.x(), level.applyAsDouble(point.y())))
                                .toList())
                .key(curve, sheet.text("section.trough"))
                .line(Pen.LIMIT, 0, allowed, width, allowed)
                .label(width, allowed, Side.ABOVE_LEFT, Text.equation("s_ad,u", limit, MM), Colour.RED);
    }
}
