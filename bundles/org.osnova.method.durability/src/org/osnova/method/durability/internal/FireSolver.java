package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.DurabilityPackage.Literals;
import org.osnova.method.durability.Fire;
import org.osnova.method.durability.FireElement;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Text;
import org.osnova.text.Unit;
import org.osnova.text.formula.Formula;

/** The fire resistance that an element needs, and the temperature at which it fails. */
@Component
public final class FireSolver implements Solver<Fire> {
    private static final Unit MINUTE = new Unit("min");
    private static final String STANDARD_FIRE = "T = T_0 + 345*lg(8*t + 1)";
    private static final Curve CONCRETE = Curve.of(20, 1, 100, 0.90, 300, 0.95, 400, 0.85, 500, 0.66, 600, 0.45);

    /**
     * An element's requirements, by the building's degree from 1.
     *
     * @param spread in m; a degree past the end of the list has no limit
     */
    private record Requirements(List<Integer> oldMinutes, List<Double> spread, List<Integer> minutes) {
        static Requirements of(FireElement element) {
            return switch (element) {
                case BEARING_WALL_OR_COLUMN ->
                    new Requirements(List.of(150, 120, 120, 30), List.of(0.0, 0.0, 0.0, 0.4), List.of(120, 90, 45, 15));
                case STAIR ->
                    new Requirements(List.of(60, 60, 60, 15), List.of(0.0, 0.0, 0.0, 0.25), List.of(60, 60, 45, 15));
                case CURTAIN_WALL ->
                    new Requirements(List.of(30, 15, 15, 15), List.of(0.0, 0.0, 0.0, 0.4), List.of(30, 15, 15, 15));
                case INTERNAL_BEARING_WALL ->
                    new Requirements(List.of(60, 45, 45, 45), List.of(0.0, 0.4, 0.4, 0.4), List.of(120, 90, 45, 15));
                case FLOOR ->
                    new Requirements(List.of(60, 45, 45, 45), List.of(0.0, 0.0, 0.25, 0.25), List.of(60, 45, 45, 15));
                case ROOF -> new Requirements(List.of(30, 15, 15, 15), List.of(0.0, 0.0), List.of(30, 15, 15, 15));
            };
        }
    }

    @Override
    public void solve(Fire analysis, Context context, Worksheet sheet) {
        requirements(analysis, context.edition(), sheet);
        sheet.section("group.strength", Sources.textbook(sheet));
        Double ratio = analysis.getLoadRatio();
        if (ratio != null) {
            strength(analysis, ratio, sheet);
        } else if (analysis.getMaterialTemperature() != null) {
            throw sheet.refuse(analysis, Literals.FIRE__LOAD_RATIO, "noLoadRatio");
        } else {
            sheet.note("strengthUnchecked");
        }
        if (analysis.getUnexposedRise() == null) {
            sheet.note("insulationUnchecked");
        } else {
            sheet.check("insulation", "ΔT ≤ 160", analysis.getUnexposedRise(), 160, CELSIUS);
        }
    }

    private static void requirements(Fire analysis, Edition edition, Worksheet sheet) {
        boolean today = edition == Edition.SP;
        sheet.section(
                "requiredResistance",
                today
                        ? Clause.of(sheet.text("source.fireLaw")).table("21")
                        : analysis.getElement() == FireElement.ROOF ? Clause.OWN : Sources.textbook(sheet));
        sheet.restsOn(today ? Trust.RECALLED : Trust.UNCHECKED, today ? "basis.fireLaw" : "basis.fireTable");
        if (edition != Edition.SNIP) {
            sheet.warn(today ? "fireRecalled" : "notUkrainian");
        }
        Requirements row = Requirements.of(analysis.getElement());
        int index = analysis.getDegree() - 1;
        double minutes = sheet.value(
                "requiredResistance",
                sheet.given("requiredResistance", "t", (today ? row.minutes : row.oldMinutes).get(index), MINUTE));
        sheet.check("resistance", "t ≤ t_u", minutes, analysis.getFireResistance(), MINUTE);
        sheet.cite(Sources.textbook(sheet));
        if (!today && index < row.spread.size()) {
            double allowed = row.spread.get(index);
            sheet.check(
                    "flameSpread",
                    "l ≤ l_u",
                    Inputs.number(analysis, Literals.FIRE__FLAME_SPREAD),
                    sheet.value("allowedFlameSpread", allowed),
                    M);
        }
        double temperature = sheet.value(
                "fireTemperature",
                sheet.calc("fireTemperature", STANDARD_FIRE, CELSIUS, analysis.getInitialTemperature(), minutes));
        sheet.figure(
                "figure.fire",
                () -> new Chart(
                                Chart.title(sheet.text("time"), MINUTE),
                                Chart.title(sheet.text("temperature"), CELSIUS))
                        .curve(
                                Text.EMPTY,
                                Chart.sample(
                                        0,
                                        180,
                                        time -> Formula.of(STANDARD_FIRE)
                                                .evaluate(analysis.getInitialTemperature(), time)))
                        .mark(minutes, temperature, CELSIUS.of(temperature).decimals(0))
                        .figure());
    }

    private static void strength(Fire analysis, double ratio, Worksheet sheet) {
        Pairs given = analysis.getStrengthCurve();
        if (given == null) {
            if (Set.of(FireElement.FLOOR, FireElement.ROOF, FireElement.STAIR).contains(analysis.getElement())) {
                throw sheet.refuse(analysis, Literals.FIRE__STRENGTH_CURVE, "failsByBars");
            }
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.concreteCurve");
        }
        Curve curve = given == null ? CONCRETE : Context.curve(given);
        double temperature = Inputs.number(analysis, Literals.FIRE__MATERIAL_TEMPERATURE);
        if (Compare.above(temperature, curve.lastX())) {
            throw sheet.refuse(analysis, Literals.FIRE__MATERIAL_TEMPERATURE, "pastCurve", CELSIUS.of(curve.lastX()));
        }
        double[] factors = curve.ys();
        if (Compare.atLeast(ratio, factors[0])) {
            throw sheet.refuse(analysis, Literals.FIRE__LOAD_RATIO, "mustBeBelow", factors[0]);
        }
        sheet.value("strengthFactor", sheet.given("strengthFactor", "γ_t", curve.at(temperature), NONE));
        OptionalDouble critical = Curve.through(curve.xs(), i -> -factors[i]).firstReaching(-ratio);
        sheet.value("criticalTemperature", critical);
        double limit = sheet.given(
                critical.isPresent() ? "criticalTemperature" : "curveEnd",
                "T_cr",
                critical.orElse(curve.lastX()),
                CELSIUS);
        sheet.check("temperature", "T_m ≤ T_cr", temperature, limit, CELSIUS);
        sheet.figure("figure.strength", () -> DurabilityFigures.strength(sheet, curve, ratio, temperature));
    }
}
