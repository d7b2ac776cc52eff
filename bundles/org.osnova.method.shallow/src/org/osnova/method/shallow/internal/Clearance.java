package org.osnova.method.shallow.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.Shape;

/** Whether trial sizes of a building's footings overlap each other or the project's other foundations. Touching is allowed, and so is a junction of two strips. */
final class Clearance {
    /** The building's footings first, then the others as filed. */
    private final List<Foundation> all;

    private final int count;
    private final PlanTree tree;

    Clearance(List<Footing> footings, List<Foundation> project, double maxWidth) {
        Set<Foundation> ordered = new LinkedHashSet<>(footings);
        ordered.addAll(project);
        all = List.copyOf(ordered);
        count = footings.size();
        // No trial reaches farther than twice the greatest width beyond the filed outline.
        tree = PlanTree.of(IntStream.range(0, all.size())
                .mapToObj(i -> Box.around(Plans.outline(all.get(i))).grown(i < count ? 2 * maxWidth : 0))
                .toList());
    }

    /** A strip with no length is 1 m long. */
    static List<Point> outline(Footing footing, Base size) {
        Point centre = Common.centre(footing);
        // The polygon is drawn round the circle.
        return size.isCircle()
                ? centre.circle(size.width() / 2 / Math.cos(Math.toRadians(5)))
                : centre.rectangle(length(footing, size), size.width(), footing.getRotation());
    }

    private static double length(Footing footing, Base size) {
        return size.isStrip() ? Objects.requireNonNullElse(footing.getLength(), 1.0) : size.length();
    }

    private static double radius(Footing footing, Base size) {
        return PlanTree.length(length(footing, size), size.width()) / 2;
    }

    /** The first foundation that one footing would overlap at this size, the others having theirs. */
    Optional<Foundation> obstacle(int index, Base size, Base[] sizes) {
        Footing own = (Footing) all.get(index);
        Point centre = Common.centre(own);
        double radius = radius(own, size);
        for (int i : tree.within(centre, radius)) {
            Foundation other = all.get(i);
            if (i == index
                    || isJunction(own, other)
                    || i < count
                            && centre.distance(Common.centre(other)) > radius + radius((Footing) other, sizes[i])) {
                continue;
            }
            List<Point> one = outline(own, size);
            List<Point> two = i < count ? outline((Footing) other, sizes[i]) : Plans.outline(other);
            if (!separates(one, two) && !separates(two, one)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    private static boolean isJunction(Footing own, Foundation other) {
        return own.getShape() == Shape.STRIP
                && other instanceof Footing footing
                && footing.getShape() == Shape.STRIP
                && Math.abs(Math.sin(Math.toRadians(own.getRotation() - other.getRotation()))) > 0.01;
    }

    /** Whether a side of one anticlockwise convex ring has all of the other outside it. */
    private static boolean separates(List<Point> ring, List<Point> other) {
        for (int i = 0; i < ring.size(); i++) {
            Point from = ring.get(i);
            Point to = ring.get((i + 1) % ring.size());
            double slack = 1e-6 * from.distance(to);
            if (other.stream()
                    .allMatch(
                            at -> (to.x() - from.x()) * (at.y() - from.y()) - (to.y() - from.y()) * (at.x() - from.x())
                                    <= slack)) {
                return true;
            }
        }
        return false;
    }
}
