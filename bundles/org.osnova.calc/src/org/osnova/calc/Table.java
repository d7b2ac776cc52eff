package org.osnova.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.common.util.Enumerator;
import org.osnova.calc.result.Block;
import org.osnova.figure.Chart;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** A table of the working. Declare its columns, then add its rows. */
public final class Table implements Block {

    /** A column: a name, a symbol in our markup (or empty), and a unit. */
    public record Column(Text name, String symbol, Unit unit) {

        /** The name, the symbol and the unit. */
        public Text heading() {
            Text named = symbol.isEmpty()
                    ? name
                    : name == Text.EMPTY ? Text.symbol(symbol) : Text.concat(name, " ", Text.symbol(symbol));
            return Chart.title(named, unit);
        }
    }

    private final Text title;
    private final Messages messages;
    private final boolean kept;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Text>> rows = new ArrayList<>();

    Table(Text title, Messages messages, boolean kept) {
        this.title = title;
        this.messages = messages;
        this.kept = kept;
    }

    /** A column of words or pure numbers, headed by a message. */
    public Table column(String key) {
        return column(key, "", Unit.NONE);
    }

    /** A column headed by a message, a symbol and a unit. */
    public Table column(String key, String symbol, Unit unit) {
        return add(new Column(messages.text(key), symbol, unit));
    }

    /** A narrow column, headed by a symbol that the steps have explained. */
    public Table symbol(String symbol, Unit unit) {
        return add(new Column(Text.EMPTY, symbol, unit));
    }

    /** A column with any heading. */
    public Table add(Column column) {
        columns.add(column);
        return this;
    }

    /** A cell is a number, a {@link Text}, a user's string, a boolean, a word of the model or an {@code OptionalDouble}, which if empty shows a dash. */
    public Table row(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(
                    "A row of " + cells.length + " cells in a table of " + columns.size() + " columns");
        }
        if (kept) {
            rows.add(Arrays.stream(cells).map(Table::cell).toList());
        }
        return this;
    }

    /** A value as a table or a list of results shows it. */
    public static Text cell(Object value) {
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? cell(optional.getAsDouble()) : Text.of("–");
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Unit.NONE.of(number.doubleValue()) : Text.of("–");
        }
        if (value instanceof List<?> list) {
            return Text.join("; ", list.stream().map(Table::cell).toList());
        }
        if (value instanceof Boolean yes) {
            return Words.text(yes ? "yes" : "no");
        }
        return value instanceof Enumerator word ? Names.of(word) : Text.from(value);
    }

    public Text title() {
        return title;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<Text>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
