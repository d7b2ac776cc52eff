package org.osnova.method.shallow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.testkit.Bench;

class SizingTest {
    private static Project warehouse() {
        Project project = Bench.load("../../product/examples/warehouse.osnova");
        for (Footing footing : footings(project)) {
            footing.setWidth(1.0);
            if (footing.getShape() == Shape.RECTANGLE) {
                footing.setLength(1.0);
            }
        }
        sizing(project).setResize(true);
        return project;
    }

    private static List<Footing> footings(Project project) {
        return project.getFoundations().stream().map(Footing.class::cast).toList();
    }

    private static BuildingSettlement sizing(Project project) {
        return project.getAnalyses().stream()
                .filter(BuildingSettlement.class::isInstance)
                .map(BuildingSettlement.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Result run(Project project) {
        return Bench.run(project, sizing(project).getId());
    }

    private static void assertSized(Project project) {
        Result found = run(project);
        assertEquals(1, found.proposals().size(), Bench.messages(found));
        found.proposals().get(0).apply(object -> object);
        project.getAnalyses()
                .forEach(each -> assertEquals(
                        Status.PASS, Bench.run(project, each.getId()).status(), each.getId()));
        assertTrue(footings(project).stream()
                        .map(each -> each.getWidth() + " " + each.getLength())
                        .distinct()
                        .count()
                <= sizing(project).getDistinctSizes());
        assertTrue(run(project).proposals().get(0).isMet());
    }

    private static void assertStuck(Project project, String words) {
        Result result = run(project);
        assertEquals(List.of(), result.proposals());
        assertTrue(
                Bench.messages(result).lines().anyMatch(line -> line.startsWith("No sizes") && line.contains(words)),
                Bench.messages(result));
    }

    @Test
    void theWarehousePassesOnceSizedFromMetreSquares() {
        Project project = warehouse();
        assertEquals(Status.FAIL, run(project).status());
        assertSized(project);
    }

    @Test
    void tightLimitsAndFewSizesAreMet() {
        Project project = warehouse();
        sizing(project).setDistinctSizes(4);
        sizing(project).setSettlementLimit(25.0);
        sizing(project).setRelativeDifferenceLimit(0.0012);
        assertSized(project);
    }

    @Test
    void aFootingsOwnAnalysesAreHonoured() {
        Project project = warehouse();
        Bench.find(project, Pressure.class, "A20").setFloorLoad(90);
        Bench.find(project, FootingSettlement.class, "A36").setSettlementLimit(15.0);
        Bench.find(project, Sliding.class, "A41").setActiveForce(560);
        Tilt tilt = ShallowFactory.eINSTANCE.createTilt();
        tilt.setId("T");
        tilt.setFoundation(project.getFoundations().get(23));
        tilt.setTiltLimit(0.0012);
        project.getAnalyses().add(tilt);
        assertSized(project);
    }

    @Test
    void whatStandsInTheWayIsNamed() {
        Project project = warehouse();
        sizing(project).setMaxWidth(1.5);
        assertStuck(project, "up to 1.5");
        sizing(project).setMaxWidth(9);
        sizing(project).setDistinctSizes(1);
        assertStuck(project, "distinct sizes");
        sizing(project).setDistinctSizes(6);
        sizing(project).setSettlementLimit(3.0);
        assertStuck(project, "Settlement");
        sizing(project).setSettlementLimit(null);
        project.getFoundations().get(1).setX(1.5);
        assertStuck(project, "overlap");
    }
}
