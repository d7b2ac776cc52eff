package org.osnova.method.adjacent.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.figure.Point;
import org.osnova.geotech.Summation;

/**
 * The settlement bowl of the new footings along a section through the existing building. Distances count from the facing wall inward.
 *
 * @param direction of the section, in degrees from the x axis
 * @param bottom the depth from the ground at which the sum ends
 */
record Bowl(FootingSite existing, List<NewFooting> footings, Point start, double direction, double bottom) {

    Point point(double distance) {
        return new Point(distance, 0).turned(direction).plus(start.x(), start.y());
    }

    /** The distances along the section of a footing's corners. */
    DoubleSummaryStatistics extent(NewFooting footing) {
        return footing.area().corners().stream()
                .mapToDouble(corner ->
                        corner.plus(-start.x(), -start.y()).turned(-direction).x())
                .summaryStatistics();
    }

    /** In mm, of the ground between two depths. */
    double settlement(double distance, double from, double to) {
        DoubleUnaryOperator stress = NewFooting.stress(footings, point(distance));
        return Summation.BETA
                * existing.ground().integral(from, to, (depth, soil) -> stress.applyAsDouble(depth) / soil.modulus());
    }

    double settlement(double distance) {
        return settlement(distance, existing.depth(), bottom);
    }

    /** With the new footings drawn back by a distance. */
    Movement movement(double setback, double near, double width) {
        return new Movement(settlement(setback), settlement(setback + near), settlement(setback + width), near, width);
    }
}
