package org.osnova.method.soilpiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/soilpiles-deep-loess.osnova");

    @Test
    void theHolesDisplaceEnoughSoilToReachTheTarget() {
        Random random = new Random(1);
        SoilPileLayout layout = Bench.find(project, SoilPileLayout.class, "A3");
        double perDiameter = Bench.run(project, "A3").number("requiredSpacing") / layout.getDiameter();
        for (int i = 0; i < 20; i++) {
            layout.setDiameter(random.nextDouble(0.3, 1.2));
            Result result = Bench.run(project, "A3");
            assertEquals(perDiameter * layout.getDiameter(), result.number("requiredSpacing"), 1e-9);
            assertEquals(Status.PASS, result.status());
            assertTrue(result.number("pilesPerRow") * result.number("spacing") >= layout.getAreaLength() - 1e-9);
        }
    }

    @Test
    void aLargerFieldFeelsLessDrag() {
        TreatedFooting footing = Bench.find(project, TreatedFooting.class, "A1");
        Result last = Bench.run(project, "A1");
        for (double side = 20; side <= 80; side *= 2) {
            footing.setAreaWidth(side);
            footing.setAreaLength(side);
            Result next = Bench.run(project, "A1");
            assertTrue(next.number("dragStress") < last.number("dragStress"));
            last = next;
        }
    }

    @Test
    void aTinyPushYieldsNothing() {
        Bench.find(project, PlasticZone.class, "A5").setExpansion(1e-6);
        assertTrue(Bench.messages(Bench.run(project, "A5")).contains("expansion"));
    }

    @Test
    void atTheSurfaceOnlyCohesionHoldsTheHole() {
        Bench.find(project, PlasticZone.class, "A5").setDepth(0);
        assertEquals(0, Bench.run(project, "A5").number("restPressure"), 0);
    }
}
