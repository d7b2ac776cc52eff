package org.osnova.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osnova.figure.paper.Paper;
import org.osnova.text.Language;
import org.osnova.text.Text;

/**
 * A drawing: geometry in model units (metres, y upward) with its meaning. The same figure goes to the screen, the note and CAD.
 * Later items cover earlier ones. Text keeps its size at any scale, and a label that would overlap another moves aside.
 */
public final class Figure {

    private final List<Item> items = new ArrayList<>();
    private boolean stretched;

    /** Lets the two axes take different scales, so that the figure fills its frame. */
    public Figure stretched() {
        stretched = true;
        return this;
    }

    public Figure line(Pen pen, List<Point> points) {
        return add(new Item.Line(List.copyOf(points), pen));
    }

    /** A line through x₁, y₁, x₂, y₂, … */
    public Figure line(Pen pen, double... flat) {
        return line(pen, Point.list(flat));
    }

    public Figure outline(Pen pen, List<Point> ring) {
        return add(new Item.Area(List.of(ring), pen, Optional.empty(), Optional.empty()));
    }

    public Figure area(Pen pen, Colour fill, List<Point> ring) {
        return region(pen, fill, List.of(ring));
    }

    public Figure area(Pen pen, Hatch hatch, List<Point> ring) {
        return add(new Item.Area(List.of(ring), pen, Optional.of(hatch.tint()), Optional.of(hatch)));
    }

    /** A filled area of several rings; a ring inside another is a hole. */
    public Figure region(Pen pen, Colour fill, List<List<Point>> rings) {
        return add(new Item.Area(rings, pen, Optional.of(fill), Optional.empty()));
    }

    public Figure concrete(List<Point> ring) {
        return area(Pen.OUTLINE, Colour.CONCRETE, ring);
    }

    public Figure label(double x, double y, Side side, Text text) {
        return label(x, y, side, text, Colour.BLACK);
    }

    public Figure label(double x, double y, Side side, Text text, Colour colour) {
        return add(new Item.Label(new Point(x, y), text, side, colour, false, 0));
    }

    /** A label that reads upward. */
    public Figure verticalLabel(double x, double y, Side side, Text text) {
        return add(new Item.Label(new Point(x, y), text, side, Colour.BLACK, true, 0));
    }

    /** An axis's title, so many mm clear of its point at any scale. */
    Figure title(double x, double y, Side side, double clearance, Text text) {
        return add(new Item.Label(new Point(x, y), text, side, Colour.BLACK, side.dx() != 0, clearance));
    }

    public Figure dot(double x, double y, Colour colour) {
        return add(new Item.Marker(new Point(x, y), colour, false));
    }

    public Figure cross(double x, double y, Colour colour) {
        return add(new Item.Marker(new Point(x, y), colour, true));
    }

    /** The mark of an elevation, with its text to the left or the right. */
    public Figure level(double x, double y, Side side, Text text) {
        return add(new Item.Level(new Point(x, y), text, Colour.BLACK, side));
    }

    /** The water table along a line, with its mark at the last point. */
    public Figure water(List<Point> line, Text text) {
        return line(Pen.WATER, line).add(new Item.Level(line.get(line.size() - 1), text, Colour.BLUE, Side.LEFT));
    }

    /** A text in a circle, so many mm from the point: the mark of an axis or the number of a layer. */
    public Figure bubble(double x, double y, Side side, double distance, Text text) {
        return add(new Item.Bubble(new Point(x, y), text, side, distance));
    }

    /** A force whose tip is at the point and which acts in this direction, in degrees from the x axis: −90 is down. */
    public Figure force(double x, double y, double direction, Text text) {
        return force(x, y, direction, text, Colour.RED);
    }

    public Figure force(double x, double y, double direction, Text text, Colour colour) {
        return add(new Item.Arrow(new Point(x, y), direction, text, colour));
    }

    public Figure moment(double x, double y, boolean clockwise, Text text) {
        return add(new Item.Moment(new Point(x, y), clockwise, text, Colour.RED));
    }

    /** A dimension line, {@code offset} mm to the left of the way from the first point to the second; negative is to the right. */
    public Figure dimension(double x1, double y1, double x2, double y2, double offset, Text text) {
        return add(new Item.Dimension(new Point(x1, y1), new Point(x2, y2), offset, text));
    }

    /** A dimension line that shows its length in mm, as drawings do. */
    public Figure dimension(double x1, double y1, double x2, double y2, double offset) {
        return dimension(x1, y1, x2, y2, offset, Text.from(Math.round(1000 * Math.hypot(x2 - x1, y2 - y1))));
    }

    /** A line in the legend under the figure. */
    public Figure key(Pen pen, Text text) {
        return add(new Item.Key(text, pen, Optional.empty(), Optional.empty()));
    }

    public Figure key(Colour fill, Text text) {
        return add(new Item.Key(text, Pen.THIN, Optional.of(fill), Optional.empty()));
    }

    public Figure key(Hatch hatch, Text text) {
        return add(new Item.Key(text, Pen.THIN, Optional.of(hatch.tint()), Optional.of(hatch)));
    }

    /** Draws another figure over this one. */
    public Figure with(Figure other) {
        items.addAll(other.items);
        return this;
    }

    private Figure add(Item item) {
        for (Point point : item.points()) {
            if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
                throw new IllegalArgumentException("A figure has a point that is not finite");
            }
        }
        items.add(item);
        return this;
    }

    /** The extent of the geometry, without the text. */
    public Box extent() {
        return Box.around(items.stream().flatMap(item -> item.points().stream()).toList());
    }

    /** Set on paper with its geometry within so many mm; the text around it adds to that. */
    public Paper fit(double width, double height, Language language) {
        Box extent = extent();
        double across = width / Math.max(extent.width(), 1e-9);
        double up = height / Math.max(extent.height(), 1e-9);
        return stretched ? scaled(across, up, language) : scaled(Math.min(across, up), Math.min(across, up), language);
    }

    /** Set on paper at so many mm to a unit along each axis. */
    public Paper scaled(double across, double up, Language language) {
        return new Layout(extent(), across, up, language).set(items);
    }
}
