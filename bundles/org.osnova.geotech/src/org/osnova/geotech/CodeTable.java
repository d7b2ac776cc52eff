package org.osnova.geotech;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnova.text.Messages;
import org.osnova.text.Numbers;

/**
 * A table of a code, read from a CSV resource beside a class. Lines that start with {@code #} give its source; the
 * message {@code table.NAME} in the same package says the same to the user.
 */
public final class CodeTable {

    /** One line of the table. */
    public static final class Row {
        private final CSVRecord cells;

        private Row(CSVRecord cells) {
            this.cells = cells;
        }

        public String word(String column) {
            return cells.get(column);
        }

        public double number(String column) {
            return Double.parseDouble(word(column));
        }

        /** The number, or empty for an empty cell. */
        public OptionalDouble find(String column) {
            return word(column).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(column));
        }
    }

    private final List<String> columns;
    private final List<Row> rows;
    private final Basis basis;

    private CodeTable(List<String> columns, List<Row> rows, Basis basis) {
        this.columns = columns;
        this.rows = rows;
        this.basis = basis;
    }

    /** Reads {@code NAME.csv} from the package of the class. */
    public static CodeTable load(Class<?> anchor, String name, Trust trust) {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
        try (InputStream stream = Objects.requireNonNull(anchor.getResourceAsStream(name + ".csv"), name);
                CSVParser parser = format.parse(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            return new CodeTable(
                    parser.getHeaderNames(),
                    parser.stream().map(Row::new).toList(),
                    new Basis(trust, Messages.of(anchor).text("table." + name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Basis basis() {
        return basis;
    }

    public List<String> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The rows that meet the condition. */
    public CodeTable where(Predicate<Row> condition) {
        return new CodeTable(columns, rows.stream().filter(condition).toList(), basis);
    }

    /** The rows with this word in this column. */
    public CodeTable where(String column, String word) {
        return where(row -> row.word(column).equals(word));
    }

    /** The different numbers of a column, rising. */
    public double[] distinct(String column) {
        return rows.stream()
                .flatMapToDouble(row -> row.find(column).stream())
                .distinct()
                .sorted()
                .toArray();
    }

    /** One column against another, without the rows in which either is empty. */
    public Curve curve(String x, String y) {
        List<Row> filled = rows.stream()
                .filter(row -> !row.word(x).isEmpty() && !row.word(y).isEmpty())
                .sorted(Comparator.comparingDouble(row -> row.number(x)))
                .toList();
        return Curve.through(
                filled.stream().mapToDouble(row -> row.number(x)).toArray(),
                i -> filled.get(i).number(y));
    }

    /** Reads down the column {@code x} and then across the columns named by a prefix and a number, such as {@code IL0.3}. */
    public double across(String x, double down, String prefix, double along) {
        List<String> named = columns.stream()
                .filter(column -> column.startsWith(prefix)
                        && Numbers.parse(column.substring(prefix.length())).isPresent())
                .toList();
        double[] heads = named.stream()
                .mapToDouble(column -> Double.parseDouble(column.substring(prefix.length())))
                .toArray();
        return Curve.through(heads, i -> curve(x, named.get(i)).at(down)).at(along);
    }
}
