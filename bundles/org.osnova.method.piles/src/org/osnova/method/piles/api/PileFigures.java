package org.osnova.method.piles.api;

import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.method.piles.PilesPackage;

/** Drawings that the pile methods share. */
public final class PileFigures {
    private PileFigures() {}

    /** One pile in its ground, to the end of the tip zone, for a diagram to be added on the right. */
    public static GroundSection pile(PileSite site) {
        double bottom = PileTip.zoneBottom(site);
        GroundSection section = new GroundSection(site.ground(), bottom, 3 * site.size());
        double x = -0.5 * section.halfWidth();
        double left = x - site.size() / 2;
        section.block(x, site.size(), site.depth(), site.tipDepth())
                .block(x, site.size() + 0.6, Math.max(site.depth() - 0.6, -0.3), site.depth());
        section.overlay().dimension(left, -site.tipDepth(), left, -site.depth(), 6);
        return section;
    }

    /** A group with its conditional massif, which starts at {@code top}, and the stresses below it. */
    public static Figure massif(
            Worksheet caller,
            PileSite site,
            double top,
            double widening,
            CompressibleDepth reach,
            DoubleUnaryOperator stress) {
        Worksheet sheet = caller.using(PilesPackage.class);
        Box outline = site.outline();
        double tip = site.tipDepth();
        GroundSection section = GroundSection.of(site, tip + 1.2 * reach.value() + 1)
                .zone(
                        outline.centre().x(),
                        outline.width() + 2 * widening,
                        0,
                        tip,
                        Colour.ORANGE.pale(),
                        sheet.text("massif"))
                .stresses(tip, reach, stress);
        section.overlay()
                .outline(Pen.THIN, Point.box(outline.left() - widening, 0, outline.right() + widening, -tip))
                .line(Pen.HIDDEN, outline.left(), -top, outline.left() - widening, -tip)
                .line(Pen.HIDDEN, outline.right(), -top, outline.right() + widening, -tip)
                .dimension(outline.left() - widening, 0, outline.right() + widening, 0, 5);
        return section.figure();
    }
}
