package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.osnova.figure.Box;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;

/**
 * Boxes in plan, halved again and again across the longer side of their spread. Each leaf holds one.
 *
 * @param item a leaf's index among the boxes
 * @param halves none for a leaf
 */
record PlanTree(Box box, int item, List<PlanTree> halves) {
    /** @param boxes at least one */
    static PlanTree of(List<Box> boxes) {
        long[] order = new long[boxes.size()];
        Arrays.setAll(order, i -> i);
        double[] xs = boxes.stream().mapToDouble(box -> box.centre().x()).toArray();
        double[] ys = boxes.stream().mapToDouble(box -> box.centre().y()).toArray();
        return of(boxes, new double[][] {xs, ys}, order, 0, order.length);
    }

    static PlanTree ofPoints(List<Point> points) {
        return of(points.stream()
                .map(at -> new Box(at.x(), at.y(), at.x(), at.y()))
                .toList());
    }

    /** An entry of the order has an index in its lower half, and in its upper half the place by which it is sorted. */
    private static PlanTree of(List<Box> boxes, double[][] centres, long[] order, int from, int to) {
        if (to - from == 1) {
            return new PlanTree(boxes.get((int) order[from]), (int) order[from], List.of());
        }
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 2; axis++) {
                least[axis] = Math.min(least[axis], centres[axis][(int) order[i]]);
                most[axis] = Math.max(most[axis], centres[axis][(int) order[i]]);
            }
        }
        int axis = most[0] - least[0] >= most[1] - least[1] ? 0 : 1;
        double scale = (1 << 30) / Math.max(most[axis] - least[axis], 1e-9);
        for (int i = from; i < to; i++) {
            int index = (int) order[i];
            order[i] = (long) ((centres[axis][index] - least[axis]) * scale) << 32 | index;
        }
        Arrays.sort(order, from, to);
        PlanTree low = of(boxes, centres, order, from, (from + to) / 2);
        PlanTree high = of(boxes, centres, order, (from + to) / 2, to);
        return new PlanTree(low.box.union(high.box), -1, List.of(low, high));
    }

    boolean isLeaf() {
        return item >= 0;
    }

    /** Visits the leaves, the nearer half first, leaving out each branch or leaf whose box is not wanted when its turn comes. */
    void visit(Point from, Predicate<Box> wanted, IntConsumer leaf) {
        if (!wanted.test(box)) {
            return;
        }
        if (isLeaf()) {
            leaf.accept(item);
            return;
        }
        int nearer = gap(halves.get(0).box, from) <= gap(halves.get(1).box, from) ? 0 : 1;
        halves.get(nearer).visit(from, wanted, leaf);
        halves.get(1 - nearer).visit(from, wanted, leaf);
    }

    /** The items whose boxes come within a distance of the point, in rising order. */
    List<Integer> within(Point point, double distance) {
        List<Integer> found = new ArrayList<>();
        visit(point, each -> Compare.atMost(gap(each, point), distance), found::add);
        Collections.sort(found);
        return found;
    }

    /** The distance from a point to a box; 0 inside it. */
    static double gap(Box box, Point point) {
        double dx = Math.abs(point.x() - (box.left() + box.right()) / 2) - box.width() / 2;
        double dy = Math.abs(point.y() - (box.bottom() + box.top()) / 2) - box.height() / 2;
        return length(dx > 0 ? dx : 0, dy > 0 ? dy : 0);
    }

    /** Several times quicker than {@code Math.hypot}, whose care for overflow a site does not need. */
    static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
