package org.osnova.method.grouting.internal;

import java.util.Optional;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Place;

/** Draws the staggered injectors. Sizes are in m. */
record InjectorGrid(GroutedMassif massif, double radius, double perRow, double rows, double pass) {
    /** Of a larger grid, only so many injectors or passes are drawn each way. */
    private static final int MOST = 30;

    private double rowOffset(int row) {
        return (row - (rows - 1) / 2) * 1.5 * radius;
    }

    Figure plan() {
        Figure circles = new Figure();
        for (int row = 0; row < Math.min(rows, MOST); row++) {
            for (int i = 0; i < Math.min(perRow, MOST); i++) {
                Point at = new Point((i + row % 2 / 2.0 - (perRow - 0.5) / 2) * 1.73 * radius, rowOffset(row));
                circles.outline(Pen.of(Colour.BLUE).width(0.2), at.circle(radius))
                        .dot(at.x(), at.y(), Colour.BLUE);
            }
        }
        Optional<FootingSite> footing = massif.place().footing();
        return LoessFigures.plan(
                massif.plan(),
                footing.map(FootingSite::base),
                footing.map(site -> Place.outline(site).length()).orElse(0.0),
                circles);
    }

    Figure section(Worksheet sheet) {
        double top = massif.place().top();
        double width = massif.plan().width();
        GroundSection section = new GroundSection(massif.place().ground(), massif.bottom() + 1, 0.8 * width);
        Figure figure = LoessFigures.treated(section, width, top, massif.bottom(), sheet.text("section.massif"))
                .overlay();
        for (int row = 0; row < Math.min(rows, MOST); row++) {
            figure.line(Pen.of(Colour.BLUE), rowOffset(row), 0, rowOffset(row), -massif.bottom());
        }
        for (int i = 0; i < Math.min(massif.thickness() / pass - 1e-9, MOST); i++) {
            double from = top + i * pass;
            figure.line(Pen.HIDDEN, -width / 2, -from, width / 2, -from)
                    .dimension(width / 2, -Math.min(from + pass, massif.bottom()), width / 2, -from, -5);
        }
        return section.figure();
    }
}
