package org.osnova.method.permafrost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Foundation;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String PILE =
            "'method':'permafrost.pile','foundation':'P','activeDepth':2,'buildingWidth':12,'buildingLength':40,'groundTemperature':";
    private static final String LAYER = "{'soil':'a','bottom':30}";

    private static Result run(String trait, String layers, String analysis) {
        return Bench.run(project(trait, layers, analysis), "A");
    }

    private static Project project(String trait, String layers, String analysis) {
        return Bench.parse(
                "{'soils':[{'id':'a','type':'loam','unitWeight':18,'waterContent':0.3,'liquidityIndex':0.4,'modulus':10,'traits':[{'kind':'frozen','thawedConductivity':1.4,'frozenConductivity':1.6,"
                        + "'thawedHeatCapacity':3100,'frozenHeatCapacity':2200,'thawStrain':0.03,'thawCompressibility':0.15"
                        + trait + "}]}],'boreholes':[{'id':'B','layers':[" + layers + "]}],'foundations':["
                        + "{'id':'P','kind':'piles','depth':0,'borehole':'B','pile':{'section':'square','size':0.3,'length':9},'loads':[{'id':'L','kind':'ultimate','vertical':300}]},"
                        + "{'id':'F','kind':'footing','shape':'circle','width':1.5,'depth':3,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':300}]}],'analyses':[{'id':'A',"
                        + analysis + "}]}");
    }

    private static Result run(String analysis) {
        return run("", LAYER, analysis);
    }

    @Test
    void colderGroundCarriesMore() {
        Random random = new Random(3);
        for (int i = 0; i < 10; i++) {
            double temperature = -2 - 6 * random.nextDouble();
            assertTrue(run(PILE + (temperature - 0.5)).number("capacity")
                    > run(PILE + temperature).number("capacity"));
        }
    }

    @Test
    void theCentreFeelsTheBuildingMost() {
        for (String regime : List.of("-3,'surfaceTemperature':-6", "-3,'cooling':'limitedThaw'")) {
            ToDoubleFunction<String> effect = position -> Math.abs(
                    run(PILE + regime + ",'position':'" + position + "'").number("tipTemperature")
                            - run(PILE + "-3,'cooling':'none'").number("tipTemperature"));
            assertTrue(effect.applyAsDouble("centre") > effect.applyAsDouble("edge"));
            assertTrue(effect.applyAsDouble("edge") > effect.applyAsDouble("corner"));
        }
    }

    @Test
    void salineOrVeryIcySoilNeedsTestedValues() {
        assertEquals(Status.ERROR, run(",'salinity':0.003", LAYER, PILE + -4).status());
        assertEquals(Status.ERROR, run(",'iceContent':0.5", LAYER, PILE + -4).status());
        assertEquals(
                7 * 1.2 * 80,
                run(",'salinity':0.003,'designPressure':600,'adfreezeStrength':80", LAYER, PILE + -4)
                        .number("shaftResistance"),
                1e-9);
        assertEquals(Status.ERROR, run(PILE + -0.2).status());
    }

    @Test
    void splittingALayerLeavesTheThawAlone() {
        String thaw =
                "'method':'permafrost.activeLayer','borehole':'B','groundTemperature':-3,'summerTemperature':10,'summerDays':130";
        assertEquals(
                run(thaw).number("activeDepth"),
                run("", "{'soil':'a','bottom':0.7}," + LAYER, thaw).number("activeDepth"),
                1e-9);
    }

    @Test
    void thawingBeforehandLessensTheSettlement() {
        String settlement =
                "'method':'permafrost.thawSettlement','foundation':'F','activeDepth':4,'thawDepth':16,'settlementLimit':100,'preThawDepth':";
        double last = Double.MAX_VALUE;
        for (int depth = 4; depth <= 16; depth += 3) {
            double next = run(settlement + depth).number("settlement");
            assertTrue(next < last);
            last = next;
        }
        assertEquals(0, run(settlement + 20).number("ownWeightSettlement"));
    }

    @Test
    void warmGroundGripsNothingEvenWithATestedStrength() {
        Result result = run(",'designPressure':600,'adfreezeStrength':80", LAYER, PILE + "-0.29,'cooling':'none'");
        assertEquals(0, result.number("shaftResistance"));
        assertTrue(Bench.messages(result).contains("warmer than"));
    }

    @Test
    void theTableIsNotRefusedWhereItIsNotRead() {
        assertEquals(
                0,
                run(",'designPressure':600,'iceContent':0.5", LAYER, PILE + "-0.29,'cooling':'none'")
                        .number("shaftResistance"));
    }

    @Test
    void aLeverShorterThanTheFoundationDrawsAWarning() {
        Project project = project("", LAYER, PILE + -4);
        Bench.find(project, Foundation.class, "P").setHeight(1.5);
        assertTrue(Bench.messages(Bench.run(project, "A")).contains("give capHeight"));
    }
}
