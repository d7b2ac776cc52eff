package org.osnova.method.limestone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/limestone-pile.osnova");

    @Test
    void upliftGrowsAsThePileTurnsAcrossTheBedding() {
        double last = 0;
        for (int angle = 0; angle <= 90; angle += 15) {
            Bench.find(project, Uplift.class, "A4").setBeddingAngle(angle);
            double capacity = Bench.run(project, "A4").number("upliftCapacity");
            assertTrue(capacity > last);
            last = capacity;
        }
    }

    @Test
    void theShaftFactorLeavesTheLimestoneAlone() {
        Result before = Bench.run(project, "A1");
        Bench.find(project, Compression.class, "A1").setShaftFactor(0.35);
        Result after = Bench.run(project, "A1");
        assertEquals(before.number("limestoneForce"), after.number("limestoneForce"), 1e-9);
        assertEquals(before.number("soilForce") / 2, after.number("soilForce"), 1e-9);
    }

    @Test
    void aTipNearTheBedsUndersideTakesTheSoilBelow() {
        Bench.find(project, PileFoundation.class, "P1").getPile().setLength(8.5);
        Result result = Bench.run(project, "A1");
        assertEquals(1225 * Math.PI / 16, result.number("tipForce"), 1e-6);
        assertTrue(Bench.messages(result).contains("firmLoam"));
    }
}
