package org.osnova.method.soil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.geotech.Material;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.SoilKind;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static Result run(String soil, String analysis) {
        return Bench.run(
                Bench.parse("{'soils':[{'id':'S'," + soil + "}],'analyses':[{'id':'A','soil':'S','method':'soil."
                        + analysis + "}]}"),
                "A");
    }

    private static String results(String quantity, Object list) {
        return "'type':'loam','traits':[{'kind':'testResults','quantity':'" + quantity + "','results':" + list + "}]";
    }

    @Test
    void aLooserSoilIsNeverStrongerOrStiffer() {
        for (String type : List.of("mediumSand", "siltySand", "sandyLoam", "loam", "clay")) {
            Map<String, Object> before = Map.of();
            for (int percent = 40; percent <= 65; percent += 5) {
                Result result =
                        run("'type':'" + type + "','liquidityIndex':0.2,'voidRatio':" + percent / 100.0, "tabulated'");
                before.forEach(
                        (key, value) -> assertTrue(result.number(key) <= (Double) value + 1e-9, type + " " + key));
                before = result.values();
            }
        }
    }

    @Test
    void aGivenValueWinsAndOnlyFilledStrengthCountsAsUntested() {
        Project project = Bench.parse(
                "{'soils':[{'id':'S','type':'fineSand','voidRatio':0.65,'frictionAngle':30,'cohesion':1,'traits':[{'kind':'tabulated'}]}]}");
        Soil soil = project.getSoils().get(0);
        Material tested = Bench.catalogue().survey(project).material(soil);
        assertEquals(30, tested.frictionAngle());
        assertEquals(28, tested.modulus());
        assertTrue(tested.isStrengthTested());
        soil.setCohesion(null);
        assertFalse(Bench.catalogue().survey(project).material(soil).isStrengthTested());
    }

    @Test
    void designValuesScaleWithTheResultsAndIgnoreTheirOrder() {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            List<Double> values =
                    new ArrayList<>(random.doubles(12, 40, 60).boxed().toList());
            Result plain = run(results("undrainedStrength", values), "statistics','quantity':'undrainedStrength'");
            Collections.shuffle(values, random);
            Result doubled = run(
                    results(
                            "undrainedStrength",
                            values.stream().map(value -> 2 * value).toList()),
                    "statistics','quantity':'undrainedStrength'");
            assertEquals(2 * plain.number("ultimate"), doubled.number("ultimate"), 1e-9);
            assertTrue(plain.number("ultimate") < plain.number("service")
                    && plain.number("service") < plain.number("normative"));
        }
    }

    @Test
    void anExclusionThatLeavesFiveResultsIsRefused() {
        assertEquals(
                Status.ERROR,
                run(results("modulus", List.of(10, 10, 10, 10, 10, 30)), "statistics','quantity':'modulus'")
                        .status());
        assertEquals(
                0,
                run(results("modulus", Collections.nCopies(7, 0.1)), "statistics','quantity':'modulus'")
                        .number("excluded"));
    }

    @Test
    void aNegativeInterceptPutsTheLineThroughTheOrigin() {
        Result result = run(
                "'type':'fineSand','traits':[{'kind':'shearTests','series':"
                        + Collections.nCopies(6, "{'points':[[100,50],[200,120],[300,190]]}") + "}]",
                "shearStatistics'");
        assertEquals(0, result.number("cohesion"));
        assertEquals(Math.toDegrees(Math.atan(86.0 / 140)), result.number("frictionAngle"), 1e-9);
    }

    @Test
    void theGradingDecidesWherePlasticityCannot() {
        assertEquals(
                Status.ERROR,
                run("'type':'sandyLoam','plasticityIndex':0.005", "classify'").status());
        assertEquals(
                Status.PASS,
                run("'type':'coarseFragment','plasticityIndex':0.1", "classify'")
                        .status());
        String grading =
                "'type':'loam','plasticityIndex':0.1,'traits':[{'kind':'grading','over2':0.6,'over025':0.8,'over01':0.9,'over05':";
        assertEquals(
                SoilKind.COARSE_FRAGMENT,
                run(grading + "0.7}]", "classify'").values().get("classifiedType"));
        assertEquals(Status.ERROR, run(grading + "0.1}]", "classify'").status());
    }
}
