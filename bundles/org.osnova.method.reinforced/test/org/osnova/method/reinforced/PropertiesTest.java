package org.osnova.method.reinforced;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static Result run(String layers, String trait, String inputs) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'S','type':'fineSand','unitWeight':16.5,'voidRatio':0.82,'frictionAngle':26,'cohesion':0,'modulus':9,'traits':[{'kind':'densifiable',"
                                + "'modulusCurve':[[0.52,42],[0.72,18],[0.82,9]],'densestVoidRatio':0.5" + trait
                                + "}]},{'id':'R','type':'rock','unitWeight':24,'frictionAngle':40,'cohesion':200,'modulus':500}],'boreholes':[{'id':'B','layers':["
                                + layers + "]}],"
                                + "'foundations':[{'id':'F','kind':'footing','width':2.4,'length':3,'depth':1.5,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':1350}]}],"
                                + "'analyses':[{'id':'A','method':'reinforced.design','foundation':'F','elementSize':0.2,'maxSpacing':1.4,'targetModulus':16"
                                + inputs + "}]}"),
                "A");
    }

    private static Result run(String inputs) {
        return run("{'soil':'S','bottom':20}", "", inputs);
    }

    @Test
    void closerAndLongerElementsNeverSettleMore() {
        Random random = new Random(2);
        for (int i = 0; i < 15; i++) {
            double spacing = random.nextDouble(0.7, 1.4);
            double tips = random.nextDouble(1, 6);
            String fixed = ",'cushionThickness':0.3,'spacing':%s,'reinforcedDepth':%s";
            double plain = run(fixed.formatted(spacing, tips)).number("settlement");
            assertTrue(run(fixed.formatted(spacing - 0.1, tips)).number("settlement") <= plain + 1e-3);
            assertTrue(run(fixed.formatted(spacing, tips + 0.5)).number("settlement") <= plain + 1e-3);
        }
    }

    @Test
    void splittingALayerChangesNothing() {
        Result split = run("{'soil':'S','bottom':3.3},{'soil':'S','bottom':20}", "", "");
        assertEquals(run("").number("settlement"), split.number("settlement"), 1e-3);
        assertEquals(run("").values().get("improvedModuli"), split.values().get("improvedModuli"));
    }

    @Test
    void theSearchStopsOnRockAndChecksNoLevelThere() {
        Result result = run("{'soil':'S','bottom':4.2},{'soil':'R','bottom':20}", "", "");
        assertEquals(2.7, result.number("reinforcedDepth"), 1e-9);
        assertFalse(result.values().containsKey("underlyingStress"));
    }

    @Test
    void groundThatTheMethodDoesNotSuitIsRefused() {
        assertEquals(
                Status.ERROR,
                run("{'soil':'S','bottom':20}", ",'boulders':true", "").status());
        assertEquals(
                Status.ERROR,
                run("{'soil':'S','bottom':20}", ",'organicContent':0.2", "").status());
        assertEquals(
                Status.ERROR,
                run("{'soil':'S','bottom':2},{'soil':'R','bottom':20}", "", "").status());
        assertEquals(Status.ERROR, run("{'soil':'S','bottom':4}", "", "").status());
    }
}
