package org.osnova.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Filled contours of a field known on a grid. */
public final class Contours {

    private final double[] xs;
    private final double[] ys;
    private final double[][] values;

    /** @param values indexed by y and then by x; NaN marks a place outside the field */
    public Contours(double[] xs, double[] ys, double[][] values) {
        this.xs = xs;
        this.ys = ys;
        this.values = values;
    }

    /** About ten round levels that span the field. */
    public double[] levels() {
        DoubleSummaryStatistics span = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (span.getCount() == 0) {
            return new double[] {0, 1};
        }
        double step =
                Chart.roundStep(Math.max(span.getMax() - span.getMin(), 1e-6 * Math.max(1, Math.abs(span.getMax())))
                        / 11);
        long first = (long) Math.floor(span.getMin() / step);
        return LongStream.rangeClosed(first, Math.max(first + 1, (long) Math.ceil(span.getMax() / step)))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    /** Fills the bands between rising levels and lists them in the legend. The outer bands take in whatever lies beyond. */
    public void fill(Figure figure, double[] levels, Unit unit) {
        for (int i = 0; i + 1 < levels.length; i++) {
            Colour colour = Colour.scale(levels.length == 2 ? 0.5 : i / (levels.length - 2.0));
            figure.region(Pen.NONE, colour, rings(i == 0 ? -Double.MAX_VALUE : levels[i]))
                    .key(colour, Text.concat(levels[i], " … ", unit.of(levels[i + 1])));
        }
    }

    /** The closed outlines of the places at or above the level, by marching squares. */
    public List<List<Point>> rings(double level) {
        Map<Integer, Integer> next = new LinkedHashMap<>();
        for (int row = -1; row < ys.length; row++) {
            for (int column = -1; column < xs.length; column++) {
                link(row, column, level, next);
            }
        }
        List<List<Point>> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Point> ring = new ArrayList<>();
            for (int edge = next.keySet().iterator().next(); next.containsKey(edge); edge = next.remove(edge)) {
                ring.add(crossing(edge, level));
            }
            rings.add(ring);
        }
        return rings;
    }

    /** Joins each edge by which the cell's outline leaves the region to the next by which it comes back. */
    private void link(int row, int column, double level, Map<Integer, Integer> next) {
        int inside = (value(row, column) >= level ? 1 : 0)
                | (value(row, column + 1) >= level ? 2 : 0)
                | (value(row + 1, column + 1) >= level ? 4 : 0)
                | (value(row + 1, column) >= level ? 8 : 0);
        if (inside == 0 || inside == 15) {
            return;
        }
        int[] edges = {edge(row, column, 0), edge(row, column + 1, 1), edge(row + 1, column, 0), edge(row, column, 1)};
        IntPredicate in = corner -> (inside >> corner % 4 & 1) == 1;
        for (int side = 0; side < 4; side++) {
            if (in.test(side) && !in.test(side + 1)) {
                int back = side + 1;
                while (!in.test(back + 1)) {
                    back++;
                }
                next.put(edges[side], edges[back % 4]);
            }
        }
    }

    private int edge(int row, int column, int upright) {
        return ((row + 1) * (xs.length + 2) + column + 1) * 2 + upright;
    }

    private Point crossing(int edge, double level) {
        int row = edge / 2 / (xs.length + 2) - 1;
        int column = edge / 2 % (xs.length + 2) - 1;
        int farRow = row + edge % 2;
        int farColumn = column + 1 - edge % 2;
        double near = value(row, column);
        double far = value(farRow, farColumn);
        if (Double.isNaN(near) || Double.isNaN(far)) {
            return Double.isNaN(near) ? new Point(xs[farColumn], ys[farRow]) : new Point(xs[column], ys[row]);
        }
        return new Point(xs[column], ys[row])
                .toward(new Point(xs[farColumn], ys[farRow]), (level - near) / (far - near));
    }

    private double value(int row, int column) {
        return row < 0 || column < 0 || row >= ys.length || column >= xs.length ? Double.NaN : values[row][column];
    }
}
