package org.osnova.method.pyramidal.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Stratum;
import org.osnova.text.Text;

/** The drawings of a pyramidal pile and its cap. */
final class PyramidalFigures {
    private PyramidalFigures() {}

    private static List<Point> outline(Taper taper, double x) {
        PileSite site = taper.site();
        return Point.list(
                x - site.size() / 2,
                -site.depth(),
                x + site.size() / 2,
                -site.depth(),
                x + taper.tip() / 2,
                -site.tipDepth(),
                x - taper.tip() / 2,
                -site.tipDepth());
    }

    static Figure pile(Taper taper) {
        PileSite site = taper.site();
        double half = site.size() / 2;
        GroundSection section = new GroundSection(site.ground(), site.tipDepth() + 1.5, 2 * site.size());
        Figure figure = section.overlay()
                .concrete(outline(taper, 0))
                .dimension(-half, -site.depth(), half, -site.depth(), 5)
                .dimension(-half, -site.tipDepth(), -half, -site.depth(), 8);
        for (Stratum slice : taper.slices()) {
            double edge = taper.side(slice.bottom()) / 2;
            figure.line(Pen.THIN, -edge, -slice.bottom(), edge, -slice.bottom())
                    .dimension(half, -slice.bottom(), half, -slice.top(), -8);
        }
        return section.figure();
    }

    static Figure curves(Worksheet sheet, TaperedPile pile) {
        Chart chart = new Chart(Chart.title(sheet.text("axis.load"), KN), Chart.title(sheet.text("settlement"), MM))
                .downward()
                .include(0, 0);
        for (Wedged each : pile.moving()) {
            chart.curve(
                    each.part().thickness() == 0
                            ? sheet.text("tip")
                            : Text.equation("z", each.part().middle(), M),
                    curve(pile, each::forceAt));
        }
        return chart.curve(sheet.text("wholePile"), Pen.of(Colour.BLACK).width(0.6), curve(pile, pile::loadAt))
                .level(pile.limit(), Pen.LIMIT, Text.equation("s_u", pile.limit(), MM))
                .figure();
    }

    private static List<Point> curve(TaperedPile pile, DoubleUnaryOperator load) {
        return Chart.sampleDown(0, 1.5 * pile.limit(), load);
    }

    /** The plan; of a strip, three pitches. */
    static Figure plan(Taper taper, CapPlan cap, boolean staggered) {
        List<Point> piles = new ArrayList<>(cap.piles());
        if (cap.strip()) {
            piles.clear();
            for (int i = 0; i < 3 * cap.piles().size(); i++) {
                int row = i / 3;
                piles.add(cap.piles().get(row).plus((i % 3 + (staggered ? row % 2 / 2.0 : 0)) * cap.pitch(), 0));
            }
        }
        Box box = Box.around(
                Box.around(piles).centre().rectangle(cap.strip() ? 3 * cap.pitch() : cap.length(), cap.width(), 0));
        Figure figure = new Figure().concrete(box.corners());
        double head = taper.site().size();
        piles.forEach(at -> figure.area(Pen.THIN, Colour.WHITE, at.rectangle(head, head, 0))
                .outline(Pen.THIN, at.rectangle(taper.tip(), taper.tip(), 0)));
        if (piles.size() > 1) {
            figure.dimension(piles.get(0).x(), box.bottom(), piles.get(1).x(), box.bottom(), -6);
        }
        if (!cap.strip()) {
            figure.cross(0, 0, Colour.RED).dimension(box.left(), box.top(), box.right(), box.top(), 6);
        }
        return figure.dimension(box.left(), box.bottom(), box.left(), box.top(), 6);
    }

    /** The section across the cap's width. */
    static Figure section(Taper taper, CapPlan cap, double height) {
        PileSite site = taper.site();
        double centre = Box.around(cap.piles()).centre().y();
        GroundSection section = new GroundSection(site.ground(), site.tipDepth() + 1.5, 0.8 * cap.width());
        cap.piles().stream()
                .mapToDouble(Point::y)
                .distinct()
                .forEach(y -> section.overlay().concrete(outline(taper, y - centre)));
        double half = cap.width() / 2;
        double top = height - site.depth();
        section.block(0, cap.width(), -top, site.depth())
                .overlay()
                .dimension(-half, top, half, top, 5)
                .dimension(-half, -site.depth(), -half, top, 5);
        return section.figure();
    }
}
