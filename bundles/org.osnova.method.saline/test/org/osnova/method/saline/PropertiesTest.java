package org.osnova.method.saline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static final String LOAM = "{'soil':'S','bottom':4.5}";

    private static Result run(String layers, String trait, String analysis) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'S','type':'loam','unitWeight':18,'waterContent':0.18,'modulus':14,'traits':[{'kind':'saline','gypsumContent':0.12,'dissolutionRate':0.002,"
                                + "'seepageVelocity':0.12,'saturationConcentration':0.0021," + trait
                                + "}]},{'id':'C','type':'clay','unitWeight':19.6,'modulus':24}],'boreholes':[{'id':'B','layers':["
                                + layers + ",{'soil':'C','bottom':20}]}],"
                                + "'foundations':[{'id':'F','kind':'footing','shape':'strip','width':2.4,'depth':1.5,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':260}]}],"
                                + "'analyses':[{'id':'A','foundation':'F','settlementLimit':120,'settlementOnly':true,'method':'saline."
                                + analysis + "}]}"),
                "A");
    }

    private static Result run(String analysis) {
        return run(LOAM, "'saturationDeficit':0.08", analysis);
    }

    private static Result lateral(double life) {
        return run(
                "lateralLeaching','sourceDistance':2.5,'aquicludeDepth':4.5,'tiltLimit':0.005,'serviceLife':" + life);
    }

    @Test
    void suffosionGrowsWithTimeTowardFullLeaching() {
        double before = 0;
        for (double life = 10; life < 1e9; life *= 3) {
            double now = run("suffosion','serviceLife':" + life).number("suffosionSettlement");
            assertTrue(now >= before);
            before = now;
        }
        assertEquals(run("suffosion'").number("suffosionSettlement"), before, 1e-6);
    }

    @Test
    void theFootingRightsItselfOnceTheFrontHasPassedButTheWorstTiltIsKept() {
        Result late = lateral(1e6);
        assertEquals(0, late.number("tilt"), 1e-9);
        assertEquals(late.number("fullSettlement"), late.number("meanSettlement"), 1e-6);
        Random random = new Random(4);
        for (int i = 0; i < 10; i++) {
            assertTrue(lateral(random.nextDouble(1000, 6000)).number("tilt") <= 1.005 * late.number("maxTilt"));
        }
        assertEquals(late.number("settlement"), lateral(1).number("meanSettlement"), 1e-6);
    }

    @Test
    void splittingALayerAtASliceChangesNothing() {
        String analysis = "suffosion','serviceLife':1500";
        assertEquals(
                run(analysis).number("totalSettlement"),
                run("{'soil':'S','bottom':3}," + LOAM, "'saturationDeficit':0.08", analysis)
                        .number("totalSettlement"),
                1e-3);
    }

    @Test
    void flowDataThatMeansNothingIsRefused() {
        for (String trait : List.of(
                "'permeability':0.001",
                "'saturationDeficit':0.08,'inflowConcentration':0.0021",
                "'readilySoluble':true")) {
            assertEquals(
                    Status.ERROR,
                    run(LOAM, trait, "suffosion','serviceLife':1500").status(),
                    trait);
        }
    }
}
