package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;

/**
 * The pairs of points to both of which no third point is nearer than they are to each other, less 1 mm. On a grid these are the bays.
 *
 * <p>Seen from one point, the nearest in each eighth of the compass rules out all that lie farther in that eighth. The few
 * that are left are tested against the points of their own band of x.
 */
final class NeighbouringPairs {

    /** Indices into the points, the first being the lesser. */
    record Pair(int first, int second, double distance) {}

    private final List<Point> points;
    private final NavigableMap<Double, List<Point>> byX = new TreeMap<>();

    private NeighbouringPairs(List<Point> points) {
        this.points = points;
        points.forEach(
                point -> byX.computeIfAbsent(point.x(), x -> new ArrayList<>()).add(point));
    }

    /** In the order of their first indices, then of their second. */
    static List<Pair> of(List<Point> points) {
        NeighbouringPairs search = new NeighbouringPairs(points);
        return IntStream.range(0, points.size())
                .boxed()
                .flatMap(first -> search.from(first).stream())
                .toList();
    }

    private List<Pair> from(int first) {
        Point origin = points.get(first);
        int[] nearest = new int[8];
        double[] least = new double[8];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int i = 0; i < points.size(); i++) {
            int eighth = eighth(origin, points.get(i));
            double distance = distance(origin, points.get(i));
            if (i != first && distance < least[eighth]) {
                least[eighth] = distance;
                nearest[eighth] = i;
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int second = first + 1; second < points.size(); second++) {
            Point other = points.get(second);
            double distance = distance(origin, other);
            if (!isBetween(points.get(nearest[eighth(origin, other)]), origin, other, distance)
                    && isClear(origin, other, distance)) {
                pairs.add(new Pair(first, second, distance));
            }
        }
        return pairs;
    }

    private boolean isClear(Point one, Point other, double distance) {
        return byX.subMap(one.x() - distance, true, one.x() + distance, true).values().stream()
                .flatMap(List::stream)
                .noneMatch(third -> isBetween(third, one, other, distance));
    }

    private static boolean isBetween(Point third, Point one, Point other, double distance) {
        return Compare.below(Math.max(distance(third, one), distance(third, other)), distance - Neighbours.SAME_PLACE);
    }

    private static int eighth(Point origin, Point point) {
        double dx = point.x() - origin.x();
        double dy = point.y() - origin.y();
        return (dx < 0 ? 4 : 0) + (dy < 0 ? 2 : 0) + (Math.abs(dx) < Math.abs(dy) ? 1 : 0);
    }

    /** Several times quicker than {@code Math.hypot}, whose care for overflow a site does not need. */
    private static double distance(Point one, Point other) {
        double dx = one.x() - other.x();
        double dy = one.y() - other.y();
        return Math.sqrt(dx * dx + dy * dy);
    }
}
