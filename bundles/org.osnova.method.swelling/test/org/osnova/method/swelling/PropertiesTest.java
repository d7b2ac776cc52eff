package org.osnova.method.swelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static final String CLAY = "{'soil':'S','bottom':12}]";

    private static Result run(String borehole, double load, String analysis) {
        return Bench.run(project(borehole, load, analysis), "A");
    }

    private static Project project(String borehole, double load, String analysis) {
        return Bench.parse(
                "{'soils':[{'id':'S','type':'clay','unitWeight':19.4,'liquidityIndex':0.1,'frictionAngle':17,'cohesion':48,'modulus':22,'traits':[{'kind':'swelling','freeSwell':0.1,"
                        + "'swellCurve':[[50,0.05],[100,0.03],[200,0]]}]}],'boreholes':[{'id':'B','layers':["
                        + borehole
                        + "}],'foundations':[{'id':'F','kind':'footing','shape':'strip','width':1,'depth':1.5,"
                        + "'borehole':'B','loads':[{'id':'L','kind':'service','vertical':" + load
                        + "}]}],'analyses':[{'id':'A','foundation':'F','drying':false,'settlementLimit':120,'method':'swelling."
                        + analysis + "}]}");
    }

    @Test
    void aHeavierFootingAndASmallerWettedAreaHeaveLess() {
        Random random = new Random(6);
        for (int i = 0; i < 15; i++) {
            double load = random.nextDouble(40, 300);
            double plain = run(CLAY, load, "footing'").number("heave");
            assertTrue(run(CLAY, load + 20, "footing'").number("heave") < plain);
            assertTrue(run(CLAY, load, "footing','wettedWidth':4").number("heave") < plain);
        }
    }

    @Test
    void splittingALayerOrSwappingTheWettedSidesChangesNothing() {
        assertEquals(
                run(CLAY, 150, "footing','wettedWidth':4,'wettedLength':9").number("heave"),
                run("{'soil':'S','bottom':3.33}," + CLAY, 150, "footing','wettedWidth':9,'wettedLength':4")
                        .number("heave"),
                0.01);
    }

    @Test
    void theZoneEndsThreeMetresAboveTheWaterAndNeverAboveTheBase() {
        assertEquals(4, run(CLAY + ",'waterDepth':7", 150, "footing'").number("swellZoneBottom"), 1e-9);
        Result wet = run(CLAY + ",'waterDepth':2", 150, "footing'");
        assertEquals(1.5, wet.number("swellZoneBottom"), 1e-9);
        assertEquals(0, wet.number("heave"));
    }

    @Test
    void theTreatedThicknessTakesAwayJustTheExcess() {
        Result measures = run(CLAY, 100, "measures'");
        double removed = run(CLAY, 100, "footing','zoneDepth':" + (1.5 + measures.number("treatedThickness")))
                .number("heave");
        assertEquals(30, measures.number("heave") - removed, 0.01);
    }

    @Test
    void aCurveThatTheRunNeedsIsRequired() {
        assertEquals(
                Status.ERROR, run(CLAY, 150, "footing','wetting':'screening'").status());
    }

    @Test
    void theSoilReplacedUnderAStripIsCountedPerMetreWhateverThePit() {
        Project project = project(CLAY, 60, "measures'");
        Footing strip = Bench.find(project, Footing.class, "F");
        strip.setPitWidth(2.0);
        strip.setPitLength(30.0);
        Result result = Bench.run(project, "A");
        assertEquals(
                2 * result.number("treatedThickness"),
                result.amounts().get(0).quantity().value(),
                1e-9);
    }
}
