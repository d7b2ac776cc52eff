package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.osnova.text.Unit.M;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Plugin;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.method.shallow.Depth;
import org.osnova.method.shallow.Pressure;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.Project;
import org.osnova.model.file.Migration;
import org.osnova.model.file.ProjectFile;
import org.osnova.testkit.Bench;
import org.osnova.text.Language;

class FaultyPluginTest {

    private static final String BUNDLE = "com.acme.shallow";

    private record Faulty(Consumer<Worksheet> fault) implements Solver<Depth> {
        @Override
        public void solve(Depth analysis, Context context, Worksheet sheet) {
            fault.accept(sheet);
        }
    }

    private record Sound() implements Solver<Pressure> {
        @Override
        public void solve(Pressure analysis, Context context, Worksheet sheet) {
            sheet.value("resistance", context.footing().resistance().value());
        }
    }

    private static Catalogue catalogue(Object... services) {
        return new Catalogue(List.of(new Plugin(BUNDLE, () -> List.of(services))), List.of());
    }

    private static String outcome(Consumer<Worksheet> fault) {
        Project project = Bench.load(Terminal.WAREHOUSE.toString());
        project.getSoils().forEach(soil -> {
            soil.setFrictionAngle(20.0);
            soil.setCohesion(20.0);
        });
        project.getAnalyses().removeIf(analysis -> !Set.of("A5", "A11").contains(analysis.getId()));
        List<Result> results =
                new Engine(catalogue(new Faulty(fault), new Sound()), Duration.ofSeconds(3)).run(project, true);
        assertEquals(
                List.of(Status.ERROR, Status.PASS),
                results.stream().map(Result::status).toList());
        assertTrue(Bench.messages(results.get(0)).contains(BUNDLE));
        return Bench.messages(results.get(0));
    }

    @Test
    void aSolverThatThrowsSpoilsItsOwnAnalysisAlone() {
        assertTrue(outcome(sheet -> {
                    throw new StackOverflowError();
                })
                .contains("StackOverflowError"));
    }

    @Test
    void soDoesOneThatReturnsNoNumber() {
        assertTrue(outcome(sheet -> sheet.check("depth", "", Double.NaN, 1, M)).contains("no finite value"));
    }

    @Test
    void andOneThatNeverEnds() {
        assertTrue(outcome(sheet -> new Semaphore(0).acquireUninterruptibly()).contains("did not finish"));
    }

    @Test
    void aTakenIdIsReported() {
        Catalogue catalogue = new Catalogue(
                List.of(new Plugin("org.osnova.method.shallow", List::of), new Plugin(BUNDLE, List::of)), List.of());
        assertTrue(catalogue.faults().get(0).plain(Language.EN).contains("already taken by org.osnova.method.shallow"));
    }

    @Test
    void anOlderModelIsMigratedAndANewerOneKept() {
        Migration rename = (json, version) -> json.put("floorLoad", json.map().remove("q"));
        Catalogue catalogue = catalogue(new Sound(), rename);
        String file = "{\"format\": 1, \"analyses\": [{\"id\": \"A\", \"method\": \"shallow.pressure\", %s\"q\": 5}]}";
        EcoreUtil.setAnnotation(ShallowPackage.eINSTANCE, "osnova", "version", "2");
        try {
            assertTrue(ProjectFile.print(ProjectFile.parse(file.formatted(""), catalogue))
                    .contains("\"modelVersion\": 2, \"floorLoad\": 5"));
            assertTrue(ProjectFile.print(ProjectFile.parse(file.formatted("\"modelVersion\": 3, "), catalogue))
                    .contains("\"modelVersion\": 3, \"q\": 5"));
        } finally {
            EcoreUtil.setAnnotation(ShallowPackage.eINSTANCE, "osnova", "version", null);
        }
    }
}
