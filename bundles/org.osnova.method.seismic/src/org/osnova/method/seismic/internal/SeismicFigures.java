package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.List;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Profile;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** The soil column, the pressures under a footing, and the piles. */
final class SeismicFigures {
    private SeismicFigures() {}

    static Figure column(Worksheet sheet, Profile ground, List<Categories.Piece> pieces) {
        GroundSection section =
                new GroundSection(ground, pieces.get(pieces.size() - 1).part().bottom(), 0);
        double half = 0.6 * section.halfWidth();
        for (Categories.Piece piece : pieces) {
            section.overlay()
                    .area(
                            Pen.BOUNDARY,
                            Colour.scale(piece.category().getValue() / 3.0),
                            Point.box(
                                    -half,
                                    -piece.part().top(),
                                    half,
                                    -piece.part().bottom()))
                    .label(
                            0,
                            -piece.part().middle(),
                            Side.CENTRE,
                            sheet.text("categoryNamed", Names.of(piece.category())));
        }
        return section.figure();
    }

    /** The footing from x = 0 to b with its pressed edge on the right, and both diagrams hung under it to one scale. */
    static Figure pressures(Worksheet sheet, LimitPressures one) {
        double b = one.width();
        double lifted = b - one.contact();
        double scale = -0.5 * b / Math.max(Math.max(one.near(), one.far()), one.edge());
        double ratio = 6 * one.eccentricity() / b;
        double least = one.lifts() ? 0 : one.edge() * (1 - ratio) / (1 + ratio);
        Figure figure = new Figure()
                .concrete(Point.list(
                        0, 0, b, 0, b, 0.1 * b, 0.62 * b, 0.1 * b, 0.62 * b, 0.3 * b, 0.38 * b, 0.3 * b, 0.38 * b,
                        0.1 * b, 0, 0.1 * b));
        figure.area(
                        Pen.LIMIT,
                        Colour.RED.mixed(Colour.WHITE, 0.9),
                        Point.list(lifted, 0, lifted, scale * one.near(), b, scale * one.far(), b, 0))
                .key(Pen.LIMIT, sheet.text("limitDiagram"));
        figure.area(
                        Pen.of(Colour.BLUE),
                        Colour.BLUE.pale(),
                        Point.list(lifted, 0, lifted, scale * least, b, scale * one.edge(), b, 0))
                .key(Colour.BLUE.pale(), sheet.text("actualDiagram"));
        figure.label(lifted, scale * one.near(), Side.LEFT, Text.equation("p_0", one.near(), KPA), Colour.RED)
                .label(b, scale * one.far(), Side.RIGHT, Text.equation("p_b", one.far(), KPA), Colour.RED)
                .label(b, scale * one.edge(), Side.RIGHT, Text.equation("p_max", one.edge(), KPA), Colour.BLUE);
        if (one.lifts()) {
            Pen pen = Pen.of(Colour.ORANGE).width(1);
            figure.line(pen, 0, 0, lifted, 0).key(pen, sheet.text("liftedPart"));
        }
        return figure.line(Pen.AXIS, b / 2, 0, b / 2, 0.35 * b)
                .force(
                        b / 2 + one.eccentricity(),
                        0.3 * b,
                        -90,
                        Text.concat(Text.symbol("N"), ", ", Text.equation("e", one.eccentricity(), M)))
                .dimension(lifted, -0.5 * b, b, -0.5 * b, -5, Text.equation("b_c", one.contact(), M));
    }

    static Figure plan(PileSite site, double[] forces) {
        Box cap = site.outline().grown(site.size());
        return Plans.cap(
                site.foundation(),
                cap.width(),
                cap.height(),
                i -> KN.of(forces[i]).decimals(0));
    }

    static Figure pile(Worksheet sheet, PileSite site, double gap, List<ShakenPile.Friction> slices) {
        double bottom = Math.min(site.depth() + gap, site.tipDepth());
        GroundSection section = new GroundSection(site.ground(), site.tipDepth() + 1, site.size())
                .block(0, site.size(), site.depth(), site.tipDepth())
                .block(0, 4 * site.size(), site.depth() - 0.5, site.depth())
                .zone(0, 3 * site.size(), site.depth(), bottom, Colour.ORANGE.pale(), sheet.text("gap"));
        if (!slices.isEmpty()) {
            section.diagram(
                    Side.RIGHT,
                    bottom,
                    site.tipDepth(),
                    z -> slices.stream()
                            .filter(part -> z <= part.slice().bottom() + Profile.TOUCH)
                            .mapToDouble(ShakenPile.Friction::stress)
                            .findFirst()
                            .orElse(0),
                    Text.symbol("γ_eq2·f"),
                    KPA,
                    Colour.BLUE);
        }
        return section.figure();
    }
}
