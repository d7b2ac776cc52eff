package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osnova.figure.Box;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;

/**
 * The pairs of points to both of which no third point is nearer than they are to each other, less 1 mm. On a grid these are the bays.
 *
 * <p>Seen from one point, the few nearest rule out whole branches of a tree that lie behind them. Those few are then tested in full.
 */
final class NeighbouringPairs {
    /** Indices into the points, the first being the lesser. */
    record Pair(int first, int second, double distance) {}

    /** A branch is ruled out with a little to spare, so that rounding decides nothing there. */
    private static final double CLEAR = Neighbours.SAME_PLACE + 1e-6;

    private final List<Point> points;
    private final PlanTree tree;

    NeighbouringPairs(List<Point> points) {
        this.points = points;
        this.tree = PlanTree.ofPoints(points);
    }

    /** In the order of their first indices, then of their second. */
    List<Pair> all() {
        return IntStream.range(0, points.size())
                .parallel()
                .mapToObj(this::from)
                .flatMap(List::stream)
                .toList();
    }

    /** The first two points that are at one place. */
    Optional<Pair> coincident() {
        for (int first = 0; first < points.size(); first++) {
            List<Integer> here = tree.within(points.get(first), Neighbours.SAME_PLACE);
            if (here.size() > 1) {
                return Optional.of(new Pair(here.get(0), here.get(1), 0));
            }
        }
        return Optional.empty();
    }

    private List<Pair> from(int first) {
        Point origin = points.get(first);
        List<Integer> seen = new ArrayList<>();
        tree.visit(origin, box -> !isHidden(box, origin, seen), index -> {
            if (index != first) {
                seen.add(index);
            }
        });
        Collections.sort(seen);
        List<Pair> pairs = new ArrayList<>();
        for (int second : seen) {
            if (second > first && isClear(origin, points.get(second))) {
                pairs.add(new Pair(first, second, distance(origin, points.get(second))));
            }
        }
        return pairs;
    }

    /** The places that one point hides form a convex region, so a box's corners speak for all of it. */
    private boolean isHidden(Box box, Point origin, List<Integer> seen) {
        double gap = PlanTree.gap(box, origin);
        for (int index : seen) {
            Point third = points.get(index);
            if (distance(third, origin) < gap - CLEAR
                    && hides(third, origin, box.left(), box.bottom())
                    && hides(third, origin, box.right(), box.top())
                    && hides(third, origin, box.left(), box.top())
                    && hides(third, origin, box.right(), box.bottom())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hides(Point third, Point origin, double x, double y) {
        return PlanTree.length(x - third.x(), y - third.y()) < PlanTree.length(x - origin.x(), y - origin.y()) - CLEAR;
    }

    private boolean isClear(Point one, Point other) {
        double reach = distance(one, other) - Neighbours.SAME_PLACE;
        List<Integer> between = new ArrayList<>();
        tree.visit(
                one,
                box -> between.isEmpty()
                        && Compare.below(PlanTree.gap(box, one), reach)
                        && Compare.below(PlanTree.gap(box, other), reach),
                between::add);
        return between.isEmpty();
    }

    private static double distance(Point one, Point other) {
        return PlanTree.length(one.x() - other.x(), one.y() - other.y());
    }
}
