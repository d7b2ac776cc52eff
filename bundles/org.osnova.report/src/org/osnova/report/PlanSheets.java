package org.osnova.report;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.figure.paper.Paper;
import org.osnova.model.Borehole;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** The foundation plan with its axes, dimensions, marks and boreholes; a site too large for one sheet at 1:500 is cut into parts. */
record PlanSheets(Project project, Schedule schedule, List<Point> section, Language language) {

    private static final double ACROSS = 330;
    private static final double UP = 175;

    /** Axes nearer than this on paper, in mm, are drawn as one. */
    private static final double CLOSEST = 7;

    void addTo(Sheets sheets) {
        Set<Foundation> all = schedule.byFoundation().keySet();
        Box built = Box.around(all.stream()
                .flatMap(foundation -> Plans.outline(foundation).stream())
                .toList());
        Box near = built.grown(0.2 * Math.max(built.width(), built.height()) + 5);
        List<Borehole> holes = project.getBoreholes().stream()
                .filter(hole -> hole.getX() != null && hole.getY() != null && near.contains(place(hole)))
                .toList();
        Box whole = holes.isEmpty()
                ? built
                : built.union(Box.around(holes.stream().map(PlanSheets::place).toList()));
        int scale = Math.max(Drawings.scale(whole.width(), ACROSS, 50), Drawings.scale(whole.height(), UP, 50));
        if (scale <= 500) {
            sheets.add(Words.text("plan"), view(all, holes, scale, Words.text("plan")));
            return;
        }
        // Parts are 20 m smaller than the field, since a foundation belongs to the part that holds its centre.
        Function<Point, List<Long>> part =
                at -> List.of((long) Math.floor((whole.top() - at.y()) / (UP / 2 - 20)), (long)
                        Math.floor((at.x() - whole.left()) / (ACROSS / 2 - 20)));
        Map<List<Long>, List<Foundation>> parts = all.stream()
                .collect(Collectors.groupingBy(
                        foundation -> part.apply(new Point(foundation.getX(), foundation.getY())),
                        () -> new TreeMap<>(Comparator.<List<Long>, Long>comparing(key -> key.get(0))
                                .thenComparing(key -> key.get(1))),
                        Collectors.toList()));
        parts.forEach((key, foundations) -> {
            Box box = Box.around(foundations.stream()
                    .flatMap(foundation -> Plans.outline(foundation).stream())
                    .toList());
            List<Borehole> inside = holes.stream()
                    .filter(hole ->
                            part.apply(place(hole)).equals(key) && box.grown(5).contains(place(hole)))
                    .toList();
            int own =
                    Math.max(Drawings.scale(box.width() + 10, ACROSS, 100), Drawings.scale(box.height() + 10, UP, 100));
            sheets.add(
                    Words.text("plan"),
                    view(
                            foundations,
                            inside,
                            own,
                            Words.text("planPart", box.left(), box.right(), box.bottom(), box.top())));
        });
    }

    private static Point place(Borehole hole) {
        return new Point(hole.getX(), hole.getY());
    }

    private Paper view(Collection<Foundation> foundations, List<Borehole> holes, int scale, Text title) {
        Figure figure = new Figure();
        double millimetre = scale / 1000.0;
        for (Foundation foundation : foundations) {
            List<Point> outline = Plans.outline(foundation);
            Box box = Box.around(outline);
            boolean tall = box.height() > 4 * box.width();
            figure.concrete(outline)
                    .label(
                            tall ? box.centre().x() : box.right(),
                            tall ? box.top() : box.bottom(),
                            tall ? Side.ABOVE : Side.BELOW_RIGHT,
                            Text.concat(
                                    Words.of(foundation.getId()),
                                    " (",
                                    schedule.byFoundation().get(foundation).mark(),
                                    ")"));
            if (foundation instanceof PileFoundation group) {
                Plans.piles(group).forEach(pile -> figure.outline(Pen.THIN, Plans.onSite(group, pile)));
            }
        }
        for (Borehole hole : holes) {
            figure.area(Pen.GROUND, Colour.WHITE, place(hole).circle(1.6 * millimetre))
                    .dot(hole.getX(), hole.getY(), Colour.BLACK)
                    .label(
                            hole.getX() + millimetre,
                            hole.getY() + millimetre,
                            Side.ABOVE_RIGHT,
                            Text.concat(
                                    Words.of(hole.getId()),
                                    hole.getElevation() == null
                                            ? ""
                                            : Text.concat(
                                                    " / ",
                                                    NONE.of(hole.getElevation()).decimals(2))));
        }
        Box drawn = figure.extent().grown(5 * millimetre);
        if (section.size() > 1 && section.stream().allMatch(drawn::contains)) {
            figure.line(Pen.BOUNDARY.dashed(), section)
                    .label(section.get(0).x(), section.get(0).y(), Side.BELOW_LEFT, Text.of("I"))
                    .label(
                            section.get(section.size() - 1).x(),
                            section.get(section.size() - 1).y(),
                            Side.BELOW_LEFT,
                            Text.of("I"));
        }
        axes(
                figure,
                drawn,
                axes(foundations, Foundation::getX, 90, millimetre),
                axes(foundations, Foundation::getY, 0, millimetre));
        return Sheets.captioned(
                figure.scaled(1 / millimetre, 1 / millimetre, language),
                Text.concat(title, " (1:" + scale + ")").spans(language));
    }

    /** A strip gives an axis only along itself, which is so when it is turned by this angle. */
    private static List<Double> axes(
            Collection<Foundation> foundations,
            ToDoubleFunction<Foundation> coordinate,
            double turn,
            double millimetre) {
        List<Double> axes = new ArrayList<>();
        foundations.stream()
                .filter(foundation -> !(foundation instanceof Footing footing && footing.getShape() == Shape.STRIP)
                        || (foundation.getRotation() - turn) % 180 == 0)
                .mapToDouble(coordinate)
                .sorted()
                .forEach(at -> {
                    if (axes.isEmpty() || at - axes.get(axes.size() - 1) >= CLOSEST * millimetre) {
                        axes.add(at);
                    }
                });
        return axes;
    }

    private static void axes(Figure figure, Box drawn, List<Double> xs, List<Double> ys) {
        for (int i = 0; i < xs.size(); i++) {
            figure.line(Pen.AXIS, xs.get(i), drawn.bottom(), xs.get(i), drawn.top())
                    .bubble(xs.get(i), drawn.bottom(), Side.BELOW, 14, Text.from(i + 1))
                    .dimension(xs.get(Math.max(i - 1, 0)), drawn.bottom(), xs.get(i), drawn.bottom(), -4);
        }
        for (int i = 0; i < ys.size(); i++) {
            int index = i;
            Text letter = language -> {
                String letters = Words.text("axisLetters").plain(language);
                return List.of(Span.of(letters.charAt(index % letters.length())
                        + (index < letters.length() ? "" : "" + index / letters.length())));
            };
            figure.line(Pen.AXIS, drawn.left(), ys.get(i), drawn.right(), ys.get(i))
                    .bubble(drawn.left(), ys.get(i), Side.LEFT, 18, letter)
                    .dimension(drawn.left(), ys.get(Math.max(i - 1, 0)), drawn.left(), ys.get(i), 3);
        }
        if (xs.size() > 2) {
            figure.dimension(xs.get(0), drawn.bottom(), xs.get(xs.size() - 1), drawn.bottom(), -11);
        }
        if (ys.size() > 2) {
            figure.dimension(drawn.left(), ys.get(0), drawn.left(), ys.get(ys.size() - 1), 10);
        }
    }
}
