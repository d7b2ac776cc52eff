package org.osnova.method.collapsible;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Borehole;
import org.osnova.model.Foundation;
import org.osnova.model.Layer;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/collapsible-footing.osnova");

    @Test
    void splittingALayerChangesNothing() {
        Result before = Bench.run(project, "A3");
        Random random = new Random(1);
        List<Layer> layers = Bench.find(project, Borehole.class, "BH2").getLayers();
        for (int i = 0; i < 5; i++) {
            Layer upper = EcoreUtil.copy(layers.get(0));
            upper.setBottom(upper.getBottom() * random.nextDouble(0.6, 0.95));
            layers.add(0, upper);
            Result after = Bench.run(project, "A3");
            for (String key : List.of("upperCollapse", "lowerCollapse", "upperZoneThickness", "resistance")) {
                assertEquals(before.number(key), after.number(key), 1e-4 * before.number(key), key);
            }
        }
    }

    @Test
    void collapseGrowsWithTheLoad() {
        double last = 0;
        for (int load = 600; load <= 2000; load += 100) {
            Bench.find(project, Foundation.class, "F1").getLoads().get(0).setVertical(load);
            double collapse = Bench.run(project, "A1").number("collapse");
            assertTrue(collapse > last);
            last = collapse;
        }
    }

    @Test
    void nothingCollapsesBelowTheWater() {
        Bench.find(project, Borehole.class, "BH1").setWaterDepth(1.8);
        assertEquals(0, Bench.run(project, "A1").number("collapse"), 0);
    }

    @Test
    void aMissingSaturatedValueIsNamed() {
        ((Collapsible) project.getSoils().get(0).getTraits().get(0)).setSaturatedCohesion(null);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("saturatedCohesion"));
        assertEquals(Status.PASS, Bench.run(project, "A4").status());
    }

    @Test
    void aConstantStrainCollapsesByStrainTimesThickness() {
        Project site = Bench.parse("""
  {'soils': [{'id': 'a', 'type': 'loam', 'unitWeight': 16, 'traits': [{'kind': 'collapsible', 'initialPressure': 90, 'strain': [[200, 0.02]], 'saturatedUnitWeight': 18}]}],
   'boreholes': [{'id': 'B', 'waterDepth': 20, 'layers': [{'soil': 'a', 'bottom': 25}]}],
   'analyses': [{'id': 'A', 'method': 'collapsible.site', 'borehole': 'B'}]}""");
        assertEquals(1.25 * 0.02 * 15_000, Bench.run(site, "A").number("selfWeightCollapse"), 1e-5);
    }

    @Test
    void theTestedCurveIsOfferedToTheSoil() {
        Project tests = Bench.load("cases/collapsible-tests.osnova");
        Soil soil = ModelFactory.eINSTANCE.createSoil();
        soil.setId("loess");
        tests.getSoils().add(soil);
        Bench.find(tests, LabTest.class, "A1").setSoil(soil);
        Bench.run(tests, "A1").proposals().get(0).apply(object -> object);
        assertEquals(
                0.04075, ((Collapsible) soil.getTraits().get(0)).getStrain().ys()[3], 1e-5);
    }

    @Test
    void warnsOfABaseThatLifts() {
        assertFalse(Bench.messages(Bench.run(project, "A1")).contains("lifts"));
        Bench.find(project, Foundation.class, "F1").getLoads().get(0).setMomentLength(700);
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("lifts"));
    }
}
