package org.osnova.method.pyramidal.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;

/**
 * The piles under a cap and its sides in m. For a strip, the piles are those of one pitch and the cap is one metre long.
 *
 * @param pitch what the loads are multiplied by: the spacing for a strip, 1 for a pad
 */
record CapPlan(List<Point> piles, double length, double width, double pitch, boolean strip) {
    /** A grid filled row by row, with a short last row centred and the column on the piles' centroid. */
    static CapPlan pad(int count, double spacing, double head) {
        int columns = (int) Math.ceil(Math.sqrt(count));
        int rows = (count + columns - 1) / columns;
        List<Point> grid = IntStream.range(0, count)
                .mapToObj(i -> {
                    int row = i / columns;
                    int inRow = Math.min(columns, count - row * columns);
                    return new Point((i % columns - (inRow - 1) / 2.0) * spacing, row * spacing);
                })
                .toList();
        double centre = grid.stream().mapToDouble(Point::y).average().orElseThrow();
        double edges = head + 2 * (0.2 * head + 0.1);
        return new CapPlan(
                grid.stream().map(at -> at.plus(0, -centre)).toList(),
                Compare.roundUp((columns - 1) * spacing + edges, 0.3),
                Compare.roundUp((rows - 1) * spacing + edges, 0.3),
                1,
                false);
    }

    static CapPlan strip(int rows, double spacing, double head, boolean staggered) {
        double gap = staggered ? Math.sqrt(0.75) * spacing : spacing;
        return new CapPlan(
                IntStream.range(0, rows)
                        .mapToObj(i -> new Point(0, (i - (rows - 1) / 2.0) * gap))
                        .toList(),
                1,
                gap * (rows - 1) + head + 0.2,
                spacing,
                true);
    }

    Base base() {
        return strip ? Base.strip(width) : Base.rectangle(width, length);
    }
}
