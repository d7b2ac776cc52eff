package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.seismic.Storey;
import org.osnova.text.Text;

/** The mode shapes, the spectrum and the forces. */
final class LoadFigures {
    /** More modes than this would only clutter a chart. */
    private static final int MOST_MODES = 6;

    private LoadFigures() {}

    static Figure shapes(Worksheet sheet, List<Storey> storeys, List<Vibration> modes) {
        Chart chart = byLevel(sheet, Text.symbol("X")).include(-1, 0);
        for (int i = 0; i < Math.min(modes.size(), MOST_MODES); i++) {
            List<Point> points = new ArrayList<>(Point.list(0, 0));
            points.addAll(points(storeys, modes.get(i).shape()));
            chart.curve(
                            Text.concat(
                                    Text.symbol("T_" + (i + 1)),
                                    " = ",
                                    SECOND.of(modes.get(i).period()).digits(2)),
                            points)
                    .dots(Text.EMPTY, Colour.series(i), points.subList(1, points.size()));
        }
        return chart.figure();
    }

    static Figure spectrum(Worksheet sheet, Spectrum spectrum, List<Response> responses) {
        double longest = Math.max(2, 1.2 * responses.get(0).mode().period());
        Chart chart = new Chart(Chart.title(sheet.text("period"), SECOND), Text.symbol("β"))
                .include(0, 0)
                .include(0, 3)
                .curve(Text.EMPTY, Chart.sample(0, longest, spectrum::at));
        for (int i = 0; i < Math.min(responses.size(), MOST_MODES); i++) {
            chart.mark(responses.get(i).mode().period(), responses.get(i).factor(), Text.symbol("T_" + (i + 1)));
        }
        return chart.figure();
    }

    static Figure forces(Worksheet sheet, List<Storey> storeys, List<Response> responses, double[] shears) {
        Chart chart = byLevel(sheet, Chart.title(Text.symbol("S, V"), KN));
        List<Point> steps = new ArrayList<>(Point.list(0, 0));
        for (int k = 0; k < shears.length; k++) {
            steps.addAll(Point.list(
                    shears[k],
                    k == 0 ? 0 : storeys.get(k - 1).getLevel(),
                    shears[k],
                    storeys.get(k).getLevel()));
        }
        steps.add(new Point(0, storeys.get(shears.length - 1).getLevel()));
        chart.area(Text.symbol("V"), Colour.RED.pale(), steps).curve(Text.EMPTY, Pen.of(Colour.RED), steps);
        for (int i = 0; i < Math.min(responses.size(), MOST_MODES); i++) {
            List<Point> points = points(storeys, responses.get(i).forces());
            chart.curve(Text.symbol("S_" + (i + 1)), points).dots(Text.EMPTY, Colour.series(i), points);
        }
        return chart.figure();
    }

    private static Chart byLevel(Worksheet sheet, Text title) {
        return new Chart(title, Chart.title(sheet.text("level"), M)).include(0, 0);
    }

    private static List<Point> points(List<Storey> storeys, List<Double> values) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> new Point(values.get(k), storeys.get(k).getLevel()))
                .toList();
    }
}
