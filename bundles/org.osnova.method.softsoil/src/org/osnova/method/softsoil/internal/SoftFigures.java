package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.YEAR;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Settlement;
import org.osnova.method.softsoil.DrainGrid;
import org.osnova.text.Text;

/** The drawings of weak ground. */
final class SoftFigures {

    private SoftFigures() {}

    static Figure course(Worksheet sheet, Consolidation course, double settlement, double until) {
        Chart chart = new Chart(Chart.title(Text.symbol("t"), YEAR), Chart.title(sheet.text("settlement"), MM))
                .downward()
                .level(settlement, Pen.HIDDEN, Text.equation("s", settlement, MM))
                .curve(
                        sheet.text("withoutDrains"),
                        Chart.sample(
                                0,
                                until,
                                time -> settlement * course.withoutDrains().degree(time)));
        if (course.radial() > 0) {
            chart.curve(sheet.text("withDrains"), Chart.sample(0, until, time -> settlement * course.degree(time)));
        }
        return chart.figure();
    }

    /** A part of a grid of drains or piles, with the cylinder that one of them serves. */
    static Figure grid(double spacing, DrainGrid pattern, double diameter, double influence) {
        boolean square = pattern == DrainGrid.SQUARE;
        double rows = square ? spacing : Math.sqrt(3) / 2 * spacing;
        Figure figure =
                new Figure().area(Pen.HIDDEN, Colour.BLUE.pale(), new Point(2 * spacing, 0).circle(influence / 2));
        for (int row = -1; row <= 1; row++) {
            for (double place = square || row == 0 ? 0 : 0.5; place <= 4; place++) {
                figure.area(Pen.THIN, Hatch.SAND, new Point(place * spacing, row * rows).circle(diameter / 2));
            }
        }
        return figure.dimension(0, 0, spacing, 0, 8)
                .dimension(4 * spacing, 0, 4 * spacing, rows, -10)
                .label(2 * spacing, -diameter / 2, Side.BELOW, Text.concat("Ø ", M.of(diameter)));
    }

    /** @param boggy the depth to which boggy soil compresses */
    static Figure footing(Worksheet sheet, SoftBase base, double cushionWidth, Settlement settlement, double boggy) {
        FootingSite site = base.site();
        double compressed = site.depth() + settlement.depth().value();
        double underside = site.depth() + base.thickness();
        GroundSection section = new GroundSection(
                        site.context().footing().ground(),
                        1.15 * Math.max(Math.max(compressed, boggy), underside),
                        Math.max(site.base().width(), 0.7 * cushionWidth))
                .footing(0, site.base().width(), site.depth())
                .stresses(site.depth(), settlement.depth(), settlement.summation()::stress);
        if (base.thickness() > 0) {
            section.zone(0, cushionWidth, site.depth(), underside, Colour.ORANGE.pale(), sheet.text("item.sandCushion"))
                    .overlay()
                    .outline(
                            Pen.of(Colour.ORANGE),
                            Point.box(-cushionWidth / 2, -site.depth(), cushionWidth / 2, -underside));
        }
        return (boggy > compressed
                        ? section.line(boggy, Pen.LIMIT, Text.equation("H′_c", boggy - site.depth(), M))
                        : section)
                .figure();
    }

    static Figure shaft(PileSite site, List<DraggedShaft.Slice> slices, double neutral) {
        DoubleUnaryOperator friction = depth -> slices.stream()
                .filter(slice -> Compare.atMost(depth, slice.part().bottom()))
                .mapToDouble(DraggedShaft.Slice::friction)
                .findFirst()
                .orElse(0);
        Chart chart = Soils.depthChart(site.ground(), site.tipDepth(), Chart.title(Text.symbol("f"), KPA))
                .upright(0, Pen.THIN, Text.EMPTY)
                .curve(Text.EMPTY, Chart.sampleDown(site.depth(), site.tipDepth(), friction));
        slices.forEach(slice -> chart.area(
                Text.EMPTY,
                (slice.friction() < 0 ? Colour.RED : Colour.BLUE).pale(),
                Point.box(0, slice.part().top(), slice.friction(), slice.part().bottom())));
        return chart.level(neutral, Pen.LIMIT, Text.equation("h_n", neutral, M)).figure();
    }
}
