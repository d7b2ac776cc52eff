package org.osnova.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnova.geotech.Limits;
import org.osnova.model.ModelPackage;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Language;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** One row of an understood table, read as the file's JSON. */
record Cells(Layout layout, RawTable.Row row) {

    private static final Map<String, String> SYNONYMS = Map.of(
            "нормат.*|.*деформ.*|ii|2|sls|serviceability|characteristic",
            "service",
            "расчетн.*|.*прочност.*|i|1|uls|design|factored",
            "ultimate",
            "особ.*|сейсм.*|seismic|accidental",
            "special",
            "лент.*",
            "strip",
            "кругл.*|round|circular",
            "circle",
            "прямоуг.*|столбч.*|rectangular|pad|квадрат.*|square",
            "rectangle",
            "квадр.*",
            "square",
            "забив.*",
            "driven",
            "буро.*",
            "bored");

    Text place() {
        return layout.table().at(row);
    }

    Text place(Layout.Column column) {
        return layout.table().at(row, column.index(), column.heading().text());
    }

    Stream<Layout.Column> columns(Target.Entity entity) {
        return layout.columns().stream().filter(column -> column.target().entity() == entity);
    }

    boolean has(Layout.Column column) {
        return !row.cell(column.index()).isEmpty();
    }

    Optional<Layout.Column> column(String path, int layer) {
        return layout.columns().stream()
                .filter(column -> column.layer() == layer && column.target().is(path))
                .findFirst();
    }

    Optional<String> word(String path) {
        return word(path, 0);
    }

    Optional<String> word(String path, int layer) {
        return column(path, layer)
                .filter(this::has)
                .map(column -> row.cell(column.index()).text());
    }

    Optional<Double> number(String path, int layer) {
        return column(path, layer).filter(this::has).map(this::number);
    }

    double number(Layout.Column column) {
        return layout.figures().read(row.cell(column.index()), column, place(column));
    }

    Optional<Json> value(Layout.Column column) {
        RawTable.Cell cell = row.cell(column.index());
        Field field = column.target().field().orElseThrow();
        if (cell.isEmpty()
                || column.target().is("borehole.waterDepth")
                        && cell.text().matches("(?iu)нет|не вскрыт.*|не встреч.*|сух.*|dry|none|no")) {
            return Optional.empty();
        }
        return Optional.of(
                switch (field.kind()) {
                    case NUMBER, INTEGER -> Json.of(number(column));
                    case BOOLEAN, CHOICE ->
                        Json.of(choice(field, cell.text())
                                .orElseThrow(() -> new Refusal(Text.concat(
                                        place(column),
                                        ": ",
                                        Words.text(
                                                "notAChoice",
                                                "“" + cell.text() + "”",
                                                options(field).map(field::show).toList())))));
                    case POINTS -> points(cell.text(), column);
                    default ->
                        Json.of(
                                column.target().is("building.type")
                                        ? Limits.types().stream()
                                                .filter(type -> isCalled(Limits.name(type), cell.text()))
                                                .findFirst()
                                                .orElse(cell.text())
                                        : cell.text());
                });
    }

    private static Stream<Object> options(Field field) {
        return field.kind() == Field.Kind.BOOLEAN
                ? Stream.of(true, false)
                : field.choices().stream().map(Object.class::cast);
    }

    private static boolean isCalled(Text name, String text) {
        return Arrays.stream(Language.values())
                .anyMatch(language -> Dictionary.fold(name.plain(language)).equals(Dictionary.fold(text)));
    }

    static Optional<Object> choice(Field field, String text) {
        String lower = text.toLowerCase(Locale.ROOT).replace('ё', 'е');
        if (field.kind() == Field.Kind.BOOLEAN && lower.matches("[01+]|истина|ложь")) {
            return Optional.of(lower.matches("[1+]|истина"));
        }
        return options(field)
                .filter(option -> option.toString().equalsIgnoreCase(text) || isCalled(field.show(option), text))
                .findFirst()
                .or(() -> options(field)
                        .filter(option -> SYNONYMS.entrySet().stream()
                                .anyMatch(synonym -> synonym.getValue().equals(option.toString())
                                        && lower.matches(synonym.getKey())))
                        .findFirst())
                .or(() -> field.feature() == ModelPackage.Literals.SOIL__TYPE
                        ? SoilNames.ofName(text)
                        : Optional.empty());
    }

    /** Pairs parted by semicolons, a space between x and y. */
    private Json points(String text, Layout.Column column) {
        double[] flat = Arrays.stream(text.split("[;\\s]+"))
                .mapToDouble(part -> Numbers.parse(part)
                        .orElseThrow(() -> new Refusal(Words.text("notANumber", place(column), part))))
                .toArray();
        if (flat.length % 2 != 0) {
            throw new Refusal(Words.text("oddPoints", place(column)));
        }
        return Json.of(Pairs.of(flat));
    }
}
