package org.osnova.method.grouting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/grouting-schemes.osnova");

    @Test
    void moreColumnsResistMoreAndSettleLess() {
        GroutedFooting footing = Bench.find(project, GroutedFooting.class, "A3");
        footing.setGroutedShare(0.25);
        Result last = Bench.run(project, "A3");
        for (double share = 0.5; share <= 1; share += 0.25) {
            footing.setGroutedShare(share);
            Result next = Bench.run(project, "A3");
            assertTrue(next.number("resistance") > last.number("resistance"));
            assertTrue(next.number("settlement") < last.number("settlement"));
            last = next;
        }
        footing.setScheme(Scheme.SOLID);
        footing.setGroutedShare(null);
        assertEquals(last.number("settlement"), Bench.run(project, "A3").number("settlement"), 1e-9);
    }

    @Test
    void theDragGrowsWithTheGapsUpToThatOnALoneMassif() {
        double lone = Bench.run(project, "A2").number("dragStress");
        double last = 0;
        for (double cell = 5; cell < 100; cell += 2.5) {
            Bench.find(project, GroutedFooting.class, "A1").setCellArea(cell);
            double drag = Bench.run(project, "A1").number("dragStress");
            assertTrue(drag >= last && drag <= lone + 1e-9);
            last = drag;
        }
        assertEquals(lone, last, 1e-9);
    }

    @Test
    void refusesAProcessThatDoesNotSuit() {
        Bench.find(project, Injection.class, "A5").setProcess(GroutProcess.ONE_SOLUTION_LOESS);
        assertTrue(Bench.messages(Bench.run(project, "A5")).contains("(process)"));
    }
}
