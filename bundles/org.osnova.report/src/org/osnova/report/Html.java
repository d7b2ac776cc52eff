package org.osnova.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.osnova.figure.paper.Svg;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;
import org.osnova.text.formula.MathNode;

/** Writes parts as HTML with MathML and SVG: one file that needs no network. */
final class Html {

    private final StringBuilder out = new StringBuilder();
    private final Language language;

    private Html(Language language) {
        this.language = language;
    }

    static String page(String title, List<Part> parts, Language language) {
        return page(title, body(parts, language), language);
    }

    static String page(String title, String body, Language language) {
        try (InputStream style = Objects.requireNonNull(Html.class.getResourceAsStream("note.css"))) {
            return "<!DOCTYPE html>\n<html lang=\"%s\"><head><meta charset=\"utf-8\"><title>%s</title><style>\n%s</style></head><body>\n%s</body></html>\n"
                    .formatted(
                            language.code(),
                            Svg.escape(title),
                            new String(style.readAllBytes(), StandardCharsets.UTF_8),
                            body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String body(List<Part> parts, Language language) {
        Html html = new Html(language);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part instanceof Part.Heading heading) {
                html.element("h" + (heading.level() + 1), " id=\"s" + i + "\"", heading.text());
            } else if (part instanceof Part.Paragraph paragraph) {
                html.element("p", tone(paragraph.tone()), paragraph.signed());
            } else if (part instanceof Part.Equation equation) {
                html.equation(equation);
            } else if (part instanceof Part.Grid grid) {
                html.grid(grid);
            } else if (part instanceof Part.Contents contents) {
                html.contents(contents, parts);
            } else if (part instanceof Part.Picture picture) {
                html.raw("<figure>" + Svg.of(picture.paper(language)))
                        .element("figcaption", "", picture.caption())
                        .raw("</figure>\n");
            }
        }
        return html.out.toString();
    }

    private static String tone(Part.Tone tone) {
        return tone == Part.Tone.PLAIN ? "" : " class=\"" + tone.name().toLowerCase(Locale.ROOT) + "\"";
    }

    private Html raw(String markup) {
        out.append(markup);
        return this;
    }

    private Html element(String tag, String attributes, Text text) {
        raw("<" + tag + attributes + ">");
        for (Span span : text.spans(language)) {
            String safe = Svg.escape(span.text()).replaceAll("\\R", "<br>");
            raw(
                    span.script() == Span.Script.NORMAL
                            ? safe
                            : span.script() == Span.Script.SUB ? "<sub>" + safe + "</sub>" : "<sup>" + safe + "</sup>");
        }
        return raw("</" + tag + ">" + (tag.matches("p|h\\d") ? "\n" : ""));
    }

    private void contents(Part.Contents contents, List<Part> parts) {
        raw("<nav>").element("h2", "", contents.title());
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Part.Heading heading && heading.isListed()) {
                element("a", " class=\"level" + heading.level() + "\" href=\"#s" + i + "\"", heading.text());
            }
        }
        raw("</nav>\n");
    }

    private void grid(Part.Grid grid) {
        if (grid.caption() != Text.EMPTY) {
            element("p", " class=\"caption\"", grid.caption());
        }
        raw("<div class=\"wide\"><table>" + (grid.head().isEmpty() ? "" : "<thead><tr>"));
        grid.head().forEach(cell -> element("th", "", cell));
        raw(grid.head().isEmpty() ? "" : "</tr></thead>");
        for (Part.Row row : grid.rows()) {
            raw("<tr" + tone(row.tone()) + ">");
            row.cells()
                    .forEach(cell ->
                            element("td", Columns.isNumber(cell.plain(language)) ? " class=\"number\"" : "", cell));
            raw("</tr>\n");
        }
        raw("</table></div>\n");
    }

    private void equation(Part.Equation equation) {
        raw("<div class=\"step\">")
                .element("span", "", equation.name())
                .element("span", " class=\"quiet\"", equation.clause())
                .raw(equation.inline() ? ": " : "<div class=\"formula\">");
        // Browsers do not break a formula, so it is given as pieces between which they can.
        for (MathNode piece : MathBox.pieces(equation.math(), 60)) {
            raw("<math displaystyle=\"true\">" + math(piece) + "</math><wbr>");
        }
        raw(equation.inline() ? "</div>\n" : "</div></div>\n");
    }

    private static String math(MathNode node) {
        if (node instanceof MathNode.Token token) {
            String text = Svg.escape(token.text());
            return switch (token.kind()) {
                case VARIABLE -> "<mi>" + text + "</mi>";
                case NUMBER -> "<mn>" + text + "</mn>";
                case OPERATOR -> "<mo form=\"infix\">" + text + "</mo>";
                case WORD -> "<mtext>" + text.replace(' ', '\u00a0') + "</mtext>";
            };
        }
        if (node instanceof MathNode.Row row) {
            return row.parts().stream().map(Html::math).collect(Collectors.joining("", "<mrow>", "</mrow>"));
        }
        if (node instanceof MathNode.Fraction fraction) {
            return "<mfrac>" + math(fraction.over()) + math(fraction.under()) + "</mfrac>";
        }
        if (node instanceof MathNode.Sub sub) {
            return "<msub>" + math(sub.base()) + math(sub.script()) + "</msub>";
        }
        if (node instanceof MathNode.Sup sup) {
            return "<msup>" + math(sup.base()) + math(sup.script()) + "</msup>";
        }
        if (node instanceof MathNode.Root root) {
            return root.degree() == 2
                    ? "<msqrt>" + math(root.inner()) + "</msqrt>"
                    : "<mroot>" + math(root.inner()) + "<mn>" + root.degree() + "</mn></mroot>";
        }
        MathNode.Fence fence = (MathNode.Fence) node;
        return "<mrow><mo>" + fence.open() + "</mo>" + math(fence.inner()) + "<mo>" + fence.close() + "</mo></mrow>";
    }
}
