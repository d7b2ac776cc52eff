package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.osnova.calc.engine.Method;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Field;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** The manual's pages as HTML, and a method's inputs and results as a table. */
public final class Help {

    private Help() {}

    /** A page of Markdown; any HTML in it is shown as text. */
    public static String page(String markdown, Language language) {
        return Html.page("Osnova", render(markdown), language);
    }

    /** The method's inputs and results, then its plug-in's page. */
    public static String page(Method method, Language language) {
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(0, method.title()),
                new Part.Paragraph(Text.concat(method.id(), ". ", method.description()), Part.Tone.PLAIN)));
        parts.add(grid("inputs", inputs(method.type())));
        parts.add(grid("results", outputs(method)));
        return Html.page(
                method.id(),
                Html.body(parts, language)
                        + method.page(language).map(Help::render).orElse(""),
                language);
    }

    private static Part grid(String caption, List<List<Text>> rows) {
        return new Part.Grid(
                Words.text(caption),
                rows.get(0),
                rows.stream()
                        .skip(1)
                        .map(cells -> new Part.Row(cells, Part.Tone.PLAIN))
                        .toList());
    }

    /** A heading row, then the key, symbol, unit, range, default and meaning of each input, nested ones included. */
    public static List<List<Text>> inputs(EClass type) {
        List<List<Text>> rows =
                new ArrayList<>(List.of(Stream.of("key", "symbol", "unit", "range", "default", "meaning")
                        .map(key -> Words.text("help." + key))
                        .toList()));
        inputs(type, "", rows);
        return rows;
    }

    private static void inputs(EClass type, String prefix, List<List<Text>> rows) {
        for (Field field : Method.inputs(type)) {
            Text range = field.kind() == Field.Kind.CHOICE
                    ? Text.join(
                            " | ",
                            field.choices().stream().map(Enumerator::getLiteral).toList())
                    : field.kind() == Field.Kind.BOOLEAN ? Text.of("true | false") : field.range();
            Text fallback = field.defaultValue()
                    .map(value -> Text.of(Json.of(value).line().replace("\"", "")))
                    .orElse(field.isRequired() ? Words.text("help.required") : Text.EMPTY);
            Text meaning = Text.concat(
                    field.label(),
                    field.help().map(help -> Text.concat(". ", help)).orElse(Text.EMPTY),
                    field.condition().isEmpty() ? "" : Words.text("help.when", field.condition()));
            rows.add(List.of(
                    Text.of(prefix + field.key() + (field.isMany() ? "[]" : "")),
                    Text.symbol(field.isPairs() ? "[" + field.xSymbol() + ", " + field.symbol() + "]" : field.symbol()),
                    field.isPairs() ? Text.concat("[", field.xUnit(), ", ", field.unit(), "]") : field.unit(),
                    range,
                    fallback,
                    meaning));
            if (field.kind() == Field.Kind.OBJECT && prefix.length() < 60) {
                inputs((EClass) field.feature().getEType(), prefix + field.key() + ".", rows);
            }
        }
    }

    /** A heading row, then the key, unit and meaning of each result. */
    public static List<List<Text>> outputs(Method method) {
        return Stream.concat(
                        Stream.of(Stream.of("key", "unit", "meaning")
                                .map(key -> Words.text("help." + key))
                                .toList()),
                        method.outputs().stream()
                                .map(output -> List.of(Text.of(output.key()), output.unit(), output.name())))
                .toList();
    }

    private static String render(String markdown) {
        List<org.commonmark.Extension> tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .build()
                .render(org.commonmark.parser.Parser.builder()
                        .extensions(tables)
                        .build()
                        .parse(markdown));
    }
}
