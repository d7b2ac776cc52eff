package org.osnova.calc.kit;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** A section through one profile, in metres: x from the foundation's axis, y upward from the ground, so a depth d lies at y = −d. */
public final class GroundSection {

    private record Diagram(Side side, List<Point> points, Text name, Unit unit, Colour colour, boolean filled) {}

    private final Profile ground;
    private final double depth;
    private final double half;
    private final Figure over = new Figure();
    private final List<Diagram> diagrams = new ArrayList<>();
    private final Map<Hatch, Predicate<Material>> hatches = new EnumMap<>(Hatch.class);
    private final Figure under = new Figure();

    /**
     * @param depth how far down to draw
     * @param halfWidth how far to draw on each side at least
     */
    public GroundSection(Profile ground, double depth, double halfWidth) {
        this.ground = ground.quiet();
        this.depth = Math.max(depth, 0.5);
        this.half = Math.max(halfWidth, 0.55 * this.depth);
    }

    /** A section across a footing, with the footing drawn. */
    public static GroundSection of(FootingSite site, double depth) {
        return new GroundSection(site.ground(), depth, site.base().width())
                .footing(0, site.base().width(), site.depth());
    }

    /** A section along a cap, with the cap and its piles drawn. */
    public static GroundSection of(PileSite site, double depth) {
        Box outline = site.outline().grown(0.1);
        GroundSection section = new GroundSection(site.ground(), depth, outline.width());
        site.positions().stream()
                .mapToDouble(Point::x)
                .distinct()
                .forEach(x -> section.block(x, site.size(), site.depth(), site.tipDepth()));
        return section.block(
                outline.centre().x(), outline.width(), site.depth() - Math.min(site.height(), 0.6), site.depth());
    }

    /** The x of the right edge. */
    public double halfWidth() {
        return half;
    }

    /** The figure on top of the ground and the diagrams, for whatever else is to be drawn. */
    public Figure overlay() {
        return over;
    }

    /** A footing in outline: a slab with its stem up to the ground. */
    public GroundSection footing(double x, double width, double baseDepth) {
        double slab = Math.min(Math.max(0.3, width / 8), Math.max(baseDepth, 0.3));
        double stem = Math.min(width, Math.max(0.4, 0.3 * width)) / 2;
        double top = Math.max(0.15, slab - baseDepth);
        over.concrete(Point.list(
                x - width / 2,
                -baseDepth,
                x + width / 2,
                -baseDepth,
                x + width / 2,
                slab - baseDepth,
                x + stem,
                slab - baseDepth,
                x + stem,
                top,
                x - stem,
                top,
                x - stem,
                slab - baseDepth,
                x - width / 2,
                slab - baseDepth));
        return this;
    }

    /** A concrete rectangle between two depths: a pile, a cap, a wall. */
    public GroundSection block(double x, double width, double top, double bottom) {
        over.concrete(Point.box(x - width / 2, -top, x + width / 2, -bottom));
        return this;
    }

    /** A tinted zone between two depths, under the foundation and the diagrams, named in the legend. */
    public GroundSection zone(double x, double width, double top, double bottom, Colour fill, Text name) {
        under.area(Pen.BOUNDARY, fill, Point.box(x - width / 2, -top, x + width / 2, -bottom))
                .key(fill, name);
        return this;
    }

    /** Draws some soils with another hatch than their type's. */
    public GroundSection hatch(Hatch hatch, Predicate<Material> soils) {
        hatches.put(hatch, soils);
        return this;
    }

    /** A line across the section at a depth. */
    public GroundSection line(double at, Pen pen, Text label) {
        over.line(pen, -half, -at, half, -at).label(half, -at, Side.BELOW_LEFT, label, pen.colour());
        return this;
    }

    /** A filled diagram of a value against the depth from the ground, to the left or the right of the axis. Diagrams of one unit share one scale. */
    public GroundSection diagram(
            Side side, double from, double to, DoubleUnaryOperator value, Text name, Unit unit, Colour colour) {
        return add(new Diagram(side, Chart.sampleDown(from, to, value), name, unit, colour, true));
    }

    /** The same as a dashed line with no fill and no figures, such as a limit. */
    public GroundSection curve(
            Side side, double from, double to, DoubleUnaryOperator value, Text name, Unit unit, Colour colour) {
        return add(new Diagram(side, Chart.sampleDown(from, to, value), name, unit, colour, false));
    }

    /** σ_zg and k·σ_zg to the left, σ_zp to the right, and the line of H_c. */
    public GroundSection stresses(double baseDepth, CompressibleDepth reach, DoubleUnaryOperator stressBelowBase) {
        diagram(Side.LEFT, 0, depth, ground::overburden, Text.symbol("σ_zg"), KPA, Colour.GREEN);
        curve(
                Side.LEFT,
                baseDepth,
                depth,
                at -> reach.ratio() * ground.overburden(at),
                Text.concat(reach.ratio(), Text.symbol("σ_zg")),
                KPA,
                Colour.GREEN);
        diagram(
                Side.RIGHT,
                baseDepth,
                depth,
                at -> stressBelowBase.applyAsDouble(at - baseDepth),
                Text.symbol("σ_zp"),
                KPA,
                Colour.BLUE);
        return line(baseDepth + reach.value(), Pen.LIMIT, Text.equation("H_c", reach.value(), M));
    }

    private GroundSection add(Diagram diagram) {
        diagrams.add(diagram);
        return this;
    }

    public Figure figure() {
        Figure figure = new Figure();
        double log = -1.16 * half;
        for (Stratum layer : ground.between(0, depth)) {
            Hatch hatch = hatches.entrySet().stream()
                    .filter(entry -> entry.getValue().test(layer.soil()))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(Soils.hatch(layer.soil()));
            figure.area(
                            Pen.BOUNDARY,
                            hatch.tint().mixed(Colour.WHITE, 0.5),
                            Point.box(-half, -layer.top(), half, -layer.bottom()))
                    .area(Pen.BOUNDARY, hatch, Point.box(log, -layer.top(), -half, -layer.bottom()));
            figure.label(half, -layer.middle(), Side.RIGHT, Soils.name(layer.soil()));
            if (layer.bottom() < depth || layer.bottom() == ground.end()) {
                figure.label(
                        log, -layer.bottom(), Side.LEFT, M.of(layer.bottom()).decimals(2));
            }
        }
        figure.with(under)
                .line(Pen.GROUND, log, 0, half, 0)
                .level(log, 0, Side.RIGHT, NONE.of(ground.elevation().orElse(0)).decimals(2));
        diagrams.forEach(diagram -> draw(figure, diagram));
        if (!diagrams.isEmpty()) {
            figure.line(Pen.AXIS, 0, 0, 0, -depth);
        }
        if (ground.waterDepth() < depth) {
            figure.water(
                    Point.list(half, -ground.waterDepth(), 0.9 * half, -ground.waterDepth()),
                    Text.concat(
                            Messages.of(Clause.class).text("waterLevel"),
                            " ",
                            M.of(ground.waterDepth()).decimals(2)));
            figure.line(Pen.WATER, -half, -ground.waterDepth(), 0.9 * half, -ground.waterDepth());
        }
        return figure.with(over);
    }

    private void draw(Figure figure, Diagram diagram) {
        double largest = diagrams.stream()
                .filter(other -> other.unit.equals(diagram.unit))
                .flatMap(other -> other.points.stream())
                .mapToDouble(point -> Math.abs(point.x()))
                .max()
                .orElse(0);
        double scale = diagram.side.dx() * 0.75 * half / Math.max(largest, 1e-12);
        List<Point> line = diagram.points.stream()
                .map(point -> new Point(point.x() * scale, -point.y()))
                .toList();
        Pen pen = diagram.filled
                ? Pen.of(diagram.colour)
                : Pen.of(diagram.colour).width(0.25).dashed();
        if (diagram.filled) {
            List<Point> ring = new ArrayList<>(line);
            ring.addAll(
                    Point.list(0, line.get(line.size() - 1).y(), 0, line.get(0).y()));
            figure.area(Pen.NONE, diagram.colour.pale(), ring);
            double shown = 0;
            for (int i = 0; i < line.size(); i += 50) {
                double value = diagram.points.get(i).x();
                if (Math.abs(value) > 1e-9 * largest && value != shown) {
                    figure.label(
                            line.get(i).x(),
                            line.get(i).y(),
                            line.get(i).x() < 0 ? Side.LEFT : Side.RIGHT,
                            NONE.of(value).digits(3),
                            diagram.colour);
                }
                shown = value;
            }
        }
        figure.line(pen, line).key(pen, Chart.title(diagram.name, diagram.unit));
    }
}
