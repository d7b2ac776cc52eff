package org.osnova.method.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String BAR =
            "'method':'durability.rebarCorrosion','cover':0.03,'barDiameter':0.02,'steelStress':200000,'steelStrength':350000,'surfaceConcentration':5,"
                    + "'frontFactor':0.014,'frontExponent':0.5,'profileLinear':2,'profileQuadratic':1,'corrosionRate':0.05,'serviceLife':30,'criticalConcentration':";

    private static Result run(String analysis) {
        return Bench.run(Bench.parse("{'analyses':[{'id':'A'," + analysis + "}]}"), "A");
    }

    private static int rank(String water) {
        return ((Attack) Objects.requireNonNull(run(water).values().get("aggressiveness"))).getValue();
    }

    @Test
    void denserConcreteAndTighterGroundAreNeverAttackedMore() {
        Random random = new Random(7);
        for (int i = 0; i < 40; i++) {
            String water = "'method':'durability.groundwater','ph':" + (3 + 6 * random.nextDouble()) + ",'sulphate':"
                    + random.nextInt(2500) + ",'bicarbonate':" + random.nextInt(8) + ",'magnesium':"
                    + random.nextInt(4000);
            assertTrue(rank(water + ",'grade':'W6'") <= rank(water));
            assertTrue(rank(water + ",'grade':'W8'") <= rank(water + ",'grade':'W6'"));
            assertTrue(rank(water + ",'filtration':0.01") <= rank(water));
        }
    }

    @Test
    void theStressLawBecomesTheLinearOneWhenStressDoesNotMatter() {
        assertEquals(
                run(BAR + 1).number("corrosionDepth"),
                run(BAR + "1,'law':'stress','stressRate':1e-16").number("corrosionDepth"),
                1e-6);
        assertTrue(run(BAR + "1,'law':'stress','stressRate':1e-7").number("life")
                < run(BAR + 1).number("life"));
        assertEquals(List.of(), run(BAR + 5).checks());
    }

    @Test
    void aSteelMemberReachesItsStrengthAtTheEndOfItsLife() {
        String member =
                "'method':'durability.steelCorrosion','area':0.00192,'perimeter':0.4,'thickness':0.01,'force':400,'steelStrength':240000,'serviceFactor':1,'corrosionRate':0.1,'serviceLife':";
        assertEquals(240_000, run(member + run(member + 1).number("life")).number("stress"), 1e-3);
    }

    @Test
    void theCriticalTemperatureIsTheFirstCrossing() {
        String column =
                "'method':'durability.fire','element':'bearingWallOrColumn','degree':2,'fireResistance':120,'materialTemperature':300,'loadRatio':";
        assertEquals(84, run(column + 0.92).number("criticalTemperature"), 1e-9);
        assertEquals(Status.FAIL, run(column + 0.92).status());
        assertFalse(run(column + 0.3).values().containsKey("criticalTemperature"));
    }

    @Test
    void masonryIsPaintedInALiquidToo() {
        assertEquals(
                List.of(Measure.NO_SILICATE_BRICK, Measure.ACID_MORTAR, Measure.PAINT, Measure.LANDFILL_SURVEY),
                run("'method':'durability.protection','material':'masonry','medium':'liquid','aggressiveness':'strong','conditions':['landfill','acid']")
                        .values()
                        .get("measures"));
    }
}
