package org.osnova.method.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String LOAD =
            "'method':'seismic.load','soilCategory':'II','siteIntensity':8,'damageFactor':0.25,'storeys':";

    private static Result run(String code, String traits, String analysis) {
        return Bench.run(
                Bench.parse("{'code':'" + code
                        + "','soils':[{'id':'a','type':'loam','unitWeight':19,'voidRatio':0.7,'liquidityIndex':0.3,'frictionAngle':24,'cohesion':25,'traits':["
                        + traits + "]}],"
                        + "'boreholes':[{'id':'B','layers':[{'soil':'a','bottom':35}]}],'foundations':[{'id':'F','kind':'footing','shape':'rectangle','width':3,'length':3,'depth':2,'borehole':'B',"
                        + "'loads':[{'id':'L','kind':'special','vertical':900,'momentLength':-300}]}],'analyses':[{'id':'A',"
                        + analysis + "}]}"),
                "A");
    }

    private static Result run(String analysis) {
        return run("sp22-2016", "", analysis);
    }

    private static List<?> periods(Result result) {
        return (List<?>) Objects.requireNonNull(result.values().get("periods"));
    }

    @Test
    void aUniformShearBuildingHasItsClosedFormPeriods() {
        Random random = new Random(2);
        for (int count = 4; count < 30; count += 5) {
            double stiffness = 1e4 * (1 + random.nextDouble());
            String storeys = IntStream.rangeClosed(1, count)
                    .mapToObj(i -> "{'level':" + 3 * i + ",'weight':981,'shearStiffness':" + stiffness + "}")
                    .collect(Collectors.joining(","));
            List<?> periods = periods(run(LOAD + "[" + storeys + "]"));
            for (int i = 0; i < 3; i++) {
                assertEquals(
                        Math.PI / Math.sqrt(stiffness / 100) / Math.sin((2 * i + 1) * Math.PI / (4 * count + 2)),
                        (Double) periods.get(i),
                        1e-8);
            }
        }
    }

    @Test
    void aRigidStoreyAddsNoModeAndASpringLengthensThePeriod() {
        String storeys = "[{'level':3,'weight':981,'shearStiffness':2000},{'level':6,'weight':981}]";
        List<?> periods = periods(run(LOAD + storeys));
        assertEquals(1, periods.size());
        assertEquals(2 * Math.PI * Math.sqrt(0.1), (Double) periods.get(0), 1e-9);
        assertEquals(
                2 * Math.PI * Math.sqrt(0.2),
                (Double) periods(run(LOAD + storeys + ",'swayStiffness':2000")).get(0),
                1e-9);
    }

    @Test
    void theScaleOfAGivenShapeChangesNothing() {
        String start = LOAD + "[{'level':3,'weight':900},{'level':6,'weight':700}],'modes':[{'period':0.3,'shape':";
        assertEquals(
                run(start + "[1,2]}]").number("baseMoment"),
                run(start + "[-5,-10]}]").number("baseMoment"),
                1e-9);
        assertEquals(Status.ERROR, run(start + "[1]}]").status());
    }

    @Test
    void frozenGroundFollowsThePrincipleAndTheOldCodeHasNoCategoryFour() {
        String site = "'method':'seismic.site','borehole':'B','regionIntensity':8";
        String frozen = "{'kind':'frozen'}";
        assertEquals(8, run("sp22-2016", frozen, site).number("siteIntensity"));
        assertEquals(
                9,
                run("sp22-2016", frozen, site + ",'permafrostPrinciple':'II'").number("siteIntensity"));
        assertEquals(
                7,
                run("sp22-2016", frozen, site + ",'permafrostPrinciple':'I','groundTemperature':-2")
                        .number("siteIntensity"));
        assertEquals(
                Category.THREE,
                run("snip-1983", "{'kind':'seismic','category':'IV'}", site)
                        .values()
                        .get("soilCategory"));
    }

    @Test
    void strongerShakingLowersTheCapacityInThePlaneOfTheMoment() {
        String footing = "'method':'seismic.footing','foundation':'F','factorSource':'theory','siteIntensity':";
        assertEquals(Plane.LENGTH, run(footing + 7).values().get("plane"));
        assertTrue(run(footing + 9).number("allowableLoad") < run(footing + 7).number("allowableLoad"));
        assertEquals(Status.ERROR, run(footing + "8,'soilCategory':'IV'").status());
    }

    @Test
    void theBaseForcesAreOfferedToANamedFoundation() {
        assertEquals(
                2,
                run(LOAD + "[{'level':9,'weight':900}],'period':0.5,'foundation':'F'")
                        .proposals()
                        .size());
    }
}
