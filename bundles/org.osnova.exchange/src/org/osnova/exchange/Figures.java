package org.osnova.exchange;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnova.model.meta.Range;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Reads a table's numbers. Whether 1,200 is a thousand and more or a little over one is told by the table's other figures, or else asked. */
final class Figures {

    private static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern CLEARLY_GROUPED = Pattern.compile(
            "[-+−]?\\d{1,3}(?<mark>[.,'])\\d{3}(\\k<mark>\\d{3})*(\\k<mark>\\d{3}|(?!\\k<mark>)[.,]\\d+)");

    private final Set<String> decimalMarks = new HashSet<>();
    private final Optional<String> answered;
    private final char separator;

    Figures(RawTable table, List<RawTable.Row> rows, Draft draft) {
        separator = table.separator();
        answered = draft.answer(Question.Topic.DECIMAL, "").map(word -> word.equals("comma") ? "," : ".");
        rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.exact())
                .map(RawTable.Cell::text)
                .filter(text -> text.length() < 24
                        && Numbers.parse(text).isPresent()
                        && !GROUPED.matcher(text).matches())
                .forEach(text -> Stream.of(".", ",").filter(text::contains).forEach(decimalMarks::add));
    }

    /** In the project's unit. A cell with its own per cent sign needs no factor. */
    double read(RawTable.Cell cell, Layout.Column column, Text place) {
        boolean percent = cell.text().endsWith("%") && column.target().unit().equals(NONE);
        String text = cell.text()
                .replaceFirst(percent ? "\\s*%$" : column.target().unit().equals(DEGREE) ? "\\s*°$" : "$^", "");
        Matcher grouped = GROUPED.matcher(text);
        Matcher clear = CLEARLY_GROUPED.matcher(text);
        if (clear.matches()) {
            text = text.replace(clear.group("mark"), "");
        } else if (!cell.exact() && grouped.matches() && !isDecimal(grouped.group(1), text, place)) {
            text = text.replace(grouped.group(1), "");
        }
        double value = Numbers.parse(text).orElseThrow(() -> new Refusal(Words.text("notANumber", place, cell.text())));
        double factor = percent ? 0.01 : column.factor();
        if (!Range.ANY.contains(value)) {
            throw new Refusal(Text.concat(place, ": ", Words.text("tooLarge")));
        }
        return factor == 1
                ? value
                : new BigDecimal(value * factor).round(new MathContext(10)).doubleValue();
    }

    private boolean isDecimal(String mark, String text, Text place) {
        if (answered.isPresent()) {
            return answered.get().equals(mark);
        }
        if (decimalMarks.equals(Set.of(mark)) || decimalMarks.isEmpty() && mark.equals(".") && separator != ';') {
            return true;
        }
        throw new Question(Question.Topic.DECIMAL, "", Words.text("whichMark", place, text), List.of("comma", "point"));
    }
}
