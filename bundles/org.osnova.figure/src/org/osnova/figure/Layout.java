package org.osnova.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Turns a figure's items into marks on paper. */
final class Layout {

    /** The em of a figure's text in mm. */
    static final double TEXT = 2.6;

    private static final Pen FINE = Pen.THIN.width(0.15).as(Pen.Role.DIMENSIONS);
    private static final double BUBBLE = 2.8;

    private final Box extent;
    private final double across;
    private final double up;
    private final Language language;
    private final List<Mark> marks = new ArrayList<>();
    private final Lettering lettering = new Lettering();

    Layout(Box extent, double across, double up, Language language) {
        this.extent = extent;
        this.across = across;
        this.up = up;
        this.language = language;
    }

    Paper set(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Line line) {
                marks.add(Mark.Path.line(line.pen(), map(line.points())));
            } else if (item instanceof Item.Area area) {
                area(area.rings().stream().map(this::map).toList(), area.pen(), area.fill(), area.hatch());
            } else if (item instanceof Item.Marker marker) {
                marker(marker);
            } else if (item instanceof Item.Bubble bubble) {
                bubble(bubble);
            }
        }
        // Dimensions and levels have the first claim to their places; free labels make way.
        for (Item item : items) {
            if (item instanceof Item.Dimension dimension) {
                dimension(dimension);
            } else if (item instanceof Item.Level level) {
                level(level);
            }
        }
        for (Item item : items) {
            if (item instanceof Item.Arrow arrow) {
                arrow(arrow);
            } else if (item instanceof Item.Moment moment) {
                moment(moment);
            } else if (item instanceof Item.Label label) {
                write(
                        map(label.at())
                                .plus(
                                        label.side().dx() * label.clearance(),
                                        label.side().dy() * label.clearance()),
                        label.side(),
                        label.text(),
                        label.colour(),
                        label.vertical());
            }
        }
        marks.addAll(lettering.marks());
        legend(items.stream()
                .filter(Item.Key.class::isInstance)
                .map(Item.Key.class::cast)
                .toList());
        Box all = bounds().grown(1);
        Point origin = map(new Point(0, 0)).plus(-all.left(), -all.bottom());
        return new Paper(
                all.width(),
                all.height(),
                marks.stream()
                        .map(mark -> mark.moved(-all.left(), -all.bottom()))
                        .toList(),
                origin,
                across,
                up);
    }

    private Box bounds() {
        return marks.stream().map(Mark::box).reduce(Box::union).orElse(new Box(0, 0, 1, 1));
    }

    private Point map(Point point) {
        return new Point((point.x() - extent.left()) * across, (point.y() - extent.bottom()) * up);
    }

    private List<Point> map(List<Point> points) {
        return points.stream().map(this::map).toList();
    }

    private void write(Point at, Side side, Text text, Colour colour, boolean vertical) {
        lettering.place(at, side, text.spans(language), colour, vertical);
    }

    private void area(List<List<Point>> rings, Pen pen, Optional<Colour> fill, Optional<Hatch> hatch) {
        if (rings.isEmpty()) {
            return;
        }
        List<List<Point>> strokes =
                hatch.map(pattern -> Hatching.strokes(pattern, rings.get(0))).orElse(List.of());
        marks.add(new Mark.Path(rings, true, strokes.isEmpty() ? pen : Pen.NONE.as(Pen.Role.HATCH), fill));
        if (!strokes.isEmpty()) {
            marks.add(new Mark.Path(
                    strokes,
                    false,
                    new Pen(new Colour(0x8a8378), 0.15, Pen.Dash.SOLID, Pen.Role.HATCH),
                    Optional.empty()));
            marks.add(new Mark.Path(rings, true, pen, Optional.empty()));
        }
    }

    private void marker(Item.Marker marker) {
        Point at = map(marker.at());
        List<Point> square = at.rectangle(1.8, 1.8, 0);
        marks.add(
                marker.cross()
                        ? new Mark.Path(
                                List.of(List.of(square.get(0), square.get(2)), List.of(square.get(1), square.get(3))),
                                false,
                                Pen.of(marker.colour()),
                                Optional.empty())
                        : Mark.Path.ring(
                                Pen.of(marker.colour()).width(0.1), at.circle(0.8), Optional.of(marker.colour())));
        lettering.reserve(Box.around(at.rectangle(1.2, 1.2, 0)));
    }

    private void bubble(Item.Bubble bubble) {
        Point at = map(bubble.at());
        List<Span> spans = bubble.text().spans(language);
        double radius = Math.max(BUBBLE, Typeface.REGULAR.width(spans, TEXT) / 2 + 0.8);
        double reach = bubble.distance() + radius;
        Point wanted = at.plus(bubble.side().dx() * reach, bubble.side().dy() * reach);
        Point centre = lettering
                .findRoom(wanted, 2 * radius, 2 * radius, bubble.side())
                .centre();
        if (at.distance(centre) > radius) {
            marks.add(Mark.Path.line(Pen.AXIS, List.of(at, centre)));
        }
        lettering.add(Mark.Path.ring(FINE.as(Pen.Role.AXES), centre.circle(radius), Optional.of(Colour.WHITE)));
        lettering.add(Mark.Words.centred(centre, spans, TEXT, Colour.BLACK, false));
    }

    private void dimension(Item.Dimension dimension) {
        Point from = map(dimension.from());
        Point to = map(dimension.to());
        double length = from.distance(to);
        if (length < 1e-6) {
            return;
        }
        Point normal = new Point((from.y() - to.y()) / length, (to.x() - from.x()) / length);
        double offset = dimension.offset();
        double over = offset + Math.signum(offset) * 1.2;
        Point start = from.plus(normal.x() * offset, normal.y() * offset);
        Point end = to.plus(normal.x() * offset, normal.y() * offset);
        marks.add(new Mark.Path(
                List.of(
                        List.of(from, from.plus(normal.x() * over, normal.y() * over)),
                        List.of(to, to.plus(normal.x() * over, normal.y() * over)),
                        List.of(start.toward(end, -1 / length), start.toward(end, 1 + 1 / length))),
                false,
                FINE,
                Optional.empty()));
        for (Point tick : List.of(start, end)) {
            marks.add(Mark.Path.line(FINE.width(0.35), List.of(tick.plus(-0.8, -0.8), tick.plus(0.8, 0.8))));
        }
        boolean vertical = Math.abs(normal.x()) > 0.9;
        write(start.toward(end, 0.5), vertical ? Side.LEFT : Side.ABOVE, dimension.text(), Colour.BLACK, vertical);
    }

    private void level(Item.Level level) {
        Point at = map(level.at());
        double way = level.side().dx() < 0 ? -1 : 1;
        marks.add(Mark.Path.ring(
                new Pen(level.colour(), 0.18, Pen.Dash.SOLID, Pen.Role.DIMENSIONS),
                List.of(at, at.plus(-1, 1.7), at.plus(1, 1.7)),
                Optional.of(Colour.WHITE)));
        lettering.reserve(new Box(at.x() - 1, at.y() + 0.2, at.x() + 1, at.y() + 1.7));
        write(
                at.plus(way * 0.8, -0.3),
                way < 0 ? Side.ABOVE_LEFT : Side.ABOVE_RIGHT,
                level.text(),
                level.colour(),
                false);
    }

    private void arrow(Item.Arrow arrow) {
        Point tip = map(arrow.at());
        Point back = new Point(-10, 0).turned(arrow.direction());
        Point tail = tip.plus(back.x(), back.y());
        marks.add(Mark.Path.line(Pen.of(arrow.colour()), List.of(tail, tail.toward(tip, 0.9))));
        head(tip, arrow.direction(), arrow.colour());
        Side side = Math.abs(back.y()) >= Math.abs(back.x())
                ? back.y() > 0 ? Side.ABOVE : Side.BELOW
                : back.x() > 0 ? Side.RIGHT : Side.LEFT;
        lettering.reserve(Box.around(List.of(tip, tail)).grown(0.3));
        write(tail, side, arrow.text(), arrow.colour(), false);
    }

    private void moment(Item.Moment moment) {
        Point centre = map(moment.at());
        List<Point> arc = IntStream.rangeClosed(0, 14)
                .mapToObj(i -> new Point(5.5, 0)
                        .turned(moment.clockwise() ? 160 - 10 * i : 20 + 10 * i)
                        .plus(centre.x(), centre.y()))
                .toList();
        marks.add(Mark.Path.line(Pen.of(moment.colour()), arc));
        head(arc.get(14), moment.clockwise() ? -58 : -122, moment.colour());
        write(centre.plus(4.5, 4), Side.ABOVE_RIGHT, moment.text(), moment.colour(), false);
    }

    private void head(Point tip, double direction, Colour colour) {
        List<Point> head = Point.list(0, 0, -2.6, 0.8, -2.6, -0.8).stream()
                .map(point -> point.turned(direction).plus(tip.x(), tip.y()))
                .toList();
        marks.add(Mark.Path.ring(Pen.of(colour).width(0.1), head, Optional.of(colour)));
    }

    private void legend(List<Item.Key> keys) {
        Box drawn = bounds();
        double room = Math.max(drawn.width(), 95);
        double x = 0;
        double y = drawn.bottom() - 4.5;
        Set<List<Span>> listed = new HashSet<>();
        for (Item.Key key : keys) {
            List<Span> spans = Lettering.shortened(key.text().spans(language), room - 10);
            double width = Typeface.REGULAR.width(spans, TEXT);
            if (listed.add(spans)) {
                if (x > 0 && x + 9 + width > room) {
                    x = 0;
                    y -= 5;
                }
                double left = drawn.left() + x;
                if (key.fill().isPresent()) {
                    area(List.of(Point.box(left, y - 1.9, left + 7.5, y + 1.9)), key.pen(), key.fill(), key.hatch());
                } else {
                    marks.add(Mark.Path.line(key.pen(), Point.list(left, y, left + 7.5, y)));
                }
                marks.add(Mark.Words.centred(new Point(left + 9 + width / 2, y), spans, TEXT, Colour.BLACK, false));
                x += width + 14;
            }
        }
    }
}
