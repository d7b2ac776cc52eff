package org.osnova.method.reinforced.internal;

import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Settlement;
import org.osnova.model.PileSection;
import org.osnova.text.Text;

/** The drawings of reinforced ground. */
final class ReinforcedFigures {

    /** A plan shows at most so many spacings each way from its centre. */
    private static final int MOST = 15;

    private ReinforcedFigures() {}

    /** The grid under the base; a strip is cut to a few spacings, and a large raft shows its middle. */
    static Figure plan(Worksheet sheet, Task task, Grid grid) {
        Base base = task.site().base();
        double spacing = grid.spacing();
        double rows = Math.sqrt(3) / 2 * spacing;
        double x = base.isStrip() ? Math.max(4 * spacing, base.width()) : base.length() / 2;
        double y = base.width() / 2;
        Point centre = new Point(0, 0);
        Figure figure = new Figure().concrete(base.isCircle() ? centre.circle(y) : centre.rectangle(2 * x, 2 * y, 0));
        for (int row = -MOST; row <= MOST; row++) {
            for (int i = -MOST; i <= MOST; i++) {
                Point at = new Point((i + (row % 2 == 0 ? 0 : 0.5)) * spacing, row * rows);
                // How far outside the base the element stands, in rows of the grid.
                double outside = base.isCircle()
                        ? (at.distance(centre) - y) / spacing
                        : Math.max(
                                (Math.abs(at.x()) - x) * (base.isStrip() ? 1000 : 1 / spacing),
                                (Math.abs(at.y()) - y) / rows);
                if (Compare.atMost(outside, task.needsPerimeterRow() ? 1 : 0)) {
                    double size = task.analysis().getElementSize();
                    figure.area(
                            Pen.THIN,
                            Compare.above(outside, 0) ? Colour.ORANGE : Colour.BLUE,
                            task.analysis().getElementSection() == PileSection.CIRCLE
                                    ? at.circle(size / 2)
                                    : at.rectangle(size, size, 0));
                }
            }
        }
        figure.dimension(0, 0, spacing, 0, 5).dimension(-x, -y, -x, y, 12).key(Colour.BLUE, sheet.text("elements"));
        if (!base.isStrip()) {
            figure.dimension(-x, -y, x, -y, -12);
        }
        return task.needsPerimeterRow() ? figure.key(Colour.ORANGE, sheet.text("perimeterRow")) : figure;
    }

    static Figure section(Worksheet sheet, Task task, Trial trial) {
        FootingSite site = task.site();
        Grid grid = trial.grid();
        Settlement settlement = trial.settlement();
        double base = site.depth();
        int each = (int) (site.base().width() / 2 / grid.spacing()) + (task.needsPerimeterRow() ? 1 : 0);
        double width = Math.max(
                site.base().width(), 2 * each * grid.spacing() + task.analysis().getElementSize());
        GroundSection section = GroundSection.of(
                        site,
                        base + 1.15 * Math.max(trial.tips(), settlement.depth().value()))
                .zone(0, width, base + grid.cushion(), base + trial.tips(), Colour.ORANGE.pale(), sheet.text("mass"))
                .stresses(base, settlement.depth(), settlement.summation()::stress);
        section.overlay()
                .area(Pen.THIN, Colour.ORANGE, Point.box(-width / 2, -base, width / 2, -base - grid.cushion()))
                .key(Colour.ORANGE, sheet.text("item.gravelCushion"));
        for (int i = -Math.min(each, 100); i <= Math.min(each, 100); i++) {
            section.overlay()
                    .outline(
                            Pen.THIN,
                            new Point(i * grid.spacing(), -base - (grid.cushion() + trial.tips()) / 2)
                                    .rectangle(task.analysis().getElementSize(), trial.tips() - grid.cushion(), 0));
        }
        return section.figure();
    }

    static Figure curve(WeakSoil weak, double target) {
        Curve curve = weak.curve();
        Chart chart = new Chart(Text.symbol("e"), Chart.title(Text.symbol("E"), MPA))
                .curve(
                        Text.EMPTY,
                        Arrays.stream(curve.xs())
                                .mapToObj(voids -> new Point(voids, curve.at(voids)))
                                .toList())
                .level(target, Pen.LIMIT, Text.equation("E_t", target, MPA));
        BiConsumer<String, Double> mark =
                (symbol, voids) -> chart.mark(voids, curve.at(voids), Text.equation(symbol, voids, NONE));
        mark.accept("e_0", weak.soil().voidRatio());
        mark.accept("e_req", weak.required());
        mark.accept("e_min", weak.least());
        return chart.figure();
    }
}
