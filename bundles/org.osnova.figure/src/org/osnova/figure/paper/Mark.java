package org.osnova.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.text.Span;

/** What a writer draws: paths and text, in mm from the paper's lower left corner. */
public sealed interface Mark {

    Mark moved(double dx, double dy);

    /** Enlarged about the paper's corner. */
    Mark scaled(double factor);

    Box box();

    /** Lines, or closed rings filled by the even-odd rule. */
    record Path(List<List<Point>> parts, boolean closed, Pen pen, Optional<Colour> fill) implements Mark {

        public static Path line(Pen pen, List<Point> points) {
            return new Path(List.of(points), false, pen, Optional.empty());
        }

        public static Path ring(Pen pen, List<Point> points, Optional<Colour> fill) {
            return new Path(List.of(points), true, pen, fill);
        }

        @Override
        public Mark moved(double dx, double dy) {
            return mapped(point -> point.plus(dx, dy));
        }

        @Override
        public Mark scaled(double factor) {
            return mapped(point -> new Point(point.x() * factor, point.y() * factor));
        }

        private Mark mapped(UnaryOperator<Point> map) {
            return new Path(
                    parts.stream().map(part -> part.stream().map(map).toList()).toList(), closed, pen, fill);
        }

        @Override
        public Box box() {
            return Box.around(parts.stream().flatMap(List::stream).toList());
        }
    }

    /**
     * A line of text.
     *
     * @param start the left end of its baseline
     * @param size the font's em in mm
     * @param vertical whether it reads upward
     */
    record Words(Point start, List<Span> spans, double size, Colour colour, boolean vertical, Typeface face)
            implements Mark {

        /** Line breaks and other control characters become spaces. */
        public Words {
            spans = spans.stream()
                    .map(span -> span.text().chars().allMatch(code -> code >= ' ' && code != 0x7f && code != 0x85)
                            ? span
                            : new Span(span.text().replaceAll("\\p{Cc}", " "), span.script()))
                    .toList();
        }

        /** The size of a subscript or superscript, as a share of the text's. */
        public static final double SCRIPT = 0.72;

        /** Text with its middle at the point. */
        public static Words centred(Point centre, List<Span> spans, double size, Colour colour, boolean vertical) {
            double half = Typeface.REGULAR.width(spans, size) / 2;
            return new Words(
                    vertical ? centre.plus(0.3 * size, -half) : centre.plus(-half, -0.3 * size),
                    spans,
                    size,
                    colour,
                    vertical,
                    Typeface.REGULAR);
        }

        /** Where each span's baseline starts. */
        public List<Point> starts() {
            List<Point> starts = new ArrayList<>();
            double along = 0;
            for (Span span : spans) {
                starts.add(vertical ? start.plus(-rise(span) * size, along) : start.plus(along, rise(span) * size));
                along += face.width(span.text(), size(span));
            }
            return starts;
        }

        /** How far a span's baseline lies above the text's, in ems. */
        public static double rise(Span span) {
            return span.script() == Span.Script.SUB ? -0.18 : span.script() == Span.Script.SUP ? 0.38 : 0;
        }

        /** A span's size in mm. */
        public double size(Span span) {
            return span.script() == Span.Script.NORMAL ? size : SCRIPT * size;
        }

        public double width() {
            return face.width(spans, size);
        }

        @Override
        public Words moved(double dx, double dy) {
            return new Words(start.plus(dx, dy), spans, size, colour, vertical, face);
        }

        @Override
        public Words scaled(double factor) {
            return new Words(
                    new Point(start.x() * factor, start.y() * factor), spans, size * factor, colour, vertical, face);
        }

        @Override
        public Box box() {
            return vertical
                    ? new Box(start.x() - 0.85 * size, start.y(), start.x() + 0.25 * size, start.y() + width())
                    : new Box(start.x(), start.y() - 0.25 * size, start.x() + width(), start.y() + 0.85 * size);
        }
    }
}
