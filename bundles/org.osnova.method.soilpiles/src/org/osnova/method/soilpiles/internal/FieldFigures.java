package org.osnova.method.soilpiles.internal;

import static org.osnova.text.Unit.M;

import java.util.Optional;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Place;
import org.osnova.text.Text;

/** The drawings of a field of soil piles. */
final class FieldFigures {
    /** Of a larger field, only so many piles are drawn each way. */
    private static final int MOST = 40;

    private FieldFigures() {}

    static Figure plan(PileField field) {
        Figure piles = new Figure();
        double left = -(field.perRow() - 0.5) * field.spacing() / 2;
        double bottom = -(field.rows() - 1) * field.rowSpacing() / 2;
        for (int row = 0; row < Math.min(field.rows(), MOST); row++) {
            for (int i = 0; i < Math.min(field.perRow(), MOST); i++) {
                piles.area(
                        Pen.THIN,
                        LoessFigures.TREATED,
                        new Point(left + (i + row % 2 / 2.0) * field.spacing(), bottom + row * field.rowSpacing())
                                .circle(field.diameter() / 2));
            }
        }
        double top = field.area().width() / 2;
        piles.dimension(left, top, left + field.spacing(), top, 5);
        Optional<FootingSite> footing = field.block().place().footing();
        return LoessFigures.plan(
                field.area(),
                footing.map(FootingSite::base),
                footing.map(site -> Place.outline(site).length()).orElse(0.0),
                piles);
    }

    /** Across the rows, with the buffer that is cut off or tamped afterwards. */
    static Figure section(Worksheet sheet, PileField field, double buffer) {
        TreatedBlock block = field.block();
        double top = block.place().top();
        double tips = top + block.length();
        double rows = Math.min(field.rows(), MOST);
        double width = Math.min(field.area().width(), (rows + 1) * field.rowSpacing());
        GroundSection section = new GroundSection(
                block.place().ground(), Math.max(block.bottom(), block.loess().depth()) + 1, 0.8 * width);
        section.zone(0, width, top - buffer, top, Colour.ORANGE.pale(), sheet.text("buffer"));
        Figure figure = LoessFigures.treated(section, width, top, block.bottom(), sheet.text("block"))
                .overlay();
        for (int row = 0; row < rows; row++) {
            double x = (row - (rows - 1) / 2) * field.rowSpacing();
            figure.area(
                    Pen.THIN,
                    Hatch.LOAM,
                    Point.box(x - field.diameter() / 2, buffer - top, x + field.diameter() / 2, -tips));
        }
        figure.dimension(width / 2, -tips, width / 2, -top, -6).dimension(width / 2, -top, width / 2, buffer - top, -6);
        return section.line(
                        block.loess().depth(),
                        Pen.LIMIT,
                        Text.equation("H_sl", block.loess().depth(), M))
                .figure();
    }
}
