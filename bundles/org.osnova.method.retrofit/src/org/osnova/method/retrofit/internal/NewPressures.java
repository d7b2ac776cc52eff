package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.KPA;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.geotech.Compare;
import org.osnova.method.retrofit.AddedLoad;
import org.osnova.model.LoadKind;

/** The pressures in kPa under one service load with the added load. */
record NewPressures(LinearPressure plane, double mean, double edge, double corner, double least) {

    /** Makes the checks {@code pressure}, {@code edge}, {@code corner} and {@code liftOff}, and tells whether they all hold. */
    static boolean check(AddedLoad analysis, FootingSite site, double resistance, Worksheet sheet) {
        boolean mayLift = analysis.isLiftOffAllowed()
                && Compare.atLeast(resistance, 150)
                && Footings.waterPressure(site) == 0
                && !site.base().isCircle();
        List<NewPressures> all = LinearPressure.all(site, LoadKind.SERVICE).stream()
                .map(plane -> of(plane, analysis.getAddedLoad() / site.base().area(), mayLift))
                .toList();
        boolean holds = sheet.check(
                "pressure",
                "p′ ≤ R",
                all.stream().mapToDouble(NewPressures::mean).max().orElseThrow(),
                resistance,
                KPA);
        NewPressures worst = Collections.max(all, Comparator.comparingDouble(NewPressures::corner));
        sheet.say(
                mayLift ? "pressuresWithLift" : "pressuresPlane",
                worst.plane.load().getId());
        worst.plane.explainSwing(sheet, site);
        Table table = sheet.table("table.pressures")
                .column("Load")
                .symbol("p′", KPA)
                .symbol("Δp_l", KPA)
                .symbol("Δp_b", KPA)
                .symbol("p_max", KPA)
                .symbol("p_c", KPA)
                .symbol("p_min", KPA);
        all.forEach(each -> table.row(
                each.plane.load().getId(),
                each.mean,
                each.plane.lengthSwing(),
                each.plane.widthSwing(),
                each.edge,
                each.corner,
                each.least));
        sheet.cite(Clause.SP22.at("5.6.26"));
        holds &= sheet.check(
                "edge",
                "p_max ≤ 1.2R",
                sheet.value(
                        "edgePressure",
                        all.stream().mapToDouble(NewPressures::edge).max().orElseThrow()),
                1.2 * resistance,
                KPA);
        holds &=
                sheet.check("corner", "p_c ≤ 1.5R", sheet.value("cornerPressure", worst.corner), 1.5 * resistance, KPA);
        return sheet.cite(Clause.OWN)
                        .check(
                                "liftOff",
                                "0 ≤ p_min",
                                0,
                                sheet.value(
                                        "minPressure",
                                        all.stream()
                                                .mapToDouble(NewPressures::least)
                                                .min()
                                                .orElseThrow()),
                                KPA)
                && holds;
    }

    private static NewPressures of(LinearPressure plane, double added, boolean mayLift) {
        double mean = plane.mean() + added;
        double swing = plane.swing();
        boolean oneWay = Compare.atMost(Math.min(plane.lengthSwing(), plane.widthSwing()), 0);
        if (mayLift && oneWay && Compare.above(swing, mean) && Compare.atMost(swing, 1.5 * mean)) {
            double peak = 4 * mean * mean / (3 * mean - swing);
            return new NewPressures(plane, mean, peak, peak, 0);
        }
        return new NewPressures(
                plane, mean, mean + Math.max(plane.lengthSwing(), plane.widthSwing()), mean + swing, mean - swing);
    }
}
