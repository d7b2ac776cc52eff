package org.osnova.figure;

import java.util.List;
import java.util.stream.IntStream;

/** A point; y grows upward. */
public record Point(double x, double y) {

    /** The points x₁, y₁, x₂, y₂, … */
    public static List<Point> list(double... flat) {
        return IntStream.range(0, flat.length / 2)
                .mapToObj(i -> new Point(flat[2 * i], flat[2 * i + 1]))
                .toList();
    }

    /** The corners of a rectangle, given two opposite ones. */
    public static List<Point> box(double x1, double y1, double x2, double y2) {
        return list(x1, y1, x2, y1, x2, y2, x1, y2);
    }

    /** The corners of a rectangle about this point, its length turned anticlockwise from the x axis by degrees. */
    public List<Point> rectangle(double length, double width, double rotation) {
        return box(-length / 2, -width / 2, length / 2, width / 2).stream()
                .map(corner -> corner.turned(rotation).plus(x, y))
                .toList();
    }

    /** A circle about this point. */
    public List<Point> circle(double radius) {
        return IntStream.range(0, 36)
                .mapToObj(i -> new Point(radius, 0).turned(10.0 * i).plus(x, y))
                .toList();
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** Turned anticlockwise about the origin by degrees. */
    public Point turned(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Point(x * cos - y * sin, x * sin + y * cos);
    }

    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The point this share of the way to the other. */
    public Point toward(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
