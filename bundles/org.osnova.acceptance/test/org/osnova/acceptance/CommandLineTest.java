package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.osnova.calc.Table;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Review;
import org.osnova.calc.engine.Variants;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Borehole;
import org.osnova.model.Comparison;
import org.osnova.model.Foundation;
import org.osnova.model.ModelFactory;
import org.osnova.model.PileFoundation;
import org.osnova.model.Price;
import org.osnova.model.Project;
import org.osnova.model.UnknownAnalysis;
import org.osnova.model.UnknownTrait;
import org.osnova.model.Unread;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Audit;
import org.osnova.testkit.Bench;
import org.osnova.text.Language;

class CommandLineTest {

    @TempDir
    Path folder;

    private Path changed(String old, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("склад 1.osnova"),
                Files.readString(Terminal.WAREHOUSE).replace(old, replacement));
    }

    @TestFactory
    Stream<DynamicTest> everyExampleRunsAndGivesItsNoteAndDrawings() throws IOException {
        return Terminal.files("product/examples", ".osnova").stream()
                .map(example -> DynamicTest.dynamicTest(example.getFileName().toString(), () -> {
                    Project project = Bench.load(example.toString());
                    for (Result result : new Engine(Bench.catalogue()).run(project, true)) {
                        assertNotEquals(Status.ERROR, result.status(), Bench.messages(result));
                        assertEquals(List.of(), Audit.ofResult(result));
                    }
                    assertEquals(
                            List.of(),
                            Review.problems(project, Bench.catalogue()).stream()
                                    .map(problem -> problem.text().plain(Language.EN))
                                    .toList());
                    assertTrue(Terminal.run("report", example, "-o", folder.resolve("note.html"), "--lang", "ru")
                                    .status()
                            < 2);
                    assertFalse(Files.readString(folder.resolve("note.html")).contains("⟦"));
                    if (!project.getFoundations().isEmpty()) {
                        assertEquals(
                                0,
                                Terminal.run("draw", example, "-o", folder.resolve("sheets.dxf"))
                                        .status());
                    }
                }));
    }

    @Test
    void theMainExamplePassesAndLacksNothing() {
        Terminal run = Terminal.run("run", Terminal.WAREHOUSE);
        assertEquals(0, run.status());
        assertFalse(run.out().contains("Missing analysis"));
    }

    @Test
    void aFailedCheckGivesOne() throws IOException {
        assertEquals(
                1,
                Terminal.run("run", changed("\"vertical\": 1860", "\"vertical\": 2860"))
                        .status());
    }

    @Test
    void badInputNamesTheFileAndSpoilsOnlyWhatUsesIt() throws IOException {
        Terminal run = Terminal.run(
                "run",
                "--json",
                changed("\"frostIndex\": 26.5", "\"frostIndex\": -1"),
                folder.resolve("absent.osnova"));
        assertEquals(2, run.status());
        assertTrue(
                run.err().contains("склад 1.osnova: Analysis “A5”")
                        && run.err().contains("(frostIndex): −1")
                        && run.err().contains("absent.osnova: cannot read"),
                run.err());
        assertEquals(2, run.out().lines().count());
        assertEquals(42, run.out().split("\"status\": \"pass\"").length - 1);
    }

    @Test
    void aMissingPluginIsNamedAndItsAnalysisKept() throws IOException {
        Path file = changed("shallow.depth", "acme.depth");
        assertTrue(Terminal.run("run", file).err().contains("needs the plug-in “acme”"));
        assertEquals(Files.readString(file), Terminal.run("import", file).out());
    }

    @Test
    void theLocaleAndTheTimeZoneChangeNothing() {
        String usual = Terminal.run("run", "--json", Terminal.WAREHOUSE).out()
                + Terminal.run("import", Terminal.WAREHOUSE).out();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            for (String other : List.of("tr-TR", "ar-EG", "ru-RU")) {
                Locale.setDefault(Locale.forLanguageTag(other));
                TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kamchatka"));
                assertEquals(
                        usual,
                        Terminal.run("run", "--json", Terminal.WAREHOUSE).out()
                                + Terminal.run("import", Terminal.WAREHOUSE).out());
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void surveyCoordinatesAndAnotherDatumChangeNothing() {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        List<Result> before = new Engine(Bench.catalogue()).run(project, false);
        for (Borehole hole : project.getBoreholes()) {
            hole.setX(hole.getX() + 7_412_345.67);
            hole.setY(hole.getY() + 6_171_234.56);
            hole.setElevation(hole.getElevation() - 400);
        }
        for (Foundation foundation : project.getFoundations()) {
            foundation.setX(foundation.getX() + 7_412_345.67);
            foundation.setY(foundation.getY() + 6_171_234.56);
        }
        List<Result> after = new Engine(Bench.catalogue()).run(project, false);
        for (int i = 0; i < before.size(); i++) {
            assertEquals(
                    before.get(i).governing().map(Check::severity).orElse(0.0),
                    after.get(i).governing().map(Check::severity).orElse(0.0),
                    1e-6);
        }
    }

    @Test
    void aPileLongerThanItsBoreholeSaysWhereTheDataEnds() {
        Project project = Bench.load(
                Terminal.ROOT.resolve("product/examples/piles.osnova").toString());
        ((PileFoundation) project.getFoundations().get(0)).getPile().setLength(90.0);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("the borehole’s data ends at"));
    }

    @Test
    void aLoadOfZeroBehaves() {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        Bench.find(project, Foundation.class, "F10").getLoads().get(0).setVertical(0);
        assertEquals(Status.PASS, Bench.run(project, "A20").status());
        assertTrue(Bench.run(project, "A37").number("settlement") >= 0);
    }

    @Test
    void adviceAddsWhatIsMissing() throws IOException {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        project.getAnalyses().clear();
        Path file = folder.resolve("bare.osnova");
        ProjectFile.save(project, file);
        assertTrue(Terminal.run("run", file).out().contains("its settlement is not checked"));
        assertFalse(Terminal.run("run", file, "--add-advised").out().contains("Missing analysis"));
        assertTrue(Bench.load(file.toString()).getAnalyses().size() >= 50);
    }

    @Test
    void aSweepFindsWhereACheckStartsToFail() {
        Terminal sweep = Terminal.run(
                "sweep",
                Terminal.WAREHOUSE,
                "--analysis",
                "A20",
                "--input",
                "vertical",
                "--from",
                1500,
                "--to",
                2500,
                "--steps",
                4);
        assertEquals(6, sweep.out().lines().count());
        double resistance =
                Bench.run(Bench.load(Terminal.WAREHOUSE.toString()), "A20").number("resistance");
        assertTrue(
                sweep.err().contains("starts to fail above " + Math.round((resistance - 20 * 1.65) * 9) + " kN"),
                sweep.err());
    }

    @Test
    void variantsAreCostedOnlyAtTheOfficesPrices() {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        Comparison comparison = ModelFactory.eINSTANCE.createComparison();
        comparison.setId("C1");
        comparison.getVariants().add(project.getFoundations().get(0));
        project.getComparisons().add(comparison);
        List<Result> results = new Engine(Bench.catalogue()).run(project, false);
        Supplier<String> cost =
                () -> ((Table) Variants.compare(comparison, results).get(0))
                        .rows().stream()
                                .reduce((first, last) -> last)
                                .orElseThrow()
                                .get(1)
                                .plain(Language.EN);
        assertEquals("–", cost.get());
        for (Result.Amount amount : results.get(5).amounts()) {
            Price price = ModelFactory.eINSTANCE.createPrice();
            price.setItem(amount.item());
            price.setPrice(amount.item().equals("concrete") ? 1000 : 0);
            project.getPrices().add(price);
        }
        assertEquals(1000 * results.get(5).number("concreteVolume"), Double.parseDouble(cost.get()), 0.51);
    }

    @Test
    void methodsAreFoundInEitherLanguage() {
        assertEquals(97, Terminal.run("methods").out().lines().count());
        assertTrue(Terminal.run("methods", "--search", "осадки здания").out().contains("shallow.building"));
        assertTrue(Terminal.run("methods", "--search", "frost depth").out().contains("shallow.depth"));
        assertTrue(Terminal.run("methods", "shallow.pressure")
                .out()
                .matches("(?s).*floorLoad +q +kPa +≥ 0 +0 .*meanPressure +kPa.*"));
    }

    @Test
    void aFileOfFormatOneThatUsesEveryMethodOpensWhole() throws IOException {
        Path frozen = Path.of("frozen/format-1.osnova");
        Project project = Bench.load(frozen.toString());
        project.eAllContents()
                .forEachRemaining(object -> assertFalse(
                        object instanceof Unread || object instanceof UnknownAnalysis || object instanceof UnknownTrait,
                        object.toString()));
        assertEquals(
                97,
                project.getAnalyses().stream().map(EObject::eClass).distinct().count());
        new Engine(Bench.catalogue())
                .run(project, false)
                .forEach(result -> assertNotEquals(Status.ERROR, result.status(), Bench.messages(result)));
    }
}
