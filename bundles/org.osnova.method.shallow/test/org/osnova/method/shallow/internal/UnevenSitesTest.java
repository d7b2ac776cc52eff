package org.osnova.method.shallow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.calc.result.Result;
import org.osnova.figure.Point;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.Code;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.testkit.Bench;

class UnevenSitesTest {
    private enum Layout {
        GRID,
        CLUSTERS,
        RAFT,
        STRIPS,
        TERRACES,
        LIGHT
    }

    private static final int COUNT = 260;

    private static Project site(Layout layout, Code code, int seed) {
        Random random = new Random(seed);
        String holes = IntStream.range(0, 6)
                .mapToObj(i -> "{'id':'H" + i + "',"
                        + (i == 5 && seed % 2 == 0
                                ? ""
                                : "'elevation':" + random.nextDouble(150, layout == Layout.TERRACES ? 162 : 151) + ",")
                        + "'waterDepth':" + random.nextDouble(2, 9) + ",'layers':[{'soil':'A','bottom':"
                        + random.nextDouble(5, 9) + "},{'soil':'" + (i % 2 == 0 ? "Soft" : "A") + "','bottom':"
                        + random.nextDouble(10, 25) + "},{'soil':'A','bottom':90}]}")
                .collect(Collectors.joining(","));
        String footings = IntStream.range(0, COUNT)
                .mapToObj(i -> footing(layout, i, random, seed % 3 == 0 ? 5_400_000 : 0))
                .collect(Collectors.joining(","));
        String soil =
                "'type':'loam','unitWeight':19,'particleUnitWeight':27,'voidRatio':0.7,'liquidityIndex':0.3,'frictionAngle':22,'cohesion':25,'modulus':";
        return Bench.parse("{'code':'" + code.getLiteral() + "','soils':[{'id':'A'," + soil + "22},{'id':'Soft'," + soil
                + "4}],'boreholes':[" + holes + "],'buildings':[{'id':'B'}],'foundations':[" + footings
                + "],'analyses':[{'id':'A','method':'shallow.building'"
                + (layout == Layout.RAFT
                        ? ",'surcharges':[{'pressure':30,'width':9,'length':20,'depth':3},{'pressure':5,'depth':2}]"
                        : "")
                + "}]}");
    }

    private static String footing(Layout layout, int index, Random random, double origin) {
        double width = random.nextDouble(1, 3);
        double length = width + random.nextDouble(1);
        Point at = layout == Layout.CLUSTERS
                ? new Point(index % 5 * 45 + 6 * random.nextGaussian(), index % 5 % 2 * 30 + 6 * random.nextGaussian())
                : new Point(index / 16 * 5 + random.nextDouble(), index % 16 * 5 + random.nextDouble());
        boolean strip = layout == Layout.STRIPS && index % 12 == 0;
        if (layout == Layout.RAFT && index % 130 == 70) {
            width = 24;
            length = 40;
        }
        String shape = strip
                ? "'shape':'strip'" + (index % 60 == 0 ? "" : ",'length':" + random.nextInt(20, 120))
                : index % 7 == 3 ? "'shape':'circle'" : "'length':" + length;
        double load = width
                * (strip ? 1 : length)
                * (layout == Layout.LIGHT && index % 3 == 0 ? random.nextDouble(1, 10) : random.nextDouble(100, 260));
        return "{'id':'F" + index + "','kind':'footing','building':'B','borehole':'H" + index * 6 / COUNT + "'," + shape
                + ",'width':" + width + ",'x':" + (origin + at.x()) + ",'y':" + (origin + at.y()) + ",'rotation':"
                + random.nextInt(180) + ",'depth':" + random.nextDouble(1, layout == Layout.GRID ? 2 : 6)
                + ",'loads':[{'id':'L','kind':'service','vertical':" + load + "}]}";
    }

    @Test
    void everySettlementIsWithinATenthOfAPerCentOfTheDirectSum() {
        int seed = 0;
        for (Layout layout : Layout.values()) {
            for (Code code : Code.values()) {
                Project project = site(layout, code, ++seed + layout.ordinal());
                Worksheet.record(ShallowPackage.class, sheet -> compare(project, layout + " " + code, sheet));
            }
        }
    }

    private static void compare(Project project, String name, Worksheet sheet) {
        Context context = Context.of(Bench.catalogue().survey(project));
        BuildingSettlement analysis = Bench.find(project, BuildingSettlement.class, "A");
        Neighbours neighbours = Neighbours.of(context, analysis, sheet);
        for (int i = 0; i < COUNT; i += 2) {
            Settled fast = Settled.of(context.footing(project.getFoundations().get(i)), analysis, neighbours, sheet);
            // The direct sum takes a tenth of a second a footing, so most are compared with the tree opened to its
            // leaves.
            DoubleUnaryOperator exact = i % 140 == 70
                    ? fast.added().direct(fast.centre())
                    : fast.added().under(fast.centre(), 1e-7);
            double expected =
                    fast.settlement().summation().withAdded(exact).run().value();

            assertEquals(expected, fast.value(), 1e-3 * expected, name + " " + fast.id());
        }
    }

    @Test
    void theCompressibleDepthJumpsWhereItDoesInTheDirectSum() {
        Project project = site(Layout.GRID, Code.values()[0], 1);
        BuildingSettlement analysis = Bench.find(project, BuildingSettlement.class, "A");
        Footing footing = Bench.find(project, Footing.class, "F24");
        Worksheet.record(ShallowPackage.class, sheet -> {
            DoubleFunction<Settled> settle = top -> {
                footing.getBorehole().getLayers().get(0).setBottom(top);
                footing.getBorehole().getLayers().get(1).setBottom(30);
                Context context = Context.of(Bench.catalogue().survey(project));
                return Settled.of(context.footing(footing), analysis, Neighbours.of(context, analysis, sheet), sheet);
            };
            double jump = Calculus.boundary(
                    top -> settle.apply(top).settlement().depth().rule() != CompressibleDepth.Rule.CROSSING, 3, 29);
            assertTrue(settle.apply(jump - 1e-5).value()
                    > 1.05 * settle.apply(jump + 1e-5).value());
            for (double top : new double[] {jump - 1e-5, jump + 1e-5}) {
                Settled fast = settle.apply(top);
                double expected = fast.settlement()
                        .summation()
                        .withAdded(fast.added().direct(fast.centre()))
                        .run()
                        .value();
                assertEquals(expected, fast.value(), 1e-3 * expected);
            }
        });
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Project project = site(Layout.TERRACES, Code.values()[0], 4);
        List<Result> results = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> Bench.run(project, "A")).join());
            pool.shutdown();
        }
        assertEquals(COUNT, ((List<?>) results.get(0).values().getOrDefault("settlements", List.of())).size());
        assertEquals(results.get(0).values(), results.get(1).values());
        assertEquals(Bench.messages(results.get(0)), Bench.messages(results.get(1)));
    }
}
