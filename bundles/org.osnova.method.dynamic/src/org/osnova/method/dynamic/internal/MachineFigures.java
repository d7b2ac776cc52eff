package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.SECOND;

import java.util.Map;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Material;
import org.osnova.method.dynamic.Hammer;
import org.osnova.method.dynamic.Harmonic;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Sections and plots of machine foundations. */
final class MachineFigures {
    private MachineFigures() {}

    /** Across the width. The anvil is drawn square in plan, and as high as its mass of steel makes it. */
    static Figure hammer(Worksheet sheet, Hammer analysis, MachineBlock block) {
        FootingSite site = block.site();
        double width = site.base().width();
        double bottom = -site.depth();
        double top = bottom + site.height();
        double slab = bottom + analysis.getSlabThickness();
        double half = width / 2;
        double upper = block.upperWidth() / 2;
        double anvil = Math.min(Math.sqrt(analysis.getAnvilArea()) / 2, 0.9 * upper);
        double seat = top - analysis.getAnvilDepth();
        double recess = seat - analysis.getPadThickness();
        GroundSection section = new GroundSection(site.ground(), site.depth() + half, 0.75 * width);
        if (!block.backfill().isEmpty()) {
            section.zone(0, width, 0, -slab, Hatch.FILL.tint(), sheet.text("part.backfill"));
        }
        section.overlay()
                .concrete(Point.list(
                        -half, bottom, half, bottom, half, slab, upper, slab, upper, top, anvil, top, anvil, recess,
                        -anvil, recess, -anvil, top, -upper, top, -upper, slab, -half, slab))
                .area(Pen.THIN, Colour.ORANGE.pale(), Point.box(-anvil, recess, anvil, seat))
                .key(Colour.ORANGE.pale(), sheet.text("group.pad"))
                .area(
                        Pen.OUTLINE,
                        Colour.GREY,
                        Point.box(
                                -0.95 * anvil,
                                seat,
                                0.95 * anvil,
                                seat + analysis.getAnvilMass() / (7.85 * analysis.getAnvilArea())))
                .key(Colour.GREY, sheet.text("anvil"))
                .dimension(-half, bottom, half, bottom, -6)
                .dimension(half, bottom, half, top, -6)
                .dimension(0, bottom, 0, recess, 0);
        return section.figure();
    }

    static Figure decay(Worksheet sheet, double amplitude, double frequency, double damping, double limit) {
        return new Chart(Chart.title(sheet.text("time"), SECOND), Chart.title(sheet.text("displacement"), MM))
                .curve(
                        Text.symbol("a·exp(−ξλt)·sin λt"),
                        Chart.sample(
                                0,
                                5 * Math.PI / frequency,
                                time -> amplitude * Math.exp(-damping * frequency * time) * Math.sin(frequency * time)))
                .level(amplitude, Pen.AXIS, Text.equation("a", amplitude, MM))
                .level(limit, Pen.LIMIT, Text.equation("a_u", limit, MM))
                .figure();
    }

    static Figure piles(PileSite site, Map<Material, Double> springs) {
        double tip = site.tipDepth();
        return GroundSection.of(site, tip + 1)
                .diagram(
                        Side.RIGHT,
                        site.depth(),
                        tip,
                        depth -> springs.getOrDefault(site.ground().soilAt(Math.min(depth, tip - 1e-6)), 0.0),
                        Text.symbol("c_p"),
                        KN_PER_M3,
                        Colour.BLUE)
                .figure();
    }

    static Figure speeds(Worksheet sheet, Oscillator oscillator, double verticalLimit) {
        Harmonic analysis = oscillator.body().analysis();
        double speed = analysis.getSpeed();
        Worksheet quiet = sheet.scratch();
        Unit rpm = new Unit("rpm");
        Chart chart = new Chart(Chart.title(sheet.text("speed"), rpm), Chart.title(sheet.text("amplitude"), MM))
                .include(0, 0)
                .curve(
                        sheet.text("horizontalAmplitude"),
                        Chart.sample(0, 2 * speed, at -> oscillator.horizontalAmplitude(quiet, Math.PI * at / 30)))
                .curve(
                        sheet.text("verticalAmplitude"),
                        Chart.sample(0, 2 * speed, at -> oscillator.verticalAmplitude(quiet, Math.PI * at / 30)))
                .upright(speed, Pen.AXIS, rpm.of(speed))
                .level(analysis.getAmplitudeLimit(), Pen.LIMIT, Text.equation("a_u", analysis.getAmplitudeLimit(), MM));
        return (verticalLimit == analysis.getAmplitudeLimit()
                        ? chart
                        : chart.level(
                                verticalLimit,
                                Pen.of(Colour.ORANGE).dashed(),
                                Text.equation("a_u,v", verticalLimit, MM)))
                .figure();
    }
}
