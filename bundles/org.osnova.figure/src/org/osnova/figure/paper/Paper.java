package org.osnova.figure.paper;

import java.util.List;
import org.osnova.figure.Point;

/**
 * A figure set out for a writer, in mm.
 *
 * @param origin where the figure's point (0, 0) falls
 * @param across the mm to a unit of x
 * @param up the mm to a unit of y
 */
public record Paper(double width, double height, List<Mark> marks, Point origin, double across, double up) {

    /** A page that holds these marks. */
    public Paper(double width, double height, List<Mark> marks) {
        this(width, height, marks, new Point(0, 0), 1, 1);
    }

    /** Reduced, text and all, if it does not fit. */
    public Paper within(double mostWidth, double mostHeight) {
        double factor = Math.min(mostWidth / width, mostHeight / height);
        return factor >= 1
                ? this
                : new Paper(
                        width * factor,
                        height * factor,
                        marks.stream().map(mark -> mark.scaled(factor)).toList(),
                        new Point(origin.x() * factor, origin.y() * factor),
                        across * factor,
                        up * factor);
    }

    /** Where a point of the figure falls on the paper. */
    public Point toPaper(Point model) {
        return origin.plus(model.x() * across, model.y() * up);
    }

    /** The point of the figure at a place on the paper. */
    public Point toModel(Point paper) {
        return new Point((paper.x() - origin.x()) / across, (paper.y() - origin.y()) / up);
    }
}
