package org.osnova.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.osnova.model.file.Disk;
import org.osnova.text.Language;
import org.osnova.text.Numbers;
import org.osnova.text.Text;

/** Tables on their way out, as XLSX or CSV. A cell is a number, which stays a number, or a text, which stays a text. */
public final class Spreadsheet {

    /** The formats, by the extensions of their files. */
    public enum Format {
        XLSX,
        CSV
    }

    private static final int LONGEST_CELL = 32_767;

    private final Language language;
    private final Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();

    public Spreadsheet(Language language) {
        this.language = language;
    }

    /** Adds a sheet whose first row is its heading. CSV holds the first sheet alone. */
    public Spreadsheet add(Text name, List<List<Object>> rows) {
        sheets.put(name.plain(language), rows);
        return this;
    }

    public void write(Path file, Format format) {
        Disk.write(
                file,
                format == Format.XLSX
                        ? this::xlsx
                        : out -> out.write(("\ufeff" + csv()).getBytes(StandardCharsets.UTF_8)));
    }

    /** As Excel expects it in the language: commas and decimal points, or semicolons and decimal commas. */
    public String csv() {
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                out,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(language == Language.RU ? ';' : ',')
                        .get())) {
            for (List<Object> row : sheets.values().iterator().next()) {
                // The apostrophe keeps a spreadsheet from taking a text for a formula.
                printer.printRecord(row.stream()
                        .map(cell -> cell instanceof Number number
                                ? Numbers.exact(number.doubleValue(), language)
                                : text(cell).replaceFirst("^(?=\\s*[=+@-])", "'"))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private String text(Object cell) {
        return cell instanceof Text text ? text.plain(language) : cell.toString();
    }

    private void xlsx(OutputStream out) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            Font bold = book.createFont();
            bold.setBold(true);
            CellStyle heading = book.createCellStyle();
            heading.setFont(bold);
            heading.setWrapText(true);
            sheets.forEach((name, rows) -> fill(book.createSheet(name), rows, heading));
            book.write(out);
        }
    }

    private void fill(Sheet sheet, List<List<Object>> rows, CellStyle heading) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<Object> values : rows) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (int i = 0; i < values.size(); i++) {
                String text = values.get(i) instanceof Number ? "" : text(values.get(i));
                Cell cell = row.createCell(i);
                if (values.get(i) instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else if (!text.isEmpty()) {
                    cell.setCellValue(text.substring(0, Math.min(text.length(), LONGEST_CELL)));
                }
                if (row.getRowNum() == 0) {
                    cell.setCellStyle(heading);
                }
                widths[i] = Math.max(widths[i], Math.min(text.length(), row.getRowNum() == 0 ? 16 : 50));
            }
        }
        for (int i = 0; i < widths.length; i++) {
            sheet.setColumnWidth(i, 256 * (Math.max(widths[i], 9) + 2));
        }
        sheet.createFreezePane(0, 1);
    }
}
