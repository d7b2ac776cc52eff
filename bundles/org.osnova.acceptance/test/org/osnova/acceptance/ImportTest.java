package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnova.exchange.Import;
import org.osnova.exchange.Question;
import org.osnova.model.Borehole;
import org.osnova.model.ModelFactory;
import org.osnova.model.Soil;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Bench;
import org.osnova.text.Language;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

class ImportTest {

    private static final String SOILS =
            "id,type,unitWeight,waterContent,frictionAngle,cohesion,modulus\n1,loam,19.2,0.22,21,23,14\n2,fineSand,18.6,,31,2,24\n";
    private static final String HOLES =
            "borehole,x,y,elevation,waterDepth,soil,bottom\nС-1,0,0,172.5,8.5,1,4.5\nС-1,0,0,172.5,8.5,2,15\nС-2,30,0,172,,1,3\nС-2,30,0,172,,2,15\n";
    private static final String FOOTINGS =
            "Фундамент;x, м;y, м;Ширина, мм;Длина, мм;Глубина заложения, м;N, кН\nФ1;6;0;2400;3000;1,8;1 200\n";
    private static final String AGS = """
            "GROUP","GEOL"
            "HEADING","GEOL_BASE","LOCA_ID","GEOL_TOP","GEOL_DESC"
            "UNIT","m","","m",""
            "DATA","5.00","007","2.50","Firm CLAY with a 2" band
            of ""soft"" silt, 20°"
            "DATA","2.00","007","0.00","MADE GROUND"
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_GL",
            "LOCA_FDEP","LOCA_GL"
            "DATA","007","12.5","5.00","9"
            "DATA","TP1","Null","",""
            "GROUP","LLPL"
            "HEADING","LOCA_ID","SAMP_TOP","LLPL_LL","LLPL_PL"
            "DATA","007","3.00","44","NP"
            "GROUP","SAMP"
            "HEADING","LOCA_ID","SAMP_TOP"
            "DATA","007","6.00"
            """;

    @TempDir
    Path folder;

    private static Import.Source text(String text) {
        return new Import.Source("table.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Import read(Import.Source... sources) {
        return Import.of(ModelFactory.eINSTANCE.createProject(), List.of(sources), Map.of(), Bench.catalogue());
    }

    private static String project(Import.Source... sources) {
        return ProjectFile.print(read(sources).project());
    }

    private static String plain(List<Text> lines) {
        return Text.join("\n", lines).plain(Language.EN);
    }

    @Test
    void aDashUnderAHeadingLeavesItsUnit() {
        assertEquals(project(text("id,cohesion,W\n1,23,0.22\n")), project(text("id;c, MPa;W\n;-;%\n1;0,023;22\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void aRussianTableGivesTheSameSoils(String charset) throws Exception {
        String table =
                "Таблица 3. Свойства грунтов;;;;;;\r\n\r\nЕ;№ ИГЭ;Вид грунта;Удельный вес;W;Угол внутреннего трения;С\r\nМПа;;;кН/м3;%;град.;МПа\r\n1;2;3;4;5;6;7\r\n14;1;Суглинок тугопластичный;19,2;22;21;0,023\r\n;;;;;;\r\n24;2;Песок мелкий;18,6;–;31;0,002\r\n";
        assertEquals(project(text(SOILS)), project(new Import.Source("t.csv", table.getBytes(charset))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Скважина\tX\tY\tОтметка устья, м\tУГВ, м\tИГЭ\tПодошва слоя, м\nС-1\t0\t0\t172,5\t8,5\t1\t4,5\n\t\t\t\t\t2\t15\nС-2\t30\t0\t172\tне вскрыт\tИГЭ-1\t3\n\t\t\t\t\tИГЭ-2\t15\n",
                "BH;x;y;GL;Water;Soil 1;Bottom 1;Soil 2;Bottom 2\nС-1;0;0;172.5;8.5;1;4.5;2;15\nС-2;30;0;172;-;1;3;2;15\n",
                "Скв.;Координаты, м;;Отметка;УГВ;Слой 1;;Слой 2;\n;X;Y;;;ИГЭ;Мощность;ИГЭ;Мощность\nС-1;0;0;172,5;8,5;1;4,5;2;10,5\nС-2;30;0;172;;1;3;2;12\n"
            })
    void otherLayoutsGiveTheSameBoreholes(String table) {
        assertEquals(project(text(SOILS), text(HOLES)), project(text(table), text(SOILS)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookWithMergedHeadingsAndFormulasGoesToANote(boolean modern) throws Exception {
        Path book = folder.resolve(modern ? "site.xlsx" : "site.xls");
        try (Workbook workbook = modern ? new XSSFWorkbook() : new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(book)) {
            Sheet soils = sheet(
                    workbook,
                    "Грунты",
                    "ИГЭ|Наименование грунта|ρ, г/см³|ρs, г/см³|Влажность, %|||φ, °|c, кгс/см²|E, кгс/см²\n||||W|WL|Wp\n1|Суглинок|1.92|2.71|22|31|17|21|0.23|=70*2\n2|Песок мелкий|1.86|2.66|12|-|-|31|0.02|240");
            soils.addMergedRegion(new CellRangeAddress(0, 0, 4, 6));
            sheet(workbook, "Скважины", HOLES.replace(',', '|'));
            sheet(workbook, "Фундаменты", FOOTINGS.replace(';', '|'));
            workbook.write(out);
        }
        Path file = folder.resolve("site.osnova");
        assertEquals(0, Terminal.run("import", book, "-o", file).status());
        Soil loam = Bench.load(file.toString()).getSoils().get(0);
        assertArrayEquals(
                new double[] {18.83, 0.31, 22.56, 13.73},
                new double[] {loam.getUnitWeight(), loam.getLiquidLimit(), loam.getCohesion(), loam.getModulus()},
                0.005);
        assertTrue(Terminal.run("run", file, "--add-advised").out().contains("shallow.settlement"));
        assertEquals(
                0,
                Terminal.run("report", file, "-o", folder.resolve("note.docx")).status());
    }

    private static Sheet sheet(Workbook workbook, String name, String rows) {
        Sheet sheet = workbook.createSheet(name);
        for (String line : rows.split("\n")) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String cell : line.split("\\|")) {
                org.apache.poi.ss.usermodel.Cell made = row.createCell(row.getPhysicalNumberOfCells());
                if (cell.startsWith("=")) {
                    made.setCellFormula(cell.substring(1));
                } else if (cell.matches("[\\d.]+")) {
                    made.setCellValue(Double.parseDouble(cell));
                } else {
                    made.setCellValue(cell);
                }
            }
        }
        return sheet;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ИГЭ;E\\n1;13000|--unit|E=kPa",
                "ИГЭ;γ\\n1;1,9|--unit|γ=t/m3",
                "ИГЭ;c, psi\\n1;3|--unit|c, psi=kPa",
                "Фундамент;N;Mx\\nФ1;900;40|--column|Mx=momentWidth",
                "Foundation;N\\nF1;1,200|--decimal|point"
            })
    void whatIsAmbiguousIsAskedAndChangesNothing(String table, String option, String answer) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), table.replace("\\n", "\n"));
        Terminal asked = Terminal.run("import", file, "-o", folder.resolve("out.osnova"));
        assertEquals(2, asked.status());
        assertTrue(asked.err().matches("(?s).*t\\.csv, row \\d, column [BC].*" + option + ".*"), asked.err());
        assertFalse(Files.exists(folder.resolve("out.osnova")));
        assertEquals(0, Terminal.run("import", file, option, answer).status());
    }

    @Test
    void loadsAreUpdatedByIdAndTheChangeIsShown() {
        Import again = Import.of(
                Bench.load(Terminal.WAREHOUSE.toString()),
                List.of(text("Марка;N, тс;Примечание\nF10;200;новая рама\n")),
                Map.of(),
                Bench.catalogue());
        assertEquals("Changed: F10, L1: vertical: 1860 → 1961.33", plain(again.changes()));
        assertTrue(plain(again.warnings()).contains("columns not used: Примечание"));
        assertEquals(43, again.project().getAnalyses().size());
    }

    @Test
    void everyExampleComesBackFromItsWorkbook() throws IOException {
        for (Path example : Terminal.files("product/examples", ".osnova")) {
            Terminal.run(
                    "export",
                    example,
                    "-o",
                    folder.resolve("book.xlsx"),
                    "--lang",
                    example.getFileName().toString().length() % 2 == 0 ? "ru" : "en");
            Terminal back = Terminal.run("import", folder.resolve("book.xlsx"));
            assertEquals(ProjectFile.print(Bench.load(example.toString())), back.out(), back.err());
        }
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 101; i++) {
                zip.write(new byte[1_000_000]);
            }
        }
        assertTrue(assertThrows(Refusal.class, () -> read(new Import.Source("big.xlsx", bytes.toByteArray())))
                .getMessage()
                .contains("unpacks"));
    }

    @Test
    void anUntidyAgsFileIsReadAndItsFaultsReported() throws Exception {
        Import done = read(new Import.Source("site.ags", AGS.getBytes("windows-1252")));
        assertEquals(
                List.of("007", "TP1"),
                done.project().getBoreholes().stream().map(Borehole::getId).toList());
        Soil clay = done.project().getBoreholes().get(0).getLayers().get(1).getSoil();
        assertEquals("Firm CLAY with a 2\" band\nof \"soft\" silt, 20°", clay.getName());
        assertTrue(clay.isTypeInferred() && clay.getLiquidLimit() == 0.44 && clay.getPlasticLimit() == null);
        List.of("line 4: a gap", "line 8: the heading LOCA_GL is repeated", "line 17: a sample", "“TP1” has no strata")
                .forEach(fault -> assertTrue(plain(done.warnings()).contains(fault), fault));
    }

    /** The files are other people's, so they are read only where {@code OSNOVA_SAMPLES} names a folder that has them. */
    @ParameterizedTest
    @CsvSource({
        "newtownhamilton-ags4, 2, 13, BH01, 194.92",
        "riverdale-park-ags4, 5, 28, CP01, 19.61",
        "hindley-mill-ags4, 12, 71, WS03, 59.96",
        "brearley-bridge-ags3, 2, 24, BH1, 0"
    })
    void realAgsFilesGiveTheirCounts(String name, int holes, int strata, String first, double level) {
        Path file = Path.of(System.getenv().getOrDefault("OSNOVA_SAMPLES", "absent"), "ags", name + ".ags");
        Assumptions.assumeTrue(Files.exists(file));
        List<Borehole> read = read(Import.Source.of(file)).project().getBoreholes();
        assertEquals(
                List.of(holes, strata, first, level),
                List.of(
                        read.size(),
                        read.stream().mapToInt(hole -> hole.getLayers().size()).sum(),
                        read.get(0).getId(),
                        read.get(0).getElevation()));
    }

    @Test
    void mangledFilesAreReadOrRefusedWithACause() {
        Random random = new Random(1);
        String third =
                "\"**HOLE\"\n\"*HOLE_ID\",\n\"*HOLE_GL\"\n\"<UNITS>\",\"m\"\n\"B\",\"1\"\n\"**GEOL\"\n\"*HOLE_ID\",\"*GEOL_TOP\",\"*GEOL_BASE\",\"*GEOL_DESC\"\n\"B\",\"0\",\"2\",\"fine SA\"\n\"<CONT>\",\"\",\"\",\"ND\"\n";
        List<String> seeds = List.of(SOILS, HOLES, FOOTINGS, AGS, third);
        List<String> pieces = List.of("\"", ",", ";", "\n", "\t", "-", "%", "1e400", "0", "\",\"", "", "x", "\0");
        int read = 0;
        for (int i = 0; i < Integer.getInteger("osnova.fuzz", 60) * 25; i++) {
            StringBuilder file = new StringBuilder(seeds.get(i % seeds.size()));
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                int at = random.nextInt(file.length());
                file.replace(
                        at, Math.min(file.length(), at + random.nextInt(9)), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertFalse(plain(read(text(file.toString())).warnings()).contains("⟦"));
                read++;
            } catch (Refusal | Question refused) {
                assertFalse((refused instanceof Question question ? question.text() : ((Refusal) refused).reason())
                        .plain(Language.RU)
                        .contains("⟦"));
            } catch (RuntimeException e) {
                throw new AssertionError(file.toString(), e);
            }
        }
        assertTrue(read > 100);
    }
}
