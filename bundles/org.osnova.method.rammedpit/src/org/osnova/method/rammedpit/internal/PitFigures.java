package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.M;

import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.text.Text;

/** The section of a rammed footing. */
final class PitFigures {
    private PitFigures() {}

    static Figure section(
            Worksheet sheet, RammedZone zone, LoadedBase loaded, Collapse collapse, double compressibleDepth) {
        Pit pit = zone.pit();
        double half = pit.hasBulb() ? Math.sqrt(zone.area() / Math.PI) : pit.middle() / 2;
        double reach = zone.depth() + compressibleDepth;
        GroundSection section = LoessFigures.stresses(
                        sheet, loaded, collapse, Math.max(reach, zone.bottom()), Math.max(2 * half, pit.top()))
                .line(reach, Pen.HIDDEN, Text.equation("H_c", compressibleDepth, M));
        Figure figure = LoessFigures.treated(section, 2 * half, zone.depth(), zone.bottom(), sheet.text("zone"))
                .overlay();
        if (pit.hasBulb()) {
            // The bulb hangs from the pit's bottom down to the design base.
            double centre = -pit.depth() - zone.bulbHeight() / 2;
            figure.area(
                            Pen.OUTLINE,
                            Hatch.GRAVEL,
                            new Point(0, 0)
                                    .circle(0.5).stream()
                                            .map(at -> new Point(
                                                    at.x() * zone.base().width(), centre + at.y() * zone.bulbHeight()))
                                            .toList())
                    .key(Hatch.GRAVEL, sheet.text("bulb"));
        }
        double top = pit.top() / 2;
        double bottom = pit.bottom() / 2;
        figure.concrete(Point.list(-top, 0, top, 0, bottom, -pit.depth(), -bottom, -pit.depth()))
                .dimension(-top, 0, top, 0, 5)
                .dimension(top, -pit.depth(), top, 0, -6);
        return section.figure();
    }
}
