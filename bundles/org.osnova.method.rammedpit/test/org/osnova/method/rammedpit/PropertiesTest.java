package org.osnova.method.rammedpit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/rammedpit-loess.osnova");

    @Test
    void theBulbGrowsAsTheCubeRootOfItsVolume() {
        Result small = Bench.run(project, "A6");
        Works works = Bench.find(project, Works.class, "A6");
        works.setBulbVolume(works.getBulbVolume() * 1.5 * 1.5 * 1.5);
        assertEquals(1.5 * small.number("thickness"), Bench.run(project, "A6").number("thickness"), 1e-9);
    }

    @Test
    void closerNeighboursSettleAFootingMore() {
        double last = 0;
        for (double spacing : new double[] {10, 2.6, 2.2, 1.9}) {
            Bench.find(project, RammedFooting.class, "A2").setSpacing(spacing);
            double settlement = Bench.run(project, "A2").number("settlement");
            assertTrue(settlement > last);
            last = settlement;
        }
    }

    @Test
    void rammingDrySoilTakesNoWaterAndMakesItNoDenser() {
        Works works = Bench.find(project, Works.class, "A5");
        Result watered = Bench.run(project, "A5");
        works.setMoisten(false);
        Result dry = Bench.run(project, "A5");
        assertEquals(0, dry.number("waterVolume"), 0);
        assertEquals(watered.number("compactedDryUnitWeight"), dry.number("compactedDryUnitWeight"), 0);
    }

    @Test
    void refusesAStrip() {
        Bench.find(project, Footing.class, "F1").setShape(Shape.STRIP);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("shape"));
    }

    @Test
    void aRectangleIsNoHexagon() {
        Result plain = Bench.run(project, "A1");
        Bench.find(project, RammedFooting.class, "A1").setHexagon(true);
        Result flagged = Bench.run(project, "A1");
        assertEquals(plain.values(), flagged.values());
        assertEquals(0, flagged.number("bulbHeight"), 0);
        assertTrue(Bench.messages(flagged).contains("hexagon"));
    }
}
