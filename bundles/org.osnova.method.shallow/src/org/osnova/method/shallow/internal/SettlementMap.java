package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.osnova.calc.Clause;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Contours;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.Footing;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** The footings' settlements, interpolated over the plan by Shepard's local weights. It passes through each footing's own settlement at its centre. */
public final class SettlementMap {
    /** With more footings than this, their outlines would hide the map. */
    static final int MOST_OUTLINES = 1000;

    private static final int MOST_LABELS = 40;
    private static final int NEAREST = 9;
    private static final int CELLS = 80;

    private record Near(double distance, double settlement) {}

    private final List<List<Point>> outlines;
    private final List<Point> centres;
    private final List<Double> settlements;
    private final PlanTree tree;
    private final Box extent;

    /** At least one footing, and their settlements in mm. Nothing of the model is kept. */
    public SettlementMap(List<Footing> footings, List<Double> settlements) {
        this.outlines = footings.stream().map(Plans::outline).toList();
        this.centres = footings.stream().map(Common::centre).toList();
        this.settlements = settlements;
        this.tree = PlanTree.ofPoints(centres);
        this.extent =
                Box.around(outlines.stream().flatMap(List::stream).toList()).grown(1);
    }

    /** The part of the plan that the map covers. */
    public Box extent() {
        return extent;
    }

    /** The settlement in mm. */
    public double at(Point point) {
        PriorityQueue<Near> nearest = new PriorityQueue<>(Comparator.comparingDouble(near -> -near.distance));
        tree.visit(
                point,
                box -> nearest.size() < NEAREST || PlanTree.gap(box, point) < nearest.element().distance,
                index -> {
                    nearest.add(new Near(Math.max(centres.get(index).distance(point), 1e-9), settlements.get(index)));
                    if (nearest.size() > NEAREST) {
                        nearest.remove();
                    }
                });
        // A weight fades to nothing as its footing leaves the nearest few, which keeps the map continuous.
        double fade = centres.size() > NEAREST ? 0.999_999 / nearest.element().distance : 0;
        double sum = 0;
        double weights = 0;
        for (Near near : nearest) {
            double weight = Math.pow(1 / near.distance - fade, 2);
            sum += weight * near.settlement;
            weights += weight;
        }
        return sum / weights;
    }

    /** Filled contours, with the footings over them. */
    public Figure figure() {
        double cell = Math.max(extent.width(), extent.height()) / CELLS;
        double[] xs = steps(extent.left(), extent.width(), cell);
        double[] ys = steps(extent.bottom(), extent.height(), cell);
        Contours contours = new Contours(
                xs,
                ys,
                Arrays.stream(ys)
                        .mapToObj(y ->
                                Arrays.stream(xs).map(x -> at(new Point(x, y))).toArray())
                        .toArray(double[][]::new));
        Figure figure = new Figure();
        contours.fill(figure, contours.levels(), MM);
        if (outlines.size() <= MOST_OUTLINES) {
            outlines.forEach(outline -> figure.outline(Pen.THIN, outline));
        }
        if (outlines.size() <= MOST_LABELS) {
            for (int i = 0; i < centres.size(); i++) {
                figure.label(
                        centres.get(i).x(),
                        Box.around(outlines.get(i)).top(),
                        Side.ABOVE,
                        NONE.of(settlements.get(i)).decimals(1));
            }
        }
        return figure;
    }

    private static double[] steps(double from, double length, double cell) {
        int count = (int) Math.ceil(length / cell);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> from + length * i / count)
                .toArray();
    }

    /** The settlement against the distance along a line. */
    public Figure profile(Point from, Point to) {
        Messages words = Messages.of(ShallowPackage.class).or(Messages.of(Clause.class));
        double length = from.distance(to);
        List<Point> points = IntStream.rangeClosed(0, 300)
                .mapToObj(i -> new Point(length * i / 300, at(from.toward(to, i / 300.0))))
                .toList();
        Point deepest = Collections.max(points, Comparator.comparingDouble(Point::y));
        return new Chart(Chart.title(words.text("distance"), M), Chart.title(Text.symbol("s"), MM))
                .downward()
                .include(0, 0)
                .curve(Text.EMPTY, points)
                .mark(deepest.x(), deepest.y(), MM.of(deepest.y()).decimals(1))
                .figure();
    }
}
