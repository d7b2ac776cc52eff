package org.osnova.method.permafrost.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.method.permafrost.PermafrostPackage;
import org.osnova.model.Load;
import org.osnova.model.ModelPackage;

/**
 * The forces in the vertical piles of a rigid cap, for a layout given about its centroid and its principal axes. A lone pile
 * or a row carries no moment about its own line: that moment is reported as unresisted.
 *
 * @param capWeight in kN, added to each vertical force
 * @param lever of the shears, in m
 */
public record CapForces(List<Point> positions, double capWeight, double lever) {
    /** A sum over the positions below this, in m or m², counts as 0. */
    private static final double SLACK = 0.01;

    /** Refuses a layout that is off its centroid or its principal axes. */
    public static CapForces of(Worksheet caller, PileSite site, double capWeight, double lever) {
        CapForces cap = new CapForces(site.positions(), capWeight, lever);
        if (DoubleStream.of(cap.sum(Point::x), cap.sum(Point::y), cap.sum(at -> at.x() * at.y()))
                .anyMatch(sum -> Compare.above(Math.abs(sum), SLACK))) {
            throw caller.using(PermafrostPackage.class)
                    .refuse(site.foundation(), ModelPackage.Literals.PILE_FOUNDATION__POSITIONS, "cap.offCentre");
        }
        return cap;
    }

    private double sum(ToDoubleFunction<Point> term) {
        return positions.stream().mapToDouble(term).sum();
    }

    private double squares(ToDoubleFunction<Point> axis) {
        return sum(at -> Math.pow(axis.applyAsDouble(at), 2));
    }

    /** Whether the piles are spread along this axis enough to carry a moment. */
    public boolean spreads(ToDoubleFunction<Point> axis) {
        return Compare.atLeast(squares(axis), SLACK);
    }

    private double momentLength(Load load) {
        return load.getMomentLength() + load.getShearLength() * lever;
    }

    private double momentWidth(Load load) {
        return load.getMomentWidth() + load.getShearWidth() * lever;
    }

    /** N_i in kN, in the order of the positions. */
    public double[] forces(Load load) {
        double along = spreads(Point::x) ? momentLength(load) / squares(Point::x) : 0;
        double across = spreads(Point::y) ? momentWidth(load) / squares(Point::y) : 0;
        return positions.stream()
                .mapToDouble(
                        at -> (load.getVertical() + capWeight) / positions.size() + along * at.x() + across * at.y())
                .toArray();
    }

    public double greatest(Load load) {
        return Arrays.stream(forces(load)).max().orElseThrow();
    }

    public double least(Load load) {
        return Arrays.stream(forces(load)).min().orElseThrow();
    }

    /** The load that gives the greatest force in a pile. */
    public Load governing(List<Load> loads) {
        return Collections.max(loads, Comparator.comparingDouble(this::greatest));
    }

    /** N_min over all the loads. */
    public double least(List<Load> loads) {
        return loads.stream().mapToDouble(this::least).min().orElseThrow();
    }

    private double unresisted(Load load) {
        return Math.hypot(spreads(Point::x) ? 0 : momentLength(load), spreads(Point::y) ? 0 : momentWidth(load));
    }

    /** Tabulates the loads, publishes {@code pileLoadMax} and returns it. */
    public double explain(Worksheet sheet, List<Load> loads) {
        sheet.section("cap.section", Clause.MECHANICS);
        sheet.say(
                "cap.rule",
                positions.size(),
                KN.of(capWeight),
                M2.of(squares(Point::x)),
                M2.of(squares(Point::y)),
                M.of(lever));
        Table table = sheet.table("cap.section")
                .column("Load")
                .symbol("N", KN)
                .symbol("M_l", KN_M)
                .symbol("M_b", KN_M)
                .symbol("N_max", KN)
                .symbol("N_min", KN);
        loads.forEach(load -> table.row(
                Objects.toString(load.getId(), ""),
                load.getVertical(),
                momentLength(load),
                momentWidth(load),
                greatest(load),
                least(load)));
        return sheet.value("pileLoadMax", sheet.given("pileLoadMax", "N_max", greatest(governing(loads)), KN));
    }

    /** Publishes {@code unresistedMoment} and checks it or, if something else carries it, warns of any excess. */
    public void checkMoment(Worksheet sheet, List<Load> loads, boolean carried) {
        double moment = sheet.value(
                "unresistedMoment",
                loads.stream().mapToDouble(this::unresisted).max().orElseThrow());
        if (!carried) {
            sheet.cite(Clause.OWN).check("moment", "M_0 ≤ 1", moment, 1, KN_M);
        } else if (Compare.above(moment, 1)) {
            sheet.warn("cap.momentCarried", KN_M.of(moment));
        }
    }
}
