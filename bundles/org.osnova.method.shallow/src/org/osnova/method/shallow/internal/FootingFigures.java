package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Summation;
import org.osnova.method.shallow.api.ContactPressure;
import org.osnova.method.shallow.api.Eccentricity;
import org.osnova.method.shallow.api.ReducedBase;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.model.Load;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The drawings of one footing. */
final class FootingFigures {

    private FootingFigures() {}

    /** The footing with the load of the greatest edge pressure, and its diagram along each axis. */
    static Figure pressures(FootingSite site, Pressures found) {
        ContactPressure worst = found.worst(ContactPressure::edge);
        Base base = site.base();
        Figure figure = new Figure();
        diagram(figure, 0, site, found, worst, false);
        if (base.isRectangle()) {
            diagram(figure, 1.1 * base.width() + 0.9 * base.length(), site, found, worst, true);
        }
        return figure;
    }

    private static void diagram(
            Figure figure, double x, FootingSite site, Pressures found, ContactPressure pressure, boolean lengthways) {
        Base base = site.base();
        Load load = pressure.load();
        double half = (lengthways ? base.length() : base.width()) / 2;
        double eccentricity = lengthways
                ? pressure.eccentricity().alongLength()
                : pressure.eccentricity().alongWidth();
        double moment = lengthways
                ? site.momentLength(load)
                : base.isCircle()
                        ? Math.hypot(site.momentLength(load), site.momentWidth(load))
                        : site.momentWidth(load);
        double resistance = found.resistance().value();
        double scale = 0.6 * base.width() / Math.max(1.2 * resistance, found.greatest(ContactPressure::edge));
        double top = 0.45 * base.width();
        figure.concrete(body(x, half, top))
                .force(x, top, -90, Text.equation("F", pressure.force(), Footings.force(site)))
                .label(x, 0, Side.ABOVE, Text.equation(lengthways ? "l" : "b", 2 * half, M));
        if (moment != 0) {
            figure.moment(
                    x + 0.6 * half,
                    0.8 * top,
                    moment > 0,
                    Text.equation("M", Math.abs(moment), base.isStrip() ? new Unit("kN·m/m") : KN_M));
        }

        boolean lifts = !base.isCircle() && eccentricity > Eccentricity.KERN;
        double contact = lifts ? 6 * half * (0.5 - eccentricity) : 2 * half;
        double high = (lifts ? 4 * half * pressure.mean() / contact : pressure.mean() * (1 + 6 * eccentricity))
                + found.floorLoad();
        double low = Math.max(pressure.mean() * (1 - 6 * eccentricity), 0) + found.floorLoad();
        double sign = moment < 0 ? -1 : 1;
        double far = x + sign * (half - contact);
        figure.area(
                        Pen.of(Colour.BLUE),
                        Colour.BLUE.pale(),
                        Point.list(x + sign * half, 0, x + sign * half, -high * scale, far, -low * scale, far, 0))
                .label(x + sign * half, 0, sign > 0 ? Side.BELOW_LEFT : Side.BELOW_RIGHT, NONE.of(high), Colour.BLUE)
                .label(far, 0, sign > 0 ? Side.BELOW_RIGHT : Side.BELOW_LEFT, NONE.of(low), Colour.BLUE);
        for (double factor : new double[] {1, 1.2}) {
            double y = -factor * resistance * scale;
            figure.line(Pen.LIMIT, x - 1.1 * half, y, x + 1.1 * half, y);
            if (!lengthways) {
                figure.label(
                        x - 1.1 * half,
                        y,
                        Side.LEFT,
                        Text.equation(factor == 1 ? "R" : "1.2R", factor * resistance, KPA),
                        Colour.RED);
            }
        }
    }

    /** A slab with its stem, the base at y = 0. */
    private static List<Point> body(double x, double half, double height) {
        double slab = 0.35 * height;
        double stem = 0.25 * half;
        return Point.list(
                x - half, 0, x + half, 0, x + half, slab, x + stem, slab, x + stem, height, x - stem, height, x - stem,
                slab, x - half, slab);
    }

    static Figure weakLayer(FootingSite site, Summation sum, WeakLevel level) {
        double bottom = level.depth() + 0.4 * level.depth();
        double half = level.resistance().width() / 2;
        GroundSection section = new GroundSection(site.ground(), bottom, 1.2 * half)
                .footing(0, site.base().width(), site.depth())
                .diagram(Side.LEFT, 0, bottom, site.ground()::overburden, Text.symbol("σ_zg"), KPA, Colour.GREEN)
                .diagram(
                        Side.RIGHT,
                        site.depth(),
                        bottom,
                        at -> sum.stress(at - site.depth()),
                        Text.symbol("σ_zp"),
                        KPA,
                        Colour.BLUE);
        section.overlay()
                .outline(Pen.LIMIT, Point.box(-half, 0, half, -level.depth()))
                .dimension(-half, 0, half, 0, 9, Text.equation("b_z", 2 * half, M));
        return section.figure();
    }

    static Figure settlement(Worksheet sheet, Settled settled) {
        Summation sum = settled.settlement().summation();
        CompressibleDepth reach = settled.settlement().depth();
        double bottom = sum.depth() + Math.max(1.25 * reach.value(), 1);
        GroundSection section = GroundSection.of(settled.site(), bottom).stresses(sum.depth(), reach, sum::stress);
        if (!settled.added().isEmpty()) {
            section.diagram(
                    Side.RIGHT,
                    sum.depth(),
                    bottom,
                    at -> sum.added().applyAsDouble(at - sum.depth()),
                    sheet.text("addedPart"),
                    KPA,
                    Colour.ORANGE);
        }
        return section.figure();
    }

    /** The base in place and tilted, with the angle exaggerated. */
    static Figure tilt(double side, double tilt) {
        double half = side / 2;
        double angle = tilt > 0 ? -6 : 0;
        List<Point> upright = body(0, half, 0.5 * side);
        Point edge = new Point(half, 0).turned(angle);
        return new Figure()
                .concrete(upright.stream().map(point -> point.turned(angle)).toList())
                .outline(Pen.HIDDEN, upright)
                .line(Pen.AXIS, -1.4 * half, 0, 1.4 * half, 0)
                .dimension(-half, 0, half, 0, -14)
                .label(0, 0.55 * side, Side.ABOVE, Text.equation("i", tilt, NONE), Colour.RED)
                .label(edge.x(), edge.y(), Side.RIGHT, Text.equation("Δs", 1000 * tilt * side, MM), Colour.RED);
    }

    static Figure reducedBase(Base base, ReducedBase reduced) {
        double width = base.equivalentWidth();
        double length = base.area() / width;
        double x = length - reduced.length();
        double y = width - reduced.width();
        return new Figure()
                .concrete(Point.box(0, 0, length, width))
                .area(Pen.of(Colour.BLUE), Colour.BLUE.pale(), Point.box(x, y, length, width))
                .cross(length / 2, width / 2, Colour.BLACK)
                .dot((x + length) / 2, (y + width) / 2, Colour.RED)
                .label((x + length) / 2, (y + width) / 2, Side.ABOVE_RIGHT, Text.symbol("F"), Colour.RED)
                .dimension(0, 0, length, 0, -6)
                .dimension(0, 0, 0, width, 6)
                .dimension(x, width, length, width, 6, Text.equation("l′", reduced.length(), M))
                .dimension(length, y, length, width, -8, Text.equation("b′", reduced.width(), M));
    }

    /** The resultant, and Prandtl's wedges for a vertical load on the reduced base. */
    static Figure wedge(BearingTrial.Outcome outcome) {
        BearingTrial trial = outcome.trial();
        FootingSite site = trial.site();
        double side =
                trial.lengthways() ? outcome.base().length() : outcome.base().width();
        double whole = trial.lengthways()
                ? site.base().area() / site.base().equivalentWidth()
                : site.base().equivalentWidth();
        Figure figure = new Figure();
        double end = whole;
        if (trial.soil().type() != SoilType.ROCK) {
            double angle = trial.undrained() ? 0 : trial.soil().frictionAngleUltimate();
            double radius = side / (2 * Math.cos(Math.toRadians(45 + angle / 2)));
            List<Point> fan = IntStream.rangeClosed(0, 18)
                    .mapToObj(i -> new Point(
                                    radius * Math.exp(Math.toRadians(5 * i) * Math.tan(Math.toRadians(angle))), 0)
                            .turned(225 + angle / 2 + 5 * i))
                    .toList();
            end = 2 * fan.get(18).x();
            List<Point> ring = new ArrayList<>(fan);
            ring.addAll(Point.list(end, 0, -side, 0));
            figure.area(Pen.of(Colour.ORANGE), Colour.ORANGE.pale(), ring)
                    .line(Pen.THIN, List.of(fan.get(0), new Point(0, 0), fan.get(18)));
        }
        double inclination =
                Math.toDegrees(Math.atan2(trial.horizontal(), outcome.base().force()));
        return figure.line(Pen.GROUND, -1.3 * whole, site.depth(), end, site.depth())
                .concrete(body(-whole / 2, whole / 2, site.depth()))
                .force(-side / 2, 0, inclination - 90, Text.EMPTY)
                .dimension(-side, 0, 0, 0, -5, Text.symbol("B"))
                .label(
                        0,
                        site.depth(),
                        Side.ABOVE_RIGHT,
                        Text.concat(
                                Text.equation("F", outcome.base().force(), Footings.force(site)),
                                "; ",
                                Text.equation("δ", inclination, DEGREE)),
                        Colour.RED);
    }

    static Figure sliding(FootingSite site, SlidingSolver.Forces forces) {
        double half = site.base().width() / 2;
        double depth = site.depth();
        Unit unit = Footings.force(site);
        return new Figure()
                .line(Pen.GROUND, -2.5 * half, depth, 2.5 * half, depth)
                .concrete(body(0, half, depth))
                .force(0, depth, -90, Text.equation("F", forces.vertical(), unit))
                .force(-half, 0.2 * depth, 0, Text.equation("F_sa", forces.sliding(), unit))
                .force(half, 0, 180, Text.equation("F_sr", forces.holding(), unit), Colour.GREEN);
    }
}
