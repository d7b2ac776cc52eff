package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.YEAR;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Profile;
import org.osnova.method.permafrost.ThawZone;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSections;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** Sections through frozen and thawing ground. */
final class FrozenFigures {
    private FrozenFigures() {}

    static Figure column(Worksheet sheet, Profile ground, List<FrozenSiteSolver.Piece> pieces) {
        GroundSection section =
                new GroundSection(ground, pieces.get(pieces.size() - 1).part().bottom(), 0);
        double half = 0.8 * section.halfWidth();
        for (FrozenSiteSolver.Piece piece : pieces) {
            Colour tint = switch (piece.state()) {
                case UNFROZEN -> Colour.ORANGE;
                case PLASTIC_FROZEN -> Colour.GREEN;
                case HARD_FROZEN, LOOSE_FROZEN -> Colour.BLUE;
            };
            section.overlay()
                    .area(
                            Pen.BOUNDARY,
                            tint.pale(),
                            Point.box(
                                    -half,
                                    -piece.part().top(),
                                    half,
                                    -piece.part().bottom()))
                    .label(
                            0,
                            -piece.part().middle(),
                            Side.CENTRE,
                            Text.concat(Names.of(piece.state()), ", ", Text.equation("δ", piece.strain(), NONE)));
        }
        return table(section, pieces.get(0).part().top()).figure();
    }

    private static GroundSection table(GroundSection section, double depth) {
        return section.line(depth, Pen.of(Colour.BLUE).dashed(), Text.equation("y_p", depth, M));
    }

    /** The active layer, the design temperature to the left and R_af to the right. */
    static Figure frozen(
            Worksheet sheet, GroundSection section, FrozenGround frozen, double bottom, List<ShaftFriction> slices) {
        double top = frozen.regime().table();
        section.zone(0, 2 * section.halfWidth(), 0, top, Colour.ORANGE.pale(), sheet.text("activeLayer"))
                .diagram(
                        Side.LEFT,
                        top,
                        bottom,
                        depth -> Math.max(-frozen.temperature(depth), 0),
                        Text.symbol("−" + frozen.regime().season().symbol()),
                        CELSIUS,
                        Colour.BLUE);
        FrozenSections.stresses(section, Side.RIGHT, slices, Text.symbol("R_af"), Colour.GREEN);
        return table(section, top).figure();
    }

    static Figure zones(Worksheet sheet, ThawingBase base, List<ThawingBase.Piece> pieces) {
        GroundSection section = GroundSection.of(base.site(), base.thawDepth() + 1);
        for (ThawZone zone : ThawZone.VALUES) {
            List<ThawingBase.Piece> within =
                    pieces.stream().filter(piece -> piece.zone() == zone).toList();
            if (!within.isEmpty()) {
                section.zone(
                        0,
                        section.halfWidth(),
                        within.get(0).part().top(),
                        within.get(within.size() - 1).part().bottom(),
                        Colour.series(2 - zone.getValue()).pale(),
                        Text.concat(
                                Names.of(zone),
                                ": ",
                                MM.of(within.stream()
                                                .mapToDouble(ThawingBase.Piece::total)
                                                .sum())
                                        .decimals(0)));
            }
        }
        return table(section, Math.min(base.table(), base.thawDepth()))
                .line(base.thawDepth(), Pen.LIMIT, sheet.text("thawDepth"))
                .figure();
    }

    static Figure preThaw(Worksheet sheet, ThawingBase base, double given, double settlement, double limit) {
        List<Point> points = IntStream.rangeClosed(0, 30)
                .mapToDouble(i -> base.thawDepth() * i / 30)
                .mapToObj(depth -> new Point(
                        depth,
                        base.pieces(depth).stream()
                                .mapToDouble(ThawingBase.Piece::total)
                                .sum()))
                .toList();
        return new Chart(Chart.title(sheet.text("preThawDepth"), M), Chart.title(sheet.text("settlement"), MM))
                .include(0, 0)
                .curve(Text.EMPTY, points)
                .level(limit, Pen.LIMIT, Text.equation("s_u", limit, MM))
                .mark(given, settlement, Text.equation("s", settlement, MM))
                .figure();
    }

    static Figure drag(Worksheet sheet, PileSite site, double thawDepth, List<ShaftFriction> slices) {
        GroundSection section = FrozenSections.pile(site, site.tipDepth() + 1);
        section.zone(
                0,
                2 * section.halfWidth(),
                0,
                Math.min(thawDepth, site.tipDepth() + 1),
                Colour.ORANGE.mixed(Colour.WHITE, 0.85),
                Names.of(ThawZone.THAWING));
        FrozenSections.stresses(section, Side.RIGHT, slices, Text.symbol("f"), Colour.RED);
        section.overlay()
                .force(
                        -section.halfWidth() / 2,
                        -(site.depth() + Math.min(thawDepth, site.tipDepth())) / 2,
                        -90,
                        sheet.text("drag"));
        return section.figure();
    }

    static Figure thaw(Worksheet sheet, double years, DoubleUnaryOperator byYears) {
        double depth = byYears.applyAsDouble(years);
        return new Chart(Chart.title(sheet.text("serviceYears"), YEAR), Chart.title(sheet.text("thawDepth"), M))
                .downward()
                .include(0, 0)
                .curve(Text.EMPTY, Chart.sample(0, 1.5 * years, byYears))
                .mark(years, depth, Text.equation("H", depth, M))
                .figure();
    }
}
