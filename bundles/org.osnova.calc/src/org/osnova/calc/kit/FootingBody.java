package org.osnova.calc.kit;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.model.Footing;
import org.osnova.text.Text;

/**
 * The concrete of a stepped footing. The steps follow from the base and the pedestal: each projects by at most twice its height, in units of 0.15 m.
 *
 * @param pedestalWidth of the pedestal, or of a strip's wall
 * @param socketDepth 0 for none
 * @param height from the base to the top
 */
public record FootingBody(Base base, double pedestalWidth, double pedestalLength, double socketDepth, double height) {

    /** One step; a strip's is 1 m long. */
    public record Step(double height, double width, double length) {}

    private static final double UNIT = 0.15;
    private static final double SOCKET_WALL = 0.175;

    /** A footing as filed. Without a pedestal it gets that of a 0.4 m column, or a 0.4 m wall. */
    public static FootingBody of(Footing footing, Base base) {
        double width = Objects.requireNonNullElse(footing.getPedestalWidth(), base.isStrip() ? 0.4 : 0.9);
        double length = Objects.requireNonNullElse(footing.getPedestalLength(), width);
        double socket = base.isRectangle() ? Objects.requireNonNullElse(footing.getSocketDepth(), 0.45) : 0;
        return new FootingBody(
                base,
                Math.min(width, base.width()),
                Math.min(length, base.length()),
                socket,
                Objects.requireNonNullElse(footing.getHeight(), footing.getDepth()));
    }

    /** The greater overhang of the base beyond the pedestal. */
    public double overhang() {
        return Math.max(base.width() - pedestalWidth, base.isRectangle() ? base.length() - pedestalLength : 0) / 2;
    }

    /** From the bottom. */
    public List<Step> steps() {
        int units = (int) Math.max(2, Math.ceil(overhang() / (2 * UNIT) - 1e-6));
        int count = Math.min(3, units / 2);
        List<Step> steps = new ArrayList<>();
        double below = 0;
        for (int i = 0; i < count; i++) {
            double rise = UNIT * (units / count + (i < units % count ? 1 : 0));
            double width = Compare.rounded(Math.max(base.width() - 4 * below, pedestalWidth));
            steps.add(new Step(
                    Compare.rounded(rise),
                    width,
                    base.isRectangle()
                            ? Compare.rounded(Math.max(base.length() - 4 * below, pedestalLength))
                            : base.isStrip() ? 1 : width));
            below += rise;
        }
        return steps;
    }

    public double stepsHeight() {
        return steps().stream().mapToDouble(Step::height).sum();
    }

    /** In m³, per metre for a strip, with nothing deducted for the socket. */
    public double volume() {
        return steps().stream()
                        .mapToDouble(step -> step.height
                                * base.resized(step.width, step.length).area())
                        .sum()
                + base.resized(pedestalWidth, pedestalLength).area() * Math.max(height - stepsHeight(), 0);
    }

    /** The dimensioned plan, the length along x, with the marks of sections 1 and 2. */
    public Figure plan() {
        Figure figure = new Figure();
        Point centre = new Point(0, 0);
        BiFunction<Double, Double, List<Point>> outline = (length, width) ->
                base.isCircle() ? centre.circle(width / 2) : centre.rectangle(base.isStrip() ? 1 : length, width, 0);
        steps().forEach(step -> figure.concrete(outline.apply(step.length, step.width)));
        figure.concrete(outline.apply(pedestalLength, pedestalWidth));
        if (hasSocket()) {
            figure.area(
                    Pen.THIN,
                    Colour.WHITE,
                    centre.rectangle(pedestalLength - 2 * SOCKET_WALL, pedestalWidth - 2 * SOCKET_WALL, 0));
        }
        double x = base.length() / 2;
        double y = base.width() / 2;
        figure.line(Pen.AXIS, -x - 0.15, 0, x + 0.15, 0)
                .line(Pen.AXIS, 0, -y - 0.15, 0, y + 0.15)
                .label(0, y + 0.15, Side.ABOVE, Text.of("1"))
                .dimension(-x, -y, -x, y, 8)
                .dimension(-x, -y, x, -y, -8);
        return base.isRectangle() ? figure.label(x + 0.15, 0, Side.RIGHT, Text.of("2")) : figure;
    }

    /**
     * A dimensioned section with its levels, y counting from the base.
     *
     * @param alongLength section 2 rather than section 1, which is across the width
     * @param ground the elevation of the ground, or 0 for relative levels
     */
    public Figure section(boolean alongLength, double depth, double ground) {
        double half = (alongLength ? base.length() : base.width()) / 2;
        double stem = (alongLength ? pedestalLength : pedestalWidth) / 2;
        double top = Math.max(height, stepsHeight());
        Figure figure = new Figure().line(Pen.GROUND, -half - 0.2, depth, half + 0.2, depth);
        List<Point> right = new ArrayList<>();
        double y = 0;
        double edge = half;
        for (Step step : steps()) {
            double x = (alongLength ? step.length : step.width) / 2;
            right.addAll(Point.list(x, y, x, y + step.height));
            figure.dimension(-half, y, -half, y + step.height, 5)
                    .dimension(x, 0, edge, 0, -5)
                    .dimension(-edge, 0, -x, 0, -5);
            edge = x;
            y += step.height;
        }
        right.addAll(Point.list(stem, y, stem, top));
        if (hasSocket()) {
            right.addAll(Point.list(stem - SOCKET_WALL, top, stem - SOCKET_WALL - 0.025, top - socketDepth));
        }
        List<Point> ring = new ArrayList<>(right);
        for (int i = right.size() - 1; i >= 0; i--) {
            ring.add(new Point(-right.get(i).x(), right.get(i).y()));
        }
        figure.area(Pen.OUTLINE, Hatch.CONCRETE, ring)
                .dimension(-half, y, -half, top, 5)
                .dimension(-half, 0, -half, top, 11);
        figure.dimension(stem, 0, edge, 0, -5)
                .dimension(-edge, 0, -stem, 0, -5)
                .dimension(-stem, 0, stem, 0, -5)
                .dimension(-half, 0, half, 0, -11);
        if (hasSocket()) {
            double column = stem - SOCKET_WALL - 0.075;
            figure.outline(Pen.HIDDEN, Point.box(-column, top - socketDepth + 0.05, column, top + 0.4))
                    .dimension(stem, top - socketDepth, stem, top, -6);
        }
        figure.line(Pen.AXIS, 0, -0.05, 0, top + 0.5)
                .line(Pen.THIN, half, 0, half + 0.2, 0)
                .level(half + 0.2, 0, Side.RIGHT, NONE.of(ground - depth).decimals(3))
                .level(half + 0.2, depth, Side.RIGHT, NONE.of(ground).decimals(3));
        return Compare.rounded(top - depth) == 0
                ? figure
                : figure.level(
                        -stem + 0.05,
                        top,
                        Side.LEFT,
                        NONE.of(ground - depth + top).decimals(3));
    }

    private boolean hasSocket() {
        return socketDepth > 0
                && socketDepth < Math.max(height, stepsHeight())
                && Math.min(pedestalWidth, pedestalLength) > 2 * (SOCKET_WALL + 0.1);
    }
}
