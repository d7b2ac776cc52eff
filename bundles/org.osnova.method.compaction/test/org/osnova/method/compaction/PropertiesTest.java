package org.osnova.method.compaction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Footing;
import org.osnova.model.Layer;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.SoilKind;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private final Project project = Bench.load("cases/compaction-search.osnova");

    @Test
    void theSearchedThicknessIsTheLeastThatHolds() {
        double least = Bench.run(project, "A2").number("thickness");
        Cushion cushion = Bench.find(project, Cushion.class, "A2");
        cushion.setThickness(least);
        assertEquals(Status.PASS, Bench.run(project, "A2").status());
        cushion.setThickness(least - 0.1);
        assertEquals(Status.FAIL, Bench.run(project, "A2").status());
    }

    @Test
    void aWiderCushionIsStronger() {
        Cushion cushion = Bench.find(project, Cushion.class, "A3");
        Result last = Bench.run(project, "A3");
        for (int i = 0; i < 5; i++) {
            cushion.setBottomWidth(last.number("bottomWidth") + 0.5);
            Result next = Bench.run(project, "A3");
            assertTrue(next.number("prismPressure") > last.number("prismPressure"));
            last = next;
        }
    }

    @Test
    void aDeeperTampingLeavesLessCollapseFromTheLoad() {
        double last = Double.POSITIVE_INFINITY;
        for (int size = 14; size <= 40; size += 2) {
            Bench.find(project, Tamping.class, "A1").setTamperDiameter(size / 10.0);
            double collapse = Bench.run(project, "A1").number("upperCollapse");
            assertTrue(collapse <= last);
            last = collapse;
        }
    }

    @Test
    void refusesALayerBelowTheWater() {
        project.getBoreholes().forEach(borehole -> borehole.setWaterDepth(2.0));
        assertTrue(Bench.messages(Bench.run(project, "A1")).contains("below the water"));
    }

    @Test
    void theSearchAsksNothingOfSoilsThatItNeverReaches() {
        Soil sand = ModelFactory.eINSTANCE.createSoil();
        sand.setId("sand");
        sand.setType(SoilKind.MEDIUM_SAND);
        sand.setUnitWeight(18.0);
        sand.setModulus(14.0);
        sand.setFrictionAngle(35.0);
        sand.setCohesion(1.0);
        project.getSoils().add(sand);
        List<Layer> layers = project.getBoreholes().get(0).getLayers();
        layers.get(1).setBottom(5.5);
        layers.get(2).setSoil(sand);
        Bench.find(project, Tamping.class, "A1").setSettlementLimit(150.0);
        assertEquals(Status.PASS, Bench.run(project, "A1").status());
    }

    @Test
    void aDrySoilThatIsTampedNeedsNoModulus() {
        Soil loess = project.getSoils().get(0);
        loess.getTraits().clear();
        loess.setModulus(null);
        Bench.find(project, Tamping.class, "A1").setTamperDiameter(2.0);
        assertNotEquals(Status.ERROR, Bench.run(project, "A1").status());
    }

    @Test
    void aStripIsCountedPerMetre() {
        List<Double> before = quantities("A2");
        Bench.find(project, Footing.class, "F2").setLength(30.0);
        assertEquals(before, quantities("A2"));
    }

    private List<Double> quantities(String analysis) {
        return Bench.run(project, analysis).amounts().stream()
                .map(amount -> amount.quantity().value())
                .toList();
    }
}
