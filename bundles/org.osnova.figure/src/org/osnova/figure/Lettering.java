package org.osnova.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Span;

/** Places text so that no two labels overlap. A label that had to move far gets a leader to its point. */
final class Lettering {

    private static final double CELL = 20;
    private static final double GAP = 0.8;
    private static final double WIDEST = 75;
    private static final int FARTHEST = 40;

    private final Map<Long, List<Box>> taken = new HashMap<>();
    private final List<Mark> marks = new ArrayList<>();

    List<Mark> marks() {
        return marks;
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    void place(Point at, Side side, List<Span> whole, Colour colour, boolean vertical) {
        List<Span> spans = shortened(whole, vertical || side.dx() == 0 ? 2 * WIDEST : WIDEST);
        double length = Typeface.REGULAR.width(spans, Layout.TEXT);
        if (length == 0) {
            return;
        }
        double width = vertical ? 1.12 * Layout.TEXT : length;
        double height = vertical ? length : 1.12 * Layout.TEXT;
        Point wanted = at.plus(side.dx() * (width / 2 + GAP), side.dy() * (height / 2 + GAP * 0.7));
        Box room = findRoom(wanted, width, height, side);
        Point nearest = new Point(
                Math.max(room.left(), Math.min(room.right(), at.x())),
                Math.max(room.bottom(), Math.min(room.top(), at.y())));
        if (nearest.distance(at) > 2.5) {
            marks.add(Mark.Path.line(new Pen(Colour.GREY, 0.1, Pen.Dash.SOLID, Pen.Role.TEXT), List.of(at, nearest)));
        }
        marks.add(Mark.Words.centred(room.centre(), spans, Layout.TEXT, colour, vertical));
    }

    /** Takes the free place nearest to the one wanted, moving outward rather than back over the point. */
    Box findRoom(Point wanted, double width, double height, Side side) {
        Box room = Box.around(wanted.rectangle(width, height, 0));
        int outX = side.dx() < 0 ? -1 : 1;
        int outY = side.dy() > 0 ? 1 : -1;
        int[][] ways = {{0, outY}, {0, -outY}, {outX, 0}, {outX, outY}, {-outX, 0}, {outX, -outY}, {-outX, outY}};
        for (int attempt = 0; !isFree(room) && attempt < FARTHEST * ways.length; attempt++) {
            int[] way = ways[attempt % ways.length];
            double distance = 1.1 * (attempt / ways.length + 1) * (1 + attempt / (12.0 * ways.length));
            room = Box.around(wanted.plus(way[0] * distance, way[1] * distance).rectangle(width, height, 0));
        }
        reserve(room);
        return room;
    }

    void reserve(Box box) {
        cells(box)
                .forEach(cell ->
                        taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
    }

    private boolean isFree(Box box) {
        Box padded = new Box(box.left() - 0.25, box.bottom() - 0.05, box.right() + 0.25, box.top() + 0.05);
        return cells(padded).stream()
                .noneMatch(cell -> taken.getOrDefault(cell, List.of()).stream().anyMatch(padded::overlaps));
    }

    private static List<Long> cells(Box box) {
        List<Long> cells = new ArrayList<>();
        for (long x = (long) Math.floor(box.left() / CELL); x <= box.right() / CELL; x++) {
            for (long y = (long) Math.floor(box.bottom() / CELL); y <= box.top() / CELL; y++) {
                cells.add(x * 1_000_003 + y);
            }
        }
        return cells;
    }

    /** Cut to a width in mm, with an ellipsis, so that a very long name cannot shrink the whole figure. */
    static List<Span> shortened(List<Span> spans, double width) {
        List<Span> kept = new ArrayList<>();
        for (Span span : spans) {
            double room = width - Typeface.REGULAR.width(kept, Layout.TEXT);
            if (Typeface.REGULAR.width(List.of(span), Layout.TEXT) > room) {
                int end = Math.min(span.text().length(), 400);
                while (end > 0
                        && Typeface.REGULAR.width(span.text().substring(0, end), Layout.TEXT) > room - Layout.TEXT) {
                    end--;
                }
                kept.add(new Span(span.text().substring(0, end) + "…", span.script()));
                break;
            }
            kept.add(span);
        }
        return kept;
    }
}
