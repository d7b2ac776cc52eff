package org.osnova.method.excavation.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.figure.Contours;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.method.excavation.StressModel;
import org.osnova.method.excavation.internal.Vertical.Node;

/** The stresses of a section on a grid of about 200 × 120 points, with grid lines at the strips' edges. */
final class FieldGrid {
    private static final int COLUMNS = 200;
    private static final int ROWS = 120;

    private final double[] xs;
    private final double[] depths;
    private final Stresses[][] stresses;
    private final Profile ground;

    FieldGrid(Section section, double top, double bottom) {
        ground = section.ground().quiet();
        xs = DoubleStream.concat(
                        steps(0, section.width(), COLUMNS),
                        section.strips().stream()
                                .flatMapToDouble(strip -> DoubleStream.of(strip.distance(), strip.farEdge())))
                .sorted()
                .distinct()
                .toArray();
        depths = steps(top, bottom, ROWS).toArray();
        stresses = new Stresses[depths.length][];
        ElasticField field = section.field();
        Arrays.setAll(
                stresses,
                row -> Arrays.stream(xs).mapToObj(field.row(depths[row])).toArray(Stresses[]::new));
    }

    /** The whole block or, in a half-space, the ground from its surface to below the deepest strip. */
    static FieldGrid of(Section section) {
        if (section.model() != StressModel.HALF_SPACE) {
            return new FieldGrid(section, section.top(), section.bottom());
        }
        return new FieldGrid(
                section,
                0,
                section.strips().stream()
                        .mapToDouble(strip -> strip.depth() + strip.width())
                        .reduce(section.bottom(), Math::max));
    }

    private static DoubleStream steps(double from, double to, int count) {
        return IntStream.range(0, count).mapToDouble(i -> from + (to - from) * i / (count - 1));
    }

    double bottom() {
        return depths[depths.length - 1];
    }

    /** A quantity over the grid, in metres with y = −z. NaN leaves a point out. */
    Contours contours(ToDoubleFunction<Node> quantity) {
        double[][] values = new double[depths.length][xs.length];
        for (int row = 0; row < depths.length; row++) {
            // The last row belongs to the soil above the rigid base.
            Material soil = ground.soilAt(Math.min(depths[row], bottom() - ElasticField.SKIN));
            double overburden = ground.overburden(depths[row]);
            for (int column = 0; column < xs.length; column++) {
                values[row][column] =
                        quantity.applyAsDouble(new Node(depths[row], 0, soil, overburden, stresses[row][column]));
            }
        }
        return new Contours(xs, Arrays.stream(depths).map(z -> -z).toArray(), values);
    }
}
