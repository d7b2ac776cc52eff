package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.Resistance;
import org.osnova.method.retrofit.SurveyMark;
import org.osnova.text.Text;

/** The drawings of an existing building's footing and tilt. */
final class RetrofitFigures {

    private RetrofitFigures() {}

    static Figure footing(Worksheet sheet, FootingSite site, Optional<Base> widened) {
        double width = site.base().width();
        double whole = widened.map(Base::width).orElse(width);
        double depth = site.depth();
        GroundSection section = new GroundSection(site.ground(), depth + width, 1.2 * whole)
                .zone(
                        0,
                        width,
                        depth,
                        depth + Resistance.reach(site.base().equivalentWidth()),
                        Colour.GREEN.pale(),
                        sheet.text("loadedZone"));
        widened.ifPresent(base -> section.zone(
                        0, whole, Math.max(depth - 0.6, 0), depth, Colour.ORANGE.pale(), sheet.text("section.widening"))
                .overlay()
                .dimension(-whole / 2, -depth, whole / 2, -depth, -12));
        section.footing(0, width, depth).overlay().dimension(-width / 2, -depth, width / 2, -depth, -6);
        return section.figure();
    }

    static Figure bars(double before, double natural, double after, double resistance) {
        return new Chart(Text.EMPTY, KPA)
                .categories(Stream.of("p", "R_0", "p′", "R").map(Text::symbol).toList())
                .bars(Text.EMPTY, List.of(before, natural, after, resistance))
                .figure();
    }

    /** The marks, the contours of the plane across them, and the arrow of the tilt. */
    static Figure marks(List<SurveyMark> marks, TiltPlane plane, double tilt) {
        List<Point> corners =
                Box.around(marks.stream().map(TiltPlane::place).toList()).corners();
        Figure figure = new Figure().outline(Pen.THIN, corners);
        DoubleSummaryStatistics range = corners.stream().mapToDouble(plane::at).summaryStatistics();
        if (range.getMax() - range.getMin() > 0.01) {
            double step = Chart.roundStep((range.getMax() - range.getMin()) / 8);
            for (long i = (long) Math.ceil(range.getMin() / step); i * step < range.getMax(); i++) {
                contour(figure, corners, plane, i * step);
            }
            figure.force(plane.centroid().x(), plane.centroid().y(), plane.direction(), Text.equation("i", tilt, NONE));
        }
        for (int i = 0; i < marks.size(); i++) {
            SurveyMark mark = marks.get(i);
            figure.dot(mark.getX(), mark.getY(), Colour.BLACK)
                    .label(
                            mark.getX(),
                            mark.getY(),
                            mark.getY() < plane.centroid().y() ? Side.BELOW : Side.ABOVE,
                            Text.concat(i + 1, ": ", MM.of(mark.getSettlement())));
        }
        return figure;
    }

    private static void contour(Figure figure, List<Point> corners, TiltPlane plane, double level) {
        List<Point> ends = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point one = corners.get(i);
            Point other = corners.get((i + 1) % corners.size());
            if (plane.at(one) < level != plane.at(other) < level) {
                ends.add(one.toward(other, (level - plane.at(one)) / (plane.at(other) - plane.at(one))));
            }
        }
        if (ends.size() == 2) {
            Point label = ends.get(0).toward(ends.get(1), 0.2);
            figure.line(Pen.of(Colour.BLUE).width(0.2), ends)
                    .label(label.x(), label.y(), Side.ABOVE_RIGHT, NONE.of(level), Colour.BLUE);
        }
    }
}
