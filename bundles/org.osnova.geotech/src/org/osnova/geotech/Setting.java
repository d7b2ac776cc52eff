package org.osnova.geotech;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the design resistance needs to know of a base beside its width and its ground.
 *
 * @param depth d in m
 * @param rigidity L/H of a rigid building; empty for a flexible one or none
 */
public record Setting(Edition edition, double depth, Optional<Cellar> cellar, OptionalDouble rigidity) {

    /** A basement: its depth to the top of the floor, its width if known, and the floor's thickness (all in m) and unit weight. */
    public record Cellar(double depth, OptionalDouble width, double floorThickness, double floorUnitWeight) {}

    /** No basement, and no rigid building. */
    public static Setting plain(Edition edition, double depth) {
        return new Setting(edition, depth, Optional.empty(), OptionalDouble.empty());
    }

    public Setting at(double otherDepth) {
        return new Setting(edition, otherDepth, cellar, rigidity);
    }

    public Setting withoutCellar() {
        return new Setting(edition, depth, Optional.empty(), rigidity);
    }

    /** d_1 for this mean unit weight above the base. */
    public double reducedDepth(double weightAbove) {
        return Math.min(depth, unboundedDepth(weightAbove));
    }

    /** d_b for this mean unit weight above the base. */
    public double cellarDepth(double weightAbove) {
        if (cellar.isEmpty() || Compare.above(unboundedDepth(weightAbove), depth)) {
            return 0;
        }
        boolean wide =
                edition != Edition.SP && Compare.above(cellar.get().width().orElse(0), 20);
        return wide ? 0 : Math.min(cellar.get().depth(), 2);
    }

    private double unboundedDepth(double weightAbove) {
        return cellar.map(c -> depth
                        - c.depth()
                        - c.floorThickness()
                        + (c.floorThickness() == 0 ? 0 : c.floorThickness() * c.floorUnitWeight() / weightAbove))
                .orElse(depth);
    }
}
