package org.osnova.figure.paper;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.text.Span;

/** Writes paper as SVG. */
public final class Svg {

    private Svg() {}

    /** An {@code svg} element at its true size, fit both for a file and for a place inside HTML. */
    public static String of(Paper paper) {
        StringBuilder out = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$smm\" height=\"%2$smm\" viewBox=\"0 0 %1$s %2$s\""
                        .formatted(number(paper.width()), number(paper.height())));
        out.append(
                " font-family=\"'DejaVu Sans',Verdana,sans-serif\" fill-rule=\"evenodd\" stroke-linejoin=\"round\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Mark mark : paper.marks()) {
            if (mark instanceof Mark.Path path) {
                path(out, path, paper.height());
            } else {
                words(out, (Mark.Words) mark, paper.height());
            }
        }
        return out.append("</svg>\n").toString();
    }

    /** Text made safe for XML and HTML; characters that XML forbids become U+FFFD. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\n', '\t', '\r' -> safe.append((char) point);
                default ->
                    safe.appendCodePoint(
                            point < 32 || point >= 0xD800 && point <= 0xDFFF || point == 0xFFFE || point == 0xFFFF
                                    ? 0xFFFD
                                    : point);
            }
        });
        return safe.toString();
    }

    private static void path(StringBuilder out, Mark.Path path, double height) {
        if (path.pen().width() == 0 && path.fill().isEmpty()) {
            return;
        }
        out.append("<path d=\"");
        for (List<Point> part : path.parts()) {
            for (int i = 0; i < part.size(); i++) {
                out.append(i == 0 ? 'M' : 'L')
                        .append(number(part.get(i).x()))
                        .append(' ')
                        .append(number(height - part.get(i).y()));
            }
            out.append(path.closed() ? "Z" : "");
        }
        out.append("\" fill=\"")
                .append(path.fill().map(Svg::colour).orElse("none"))
                .append('"');
        if (path.pen().width() > 0) {
            out.append(" stroke=\"")
                    .append(colour(path.pen().colour()))
                    .append("\" stroke-width=\"")
                    .append(number(path.pen().width()))
                    .append('"');
        }
        if (path.pen().dash() != Pen.Dash.SOLID) {
            out.append(" stroke-dasharray=\"")
                    .append(path.pen().dash().lengths().stream()
                            .map(Svg::number)
                            .collect(Collectors.joining(" ")))
                    .append('"');
        }
        out.append("/>\n");
    }

    private static void words(StringBuilder out, Mark.Words words, double height) {
        // Set ten times too large and scaled down, since browsers round the metrics of tiny fonts.
        out.append(
                "<text xml:space=\"preserve\" transform=\"translate(%s %s)%s scale(.1)\" font-size=\"%s\" fill=\"%s\"%s>"
                        .formatted(
                                number(words.start().x()),
                                number(height - words.start().y()),
                                words.vertical() ? " rotate(-90)" : "",
                                number(10 * words.size()),
                                colour(words.colour()),
                                words.face() == Typeface.BOLD ? " font-weight=\"bold\"" : ""));
        double rise = 0;
        for (Span span : words.spans()) {
            double wanted = Mark.Words.rise(span) * 10 * words.size();
            out.append(
                    wanted == 0 && rise == 0
                            ? escape(span.text())
                            : "<tspan dy=\"%s\" font-size=\"%s\">%s</tspan>"
                                    .formatted(
                                            number(rise - wanted), number(10 * words.size(span)), escape(span.text())));
            rise = wanted;
        }
        out.append("</text>\n");
    }

    private static String colour(Colour colour) {
        return "#" + Integer.toHexString(0x1000000 | colour.rgb()).substring(1);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
