package org.osnova.figure;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle. */
public record Box(double left, double bottom, double right, double top) {

    /** The least box that holds the points; a unit square for none. */
    public static Box around(Collection<Point> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        return points.isEmpty() ? new Box(0, 0, 1, 1) : new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    public List<Point> corners() {
        return Point.box(left, bottom, right, top);
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }
}
