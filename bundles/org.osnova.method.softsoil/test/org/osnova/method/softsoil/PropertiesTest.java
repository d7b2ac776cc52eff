package org.osnova.method.softsoil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static Result run(String analysis) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'W','type':'loam','unitWeight':17,'submergedUnitWeight':8,'liquidityIndex':0.8,'frictionAngle':10,'cohesion':10,'modulus':3,'traits':[{'kind':'soft','consolidationVertical':2,"
                                + "'criticalAcceleration':0.6}]},{'id':'S','type':'mediumSand','unitWeight':19,'frictionAngle':35,'cohesion':1,'modulus':34}],'boreholes':[{'id':'B','layers':[{'soil':'W','bottom':6},{'soil':'S','bottom':30}]}],"
                                + "'foundations':[{'id':'F','kind':'footing','shape':'strip','width':1.4,'depth':1.2,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':220}]},{'id':'P','kind':'piles','depth':1,'borehole':'B',"
                                + "'pile':{'section':'square','size':0.3,'length':9,'installation':'driven'},'loads':[{'id':'L','kind':'ultimate','vertical':300}]}],'analyses':[{'id':'A','method':'softsoil."
                                + analysis + "}]}"),
                "A");
    }

    private static Result preload(double duration, double spacing) {
        return run("preload','borehole':'B','pressure':50,'drains':'band','drainSpacing':" + spacing + ",'duration':"
                + duration);
    }

    @Test
    void theRateIsTheSlopeOfTheSettlementEarlyAndLate() {
        for (double time : new double[] {0.01, 0.05, 0.3, 2}) {
            double rate = preload(time, 2).number("rate");
            assertEquals(
                    (preload(time + 1e-5, 2).number("settlement")
                                    - preload(time - 1e-5, 2).number("settlement"))
                            / 2e-5,
                    rate,
                    1e-4 * rate);
        }
    }

    @Test
    void theTargetIsReachedAtTheTargetTimeAndAtTheRequiredSpacing() {
        Random random = new Random(9);
        for (int i = 0; i < 10; i++) {
            double duration = random.nextDouble(0.2, 2);
            double spacing = random.nextDouble(1, 3);
            Result result = preload(duration, spacing);
            assertEquals(0.9, preload(result.number("targetTime"), spacing).number("degree"), 1e-6);
            assertEquals(
                    0.9, preload(duration, result.number("requiredSpacing")).number("degree"), 1e-6);
        }
    }

    @Test
    void theRequiredCushionIsTheThinnestThatHolds() {
        String footing = "footing','foundation':'F','settlementLimit':200,'cushionSoil':'S'";
        Result least = run(footing);
        assertTrue(least.number("weakStress") <= least.number("weakResistance"));
        Result thinner = run(footing + ",'cushionThickness':" + (least.number("cushionThickness") - 0.1));
        assertTrue(thinner.number("weakStress") > thinner.number("weakResistance"));
    }

    @Test
    void aHigherSurchargeNeverRaisesAPilesCapacity() {
        double before = Double.POSITIVE_INFINITY;
        for (int height = 0; height <= 7; height++) {
            double capacity =
                    run("piles','foundation':'P','surchargeHeight':" + height).number("capacity");
            assertTrue(capacity <= before);
            before = capacity;
        }
    }

    @Test
    void liquefactionStartsAtTheCriticalAccelerationItself() {
        assertEquals(
                Status.FAIL, run("seepage','borehole':'B','acceleration':0.6").status());
        assertEquals(
                Status.PASS, run("seepage','borehole':'B','acceleration':0.59").status());
        assertEquals(Status.ERROR, run("seepage','borehole':'B','gradient':0.2").status());
        assertEquals(24, run("seepage','borehole':'B','gradient':-0.5").number("seepageSettlement"), 1e-9);
    }

    @Test
    void aCushionWithNoSoilIsLeftOutWithAWarning() {
        String footing = "footing','foundation':'F','settlementLimit':200";
        Result result = run(footing + ",'cushionThickness':1");
        assertEquals(run(footing).number("settlement"), result.number("settlement"));
        assertTrue(Bench.messages(result).contains("without a cushion"));
    }
}
