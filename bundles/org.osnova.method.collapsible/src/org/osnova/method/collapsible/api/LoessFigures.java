package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Optional;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.text.Text;

/** Drawings that the loess methods share. */
public final class LoessFigures {
    /** Of compacted or grouted ground. */
    public static final Colour TREATED = new Colour(0xc5b3d6);

    private static final Colour UPPER = Colour.RED.mixed(Colour.WHITE, 0.65);
    private static final Colour LOWER = Colour.ORANGE.mixed(Colour.WHITE, 0.55);

    private LoessFigures() {}

    /** The natural ground down to H_sl and to this depth, with the stresses against p_sl and the collapsing zones. The caller adds the foundation. */
    public static GroundSection stresses(
            Worksheet caller, LoadedBase loaded, Collapse collapse, double reach, double width) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        Loess loess = loaded.loess();
        double base = loaded.depth();
        double bottom = Math.max(loess.depth(), reach) + 1;
        GroundSection section = new GroundSection(loess.natural(), bottom, 0.8 * width);
        shade(section, collapse.upperZones(), UPPER, sheet.text("upperZone"));
        shade(section, collapse.lowerZones(), LOWER, sheet.text("lowerZone"));
        Profile wet = loaded.wet();
        section.diagram(Side.LEFT, 0, bottom, wet::overburden, Text.symbol("σ_zg"), KPA, Colour.GREEN)
                .diagram(
                        Side.RIGHT,
                        base,
                        bottom,
                        depth -> loaded.stress(depth - base),
                        Text.symbol("σ_zp"),
                        KPA,
                        Colour.BLUE)
                .curve(
                        Side.RIGHT,
                        base,
                        bottom,
                        depth -> loaded.total(depth - base),
                        Text.symbol("σ_z = σ_zg + σ_zp"),
                        KPA,
                        Colour.BLACK);
        for (Stratum part : wet.between(base, loess.depth())) {
            loess.find(part.soil())
                    .ifPresent(soil -> section.curve(
                            Side.RIGHT,
                            part.top(),
                            part.bottom(),
                            depth -> soil.initialPressure(),
                            Text.symbol("p_sl"),
                            KPA,
                            Colour.RED));
        }
        return section;
    }

    /** A footing on the same. */
    public static GroundSection footing(
            Worksheet caller, LoadedBase loaded, Collapse collapse, double compressibleDepth, double width) {
        double reach = loaded.depth() + compressibleDepth;
        return stresses(caller, loaded, collapse, reach, width)
                .footing(0, loaded.base().width(), loaded.depth())
                .line(reach, Pen.HIDDEN, Text.equation("H_c", compressibleDepth, M));
    }

    /** Adds a treated block between two depths, outlined over the diagrams and dimensioned. */
    public static GroundSection treated(GroundSection section, double width, double top, double bottom, Text name) {
        section.zone(0, width, top, bottom, TREATED, name)
                .overlay()
                .outline(Pen.OUTLINE, Point.box(-width / 2, -top, width / 2, -bottom))
                .dimension(-width / 2, -bottom, -width / 2, -top, 5);
        return section;
    }

    /** A treated area in plan, with the footing on it if there is one. Its length lies along x. */
    public static Figure plan(Place.Plan area, Optional<Base> footing, double footingLength, Figure pattern) {
        Point centre = new Point(0, 0);
        double x = area.length() / 2;
        double y = area.width() / 2;
        Figure figure = new Figure()
                .area(Pen.THIN, TREATED.pale(), Point.box(-x, -y, x, y))
                .with(pattern);
        footing.ifPresent(base -> figure.outline(
                Pen.OUTLINE,
                base.isCircle() ? centre.circle(base.width() / 2) : centre.rectangle(footingLength, base.width(), 0)));
        footing.ifPresent(base ->
                figure.dimension(footingLength / 2, -base.width() / 2, footingLength / 2, base.width() / 2, -5));
        return figure.dimension(-x, -y, x, -y, -8).dimension(-x, -y, -x, y, 8);
    }

    private static void shade(GroundSection section, List<Zone> zones, Colour colour, Text name) {
        zones.forEach(zone -> section.zone(0, 2 * section.halfWidth(), zone.top(), zone.bottom(), colour, name));
    }
}
