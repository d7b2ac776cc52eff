package org.osnova.method.dynamic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String MACHINE =
            "'method':'dynamic.harmonic','foundation':'F','machine':'rotating','machineMass':10,'amplitudeLimit':0.1,'damping':0.2,";
    private static final String HAMMER =
            "'method':'dynamic.hammerOnPiles','ramMass':2,'ramSpeed':6,'frameMass':20,'anvilMass':40,'anvilArea':3,'padThickness':0.4,'capMass':120,'damping':0.3,'foundation':";

    private static Result run(String analysis) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'a','type':'loam','unitWeight':19,'liquidityIndex':0.3,'frictionAngle':22,'cohesion':25,'modulus':20}],'boreholes':[{'id':'B','layers':[{'soil':'a','bottom':1.7},{'soil':'a','bottom':20}]}],"
                                + "'foundations':[{'id':'F','kind':'footing','shape':'rectangle','width':4,'length':4,'depth':1.5,'borehole':'B'},"
                                + piles("P", 8) + "," + piles("Q", 10) + "],'analyses':[{'id':'A'," + analysis + "}]}"),
                "A");
    }

    private static String piles(String id, double length) {
        return "{'id':'" + id
                + "','kind':'piles','depth':0,'borehole':'B','positions':[[-1,0],[1,0]],'pile':{'section':'square','size':0.4,'installation':'driven','length':"
                + length + "}}";
    }

    @Test
    void aSlowForceActsAsAStaticOneAndResonanceAmplifiesIt() {
        Result slow = run(MACHINE + "'verticalForce':20,'speed':0.01");
        double still = 1000 * 20 / (16 * slow.number("compressionCoefficient"));
        assertEquals(still, slow.number("verticalAmplitude"), 1e-8);
        assertEquals(
                still / 0.4,
                run(MACHINE + "'verticalForce':20,'speed':" + 60 * slow.number("verticalFrequency"))
                        .number("verticalAmplitude"),
                1e-8);
    }

    @Test
    void aSquareBlockIsTheSameInBothPlanesAndTheWorstIsNoLessThanTheNominal() {
        Random random = new Random(5);
        for (int i = 0; i < 10; i++) {
            String forces = MACHINE + "'horizontalForce':12,'torque':5,'speed':" + (100 + 1500 * random.nextDouble());
            Result along = run(forces);
            assertEquals(
                    along.number("horizontalAmplitude"),
                    run(forces + ",'plane':'width'").number("horizontalAmplitude"),
                    1e-12);
            assertTrue(along.number("worstHorizontalAmplitude") >= along.number("horizontalAmplitude"));
        }
    }

    @Test
    void aFreeLengthIsASpringInSeries() {
        double embedded = run(HAMMER + "'P'").number("stiffness");
        assertEquals(
                1 / embedded + 2 / (2 * 3e7 * 0.16),
                1 / run(HAMMER + "'Q','freeLength':2").number("stiffness"),
                1e-15);
        assertEquals(Status.ERROR, run(HAMMER + "'P','freeLength':8").status());
    }

    @Test
    void moreSteelNeverWeakensABeam() {
        double last = 0;
        for (double steel = 0.0002; steel < 0.01; steel *= 1.4) {
            double next =
                    run("'method':'dynamic.beam','width':0.3,'height':0.6,'effectiveDepth':0.55,'span':6,'concreteStrength':14500,'concreteTensileStrength':1050,'steelStrength':365000,"
                                    + "'steelFactor':1.2,'moment':10,'dynamicShear':5,'staticShear':5,'compressionSteel':0.001,'tensionSteel':"
                                    + steel)
                            .number("momentCapacity");
            assertTrue(next >= last);
            last = next;
        }
    }
}
