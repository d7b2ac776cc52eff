package org.osnova.method.compaction.internal;

import org.osnova.calc.Worksheet;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;

/** A mesh in a sand cushion: what it adds, and its depth below the base and width in m. */
record SteelMesh(CompactedLayer.Gain gain, double depth, double width) {
    void draw(Worksheet sheet, Figure figure, double baseDepth) {
        Pen pen = Pen.of(Colour.ORANGE).width(0.7);
        figure.line(pen, -width / 2, -baseDepth - depth, width / 2, -baseDepth - depth)
                .key(pen, sheet.text("group.mesh"));
    }
}
