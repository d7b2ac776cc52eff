package org.osnova.report;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Survey;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.ModelPackage;
import org.osnova.model.Shape;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** The distinct foundations of a project, each with its mark, its views and its concrete. */
final class Schedule {

    /** Foundations that are built alike. The concrete is of one; for strips, of a metre. */
    record Kind(Text mark, List<Foundation> members, List<Figure> views, double concrete) {}

    private static final int[] WIDTHS = {16, 60, 16, 16, 52, 20, 20};
    private static final int ROWS = 22;

    private final List<Kind> kinds = new ArrayList<>();
    private final Map<Foundation, Kind> byFoundation = new LinkedHashMap<>();
    private boolean assumed;

    Schedule(Survey survey, List<Foundation> foundations) {
        Map<List<Object>, Kind> alike = new HashMap<>();
        for (Foundation foundation : foundations) {
            Site site = Context.of(survey).site(foundation);
            Object body = site instanceof FootingSite footing
                    ? FootingBody.of(footing.foundation(), footing.base())
                    : List.of(Plans.size(foundation), ((PileSite) site).positions(), site.height());
            Kind kind = alike.computeIfAbsent(
                    List.of(body, site.depth()),
                    key -> body instanceof FootingBody footing
                            ? footing(footing, site.depth())
                            : piles((PileSite) site));
            assumed |= foundation instanceof Footing footing && footing.getPedestalWidth() == null;
            kind.members.add(foundation);
            byFoundation.put(foundation, kind);
        }
    }

    List<Kind> kinds() {
        return kinds;
    }

    Map<Foundation, Kind> byFoundation() {
        return byFoundation;
    }

    private Kind add(String markKey, List<Figure> views, double concrete) {
        kinds.add(new Kind(Words.text(markKey, kinds.size() + 1), new ArrayList<>(), views, concrete));
        return kinds.get(kinds.size() - 1);
    }

    private Kind footing(FootingBody body, double depth) {
        List<Figure> views = new ArrayList<>(List.of(body.plan(), body.section(false, depth, 0)));
        if (body.base().isRectangle()) {
            views.add(body.section(true, depth, 0));
        }
        return add("mark.footing", views, body.volume());
    }

    private Kind piles(PileSite site) {
        Box cap = Plans.cap(site.foundation());
        double length = Inputs.number(site.pile(), ModelPackage.Literals.PILE__LENGTH);
        double top = site.height() - site.depth();
        List<Figure> views =
                new ArrayList<>(List.of(Plans.cap(site.foundation(), cap.width(), cap.height(), pile -> Text.EMPTY)));
        for (ToDoubleFunction<Point> axis : List.<ToDoubleFunction<Point>>of(Point::y, Point::x)) {
            double[] places = site.positions().stream()
                    .mapToDouble(axis)
                    .distinct()
                    .sorted()
                    .toArray();
            double left = places[0] - site.size() / 2 - 0.1;
            double right = places[places.length - 1] + site.size() / 2 + 0.1;
            double tip = -site.depth() - length;
            Figure view = new Figure()
                    .line(Pen.GROUND, left - 0.3, 0, right + 0.3, 0)
                    .area(Pen.OUTLINE, Hatch.CONCRETE, Point.box(left, -site.depth(), right, top));
            for (int i = 0; i < places.length; i++) {
                view.concrete(Point.box(places[i] - site.size() / 2, -site.depth(), places[i] + site.size() / 2, tip))
                        .dimension(places[Math.max(i - 1, 0)], tip, places[i], tip, -6);
            }
            view.dimension(left, tip, left, -site.depth(), 6).dimension(left, -site.depth(), left, top, 6);
            DoubleStream.of(0, -site.depth(), tip)
                    .forEach(level -> view.line(Pen.THIN, right, level, right + 0.3, level)
                            .level(
                                    right + 0.3,
                                    level,
                                    Side.RIGHT,
                                    NONE.of(level).decimals(3)));
            views.add(view);
        }
        return add(
                "mark.piles",
                views,
                cap.width() * cap.height() * site.height() + site.positions().size() * site.area() * length);
    }

    /** How many the kind counts as: for strips, their metres, one for a strip with no length. */
    private static double count(Kind kind) {
        return kind.members.stream()
                .mapToDouble(member -> member instanceof Footing footing && footing.getShape() == Shape.STRIP
                        ? Objects.requireNonNullElse(footing.getLength(), 1.0)
                        : 1)
                .sum();
    }

    /** The table, in as many pieces as a sheet needs. */
    List<Paper> tables(Language language) {
        List<List<Text>> rows = new ArrayList<>();
        for (Kind kind : kinds) {
            Foundation first = kind.members.get(0);
            Text ids = Text.concat(
                    kind.members.stream()
                            .limit(12)
                            .map(member -> Words.of(member.getId()))
                            .toList(),
                    kind.members.size() > 12 ? ", …" : "");
            Text count = first instanceof Footing footing && footing.getShape() == Shape.STRIP
                    ? M.of(count(kind))
                    : NONE.of(count(kind));
            rows.add(List.of(
                    kind.mark,
                    Plans.size(first),
                    NONE.of(first.getDepth()),
                    count,
                    ids,
                    NONE.of(kind.concrete).decimals(2),
                    NONE.of(kind.concrete * count(kind)).decimals(2)));
        }
        rows.add(List.of(
                Words.text("total"),
                Text.EMPTY,
                Text.EMPTY,
                Text.EMPTY,
                Text.EMPTY,
                Text.EMPTY,
                NONE.of(kinds.stream()
                                .mapToDouble(kind -> kind.concrete * count(kind))
                                .sum())
                        .decimals(2)));
        List<Text> head = Stream.of("mark", "sizes", "depth", "count", "ids", "each", "all")
                .map(key -> Words.text("schedule." + key))
                .toList();
        List<Paper> pieces = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += ROWS) {
            pieces.add(table(
                    Stream.concat(Stream.of(head), rows.stream().skip(from).limit(ROWS))
                            .toList(),
                    language));
        }
        return pieces;
    }

    private Paper table(List<List<Text>> rows, Language language) {
        int width = Arrays.stream(WIDTHS).sum();
        List<Mark> marks = new ArrayList<>(Stamp.lettered(
                Text.concat(Words.text("schedule.note"), assumed ? Words.text("schedule.assumed") : "")
                        .spans(language),
                new Box(0, 0, width, 10),
                2.5));
        for (int row = 0; row < rows.size(); row++) {
            double left = 0;
            double top = 10 + 8.0 * (rows.size() - row);
            for (int i = 0; i < WIDTHS.length; left += WIDTHS[i++]) {
                Box cell = new Box(left, top - 8, left + WIDTHS[i], top);
                marks.add(Mark.Path.ring(
                        (row == 0 ? Pen.OUTLINE : Pen.THIN).as(Pen.Role.FRAME), cell.corners(), Optional.empty()));
                marks.addAll(Stamp.lettered(rows.get(row).get(i).spans(language), cell, 2.7));
            }
        }
        return Sheets.captioned(
                new Paper(width, 10 + 8.0 * rows.size(), marks),
                Words.text("schedule").spans(language));
    }
}
