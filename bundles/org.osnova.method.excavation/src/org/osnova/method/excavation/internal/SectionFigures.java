package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import org.osnova.calc.Worksheet;
import org.osnova.figure.Colour;
import org.osnova.figure.Contours;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Stratum;
import org.osnova.method.excavation.FieldQuantity;
import org.osnova.method.excavation.InfluenceZone;
import org.osnova.method.excavation.StressModel;
import org.osnova.method.excavation.Support;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Sections across the wall, in metres: x from the wall's back face, y upward from the ground. */
final class SectionFigures {
    private static final double[] RATIO_LEVELS = {0, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 100};

    private SectionFigures() {}

    /** Filled contours of a stress or of η, whose level 1 is bold. */
    static Figure stresses(Section section, FieldGrid grid, FieldQuantity quantity, double pitDepth) {
        Contours contours = grid.contours(node -> switch (quantity) {
            case VERTICAL_STRESS -> node.stresses().vertical();
            case HORIZONTAL_STRESS -> node.stresses().horizontal();
            case SHEAR_STRESS -> node.stresses().shear();
            case MEAN_STRESS -> node.stresses().mean();
            case LIMIT_RATIO -> node.stresses().limitRatio(node.soil(), node.overburden());
        });
        if (quantity != FieldQuantity.LIMIT_RATIO) {
            return filled(section, grid, contours, KPA, pitDepth);
        }
        Figure figure = new Figure();
        contours.fill(figure, RATIO_LEVELS, NONE);
        Pen bold = Pen.of(Colour.BLACK).width(0.6);
        contours.rings(1).forEach(ring -> figure.outline(bold, ring));
        return figure.key(bold, Text.symbol("η = 1")).with(frame(section, grid.bottom(), pitDepth));
    }

    static Figure filled(Section section, FieldGrid grid, Contours contours, Unit unit, double pitDepth) {
        Figure figure = new Figure();
        contours.fill(figure, contours.levels(), unit);
        return figure.with(frame(section, grid.bottom(), pitDepth));
    }

    private static Figure frame(Section section, double depth, double pitDepth) {
        double width = section.width();
        Figure figure = new Figure();
        for (Stratum layer : section.ground().quiet().between(0, depth)) {
            figure.line(Pen.BOUNDARY, 0, -layer.bottom(), width, -layer.bottom())
                    .label(
                            width,
                            -layer.middle(),
                            Side.RIGHT,
                            Text.of(layer.soil().id()));
        }
        if (section.model() != StressModel.HALF_SPACE) {
            figure.line(Pen.OUTLINE, 0, -depth, width, -depth)
                    .dimension(0, -depth, width, -depth, -6, Text.equation("l", width, M))
                    .label(width, -depth, Side.RIGHT, Text.equation("z_r", depth, M));
        }
        figure.with(pit(width, pitDepth, Math.max(depth, pitDepth)));
        section.strips().forEach(strip -> load(figure, strip, width));
        return figure;
    }

    /** The ground line and the wall, with the pit's floor if its depth is above 0. */
    static Figure pit(double width, double pitDepth, double wallDepth) {
        double wall = 0.012 * Math.max(width, wallDepth);
        Figure figure = new Figure().line(Pen.GROUND, 0, 0, width, 0).concrete(Point.box(-wall, 0, 0, -wallDepth));
        return pitDepth > 0
                ? figure.line(Pen.GROUND, -0.15 * width, -pitDepth, -wall, -pitDepth)
                        .dimension(-0.1 * width, -pitDepth, -0.1 * width, 0, 0, Text.equation("H", pitDepth, M))
                : figure;
    }

    /** A strip at its own depth, with its pressure. */
    static void load(Figure figure, Strip strip, double sectionWidth) {
        double top = 0.015 * sectionWidth - strip.depth();
        figure.concrete(Point.box(strip.distance(), -strip.depth(), strip.farEdge(), top))
                .force(strip.centre(), top, -90, KPA.of(strip.pressure()).digits(3));
    }

    /** The pit, its zone of influence and the building, whose size is a symbol only. */
    static Figure zone(Worksheet sheet, InfluenceZone analysis, double radius) {
        double depth = analysis.getPitDepth();
        Double distance = analysis.getDistance();
        double width = Math.max(Math.max(radius, depth), distance == null ? 0 : distance + depth) * 1.05;
        Colour tint = Colour.ORANGE.pale();
        Figure figure = new Figure();
        if (analysis.getSupport() == Support.SLOPE) {
            figure.area(Pen.NONE, tint, Point.list(0, -depth, depth, 0, radius, 0, radius, -depth))
                    .line(Pen.GROUND, -0.15 * width, -depth, 0, -depth, depth, 0, width, 0)
                    .dimension(-0.1 * width, -depth, -0.1 * width, 0, 0, Text.equation("H", depth, M));
        } else {
            figure.area(Pen.NONE, tint, Point.box(0, 0, radius, -depth)).with(pit(width, depth, 1.4 * depth));
        }
        figure.key(tint, sheet.text("zone")).dimension(0, -depth, radius, -depth, -6, Text.equation("r", radius, M));
        if (distance != null) {
            figure.area(Pen.OUTLINE, Hatch.MASONRY, Point.box(distance, 0, distance + depth, 0.7 * depth))
                    .key(Hatch.MASONRY, sheet.text("building"))
                    .dimension(0, 0.7 * depth, distance, 0.7 * depth, 5, Text.equation("f", distance, M));
        }
        return figure;
    }
}
