package org.osnova.method.shallow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osnova.figure.Point;

class NeighbouringPairsTest {

    @Test
    void agreesWithTheDefinitionOnScatteredAndGriddedPoints() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            double module = trial % 2 == 0 ? 6 : 0.0007;
            List<Point> points = Stream.generate(
                            () -> new Point(module * random.nextInt(9), module * random.nextInt(9)))
                    .limit(30)
                    .toList();
            List<List<Integer>> expected = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                for (int j = i + 1; j < points.size(); j++) {
                    Point one = points.get(i);
                    Point other = points.get(j);
                    if (points.stream()
                            .noneMatch(third -> Math.max(third.distance(one), third.distance(other))
                                    < one.distance(other) - 0.001)) {
                        expected.add(List.of(i, j));
                    }
                }
            }
            assertEquals(
                    expected,
                    new NeighbouringPairs(points)
                            .all().stream()
                                    .map(pair -> List.of(pair.first(), pair.second()))
                                    .toList());
        }
    }

    @Test
    void aGridHasItsBaysAndNoDiagonals() {
        List<Point> grid = IntStream.range(0, 1600)
                .mapToObj(i -> new Point(6 * (i % 40), 9 * (i / 40)))
                .toList();
        assertEquals(2 * 40 * 39, new NeighbouringPairs(grid).all().size());
    }
}
