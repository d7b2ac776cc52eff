package org.osnova.method.pyramidal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.model.meta.Pairs;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/pyramidal-example.osnova");

    @Test
    void aLargerLimitAllowsMoreLoadButNoMoreStrength() {
        Result last = Bench.run(project, "A2");
        for (double limit = 100; limit <= 200; limit += 20) {
            Bench.find(project, TaperedCapacity.class, "A2").setSettlementLimit(limit);
            Result next = Bench.run(project, "A2");
            assertTrue(next.number("loadAtSettlement") > last.number("loadAtSettlement"));
            assertEquals(last.number("bearingCapacity"), next.number("bearingCapacity"), 0);
            last = next;
        }
    }

    @Test
    void aPileSettlesByTheLimitUnderTheLoadFoundForIt() {
        double load = Bench.run(project, "A2").number("loadAtSettlement");
        Cap cap = Bench.find(project, Cap.class, "A3");
        cap.setCapWeightRatio(0.0);
        cap.getFoundation().getLoads().forEach(each -> each.setVertical(16 * load));
        Result result = Bench.run(project, "A3");
        assertEquals(16, result.number("pileCount"), 0);
        assertEquals(80, result.number("settlement"), 1e-6);
    }

    @Test
    void refusesATipAsWideAsTheHead() {
        Bench.find(project, TaperedCapacity.class, "A2").setTipSize(0.8);
        assertTrue(Bench.messages(Bench.run(project, "A2")).contains("tipSize"));
    }

    @Test
    void warnsWhenTheFoundationHasOtherPilesThanThoseChecked() {
        Bench.find(project, PileFoundation.class, "F1")
                .setPositions(new Pairs(List.of(new Pairs.Pair(-1.2, 0), new Pairs.Pair(1.2, 0))));
        assertTrue(Bench.messages(Bench.run(project, "A3")).contains("the foundation has 2"));
    }
}
