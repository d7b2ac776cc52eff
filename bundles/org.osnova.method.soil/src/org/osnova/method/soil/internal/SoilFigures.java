package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.PERCENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.soil.Density;
import org.osnova.method.soil.Grading;
import org.osnova.method.soil.Moisture;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The plots of the soil calculations. */
final class SoilFigures {

    private static final Pen CLASS = Pen.HIDDEN.as(Pen.Role.DIAGRAM);

    private SoilFigures() {}

    /** The soil on the scales of I_p and I_L. */
    static Figure plasticity(Worksheet sheet, Material soil, SoilType type) {
        double plasticity = soil.get(Property.PLASTICITY_INDEX);
        double index = soil.liquidityIndex();
        Chart chart = new Chart(sheet.text("plasticityIndex"), sheet.text("liquidityIndex"))
                .include(0, -0.25)
                .include(0.3, 1.25);
        double[] bounds = type == SoilType.SANDY_LOAM
                ? new double[] {-100, 0, 1, 100}
                : new double[] {-100, 0, 0.25, 0.5, 0.75, 1, 100};
        for (int i = 1; i < bounds.length; i++) {
            double from = Math.max(bounds[i - 1], Math.min(index, -0.25));
            double to = Math.min(bounds[i], Math.max(index, 1.25));
            chart.band(
                    from,
                    to,
                    Colour.scale((i - 1.0) / (bounds.length - 2)).pale(),
                    Names.of(Classification.consistency(type, (from + to) / 2)));
        }
        return chart.upright(0.01, CLASS, Soils.name(SoilType.SANDY_LOAM))
                .upright(0.07, CLASS, Soils.name(SoilType.LOAM))
                .upright(0.17, CLASS, Soils.name(SoilType.CLAY))
                .mark(plasticity, index, Text.of(soil.id()))
                .figure();
    }

    /** The soil on the scales of e and S_r. */
    static Figure density(Worksheet sheet, Material soil, SoilType type) {
        Chart chart = new Chart(sheet.text("voidRatio"), sheet.text("saturation"))
                .include(0.4, 0)
                .include(1, 1)
                .band(0, 0.5, Colour.WHITE, Names.of(Moisture.DAMP))
                .band(0.5, 0.8, Colour.BLUE.pale().pale(), Names.of(Moisture.MOIST))
                .band(0.8, 1, Colour.BLUE.pale(), Names.of(Moisture.SATURATED));
        if (type.isSand()) {
            boolean fine = type == SoilType.FINE_SAND || type == SoilType.SILTY_SAND;
            chart.upright(0.4, Pen.NONE, Names.of(Density.DENSE))
                    .upright(fine ? 0.6 : 0.55, CLASS, Names.of(Density.MEDIUM_DENSE))
                    .upright(type == SoilType.SILTY_SAND ? 0.8 : fine ? 0.75 : 0.7, CLASS, Names.of(Density.LOOSE));
        }
        return chart.mark(soil.voidRatio(), soil.saturation(), Text.of(soil.id()))
                .figure();
    }

    static Figure grading(Worksheet sheet, Grading grading) {
        List<Point> coarser = new ArrayList<>(Point.list(
                0.1, grading.getOver01(), 0.25, grading.getOver025(), 0.5, grading.getOver05(), 2, grading.getOver2()));
        if (grading.getOver10() != null) {
            coarser.add(new Point(10, grading.getOver10()));
        }
        List<Point> finer = coarser.stream()
                .map(point -> new Point(point.x(), 100 * (1 - point.y())))
                .toList();
        return new Chart(Chart.title(sheet.text("grainSize"), MM), Chart.title(sheet.text("finer"), PERCENT))
                .logX()
                .include(0.1, 0)
                .include(10, 100)
                .curve(Text.EMPTY, finer)
                .dots(Text.EMPTY, Colour.BLUE, finer)
                .figure();
    }

    /** A row of the code's table, with the soil's point. */
    static Figure table(Curve curve, double voidRatio, String symbol, Unit unit) {
        List<Point> entries = Arrays.stream(curve.xs())
                .mapToObj(voids -> new Point(voids, curve.at(voids)))
                .toList();
        return new Chart(Text.symbol("e"), Chart.title(Text.symbol(symbol), unit))
                .curve(Text.EMPTY, entries)
                .dots(Text.EMPTY, Colour.BLUE, entries)
                .mark(voidRatio, curve.at(voidRatio), Text.equation(symbol, curve.at(voidRatio), unit))
                .figure();
    }

    /** A borehole's column, with its layers numbered from the top and the elevations of their boundaries. */
    static Figure column(Profile ground) {
        GroundSection section = new GroundSection(ground, ground.end(), 1);
        double half = section.halfWidth();
        for (int i = 0; i < ground.strata().size(); i++) {
            Stratum layer = ground.strata().get(i);
            section.overlay()
                    .bubble(0, -layer.middle(), Side.CENTRE, 0, Text.from(i + 1))
                    .level(
                            -0.8 * half,
                            -layer.bottom(),
                            Side.RIGHT,
                            NONE.of(ground.elevation().orElse(0) - layer.bottom())
                                    .decimals(2));
        }
        return section.figure();
    }

    /** The results in their order; {@code kept} holds the indices of those not excluded. */
    static Chart results(Worksheet sheet, List<Double> results, List<Integer> kept, Text title) {
        IntFunction<Point> point = index -> new Point(index + 1, results.get(index));
        return dots(
                sheet,
                new Chart(sheet.text("testNumber"), title),
                kept.stream().map(point::apply).toList(),
                IntStream.range(0, results.size())
                        .filter(index -> !kept.contains(index))
                        .mapToObj(point)
                        .toList());
    }

    static Chart dots(Worksheet sheet, Chart chart, List<Point> kept, List<Point> excluded) {
        chart.dots(sheet.text("results"), Colour.BLACK, kept);
        return excluded.isEmpty() ? chart : chart.dots(sheet.text("excluded"), Colour.RED, excluded);
    }
}
