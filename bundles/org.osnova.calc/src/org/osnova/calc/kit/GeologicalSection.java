package org.osnova.calc.kit;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.osnova.calc.Clause;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Terrain;
import org.osnova.model.Foundation;
import org.osnova.model.PileFoundation;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** A section along a line on the site, in metres: x along the line, y the elevation. It draws the very profiles on which foundations are calculated. */
public final class GeologicalSection {

    /** A foundation or a borehole this near the line, in m, is drawn on it. */
    private static final double REACH = 3;

    private static final int SAMPLES = 120;
    private static final Messages WORDS = Messages.of(Clause.class);

    private record Station(double along, double elevation, Terrain.Column column) {}

    private final Terrain terrain;
    private final List<Point> line;
    private final boolean levelled;
    private final List<Station> stations = new ArrayList<>();
    private final Figure figure = new Figure().stretched();

    private GeologicalSection(Terrain terrain, List<Point> points) {
        Point first = points.get(0);
        this.terrain = terrain;
        this.line = points.stream().allMatch(point -> point.distance(first) < 0.01)
                ? List.of(first.plus(-5, 0), first, first.plus(5, 0))
                : points;
        this.levelled = terrain.soundings().stream()
                .allMatch(hole -> hole.profile().elevation().isPresent());
        double total = IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).distance(line.get(i)))
                .sum();
        double along = 0;
        for (int i = 1; i < line.size(); i++) {
            double length = line.get(i - 1).distance(line.get(i));
            int steps = (int) Math.ceil(SAMPLES * length / total);
            for (int step = stations.isEmpty() ? 0 : 1; step <= steps && steps > 0; step++) {
                // Just beside a borehole, since at it the ground ends with its own log and the last layer would be
                // drawn with a notch.
                Point at =
                        line.get(i - 1).toward(line.get(i), Math.max(1e-6, Math.min(1 - 1e-6, (double) step / steps)));
                Terrain.Column column = terrain.at(at.x(), at.y());
                stations.add(new Station(along + length * step / steps, elevation(column.profile()), column));
            }
            along += length;
        }
    }

    /** The section through these boreholes, in their order. */
    public static Figure through(Terrain terrain, List<Terrain.Sounding> boreholes) {
        return along(terrain, places(boreholes), List.of());
    }

    public static List<Point> places(List<Terrain.Sounding> boreholes) {
        return boreholes.stream().map(hole -> new Point(hole.x(), hole.y())).toList();
    }

    /** The boreholes in the order of a short walk: from the one farthest to the left, always to the nearest that is left. */
    public static List<Terrain.Sounding> route(Terrain terrain, int most) {
        List<Terrain.Sounding> left = new ArrayList<>(terrain.soundings());
        List<Terrain.Sounding> route = new ArrayList<>();
        Comparator<Terrain.Sounding> order = Comparator.comparingDouble(hole -> hole.x() + 1e-3 * hole.y());
        while (!left.isEmpty() && route.size() < most) {
            Terrain.Sounding next = Collections.min(left, order);
            left.remove(next);
            route.add(next);
            order = Comparator.comparingDouble(hole -> Math.hypot(hole.x() - next.x(), hole.y() - next.y()));
        }
        return route;
    }

    /** The section along any line of one point or more, with the foundations that stand on it or within 3 m of it. */
    public static Figure along(Terrain terrain, List<Point> line, List<Foundation> foundations) {
        GeologicalSection section = new GeologicalSection(terrain, line);
        section.layers();
        section.water();
        foundations.forEach(section::foundation);
        section.boreholes();
        section.scale();
        return section.figure;
    }

    private double elevation(Profile profile) {
        return levelled ? profile.elevation().orElse(0) : 0;
    }

    private double level(Station station, int unitsAbove) {
        return station.elevation
                - station.column.thicknesses().stream()
                        .limit(unitsAbove)
                        .mapToDouble(thickness -> thickness)
                        .sum();
    }

    private void layers() {
        List<Material> numbered = new ArrayList<>();
        for (int unit = 0; unit < terrain.units().size(); unit++) {
            int index = unit;
            Material soil = terrain.units().get(unit);
            ToDoubleFunction<Station> thickness =
                    station -> station.column.thicknesses().get(index);
            if (stations.stream().anyMatch(station -> thickness.applyAsDouble(station) > 1e-6)) {
                List<Point> ring = new ArrayList<>();
                stations.forEach(station -> ring.add(new Point(station.along, level(station, index))));
                stations.forEach(station -> ring.add(0, new Point(station.along, level(station, index + 1))));
                if (!numbered.contains(soil)) {
                    numbered.add(soil);
                }
                Text number = Text.from(numbered.indexOf(soil) + 1);
                // Where the layer is thick and no borehole's figures stand.
                Station place = Collections.max(
                        stations,
                        Comparator.comparingDouble(station -> thickness.applyAsDouble(station)
                                * (1.02
                                        - station.column.shares().stream()
                                                .mapToDouble(Terrain.Share::weight)
                                                .max()
                                                .orElse(1))));
                figure.area(Pen.BOUNDARY, Soils.hatch(soil), ring)
                        .bubble(
                                place.along,
                                level(place, index) - thickness.applyAsDouble(place) / 2,
                                Side.CENTRE,
                                0,
                                number)
                        .key(Soils.hatch(soil), Text.concat(number, ": ", Soils.name(soil)));
            }
        }
        figure.line(
                Pen.GROUND,
                stations.stream()
                        .map(station -> new Point(station.along, station.elevation))
                        .toList());
    }

    private void water() {
        for (int i = 1; i < stations.size(); i++) {
            List<Point> run = new ArrayList<>();
            for (i--;
                    i < stations.size()
                            && Double.isFinite(stations.get(i).column.profile().waterDepth());
                    i++) {
                run.add(new Point(
                        stations.get(i).along,
                        stations.get(i).elevation
                                - stations.get(i).column.profile().waterDepth()));
            }
            if (run.size() > 1) {
                figure.line(Pen.WATER, run).key(Pen.WATER, WORDS.text("waterTable"));
            }
            i++;
        }
    }

    /** The distance along the line of its point nearest to this one, if that is within reach. */
    private OptionalDouble project(Point point, double reach) {
        OptionalDouble best = OptionalDouble.empty();
        double nearest = reach;
        double along = 0;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            double length = from.distance(line.get(i));
            double share = length == 0 ? 0 : Math.max(0, Math.min(1, onward(i, point) / length));
            double distance = from.toward(line.get(i), share).distance(point);
            if (distance < nearest) {
                nearest = distance;
                best = OptionalDouble.of(along + share * length);
            }
            along += length;
        }
        return best;
    }

    /** How far the point lies along a leg of the line, from the leg's start. */
    private double onward(int leg, Point point) {
        Point from = line.get(leg - 1);
        Point to = line.get(leg);
        return ((point.x() - from.x()) * (to.x() - from.x()) + (point.y() - from.y()) * (to.y() - from.y()))
                / Math.max(from.distance(to), 1e-9);
    }

    private void foundation(Foundation foundation) {
        List<Point> outline = Plans.outline(foundation);
        double start = 0;
        for (int leg = 1; leg < line.size(); leg++) {
            Point from = line.get(leg - 1);
            Point to = line.get(leg);
            double turn = -Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
            UnaryOperator<Point> local =
                    point -> point.plus(-from.x(), -from.y()).turned(turn);
            Box box = Box.around(outline.stream().map(local).toList());
            Point centre = box.centre();
            if ((box.bottom() <= 0 && box.top() >= 0 || Math.abs(centre.y()) <= REACH)
                    && centre.x() >= -box.width() / 2
                    && centre.x() <= from.distance(to) + box.width() / 2) {
                draw(foundation, start + box.left(), start + box.right(), start, local);
                return;
            }
            start += from.distance(to);
        }
    }

    private void draw(Foundation foundation, double left, double right, double legStart, UnaryOperator<Point> local) {
        Terrain.Sounding own = terrain.soundings().stream()
                .filter(hole -> foundation.getBorehole() != null
                        && hole.id().equals(foundation.getBorehole().getId()))
                .findFirst()
                .orElse(null);
        double ground = elevation(
                own == null ? terrain.at(foundation.getX(), foundation.getY()).profile() : own.profile());
        double base = ground - foundation.getDepth();
        double slab = base + Math.min(0.45, foundation.getDepth());
        double middle = (left + right) / 2;
        double stem = right - left > 8 ? (right - left) / 2 : Math.min(0.45, (right - left) / 2);
        if (foundation instanceof PileFoundation group
                && group.getPile() != null
                && group.getPile().getLength() != null) {
            double half = Plans.pileSize(group) / 2;
            Plans.onSite(group, Plans.positions(group)).stream()
                    .mapToDouble(pile -> legStart + local.apply(pile).x())
                    .distinct()
                    .forEach(x -> figure.area(
                            Pen.THIN,
                            Colour.CONCRETE,
                            Point.box(
                                    x - half,
                                    base,
                                    x + half,
                                    base - group.getPile().getLength())));
        }
        figure.area(
                Pen.OUTLINE.width(0.3),
                Colour.CONCRETE,
                Point.list(
                        left,
                        base,
                        right,
                        base,
                        right,
                        slab,
                        middle + stem,
                        slab,
                        middle + stem,
                        ground,
                        middle - stem,
                        ground,
                        middle - stem,
                        slab,
                        left,
                        slab));
        figure.label(middle, ground, Side.ABOVE, Text.of(Objects.toString(foundation.getId(), "")));
    }

    private void boreholes() {
        double foot = stations.stream()
                .mapToDouble(station -> level(station, terrain.units().size()))
                .min()
                .orElse(0);
        SortedSet<Double> places = new TreeSet<>();
        for (Terrain.Sounding hole : terrain.soundings()) {
            project(new Point(hole.x(), hole.y()), REACH).ifPresent(x -> {
                Profile profile = hole.profile();
                double mouth = elevation(profile);
                Side inward = x > 0.9 * stations.get(stations.size() - 1).along ? Side.ABOVE_LEFT : Side.ABOVE_RIGHT;
                places.add(x);
                figure.line(Pen.GROUND.width(0.6), x, mouth, x, mouth - profile.end())
                        .bubble(x, mouth, Side.ABOVE, 6, Text.of(hole.id()))
                        .level(x, mouth, inward, NONE.of(mouth).decimals(2));
                profile.strata()
                        .forEach(layer -> figure.label(
                                x,
                                mouth - layer.bottom(),
                                inward == Side.ABOVE_LEFT ? Side.BELOW_LEFT : Side.BELOW_RIGHT,
                                NONE.of(mouth - layer.bottom()).decimals(2)));
                if (Double.isFinite(profile.waterDepth())) {
                    figure.label(
                            x,
                            mouth - profile.waterDepth(),
                            inward,
                            Text.concat(
                                    WORDS.text("waterLevel"),
                                    " ",
                                    NONE.of(mouth - profile.waterDepth()).decimals(2)),
                            Colour.BLUE);
                }
            });
        }
        List<Double> ordered = List.copyOf(places);
        for (int i = 1; i < ordered.size(); i++) {
            figure.dimension(
                    ordered.get(i - 1),
                    foot,
                    ordered.get(i),
                    foot,
                    -9,
                    M.of(ordered.get(i) - ordered.get(i - 1)).decimals(1));
        }
    }

    private void scale() {
        Box drawn = figure.extent();
        double step = Chart.roundStep(Math.max(drawn.height(), 1) / 10);
        double x = drawn.left() - 0.04 * drawn.width();
        figure.line(Pen.THIN, x, drawn.bottom(), x, drawn.top());
        for (long tick = (long) Math.ceil(drawn.bottom() / step); tick * step <= drawn.top(); tick++) {
            figure.line(Pen.THIN, x, tick * step, x + 0.008 * drawn.width(), tick * step)
                    .label(x, tick * step, Side.LEFT, Text.from(tick * step));
        }
    }
}
