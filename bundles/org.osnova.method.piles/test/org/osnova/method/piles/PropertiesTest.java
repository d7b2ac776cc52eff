package org.osnova.method.piles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Point;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static Result run(String below, String pile, String inputs) {
        return Bench.run(Bench.parse("""
  {'soils': [{'id': 'a', 'type': 'loam', 'unitWeight': 19, 'liquidityIndex': 0.3}, {'id': 'b', 'unitWeight': 19, %s}],
   'boreholes': [{'id': 'B', 'layers': [{'soil': 'a', 'bottom': 5}, {'soil': 'b', 'bottom': 45}]}],
   'foundations': [{'id': 'P', 'kind': 'piles', 'depth': 1, 'borehole': 'B', 'pile': {'section': 'circle', 'size': 0.5, %s}}],
   'analyses': [{'id': 'A', 'method': 'piles.capacity', 'foundation': 'P' %s}]}""".formatted(below, pile, inputs)), "A");
    }

    @Test
    void pileLoadsBalanceTheLoadInAnyLayout() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Point> piles = IntStream.range(0, 3 + random.nextInt(8))
                    .mapToObj(i -> new Point(random.nextDouble(-3, 3), random.nextDouble(-3, 3)))
                    .toList();
            List<Double> loads = new PileLayout(piles).share(1000, 200, -70, 0).loads();
            assertEquals(1000, loads.stream().mapToDouble(load -> load).sum(), 1e-4);
            assertEquals(
                    200,
                    IntStream.range(0, piles.size())
                            .mapToDouble(i -> loads.get(i) * piles.get(i).x())
                            .sum(),
                    1e-4);
            assertEquals(
                    -70,
                    IntStream.range(0, piles.size())
                            .mapToDouble(i -> loads.get(i) * piles.get(i).y())
                            .sum(),
                    1e-4);
        }
    }

    @Test
    void aSlantingRowLeavesTheMomentAcrossIt() {
        List<Point> row = IntStream.rangeClosed(-40, 40)
                .mapToObj(i -> new Point(1.1 * i, 0).turned(30))
                .toList();
        assertEquals(50, new PileLayout(row).share(1000, 100, 0, 0).unresisted(), 1e-6);
    }

    @Test
    void aLongerPileInEvenGroundCarriesMore() {
        for (String installation : List.of("driven", "bored")) {
            double last = 0;
            for (int length = 2; length < 35; length++) {
                double capacity = run(
                                "'type': 'loam', 'liquidityIndex': 0.3",
                                "'installation': '" + installation + "', 'length': " + length,
                                "")
                        .number("capacity");
                assertTrue(capacity > last);
                last = capacity;
            }
        }
    }

    @Test
    void aSocketAtMostTriplesTheRocksStrength() {
        assertEquals(
                2000,
                run("'type': 'rock'", "'installation': 'bored', 'length': 4.4", ", 'rockStrength': 2000")
                        .number("tipResistance"),
                1e-9);
        assertEquals(
                6000,
                run("'type': 'rock'", "'installation': 'bored', 'length': 12", ", 'rockStrength': 2000")
                        .number("tipResistance"),
                1e-9);
    }

    @Test
    void refusesWhatTheTablesLack() {
        assertTrue(Bench.messages(
                        run("'type': 'clay', 'liquidityIndex': 0.5", "'installation': 'bored', 'length': 22", ""))
                .contains("liquidityIndex"));
        assertTrue(Bench.messages(
                        run("'type': 'fineSand', 'frictionAngle': 24", "'installation': 'bored', 'length': 9", ""))
                .contains("frictionAngleUltimate"));
        assertEquals(
                Status.ERROR,
                run("'type': 'fineSand'", "'installation': 'driven', 'length': 9", ", 'technique': 'dry'")
                        .status());
    }
}
