package org.osnova.method.adjacent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Point;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static String footing(String id, Point centre, double rotation, double length, double load) {
        return "{'id':'" + id + "','kind':'footing','width':3,'length':" + length + ",'depth':2,'x':" + centre.x()
                + ",'y':" + centre.y() + ",'rotation':" + rotation + ",'loads':[{'id':'L','kind':'service','vertical':"
                + load + "}]}";
    }

    private static Result run(String footing, Point far) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'S','type':'loam','unitWeight':19,'modulus':9}],'boreholes':[{'id':'B','layers':[{'soil':'S','bottom':40}]}],"
                                + "'foundations':[{'id':'OLD','kind':'footing','depth':2,'borehole':'B'}," + footing
                                + "],'analyses':[{'id':'A','method':'adjacent.settlement','foundation':'OLD','newFoundations':['N'],"
                                + "'from':[0,0],'to':[" + far.x() + "," + far.y()
                                + "],'nearDistance':3,'structure':'masonry','conditionCategory':2}]}"),
                "A");
    }

    private static Result standingAt(double x) {
        return run(footing("N", new Point(x, 0), 90, 12, 8000), new Point(-12, 0));
    }

    @Test
    void turningTheWholeSiteChangesNothing() {
        Random random = new Random(11);
        for (int i = 0; i < 8; i++) {
            double angle = random.nextDouble(-180, 180);
            Result turned = run(
                    footing("N", new Point(2.5, 0).turned(angle), 90 + angle, 12, 8000),
                    new Point(-12, 0).turned(angle));
            assertEquals(standingAt(2.5).number("skew"), turned.number("skew"), 1e-8);
        }
    }

    @Test
    void theSetbackIsTheLeastThatPasses() {
        double setback = standingAt(2).number("setback");
        assertEquals(Status.PASS, standingAt(2 + setback).status());
        assertEquals(Status.FAIL, standingAt(1.5 + setback).status());
    }

    @Test
    void aSectionDrawnFromTheFarWallIsRefused() {
        assertEquals(Status.ERROR, standingAt(-14.5).status());
    }

    @Test
    void heaveCountsAsMuchAsSettlement() {
        String check =
                "{'analyses':[{'id':'A','method':'adjacent.check','width':12,'nearDistance':3,'settlementLimit':30,'skewLimit':0.002,'edgeSettlement':%d,'nearSettlement':%d,'farSettlement':0}]}";
        assertEquals(
                Bench.run(Bench.parse(check.formatted(20, 12)), "A").values(),
                Bench.run(Bench.parse(check.formatted(-20, -12)), "A").values());
    }
}
