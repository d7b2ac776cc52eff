package org.osnova.method.excavation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String SOIL =
            "'type':'loam','unitWeight':18,'frictionAngle':29,'cohesion':12,'modulus':30,'poissonRatio':0.3";
    private static final String LAYER = "{'soil':'a','bottom':20}";

    private static Result run(String layers, String method, String inputs) {
        return Bench.run(
                Bench.parse("{'soils':[{'id':'a'," + SOIL + "},{'id':'b'," + SOIL
                        + ",'traits':[{'kind':'hyperbolicShear','limitStrain':0.1}]}],'boreholes':[{'id':'B','layers':["
                        + layers + "]}],"
                        + "'foundations':[{'id':'F','kind':'footing','shape':'strip','width':3,'depth':0,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':300}]}],"
                        + "'analyses':[{'id':'A','method':'excavation." + method + "'," + inputs + "}]}"),
                "A");
    }

    private static double first(Result result, String key) {
        return (Double) ((List<?>) Objects.requireNonNull(result.values().get(key))).get(0);
    }

    @Test
    void linearSettlementMatchesTheClosedSeries() {
        Random random = new Random(1);
        for (int i = 0; i < 5; i++) {
            double half = 4 + 20 * random.nextDouble();
            double smooth = 100 * 1.5 * 20 * 1.3 * 0.4 / (30 * half * 0.7);
            double held = 0;
            for (int m = 1; m < 4000; m++) {
                double unit = 8 * 0.91 * 100 * half / (Math.PI * Math.PI * 30 * m * m);
                double k = m * Math.PI / half;
                smooth += unit * Math.sin(k * 1.5) * g(k * 20);
                held += m % 2 * 4 * unit * Math.sin(k * 0.75) * g(k * 10);
            }
            String inputs = "'foundation':'F','distance':" + (half - 1.5) + ",'modelWidth':" + 2 * half;
            assertEquals(smooth, run(LAYER, "settlement", inputs).number("settlement"), 0.002 * smooth);
            assertEquals(
                    held,
                    run(LAYER, "settlement", inputs + ",'model':'heldLayer'").number("settlement"),
                    0.002 * held);
        }
    }

    private static double g(double t) {
        return t > 20 ? 0.5 : Math.pow(Math.sinh(t), 2) / (Math.sinh(2 * t) + 2 * t);
    }

    @Test
    void theWallIsSmoothAndTheTopCarriesItsLoadWithoutRinging() {
        for (String model : List.of("layer", "halfSpace")) {
            String inputs = "'foundation':'F','distance':2,'model':'" + model + "','points':";
            assertEquals(0, first(run(LAYER, "stressField", inputs + "[[0,3]]"), "shearStress"), 1e-9);
            assertEquals(100, first(run(LAYER, "stressField", inputs + "[[2.01,0]]"), "verticalStress"), 1e-3);
            assertEquals(0, first(run(LAYER, "stressField", inputs + "[[1.99,0]]"), "verticalStress"), 1e-3);
        }
    }

    @Test
    void splittingALayerChangesNothing() {
        String inputs = "'foundation':'F','distance':4";
        assertEquals(
                run(LAYER, "settlement", inputs).number("settlement"),
                run("{'soil':'a','bottom':3.3}," + LAYER, "settlement", inputs).number("settlement"),
                0.01);
    }

    @Test
    void halfAPairOfConstantsSpoilsOnlyTheNonlinearModel() {
        String layer = "{'soil':'b','bottom':20}";
        assertEquals(
                Status.PASS,
                run(layer, "settlement", "'foundation':'F','distance':4").status());
        assertEquals(
                Status.ERROR,
                run(layer, "settlement", "'foundation':'F','distance':4,'soilModel':'nonlinear'")
                        .status());
    }

    @Test
    void limitsFollowTheConditionOfTheBuilding() {
        String inputs =
                "'section':[{'foundation':'F','distance':9}],'pitDepth':8,'wallDeflection':5,'troughShape':'concave','structure':'historic','conditionCategory':";
        Result sound = run(LAYER, "neighbour", inputs + 1);
        assertEquals(10, sound.number("settlementLimit"));
        assertEquals(List.of(9.0, 10.5, 12.0), sound.values().get("positions"));
        assertEquals(Status.FAIL, run(LAYER, "neighbour", inputs + 4).status());
        assertTrue(Bench.messages(run(LAYER, "neighbour", inputs + "4,'settlementLimit':50"))
                .contains("allows no added deformation"));
        assertEquals(
                Status.ERROR,
                run(LAYER, "neighbour", inputs.replace("9}]", "9},{'foundation':'F','distance':11}]") + 2)
                        .status());
    }

    @Test
    void theZoneFollowsTheSupportAndTheWall() {
        assertEquals(
                20,
                run(LAYER, "influenceZone", "'pitDepth':10,'support':'floors','wallType':'concrete'")
                        .number("influenceRadius"));
        assertEquals(
                40,
                run(LAYER, "influenceZone", "'pitDepth':10,'support':'slope'").number("influenceRadius"));
        assertEquals(
                Status.ERROR,
                run(LAYER, "influenceZone", "'pitDepth':10,'support':'struts'").status());
    }
}
