package org.osnova.figure;

import java.util.List;
import java.util.Optional;
import org.osnova.text.Text;

/** One thing in a figure. Points are in the figure's units; offsets and sizes are in mm on paper. */
sealed interface Item {

    /** The points that count toward the figure's extent. */
    List<Point> points();

    record Line(List<Point> points, Pen pen) implements Item {}

    /** Rings inside rings are holes. */
    record Area(List<List<Point>> rings, Pen pen, Optional<Colour> fill, Optional<Hatch> hatch) implements Item {
        @Override
        public List<Point> points() {
            return rings.stream().flatMap(List::stream).toList();
        }
    }

    /** An item that stands at one point. */
    sealed interface Anchored extends Item {
        Point at();

        @Override
        default List<Point> points() {
            return List.of(at());
        }
    }

    record Label(Point at, Text text, Side side, Colour colour, boolean vertical, double clearance)
            implements Anchored {}

    record Marker(Point at, Colour colour, boolean cross) implements Anchored {}

    record Level(Point at, Text text, Colour colour, Side side) implements Anchored {}

    record Bubble(Point at, Text text, Side side, double distance) implements Anchored {}

    record Arrow(Point at, double direction, Text text, Colour colour) implements Anchored {}

    record Moment(Point at, boolean clockwise, Text text, Colour colour) implements Anchored {}

    record Dimension(Point from, Point to, double offset, Text text) implements Item {
        @Override
        public List<Point> points() {
            return List.of(from, to);
        }
    }

    record Key(Text text, Pen pen, Optional<Colour> fill, Optional<Hatch> hatch) implements Item {
        @Override
        public List<Point> points() {
            return List.of();
        }
    }
}
