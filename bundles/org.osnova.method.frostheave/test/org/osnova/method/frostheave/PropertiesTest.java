package org.osnova.method.frostheave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String LOAM = "'type':'loam','liquidityIndex':0.3";

    private static Result run(String soil, double length, double vertical, String inputs) {
        return Bench.run(
                Bench.parse("{'soils':[{'id':'a','unitWeight':19," + soil
                        + "}],'boreholes':[{'id':'B','layers':[{'soil':'a','bottom':1.1},{'soil':'a','bottom':20}]}],"
                        + "'foundations':[{'id':'P','kind':'piles','depth':0,'borehole':'B','pile':{'section':'square','size':0.25,'installation':'driven','length':"
                        + length + "},'loads':[{'id':'L','kind':'service','vertical':" + vertical + "}]}],"
                        + "'analyses':[{'id':'A','method':'frostheave.stability','foundation':'P','activeDepth':2"
                        + inputs + "}]}"),
                "A");
    }

    private static double heave(String soil, String inputs) {
        return run(soil, 6, 50, inputs).number("heaveForce");
    }

    @Test
    void eachSoilReadsItsRow() {
        assertEquals(160, heave(LOAM, ""), 1e-9);
        assertEquals(0, heave("'type':'mediumSand'", ""));
        assertEquals(0, heave("'type':'fineSand','saturation':0.6", ""));
        assertEquals(125, heave("'type':'fineSand','saturation':0.8", ""), 1e-9);
        assertEquals(200, heave("'type':'peat'", ""), 1e-9);
        assertEquals(
                200,
                heave("'type':'coarseFragment','saturation':1,'traits':[{'kind':'frostHeave','finesContent':0.1}]", ""),
                1e-9);
        assertEquals(Status.ERROR, run("'type':'coarseFragment'", 6, 50, "").status());
    }

    @Test
    void aTestedStressIgnoresTheSurfaceAndFollowsTheTemperature() {
        String tested = LOAM + ",'traits':[{'kind':'frostHeave','heaveStress':40,'heaveStressSlope':10}]";
        assertEquals(160, heave(tested, ",'surfaceFactor':1.5,'frostTemperature':-4"), 1e-9);
        assertEquals(Status.ERROR, run(tested, 6, 50, "").status());
    }

    @Test
    void aLongerPileHoldsBetterAndHeavesTheSame() {
        Random random = new Random(4);
        for (int i = 0; i < 10; i++) {
            double length = 3 + 10 * random.nextDouble();
            assertTrue(run(LOAM, length + 1, 50, "").number("holdingForce")
                    > run(LOAM, length, 50, "").number("holdingForce"));
            assertEquals(160, run(LOAM, length, 50, "").number("heaveForce"), 1e-9);
        }
    }

    @Test
    void aPullCountsInFullAndATipInTheFrostFails() {
        assertEquals(160 + 1.1 * 20, run(LOAM, 6, -20, ",'permanentShare':0.5").number("stemTension"), 1e-9);
        assertEquals(Status.FAIL, run(LOAM, 1.5, 900, "").status());
    }
}
