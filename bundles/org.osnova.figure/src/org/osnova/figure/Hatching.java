package org.osnova.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws a hatch as plain strokes clipped to its ring, so that every format shows the same pattern. */
final class Hatching {

    /** A ring wider or taller than this, in mm, is tinted only. */
    private static final double LARGEST = 1500;

    /** Parallel lines at an angle in degrees, a spacing apart; a dash of 0 is an unbroken line. All lengths in mm. */
    private record Family(double angle, double spacing, double dash, double period) {}

    private Hatching() {}

    private static List<Family> families(Hatch hatch) {
        return switch (hatch) {
            case TOPSOIL -> List.of(new Family(90, 1.5, 1.2, 2.4), new Family(30, 3, 1.2, 4));
            case FILL -> List.of(new Family(45, 3, 0, 0), new Family(135, 3, 0, 0));
            case PEAT -> List.of(new Family(0, 2.4, 2.4, 4.8), new Family(90, 2.4, 1.2, 4.8));
            case MUD -> List.of(new Family(0, 1.6, 2, 4));
            case SAND -> List.of(new Family(0, 2, 0.3, 2.6));
            case GRAVEL -> List.of(new Family(20, 3, 1.1, 4), new Family(110, 3, 1.1, 4), new Family(0, 3.5, 0.3, 3.5));
            case SANDY_LOAM -> List.of(new Family(55, 2.4, 2.4, 4));
            case LOAM -> List.of(new Family(55, 2.4, 0, 0));
            case CLAY -> List.of(new Family(0, 1.6, 0, 0));
            case ROCK -> List.of(new Family(0, 4, 1.6, 5), new Family(90, 5, 1.6, 4));
            case MASONRY -> List.of(new Family(0, 2.2, 0, 0), new Family(90, 2.6, 2.2, 4.4));
            case CONCRETE -> List.of(new Family(45, 2, 3, 4));
            case UNKNOWN -> List.of();
        };
    }

    static List<List<Point>> strokes(Hatch hatch, List<Point> ring) {
        List<List<Point>> strokes = new ArrayList<>();
        Box whole = Box.around(ring);
        if (Math.max(whole.width(), whole.height()) > LARGEST) {
            return strokes;
        }
        for (Family family : families(hatch)) {
            List<Point> turned =
                    ring.stream().map(point -> point.turned(-family.angle)).toList();
            Box box = Box.around(turned);
            for (long line = (long) Math.ceil(box.bottom() / family.spacing);
                    line * family.spacing < box.top();
                    line++) {
                double y = line * family.spacing + 1e-4;
                double[] cuts = crossings(turned, y);
                for (int i = 0; i + 1 < cuts.length; i += 2) {
                    dashes(family, cuts[i], cuts[i + 1], y, (line & 1) * family.period / 2, strokes);
                }
            }
        }
        return strokes;
    }

    private static double[] crossings(List<Point> ring, double y) {
        DoubleStream.Builder xs = DoubleStream.builder();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            if (a.y() < y != b.y() < y) {
                xs.add(a.toward(b, (y - a.y()) / (b.y() - a.y())).x());
            }
        }
        return xs.build().sorted().toArray();
    }

    private static void dashes(
            Family family, double from, double to, double y, double shift, List<List<Point>> strokes) {
        boolean solid = family.dash == 0;
        for (double x = solid ? from : Math.floor((from - shift) / family.period) * family.period + shift;
                x < to;
                x += solid ? Double.MAX_VALUE : family.period) {
            double start = Math.max(x, from);
            double end = solid ? to : Math.min(x + family.dash, to);
            if (end > start) {
                strokes.add(List.of(new Point(start, y).turned(family.angle), new Point(end, y).turned(family.angle)));
            }
        }
    }
}
