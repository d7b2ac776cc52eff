package org.osnova.method.shallow.internal;

import java.util.Arrays;
import java.util.List;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.figure.Box;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Stress;

/**
 * Loaded rectangles in a tree, each branch of which knows the force, the centroid and the moments of its load: to the fourth order in plan, and the second in level.
 * A branch whose estimated error is within the tolerance acts as one multipole of Boussinesq's point load. Otherwise its halves are
 * asked, down to single rectangles, which are exact. Nothing is left out, however far it is.
 */
final class LoadCluster {
    /** A rectangle and the level of its plane, upward in m. */
    record Source(LoadedArea area, double level) {}

    /**
     * A vertical on which the stress is wanted.
     *
     * @param own the centre of the footing that is asking; rectangles centred there are left out
     * @param level from which the depths count
     * @param depths in rising order
     * @param tolerance of one multipole, in kPa
     */
    record Probe(Point at, Point own, double level, double[] depths, double tolerance) {}

    private static final double BOUSSINESQ = 1.5 / Math.PI;

    private final Box box;
    private final LoadCluster[] halves;
    private double force;
    private double x;
    private double y;
    private double level;
    /** Σ P·xⁱ·yʲ about the centroid. */
    private final PlanMoments plan = new PlanMoments();

    private double xz;
    private double yz;
    private double zz;
    /** How far the load reaches from the centroid, in plan and in level. */
    private double radius;

    private double rise;
    /** Of a single rectangle. */
    private double pressure;

    private double halfLength;
    private double halfWidth;
    private double cos;
    private double sin;

    private LoadCluster(PlanTree tree, List<Source> sources) {
        box = tree.box();
        halves = new LoadCluster[tree.halves().size()];
        Arrays.setAll(halves, i -> new LoadCluster(tree.halves().get(i), sources));
        if (tree.isLeaf()) {
            take(sources.get(tree.item()));
        } else {
            join();
        }
    }

    /** @param sources at least one */
    static LoadCluster of(List<Source> sources) {
        return new LoadCluster(
                PlanTree.ofPoints(
                        sources.stream().map(source -> source.area.centre()).toList()),
                sources);
    }

    private void take(Source source) {
        LoadedArea area = source.area;
        pressure = area.pressure();
        halfLength = area.length() / 2;
        halfWidth = area.width() / 2;
        cos = Math.cos(Math.toRadians(area.rotation()));
        sin = Math.sin(Math.toRadians(area.rotation()));
        force = pressure * area.length() * area.width();
        x = area.centre().x();
        y = area.centre().y();
        level = source.level;
        radius = PlanTree.length(halfLength, halfWidth);
        // Three Gauss points along each side have a rectangle's moments up to the fifth.
        for (int along = -1; along <= 1; along++) {
            for (int across = -1; across <= 1; across++) {
                double u = along * halfLength * Math.sqrt(0.6);
                double v = across * halfWidth * Math.sqrt(0.6);
                plan.add(
                        force * (along == 0 ? 8 : 5) * (across == 0 ? 8 : 5) / 324,
                        u * cos - v * sin,
                        u * sin + v * cos);
            }
        }
    }

    private void join() {
        force = halves[0].force + halves[1].force;
        double share = force > 0 ? halves[1].force / force : 0.5;
        x = halves[0].x + share * (halves[1].x - halves[0].x);
        y = halves[0].y + share * (halves[1].y - halves[0].y);
        level = halves[0].level + share * (halves[1].level - halves[0].level);
        for (LoadCluster half : halves) {
            double dx = half.x - x;
            double dy = half.y - y;
            double dz = half.level - level;
            plan.add(half.plan, dx, dy);
            xz += half.xz + half.force * dx * dz;
            yz += half.yz + half.force * dy * dz;
            zz += half.zz + half.force * dz * dz;
            radius = Math.max(radius, PlanTree.length(dx, dy) + half.radius);
            rise = Math.max(rise, Math.abs(dz) + half.rise);
        }
    }

    /** Adds its stress in kPa at each of the probe's depths. */
    void addTo(double[] stresses, Probe probe) {
        double dx = x - probe.at.x();
        double dy = y - probe.at.y();
        double drop = level - probe.level;
        if (force == 0 || drop + rise + probe.depths[probe.depths.length - 1] < 0) {
            return;
        }
        if (isFar(dx * dx + dy * dy, drop, probe) && !holds(probe.own)) {
            addMultipole(stresses, probe.depths, dx, dy, drop);
        } else if (halves.length > 0) {
            halves[0].addTo(stresses, probe);
            halves[1].addTo(stresses, probe);
        } else if (!holds(probe.own)) {
            for (int i = 0; i < stresses.length; i++) {
                stresses[i] += pressure * rectangle(dx * cos + dy * sin, dy * cos - dx * sin, probe.depths[i] + drop);
            }
        }
    }

    private boolean holds(Point centre) {
        return Math.abs(centre.x() - x) <= radius + 1
                && Math.abs(centre.y() - y) <= radius + 1
                && Compare.atMost(PlanTree.gap(box, centre), Neighbours.SAME_PLACE);
    }

    /** Estimates the first terms that the multipole lacks, in plan and in level, at the depth where they are greatest. */
    private boolean isFar(double planSquared, double drop, Probe probe) {
        if (planSquared < 2 * radius * radius) {
            return false;
        }
        double top = probe.depths[0] + drop;
        double bottom = probe.depths[probe.depths.length - 1] + drop;
        double peak = 0.8 * Math.sqrt(planSquared);
        double z = bottom < peak ? Math.abs(bottom) : top > peak ? top : peak;
        double inverse = 1 / Math.sqrt(planSquared + z * z);
        double angle = radius * inverse;
        double wide = z * inverse * angle;
        double high = rise * inverse;
        double error = wide * wide * wide * angle * angle + 2 * high * (high + wide) * (high + wide);
        return force * inverse * inverse * error < probe.tolerance;
    }

    /** The point load's z³/R⁵ with its derivatives against the moments, as a series in 1/R². */
    private void addMultipole(double[] stresses, double[] depths, double dx, double dy, double drop) {
        double planSquared = dx * dx + dy * dy;
        double first = plan.first() - 2.5 * zz;
        double second = plan.second(dx, dy);
        double third = plan.third(dx, dy);
        double fourth = plan.fourth(dx, dy);
        double mixed = xz * dx + yz * dy;
        for (int i = 0; i < stresses.length; i++) {
            double z = depths[i] + drop;
            if (z > 0) {
                double inverse = 1 / (planSquared + z * z);
                double upright = mixed + zz * z;
                double plain = force
                        + inverse
                                * (first
                                        + inverse
                                                * (second
                                                        + 17.5 * z * (mixed + upright)
                                                        + inverse * (third + inverse * fourth)));
                stresses[i] += BOUSSINESQ
                        * inverse
                        * inverse
                        * Math.sqrt(inverse)
                        * z
                        * (z * (z * plain - 15 * upright * inverse) + 3 * zz);
            }
        }
    }

    /** {@link Stress#rectangle}, with its four arctangents summed as the argument of one complex product. */
    private double rectangle(double u, double v, double z) {
        if (z < 1e-6) {
            return z < 0 ? 0 : Stress.rectangle(2 * halfLength, 2 * halfWidth, u, v, z);
        }
        double real = 1;
        double imaginary = 0;
        double rest = 0;
        for (int corner = 0; corner < 4; corner++) {
            double m = corner < 2 ? halfLength + u : halfLength - u;
            double n = corner % 2 == 0 ? halfWidth + v : halfWidth - v;
            double mm = m * m + z * z;
            double nn = n * n + z * z;
            double area = m * n / Math.sqrt(mm + n * n);
            rest += area * (mm + nn) / (mm * nn);
            double next = real * z - imaginary * area;
            imaginary = real * area + imaginary * z;
            real = next;
        }
        // The sum is a solid angle: below π from beside the rectangle, and up to 2π from under it.
        double angle = real > 0 ? Math.atan(imaginary / real) : Math.PI + Math.atan(imaginary / -Math.abs(real));
        boolean wrapped = angle < 0 && Math.abs(u) < halfLength && Math.abs(v) < halfWidth;
        return (angle + rest * z) / (2 * Math.PI) + (wrapped ? 1 : 0);
    }
}
