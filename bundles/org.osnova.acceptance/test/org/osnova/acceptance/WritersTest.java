package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnova.figure.Box;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.report.Drawings;
import org.osnova.testkit.Bench;
import org.osnova.text.Language;

class WritersTest {

    private static final String HOSTILE = "=1+1 <script>&amp;\\P%%c\n漢\u0001";

    @TempDir
    Path folder;

    private Path write(String command, String name) {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        project.setName(HOSTILE);
        project.getFoundations().get(1).setId(HOSTILE);
        project.getFoundations().get(1).getLoads().get(0).setVertical(3000);
        project.getAnalyses().removeIf(analysis -> !Set.of("A12", "A36").contains(analysis.getId()));
        ProjectFile.save(project, folder.resolve("hostile.osnova"));
        Terminal run =
                Terminal.run(command, folder.resolve("hostile.osnova"), "-o", folder.resolve(name), "--lang", "ru");
        assertEquals(command.equals("draw") ? 0 : 1, run.status(), run.err());
        return folder.resolve(name);
    }

    private static String text(InputStream xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getDocumentElement()
                .getTextContent();
    }

    @Test
    void htmlNeedsNoNetworkAndRunsNothing() throws IOException {
        String html = Files.readString(write("report", "note.html"));
        assertTrue(html.contains("&lt;script&gt;&amp;amp;")
                && html.contains("<mfrac>")
                && html.contains("НЕ ВЫПОЛНЯЕТСЯ"));
        assertFalse(html.matches("(?s).*(<script|src=|<link).*"));
    }

    @Test
    void docxHasNativeEquationsAndRepeatingHeaders() throws Exception {
        try (ZipFile docx = new ZipFile(write("report", "note.docx").toFile())) {
            for (ZipEntry part : docx.stream()
                    .filter(entry -> !entry.getName().endsWith(".png"))
                    .toList()) {
                text(docx.getInputStream(part));
            }
            String xml = new String(
                    docx.getInputStream(docx.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(xml.contains("<m:f>") && xml.contains("<w:tblHeader/>") && xml.contains("\"Heading2\""));
            assertTrue(text(docx.getInputStream(docx.getEntry("word/document.xml")))
                    .contains("=1+1 <script>&amp;\\P%%c"));
        }
    }

    @Test
    void pdfHasSelectableCyrillicAndBookmarks() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(write("report", "note.pdf").toFile())) {
            assertTrue(new PDFTextStripper().getText(pdf).matches("(?s).*<script>.*Расчетное сопротивление грунта.*"));
            assertEquals(
                    "1 Сводка результатов",
                    pdf.getDocumentCatalog()
                            .getDocumentOutline()
                            .getFirstChild()
                            .getTitle());
        }
    }

    @Test
    void spreadsheetsKeepNumbersAndTextsApart() throws Exception {
        try (XSSFWorkbook book = new XSSFWorkbook(write("report", "checks.xlsx").toFile())) {
            assertEquals(
                    CellType.STRING, book.getSheetAt(0).getRow(1).getCell(2).getCellType());
            assertEquals(
                    3000 / 2.1 / 2.7 + 33,
                    book.getSheetAt(0).getRow(1).getCell(5).getNumericCellValue(),
                    1e-6);
        }
        assertTrue(Files.readString(write("report", "checks.csv")).contains(";\"'=1+1"));
    }

    @Test
    void drawingsKeepTheText() throws Exception {
        assertTrue(text(Files.newInputStream(write("draw", "sheet.svg"))).contains("<script>&amp;\\P%%c"));
        assertTrue(Files.readString(write("draw", "sheet.dxf")).contains("\r\nСпецификация фундаментов\r\n"));
    }

    @Test
    void noTwoLabelsOfASheetOverlap() {
        for (Language language : Language.values()) {
            for (Paper sheet : new Drawings(
                            Bench.catalogue().survey(Bench.load(Terminal.WAREHOUSE.toString())), List.of(), language)
                    .papers()) {
                List<Mark> words = sheet.marks().stream()
                        .filter(Mark.Words.class::isInstance)
                        .toList();
                words.forEach(mark -> assertEquals(
                        1,
                        words.stream()
                                .filter(other -> other.box().overlaps(mark.box()))
                                .count(),
                        mark.toString()));
                sheet.marks()
                        .forEach(mark ->
                                assertTrue(mark.box().corners().stream().allMatch(new Box(19, 4, 416, 293)::contains)));
            }
        }
    }

    @Test
    void aFailedExportLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("note.pdf"), "old");
        assertEquals(
                2,
                Terminal.run("report", Terminal.WAREHOUSE, "--only", "A99", "-o", old)
                        .status());
        assertEquals("old", Files.readString(old));
    }
}
