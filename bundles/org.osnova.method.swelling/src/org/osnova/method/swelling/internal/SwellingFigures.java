package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Profile;
import org.osnova.text.Text;

/** The drawings of swelling ground. */
final class SwellingFigures {

    private SwellingFigures() {}

    static Figure curve(Curve curve, OptionalDouble swellPressure) {
        List<Point> points = IntStream.range(0, curve.size())
                .mapToObj(i -> new Point(curve.xs()[i], curve.ys()[i]))
                .toList();
        Chart chart = new Chart(Chart.title(Text.symbol("p"), KPA), Text.symbol("ε_sw"))
                .include(0, 0)
                .curve(Text.EMPTY, points)
                .dots(Text.EMPTY, Colour.BLUE, points);
        swellPressure.ifPresent(pressure -> chart.upright(pressure, Pen.LIMIT, Text.equation("p_sw", pressure, KPA)));
        return chart.figure();
    }

    /** The stresses, with the swelling zone shaded at the right edge and the drying zone at the left. */
    static Figure stresses(Worksheet sheet, FootingSite site, Column column, Column.Heave heave, double shrinkDepth) {
        double depth = site.depth();
        double bottom = 1.15 * Math.max(Math.max(heave.bottom(), shrinkDepth), depth + 1);
        GroundSection section = GroundSection.of(site, bottom);
        double half = section.halfWidth();
        section.zone(0.93 * half, 0.14 * half, depth, heave.bottom(), Colour.RED.pale(), sheet.text("swellZone"));
        if (shrinkDepth > depth) {
            section.zone(-0.93 * half, 0.14 * half, depth, shrinkDepth, Colour.ORANGE.pale(), sheet.text("shrinkZone"));
        }
        return section.diagram(Side.LEFT, 0, bottom, site.ground()::overburden, Text.symbol("σ_zg"), KPA, Colour.GREEN)
                .diagram(Side.RIGHT, depth, bottom, column::total, Text.symbol("σ_tot"), KPA, Colour.BLUE)
                .curve(Side.RIGHT, depth, bottom, column::added, Text.symbol("σ_zp"), KPA, Colour.BLACK)
                .curve(Side.RIGHT, depth, bottom, column::swellPressureAt, Text.symbol("p_sw"), KPA, Colour.RED)
                .figure();
    }

    static Figure heave(Profile ground, Column.Heave heave) {
        double bottom = heave.bottom() + 1;
        return Soils.depthChart(ground, bottom, Chart.title(Text.symbol("h_sw"), MM))
                .curve(Text.EMPTY, Chart.sampleDown(0, bottom, heave::at))
                .level(heave.bottom(), Pen.LIMIT, Text.equation("y_sw", heave.bottom(), M))
                .figure();
    }

    static Figure remaining(Column.Heave heave, double depth, double thickness, double limit) {
        return new Chart(Chart.title(Text.symbol("t"), M), Chart.title(Text.symbol("h_sw"), MM))
                .curve(Text.EMPTY, Chart.sample(0, heave.bottom() - depth, treated -> heave.at(depth + treated)))
                .level(limit, Pen.LIMIT, Text.equation("h_u", limit, MM))
                .mark(thickness, limit, Text.equation("t", thickness, M))
                .figure();
    }

    /** @param cushion its width and height */
    static Figure treatment(
            Worksheet sheet, FootingSite site, Column.Heave heave, double thickness, Optional<Point> cushion) {
        double depth = site.depth();
        GroundSection section = GroundSection.of(site, Math.max(heave.bottom(), depth + 1.5) + 0.5)
                .line(heave.bottom(), Pen.LIMIT, Text.equation("y_sw", heave.bottom(), M));
        if (thickness > 0) {
            double half = 0.8 * section.halfWidth();
            section.zone(0, 2 * half, depth, depth + thickness, Colour.BLUE.pale(), sheet.text("treatedZone"))
                    .overlay()
                    .dimension(-half, -depth, -half, -depth - thickness, 5);
        }
        cushion.ifPresent(size -> section.zone(
                0, size.x(), depth, depth + size.y(), Colour.ORANGE.pale(), sheet.text("section.cushion")));
        return section.figure();
    }

    /** @param forces the label of what lifts the pile and, if it is anchored, of what holds it */
    static Figure pile(Worksheet sheet, PileSite site, Column.Heave heave, double load, List<Text> forces) {
        double bottom = site.tipDepth() + 2;
        GroundSection section = new GroundSection(site.ground(), bottom, 3 * site.size());
        double half = section.halfWidth();
        double shown = Math.min(heave.bottom(), bottom);
        section.block(-0.5 * half, site.size(), site.depth(), site.tipDepth())
                .block(-0.5 * half, 3 * site.size(), Math.max(site.depth() - 0.6, -0.3), site.depth());
        section.zone(0, 2 * half, 0, shown, Colour.RED.pale(), sheet.text("swellZone"))
                .overlay()
                .force(-0.5 * half, Math.min(0.6 - site.depth(), 0.3), -90, Text.equation("N_s", load, KN))
                .force(0, -(site.depth() + Math.min(shown, site.tipDepth())) / 2, 90, forces.get(0));
        if (forces.size() > 1) {
            section.overlay().force(0, -site.tipDepth(), -90, forces.get(1), Colour.GREEN);
        }
        return section.figure();
    }
}
