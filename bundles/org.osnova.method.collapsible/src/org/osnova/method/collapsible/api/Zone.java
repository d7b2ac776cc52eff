package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;

/** A stretch of one soil in which the stress exceeds p_sl. Depths count from the ground, and the stress is a function of them. */
public record Zone(LoessSoil soil, double top, double bottom, DoubleUnaryOperator stress) {
    /** The zones of a wetted profile between two depths, found by a scan in steps of 1 cm and bisection. */
    static List<Zone> find(
            Worksheet sheet, Loess loess, Profile wet, double from, double to, DoubleUnaryOperator stress) {
        List<Zone> zones = new ArrayList<>();
        for (Stratum part : wet.between(from, Math.min(to, loess.depth()))) {
            loess.find(part.soil()).ifPresent(soil -> scan(soil, part, stress, zones));
        }
        zones.stream()
                .filter(Zone::leavesCurve)
                .forEach(zone -> sheet.warn(
                        "beyondCurve",
                        zone.soil.natural().id(),
                        KPA.of(zone.soil.strain().lastX())));
        return zones;
    }

    static int steps(double thickness) {
        return (int) Math.max(1, Math.min(Math.ceil(thickness / 0.01), 10_000));
    }

    private static void scan(LoessSoil soil, Stratum part, DoubleUnaryOperator stress, List<Zone> zones) {
        DoublePredicate collapses = depth -> Compare.above(stress.applyAsDouble(depth), soil.initialPressure());
        int steps = steps(part.thickness());
        double step = part.thickness() / steps;
        double top = part.top();
        boolean inside = collapses.test(top);
        for (int i = 1; i <= steps; i++) {
            double depth = part.top() + i * step;
            if (collapses.test(depth) != inside) {
                double edge = Calculus.boundary(inside ? collapses : collapses.negate(), depth - step, depth);
                if (inside) {
                    zones.add(new Zone(soil, top, edge, stress));
                }
                top = edge;
                inside = !inside;
            }
        }
        if (inside) {
            zones.add(new Zone(soil, top, part.bottom(), stress));
        }
    }

    private boolean leavesCurve() {
        return soil.strain().size() > 1
                && IntStream.rangeClosed(0, 50)
                        .anyMatch(i -> Compare.above(
                                stress.applyAsDouble(top + thickness() * i / 50),
                                soil.strain().lastX()));
    }

    public double thickness() {
        return bottom - top;
    }

    /** ∫ε_sl dz in mm, over the part of the zone below a depth. */
    public double collapseBelow(double depth) {
        return 1000 * Calculus.integral(at -> soil.strain().at(stress.applyAsDouble(at)), Math.max(top, depth), bottom);
    }

    static double thickness(List<Zone> zones) {
        return zones.stream().mapToDouble(Zone::thickness).sum();
    }

    static double collapse(List<Zone> zones, ToDoubleFunction<Zone> factor) {
        return zones.stream()
                .mapToDouble(zone -> factor.applyAsDouble(zone) * zone.collapseBelow(0))
                .sum();
    }

    /** Tabulates the zones in slices of about this thickness. */
    static void tabulate(
            Worksheet sheet, String title, List<Zone> zones, double thickest, ToDoubleFunction<Zone> factor) {
        if (zones.isEmpty() || !sheet.isRecording()) {
            return;
        }
        Table table = sheet.table(title)
                .column("soil")
                .column("sliceTop", "", M)
                .symbol("h_i", M)
                .symbol("σ_z", KPA)
                .symbol("ε_sl", NONE)
                .symbol("k", NONE)
                .symbol("s_i = k·ε_sl·h_i", MM);
        for (Zone zone : zones) {
            int count = (int) Math.max(1, Math.min(Math.round(zone.thickness() / thickest), 100));
            double height = zone.thickness() / count;
            for (int i = 0; i < count && height > 1e-6; i++) {
                Zone slice = new Zone(zone.soil, zone.top + i * height, zone.top + (i + 1) * height, zone.stress);
                double collapse = slice.collapseBelow(0);
                table.row(
                        zone.soil.natural().id(),
                        NONE.of(slice.top).decimals(2),
                        NONE.of(height).decimals(2),
                        NONE.of(zone.stress.applyAsDouble(slice.top + height / 2))
                                .decimals(1),
                        NONE.of(collapse / (1000 * height)).decimals(4),
                        factor.applyAsDouble(zone),
                        NONE.of(factor.applyAsDouble(zone) * collapse).decimals(1));
            }
        }
    }
}
