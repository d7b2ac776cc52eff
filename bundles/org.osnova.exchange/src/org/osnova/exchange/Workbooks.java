package org.osnova.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.osnova.model.file.Disk;
import org.osnova.text.Refusal;

/** Reads the sheets of XLSX and XLS. */
final class Workbooks {

    private Workbooks() {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 8
                && (bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3
                        || bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes[2] == 0x11);
    }

    static List<RawTable> read(Import.Source source) {
        try (Workbook book = source.bytes()[0] == 'P'
                ? new XSSFWorkbook(new ByteArrayInputStream(measured(source)))
                : new HSSFWorkbook(new ByteArrayInputStream(source.bytes()))) {
            List<RawTable> tables = new ArrayList<>();
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            book.forEach(sheet ->
                    tables.add(new RawTable(source.name(), sheet.getSheetName(), rows(sheet, evaluator), (char) 0)));
            List<RawTable> filled =
                    tables.stream().filter(table -> !table.rows().isEmpty()).toList();
            return filled.isEmpty() ? tables : filled;
        } catch (IOException | RuntimeException e) {
            throw e instanceof Refusal refusal ? refusal : new Refusal(Words.text("badWorkbook", source.name()));
        }
    }

    /** The sizes that a zip declares may lie, so it is unpacked into nothing first. */
    private static byte[] measured(Import.Source source) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = new ByteArrayInputStream(source.bytes());
                ZipArchiveInputStream zip = new ZipArchiveInputStream(in)) {
            while (zip.getNextEntry() != null) {
                for (int read = 0; read >= 0; read = zip.read(buffer)) {
                    total += read;
                    if (total > Disk.LARGEST) {
                        throw new Refusal(Words.text("unpacksTooLarge", source.name(), Disk.LARGEST / 1_000_000));
                    }
                }
            }
        }
        // POI's own guard goes by the ratio, and refuses honest sheets whose rows are much alike.
        ZipSecureFile.setMinInflateRatio(0);
        return source.bytes();
    }

    private static List<RawTable.Row> rows(Sheet sheet, FormulaEvaluator evaluator) {
        NavigableMap<Integer, List<RawTable.Cell>> rows = new TreeMap<>();
        for (Row row : sheet) {
            List<RawTable.Cell> cells = new ArrayList<>();
            for (Cell cell : row) {
                put(cells, cell.getColumnIndex(), value(cell, evaluator));
            }
            if (!cells.stream().allMatch(RawTable.Cell::isEmpty)) {
                rows.put(row.getRowNum(), cells);
            }
        }
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            RawTable.Cell first = new RawTable.Row(0, rows.getOrDefault(merged.getFirstRow(), List.of()))
                    .cell(merged.getFirstColumn());
            // A text spreads over all its cells; a number only downward, since it cannot be two columns' value.
            int last =
                    Math.min(first.exact() ? merged.getFirstColumn() : merged.getLastColumn(), RawTable.MOST_COLUMNS);
            rows.subMap(merged.getFirstRow(), true, merged.getLastRow(), true)
                    .values()
                    .forEach(cells -> IntStream.rangeClosed(merged.getFirstColumn(), last)
                            .forEach(column -> put(cells, column, first)));
        }
        return rows.entrySet().stream()
                .map(row -> new RawTable.Row(row.getKey() + 1, row.getValue()))
                .toList();
    }

    private static void put(List<RawTable.Cell> cells, int column, RawTable.Cell cell) {
        if (column < RawTable.MOST_COLUMNS && !cell.text().isEmpty()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), RawTable.Cell.EMPTY));
            cells.set(column, cell);
        }
    }

    private static RawTable.Cell value(Cell cell, FormulaEvaluator evaluator) {
        CellType type = cell.getCellType() == CellType.FORMULA ? result(cell, evaluator) : cell.getCellType();
        return switch (type) {
            case STRING -> new RawTable.Cell(cell.getStringCellValue(), false);
            case BOOLEAN -> new RawTable.Cell(Boolean.toString(cell.getBooleanCellValue()), false);
            case ERROR -> new RawTable.Cell("#ERROR", false);
            case NUMERIC -> number(cell);
            default -> RawTable.Cell.EMPTY;
        };
    }

    /** The stored result; a program that stores none, or stores 0, leaves the formula to be worked out here. */
    private static CellType result(Cell cell, FormulaEvaluator evaluator) {
        if (cell.getCachedFormulaResultType() != CellType.NUMERIC || cell.getNumericCellValue() != 0) {
            return cell.getCachedFormulaResultType();
        }
        try {
            return evaluator.evaluateFormulaCell(cell);
        } catch (RuntimeException | StackOverflowError unsupported) {
            return CellType.ERROR;
        }
    }

    /** A date stays a date, so that a 1.5 which Excel took for the first of May is refused and not read as 45,000. */
    private static RawTable.Cell number(Cell cell) {
        if (DateUtil.isCellDateFormatted(cell)) {
            return new RawTable.Cell(
                    cell.getLocalDateTimeCellValue().toLocalDate().toString(), false);
        }
        boolean percent = Objects.toString(cell.getCellStyle().getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.", "")
                .contains("%");
        return new RawTable.Cell(
                BigDecimal.valueOf(cell.getNumericCellValue())
                                .movePointRight(percent ? 2 : 0)
                                .stripTrailingZeros()
                                .toPlainString()
                        + (percent ? "%" : ""),
                true);
    }
}
