package org.osnova.method.retrofit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Point;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static Result loaded(double width, double added, String inputs) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'S','type':'loam','unitWeight':19,'liquidityIndex':0.3,'frictionAngle':20,'cohesion':20,'modulus':14}],'boreholes':[{'id':'B','layers':[{'soil':'S','bottom':30}]}],"
                                + "'foundations':[{'id':'F','kind':'footing','shape':'strip','width':" + width
                                + ",'depth':1.8,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':240}]}],"
                                + "'analyses':[{'id':'A','method':'retrofit.resistance','foundation':'F','addedSettlementLimit':100,'addedLoad':"
                                + added + inputs + "}]}"),
                "A");
    }

    @Test
    void theAllowedAddedLoadIsJustCarried() {
        double allowed = loaded(1.2, 0, ",'yearsInService':40").number("allowedAddedLoad");
        assertEquals(0, loaded(1.2, 0, ",'yearsInService':40").number("addedSettlement"));
        assertEquals(
                Status.PASS, loaded(1.2, allowed - 0.01, ",'yearsInService':40").status());
        assertEquals(
                Status.FAIL, loaded(1.2, allowed + 0.01, ",'yearsInService':40").status());
    }

    @Test
    void theWidenedFootingPassesOnUncompactedSoil() {
        double width = loaded(1.2, 300, ",'yearsInService':40").number("requiredWidth");
        assertEquals(Status.PASS, loaded(width, 300, ",'yearsInService':0").status());
        assertEquals(
                Status.FAIL, loaded(width - 0.1, 300, ",'yearsInService':0").status());
    }

    @Test
    void aYoungBuildingGetsNoCredit() {
        Result young = loaded(1.2, 0, ",'yearsInService':15");
        assertEquals(young.number("naturalResistance"), young.number("resistance"));
        assertEquals(
                Status.ERROR,
                loaded(1.2, 0, ",'yearsInService':15,'settlementFactor':1.1").status());
    }

    @Test
    void aPlaneOfSettlementIsRecoveredFromAnyMarks() {
        Random random = new Random(12);
        for (int i = 0; i < 20; i++) {
            double direction = random.nextDouble(1, 359);
            Point slope = new Point(4, 0).turned(direction);
            List<String> marks = Stream.generate(() -> new Point(random.nextDouble(30), random.nextDouble(30)))
                    .limit(6)
                    .map(at -> "{'x':" + at.x() + ",'y':" + at.y() + ",'settlement':"
                            + (50 + slope.x() * at.x() + slope.y() * at.y()) + "}")
                    .toList();
            Result result = Bench.run(
                    Bench.parse("{'analyses':[{'id':'A','method':'retrofit.tilt','tiltLimit':0.005,'marks':" + marks
                            + "}]}"),
                    "A");
            assertEquals(0.004, result.number("tilt"), 1e-9);
            assertEquals(direction, result.number("direction"), 1e-6);
            assertEquals(0, result.number("maxWarp"), 1e-6);
        }
    }

    @Test
    void aWiderCrackNeverImprovesTheCategory() {
        double before = 0;
        for (double crack = 0; crack < 7; crack += 0.5) {
            double category = Bench.run(
                            Bench.parse("{'analyses':[{'id':'A','method':'retrofit.condition','bearingCrack':" + crack
                                    + "}]}"),
                            "A")
                    .number("conditionCategory");
            assertTrue(category >= before);
            before = category;
        }
        assertEquals(4, before);
    }
}
