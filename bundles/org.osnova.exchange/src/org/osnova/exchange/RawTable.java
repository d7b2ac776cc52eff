package org.osnova.exchange;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * A sheet or a text file as cells, without its empty rows.
 *
 * @param separator that of a text file; 0 for a sheet
 */
record RawTable(String file, String sheet, List<Row> rows, char separator) {

    static final int MOST_COLUMNS = 256;

    /** @param exact whether it is a number as a spreadsheet stored it, and not as someone typed it */
    record Cell(String text, boolean exact) {
        static final Cell EMPTY = new Cell("", false);

        Cell {
            text = text.replaceAll("[\\u00a0\\u202f\\u2009]", " ")
                    .replaceAll("[\\u200b\\ufeff\\u001a]", "")
                    .strip();
        }

        /** A dash stands for no value. */
        boolean isEmpty() {
            return text.isEmpty() || text.length() <= 2 && text.matches("[-–—−]+");
        }
    }

    /** @param number as the spreadsheet or the editor shows it */
    record Row(long number, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }
    }

    Text name() {
        return sheet.isEmpty() ? Text.of(file) : Words.text("inSheet", file, sheet);
    }

    Text at(Row row) {
        return Words.text("inRow", name(), row.number);
    }

    Text at(Row row, int column, String heading) {
        return Words.text(
                "inColumn",
                at(row),
                (column < 26 ? "" : Character.toString('A' + column / 26 - 1)) + (char) ('A' + column % 26),
                heading);
    }

    /** With the separator under which most of the first lines have a heading that we know. */
    static RawTable ofText(String file, String whole) {
        Matcher hint = Pattern.compile("(?i)^\"?sep=(.)\"?(?=\\R)").matcher(whole);
        if (hint.find()) {
            return split(file, whole.substring(hint.end()), hint.group(1).charAt(0), Long.MAX_VALUE);
        }
        char separator = Stream.of('\t', ';', ',', '|')
                .max(Comparator.comparingLong(candidate ->
                        split(file, whole.substring(0, Math.min(whole.length(), 50_000)), candidate, 40).rows.stream()
                                .mapToLong(row -> row.cells.stream()
                                        .filter(cell -> Dictionary.knows(cell.text))
                                        .count())
                                .max()
                                .orElse(0)))
                .orElseThrow();
        return split(file, whole, separator, Long.MAX_VALUE);
    }

    private static RawTable split(String file, String text, char separator, long most) {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(most != Long.MAX_VALUE)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text))) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < most && records.hasNext(); ) {
                CSVRecord next = records.next();
                List<Cell> cells = next.stream()
                        .limit(MOST_COLUMNS)
                        .map(cell -> new Cell(
                                cell.replaceFirst("^=\"(.*)\"$", "$1").replaceFirst("^'(?=[=+@\\d-])", ""), false))
                        .toList();
                if (!cells.stream().allMatch(Cell::isEmpty)) {
                    rows.add(new Row(next.getRecordNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new Refusal(Words.text("openQuote", file, rows.isEmpty() ? 1 : rows.get(rows.size() - 1).number + 1));
        }
        return new RawTable(file, "", rows, separator);
    }
}
