package org.osnova.exchange;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.NONE;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Range;
import org.osnova.text.Numbers;
import org.osnova.text.Text;

/** Finds a table's heading rows and what kind of table it is, and settles what each column holds and in which unit. */
final class Headings {

    private static final int SEARCHED_ROWS = 30;
    private static final String IGNORE = "ignore";

    private record Guess(Target.Table kind, int first, int count, List<Heading> headings, int score) {}

    private final RawTable table;
    private final Draft draft;
    private final Guess guess;
    private final List<RawTable.Row> rows;
    private final Figures figures;

    private Headings(RawTable table, Draft draft, Guess guess) {
        this.table = table;
        this.draft = draft;
        this.guess = guess;
        List<RawTable.Row> below =
                table.rows().subList(guess.first + guess.count, table.rows().size());
        // Russian tables often number their columns under the headings, and repeat the headings on each page.
        this.rows = below.stream()
                .filter(row -> !isNumbering(row)
                        && !row.cells().equals(table.rows().get(guess.first).cells())
                        && isWanted(row))
                .toList();
        this.figures = new Figures(table, rows, draft);
    }

    static Optional<Layout> find(RawTable table, Draft draft) {
        Optional<String> asked = Stream.of(table.sheet(), table.file(), new File(table.file()).getName())
                .flatMap(name -> draft.answer(Question.Topic.TABLE, name).stream())
                .findFirst();
        List<Guess> guesses = new ArrayList<>();
        for (int first = 0; first < Math.min(SEARCHED_ROWS, table.rows().size()); first++) {
            for (int count = 1;
                    count <= 3
                            && first + count <= table.rows().size()
                            && isWords(table.rows().get(first + count - 1), count);
                    count++) {
                for (Target.Table kind : Target.Table.values()) {
                    if (asked.orElse(kind.key()).equals(kind.key())) {
                        guess(table, draft, kind, first, count).ifPresent(guesses::add);
                    }
                }
            }
        }
        return guesses.stream()
                .max(Comparator.comparingInt(Guess::score))
                .map(best -> new Headings(table, draft, best).layout());
    }

    /** Below its first row a heading may number the layers, but holds no other numbers. */
    private static boolean isWords(RawTable.Row row, int count) {
        List<String> numbers = row.cells().stream()
                .map(RawTable.Cell::text)
                .filter(text -> Numbers.parse(text).isPresent())
                .toList();
        return numbers.isEmpty()
                || count > 1
                        && numbers.size() > 1
                        && row.cell(0).isEmpty()
                        && IntStream.range(0, numbers.size())
                                .allMatch(i -> numbers.get(i).equals(Integer.toString(i + 1)));
    }

    private static boolean isNumbering(RawTable.Row row) {
        List<String> texts = row.cells().stream()
                .map(RawTable.Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.size() > 3
                && IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals(Integer.toString(i + 1)));
    }

    private boolean isWanted(RawTable.Row row) {
        Map<String, String> filters = draft.answers(Question.Topic.WHERE);
        return IntStream.range(0, guess.headings.size())
                .allMatch(i -> filters.getOrDefault(
                                guess.headings.get(i).text(), row.cell(i).text())
                        .equalsIgnoreCase(row.cell(i).text()));
    }

    private static Optional<Guess> guess(RawTable table, Draft draft, Target.Table kind, int first, int count) {
        List<RawTable.Row> rows = table.rows().subList(first, first + count);
        List<Heading> headings = new ArrayList<>();
        String above = "";
        for (int column = 0;
                column < rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
                column++) {
            int index = column;
            List<String> cells = new ArrayList<>(
                    rows.stream().map(row -> row.cell(index).text()).toList());
            // A text file keeps a merged heading in its first cell alone.
            above = cells.get(0).isEmpty()
                            && table.separator() != 0
                            && !String.join("", cells).isEmpty()
                    ? above
                    : cells.get(0);
            cells.set(0, above);
            headings.add(answered(Heading.of(cells, kind), kind, draft));
        }
        List<Target> targets = headings.stream()
                .flatMap(heading -> heading.targets().stream().limit(1))
                .toList();
        int units = (int) headings.stream()
                .filter(heading -> !heading.targets().isEmpty() && Measures.isUnit(heading.unit()))
                .count();
        int own = (int) targets.stream()
                .filter(target -> target.entity() == kind.entities.get(0))
                .count();
        int distinct = (int) headings.stream()
                .filter(heading -> !heading.targets().isEmpty())
                .map(heading -> List.of(heading.targets(), heading.layer()))
                .distinct()
                .count();
        return fits(kind, targets)
                ? Optional.of(new Guess(kind, first, count, headings, 1000 * distinct + 40 * units + 4 * own - count))
                : Optional.empty();
    }

    private static Heading answered(Heading heading, Target.Table kind, Draft draft) {
        return draft.answer(Question.Topic.COLUMN, heading.text())
                .map(answer -> {
                    List<Target> named = Dictionary.TARGETS.stream()
                            .filter(target -> kind.entities.contains(target.entity())
                                    && ("." + target.path()).endsWith("." + answer))
                            .limit(1)
                            .toList();
                    return new Heading(heading.text(), named, heading.unit(), heading.layer());
                })
                .orElse(heading);
    }

    private static boolean fits(Target.Table kind, List<Target> targets) {
        Predicate<String> has =
                pattern -> targets.stream().anyMatch(target -> target.path().matches(pattern));
        return switch (kind) {
            case BUILDINGS -> has.test("building.id") && has.test("building.(rigid|height)");
            case SOILS -> has.test("soil.(id|name|type)") && targets.size() > 1;
            case BOREHOLES ->
                has.test("borehole.(id|name)")
                        && has.test("layer.(bottom.*|thickness)|borehole.(elevation|waterDepth|x)");
            case FOUNDATIONS -> has.test("foundation.(id|name)") && has.test("foundation.(depth|width|shape|x|pile.*)");
            case LOADS ->
                has.test("foundation.(id|name)")
                        && has.test("load.(vertical|moment.*|shear.*|any.*|strip|footing|piles)")
                        && !has.test("foundation.(depth|width|shape|pile.*)");
        };
    }

    private Text at(int column) {
        return table.at(
                table.rows().get(guess.first),
                column,
                guess.headings.get(column).text());
    }

    private Layout layout() {
        List<Layout.Column> columns = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        List<Text> described = new ArrayList<>();
        for (int i = 0; i < guess.headings.size(); i++) {
            Heading heading = guess.headings.get(i);
            if (heading.targets().isEmpty()) {
                unused.add(heading.text());
            } else {
                Target target = target(i, columns);
                String unit = target.isNumeric() ? unit(i, target) : "";
                int layer = target.entity() != Target.Entity.LAYER
                        ? 0
                        : heading.layer() > 0
                                ? heading.layer()
                                : 1
                                        + (int) columns.stream()
                                                .filter(column ->
                                                        column.target().equals(target))
                                                .count();
                columns.add(new Layout.Column(
                        i,
                        heading,
                        target,
                        unit.isEmpty()
                                ? 1
                                : Measures.factor(unit, target.unit()).orElseThrow(),
                        layer));
                described.add(
                        Text.concat(heading.text(), " → ", target.label(), unit.isEmpty() ? "" : " [" + unit + "]"));
            }
        }
        unused.removeIf(String::isEmpty);
        draft.understood(Words.text(
                "tableRead", table.name(), Words.text(guess.kind.key()), rows.size(), Text.join("; ", described)));
        if (!unused.isEmpty()) {
            draft.warn(Words.text("columnsUnused", table.name(), unused));
        }
        return new Layout(table, guess.kind, columns, rows, figures);
    }

    private double[] values(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.text().endsWith("%"))
                .flatMapToDouble(cell -> Numbers.parse(cell.text()).stream())
                .filter(value -> value != 0)
                .toArray();
    }

    private Target target(int column, List<Layout.Column> taken) {
        Heading heading = guess.headings.get(column);
        List<Target> options = heading.targets();
        if (options.get(0).key().startsWith("any")) {
            // Frame programs disagree on whether Mx turns about x or acts along it.
            String family = options.get(0).key().equals("anyMoment") ? "load.moment" : "load.shear";
            throw ask(
                    column,
                    "whichPlane",
                    Dictionary.TARGETS.stream()
                            .filter(target -> target.path().startsWith(family))
                            .toList());
        }
        if (options.size() > 1) {
            options = narrowed(column, options);
        }
        if (options.size() != 1) {
            throw ask(column, "whichMeaning", heading.targets());
        }
        Target target = options.get(0);
        if (target.is("soil.id")
                && heading.text().matches("(?iu)грунт|soil")
                && guess.headings.stream()
                                .filter(other -> other.targets().contains(target))
                                .count()
                        > 1) {
            return Dictionary.find("name", Target.Table.SOILS).get(0);
        }
        Optional<Layout.Column> rival =
                taken.stream().filter(other -> other.target().equals(target)).findFirst();
        boolean repeats = target.entity() == Target.Entity.LAYER
                && rival.filter(first ->
                                heading.layer() == 0 && !first.heading().text().equals(heading.text()))
                        .isEmpty();
        if (rival.isPresent() && !repeats) {
            if (target.is("layer.soil")) {
                return Dictionary.find("name", Target.Table.SOILS).get(0);
            }
            throw new Question(
                    Question.Topic.COLUMN,
                    heading.text(),
                    Words.text("twoColumns", at(column), rival.get().heading().text(), target.label()),
                    Stream.concat(
                                    Stream.of(IGNORE),
                                    Dictionary.TARGETS.stream()
                                            .filter(other -> other.entity() == target.entity() && other != target)
                                            .map(Target::path))
                            .toList());
        }
        return target;
    }

    /** Tells E from e, whatever their case: by the unit, and else by the size of the figures. */
    private List<Target> narrowed(int column, List<Target> options) {
        Heading heading = guess.headings.get(column);
        if (!heading.unit().isEmpty()) {
            return options.stream()
                    .filter(target ->
                            Measures.factor(heading.unit(), target.unit()).isPresent())
                    .toList();
        }
        double largest = Arrays.stream(values(column)).max().orElse(0);
        boolean twin = guess.headings.stream()
                .anyMatch(other ->
                        other != heading && other.targets().stream().anyMatch(target -> target.is("soil.modulus")));
        boolean small = heading.text().equals(heading.text().toLowerCase(Locale.ROOT));
        return options.stream()
                .filter(target -> largest > 4 || largest == 0 && !small
                        ? target.is("soil.modulus")
                        : target.is("soil.voidRatio") && (small || twin))
                .toList();
    }

    private Question ask(int column, String key, List<Target> options) {
        return new Question(
                Question.Topic.COLUMN,
                guess.headings.get(column).text(),
                Words.text(key, at(column)),
                Stream.concat(options.stream().map(Target::path), Stream.of(IGNORE))
                        .toList());
    }

    /** The unit that is answered or written; with neither, the project's own if the figures suit it. Empty is the project's own. */
    private String unit(int column, Target target) {
        Heading heading = guess.headings.get(column);
        String written = draft.answer(Question.Topic.UNIT, heading.text())
                .or(() -> draft.answer(Question.Topic.UNIT, target.key()))
                .orElse(heading.unit());
        Function<Text, Question> ask =
                text -> new Question(Question.Topic.UNIT, heading.text(), text, Measures.names(target.unit()));
        if (!written.isEmpty()) {
            if (Measures.factor(written, target.unit()).isEmpty()) {
                throw ask.apply(Words.text("wrongUnit", at(column), written, target.label()));
            }
            return written;
        }
        double[] values = values(column);
        Range usual = target.field()
                .map(Field::usual)
                .filter(range -> range != Range.ANY)
                .orElse(
                        target.key().matches("depth|width|size")
                                ? new Range(0, true, 100, true)
                                : target.key().equals("saturation") ? new Range(0, true, 1.5, true) : Range.ANY);
        Predicate<String> suits = unit -> 3
                        * Arrays.stream(values)
                                .filter(value -> !usual.contains(value
                                        * Measures.factor(unit, target.unit()).orElse(1)))
                                .count()
                <= values.length;
        // A density, and a ratio far above 1, can each be in one unit only.
        List<String> sure = heading.isDensity() && target.unit().equals(KN_PER_M3)
                ? List.of("g/cm3", "kg/m3")
                : target.unit().equals(NONE)
                                && !target.key().matches("voidRatio|liquidityIndex|poissonRatio")
                                && Arrays.stream(values).allMatch(value -> value >= 2)
                        ? List.of("", "%")
                        : List.of("");
        String unit = sure.stream()
                .filter(suits)
                .findFirst()
                .orElseThrow(() -> ask.apply(Words.text("whichUnit", at(column), target.label(), values[0])));
        if (!unit.isEmpty()) {
            draft.warn(Words.text("unitTaken", at(column), unit));
        }
        return unit.isEmpty() && !target.unit().equals(NONE)
                ? Measures.names(target.unit()).stream()
                        .filter(name -> Measures.factor(name, target.unit()).orElse(0) == 1)
                        .findFirst()
                        .orElse("")
                : unit;
    }
}
