package org.osnova.geotech;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnova.text.Language;
import org.osnova.text.Numbers;

class TerrainTest {

    private static final double DRY = Double.POSITIVE_INFINITY;

    /** Each letter is a soil, with its bottom. */
    private static Terrain.Sounding hole(double x, double y, double water, String soils, double... bottoms) {
        List<Stratum> strata = IntStream.range(0, bottoms.length)
                .mapToObj(i -> new Stratum(
                        Material.of(soils.substring(i, i + 1), SoilType.LOAM), i == 0 ? 0 : bottoms[i - 1], bottoms[i]))
                .toList();
        return new Terrain.Sounding(x + "," + y, x, y, new Profile(strata, water, OptionalDouble.of(100)));
    }

    private static String log(Terrain.Column column) {
        return column.profile().strata().stream()
                .map(layer -> layer.soil().id() + Numbers.format(layer.bottom(), 6, Language.EN))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aLensPinchesOut() {
        Terrain terrain = new Terrain(List.of(hole(0, 0, 4, "abc", 2, 4, 20), hole(20, 0, 6, "ac", 4, 20)));
        assertEquals("a3 b4 c20", log(terrain.at(10, 7)));
        assertEquals("a4 c20", log(terrain.at(20, 0)));
        assertEquals(5, terrain.at(10, 7).profile().waterDepth());
    }

    @Test
    void aShortBoreholeBorrowsWhatLiesBelowItsEnd() {
        assertEquals(
                "a2 b10 c15",
                log(new Terrain(List.of(hole(0, 0, DRY, "ab", 2, 5), hole(20, 0, DRY, "abc", 2, 10, 15))).at(5, 0)));
    }

    @Test
    void theMergedSequenceIsTheShortest() {
        assertEquals(
                "[a, b, a, c]",
                new Terrain(List.of(
                                hole(0, 0, DRY, "abc", 1, 2, 3),
                                hole(9, 0, DRY, "bac", 1, 2, 3),
                                hole(0, 9, DRY, "aba", 1, 2, 3)))
                        .units()
                        .toString());
    }

    @Test
    void aDryBoreholeCountsWithItsDepthAndWarns() {
        Terrain.Column column = new Terrain(List.of(hole(0, 0, 2, "a", 10), hole(10, 0, DRY, "a", 10))).at(5, 40);
        assertEquals(6, column.profile().waterDepth());
        assertEquals(2, column.warnings().size());
    }

    @Test
    void aPlaneIsReproducedAnywhereAndInSurveyCoordinates() {
        Random random = new Random(3);
        for (double shift : new double[] {0, 6_543_210.123}) {
            List<Terrain.Sounding> holes = new ArrayList<>();
            for (int i = 0; i < 16; i++) {
                holes.add(
                        hole(shift + i % 4 * 10, shift + i / 4 * 10, DRY, "ab", 2 + 0.3 * (i % 4) + 0.1 * (i / 4), 20));
            }
            Terrain terrain = new Terrain(holes);
            for (int i = 0; i < 100; i++) {
                double x = random.nextDouble(30);
                double y = random.nextDouble(30);
                assertEquals(
                        2 + 0.03 * x + 0.01 * y,
                        terrain.at(shift + x, shift + y)
                                .profile()
                                .strata()
                                .get(0)
                                .bottom(),
                        1e-6);
            }
        }
    }

    @Test
    void boreholesInOneLineInterpolateAlongIt() {
        assertEquals(
                "a3 b9",
                log(new Terrain(List.of(
                                hole(10, 10, DRY, "ab", 2, 9),
                                hole(0, 0, DRY, "ab", 7, 9),
                                hole(20, 20, DRY, "ab", 4, 9)))
                        .at(20, 10)));
    }
}
