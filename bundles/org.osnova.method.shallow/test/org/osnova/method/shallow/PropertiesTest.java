package org.osnova.method.shallow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Status;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static final String LOAM = "{'soil':'S','bottom':30}";

    /** The footing F, whose keys are given, under analyses named as their methods. */
    private static Project project(String layers, String footing, String load, String inputs) {
        String analyses = Stream.of("design", "pressure", "weakLayer", "settlement", "tilt", "bearing", "sliding")
                .map(method -> "{'id':'" + method + "','method':'shallow." + method + "','foundation':'F'"
                        + (method.equals("settlement") ? inputs : "") + "}")
                .collect(Collectors.joining(","));
        return Bench.parse(
                "{'soils':[{'id':'S','type':'loam','unitWeight':19,'liquidityIndex':0.3,'frictionAngle':22,'cohesion':25,'modulus':15}],'boreholes':[{'id':'B','layers':["
                        + layers + "]}],'foundations':[{'id':'F','kind':'footing','borehole':'B','depth':1.8," + footing
                        + ",'loads':[{'id':'S','kind':'service'," + load + "},{'id':'U','kind':'ultimate'," + load
                        + "}]}],'analyses':[" + analyses + "]}");
    }

    private static Project square(String layers, String load, String inputs) {
        return project(layers, "'width':2.4,'length':2.4", load, inputs);
    }

    private static void assertAlike(Project one, Project other, String method, String key) {
        double expected = Bench.run(one, method).number(key);
        assertEquals(expected, Bench.run(other, method).number(key), 1e-4 * expected, key);
    }

    private static void assertAlike(Project one, Project other) {
        assertAlike(one, other, "pressure", "cornerPressure");
        assertAlike(one, other, "settlement", "settlement");
        assertAlike(one, other, "tilt", "tilt");
        assertAlike(one, other, "bearing", "ultimateLoad");
        assertAlike(one, other, "sliding", "holdingForce");
    }

    @Test
    void splittingALayerChangesNothing() {
        String load = "'vertical':1200,'momentLength':150";
        assertAlike(square(LOAM, load, ""), square("{'soil':'S','bottom':2.9}," + LOAM, load, ""));
    }

    @Test
    void aSquareTakesALoadAlikeFromEverySide() {
        assertAlike(
                square(LOAM, "'vertical':1200,'momentLength':150,'shearLength':40", ""),
                square(LOAM, "'vertical':1200,'momentWidth':-150,'shearWidth':-40", ""));
    }

    @Test
    void aDesignedFootingPassesItsChecksOnceApplied() {
        Random random = new Random(5);
        for (int i = 0; i < 20; i++) {
            Project project = square(
                    LOAM, "'vertical':" + random.nextInt(200, 4000) + ",'momentLength':" + random.nextInt(600), "");
            Bench.run(project, "design").proposals().get(0).apply(object -> object);
            assertEquals(Status.PASS, Bench.run(project, "pressure").status());
        }
    }

    @Test
    void aSurchargeAddsLessTheFartherItLies() {
        double nearer = Bench.run(square(LOAM, "'vertical':1200", ",'surcharges':[{'pressure':20}]"), "settlement")
                .number("settlement");
        for (int x = 0; x <= 12; x += 3) {
            double farther = Bench.run(
                            square(
                                    LOAM,
                                    "'vertical':1200",
                                    ",'surcharges':[{'pressure':20,'width':4,'length':4,'x':" + x + "}]"),
                            "settlement")
                    .number("settlement");
            assertTrue(farther < nearer);
            nearer = farther;
        }
        assertTrue(nearer
                > Bench.run(square(LOAM, "'vertical':1200", ""), "settlement").number("settlement"));
    }

    @Test
    void theEdgePressureIsContinuousWhereTheBaseStartsToLift() {
        double kern = (1000 + 20 * 1.8 * 2.4 * 2.4) * 0.4;
        assertAlike(
                square(LOAM, "'vertical':1000,'momentLength':" + (kern - 0.001), ""),
                square(LOAM, "'vertical':1000,'momentLength':" + (kern + 0.001), ""),
                "pressure",
                "edgePressure");
    }

    @Test
    void whatTheFormulasDoNotCoverIsRefused() {
        for (String method : List.of("pressure", "bearing", "sliding")) {
            assertEquals(
                    Status.ERROR,
                    Bench.run(square(LOAM, "'vertical':100,'momentLength':900", ""), method)
                            .status(),
                    method);
        }
        assertEquals(
                Status.ERROR,
                Bench.run(project(LOAM, "'width':1,'length':11", "'vertical':900", ""), "tilt")
                        .status());
        assertEquals(
                Status.ERROR,
                Bench.run(project(LOAM, "'shape':'circle','width':2", "'vertical':900", ""), "design")
                        .status());
    }

    @Test
    void givenFactorsOfResistanceNeedNoLiquidityIndex() {
        Project project = square(LOAM, "'vertical':1200", "");
        double tabled = Bench.run(project, "pressure").number("resistance");
        project.getSoils().get(0).setLiquidityIndex(null);
        assertEquals(Status.ERROR, Bench.run(project, "pressure").status());
        Bench.find(project, Pressure.class, "pressure").setSoilFactor(1.2);
        assertEquals(tabled, Bench.run(project, "pressure").number("resistance"), 1e-9);
    }
}
