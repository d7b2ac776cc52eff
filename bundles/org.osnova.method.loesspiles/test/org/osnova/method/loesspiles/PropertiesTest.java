package org.osnova.method.loesspiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.Installation;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/loesspiles-type-two.osnova");
    private final DraggedCapacity pile = Bench.find(project, DraggedCapacity.class, "A1");

    @Test
    void aSmallerNeutralCollapseGivesMoreDragAndLessLoad() {
        pile.setNeutralCollapse(50);
        Result last = Bench.run(project, "A1");
        for (int collapse = 40; collapse >= 10; collapse -= 10) {
            pile.setNeutralCollapse(collapse);
            Result next = Bench.run(project, "A1");
            assertTrue(next.number("negativeFriction") > last.number("negativeFriction"));
            assertTrue(next.number("allowableLoad") < last.number("allowableLoad"));
            last = next;
        }
    }

    @Test
    void theWeightMethodNeverLowersTheDrag() {
        assertTrue(Bench.run(project, "A2").number("negativeFriction")
                >= Bench.run(project, "A1").number("negativeFriction"));
    }

    @Test
    void dryLoessDoesNotDrag() {
        double wet = Bench.run(project, "A1").number("allowableLoad");
        pile.setWetting(false);
        Result dry = Bench.run(project, "A1");
        assertEquals(0, dry.number("negativeFriction"), 0);
        assertTrue(dry.number("allowableLoad") > wet);
    }

    @Test
    void aBoredPileNeedsItsOwnFactors() {
        Bench.find(project, PileFoundation.class, "F1").getPile().setInstallation(Installation.BORED);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("shaftFactor"));
        pile.setShaftFactor(0.6);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("tipResistance"));
    }
}
