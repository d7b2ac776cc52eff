package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.method.dynamic.Resonance;
import org.osnova.method.dynamic.Wind;
import org.osnova.method.dynamic.WindLevel;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The wind's forces on a tall structure, and whether it sheds vortices at resonance. */
@Component
public final class WindSolver implements Solver<Wind> {
    private static final Unit SPEED = new Unit("m/s");

    @Override
    public void solve(Wind analysis, Context context, Worksheet sheet) {
        forces(analysis, sheet);
        sheet.section("section.vortices", Zone.textbook(sheet));
        double critical = sheet.value(
                "criticalSpeed",
                sheet.calc(
                        "criticalSpeed",
                        "V_cr = d/(T*Sh)",
                        SPEED,
                        analysis.getDiameter(),
                        analysis.getPeriod(),
                        analysis.getStrouhal()));
        double top = sheet.value(
                "topSpeed",
                sheet.calc(
                        "topSpeed",
                        "V_max = sqrt(2*w_0*k_max/ρ)",
                        SPEED,
                        analysis.getWindPressure(),
                        analysis.getLevels().stream()
                                .mapToDouble(WindLevel::getHeightFactor)
                                .max()
                                .orElseThrow(),
                        analysis.getAirDensity()));
        Resonance resonance = analysis.getResonance();
        if (resonance != null) {
            double effect = sheet.value(
                    "combinedEffect",
                    sheet.calc(
                            "combinedEffect",
                            "X = sqrt(X_a^2 + (X_m + X_p)^2)",
                            NONE,
                            resonance.getAcross(),
                            resonance.getMean(),
                            resonance.getPulsating()));
            sheet.check("combinedEffect", "X ≤ X_u", effect, resonance.getCapacity(), NONE);
        } else if (!sheet.cite(Clause.OWN).check("vortexResonance", "1.25·V_max ≤ V_cr", 1.25 * top, critical, SPEED)) {
            sheet.note("advice.resonance");
        }
        sheet.say("advice.bridge");
        sheet.warn("notWholeWind");
    }

    private static void forces(Wind analysis, Worksheet sheet) {
        sheet.section("meanForces", Zone.textbook(sheet));
        List<WindLevel> levels = analysis.getLevels();
        ToDoubleFunction<WindLevel> mean =
                level -> analysis.getWindPressure() * level.getDrag() * level.getHeightFactor() * level.getArea();
        ToDoubleFunction<WindLevel> gust = level -> 2 * mean.applyAsDouble(level) * level.getTurbulence();
        ToDoubleFunction<ToDoubleFunction<WindLevel>> sum =
                term -> levels.stream().mapToDouble(term).sum();
        Table table = sheet.table("windForces")
                .symbol("z", M)
                .symbol("F", M2)
                .symbol("c", NONE)
                .symbol("k", NONE)
                .symbol("P", KN)
                .symbol("P′", KN)
                .symbol("m", TONNE)
                .symbol("α", NONE);
        levels.forEach(level -> table.row(
                level.getHeight(),
                level.getArea(),
                level.getDrag(),
                level.getHeightFactor(),
                mean.applyAsDouble(level),
                gust.applyAsDouble(level),
                level.getMass(),
                level.getMode()));
        sheet.value("meanForces", levels.stream().mapToDouble(mean).toArray());
        sheet.value("meanBaseShear", sheet.given("meanBaseShear", "ΣP", sum.applyAsDouble(mean), KN));
        sheet.value(
                "meanBaseMoment",
                sheet.given(
                        "meanBaseMoment",
                        "ΣP·z",
                        sum.applyAsDouble(level -> mean.applyAsDouble(level) * level.getHeight()),
                        KN_M));
        sheet.value(
                "generalisedForce",
                sheet.given(
                        "generalisedForce",
                        "ΣP′·α",
                        sum.applyAsDouble(level -> gust.applyAsDouble(level) * level.getMode()),
                        KN));
        sheet.value(
                "generalisedMass",
                sheet.given(
                        "generalisedMass",
                        "Σm·α²",
                        sum.applyAsDouble(level -> level.getMass() * level.getMode() * level.getMode()),
                        TONNE));
        sheet.figure("meanForces", () -> byHeight(levels, mean, sheet));
    }

    private static Figure byHeight(List<WindLevel> levels, ToDoubleFunction<WindLevel> force, Worksheet sheet) {
        List<Point> points = levels.stream()
                .map(level -> new Point(force.applyAsDouble(level), level.getHeight()))
                .sorted(Comparator.comparingDouble(Point::y))
                .toList();
        return new Chart(Chart.title(Text.symbol("P"), KN), Chart.title(sheet.text("height"), M))
                .include(0, 0)
                .curve(Text.EMPTY, points)
                .dots(Text.EMPTY, Colour.BLUE, points)
                .figure();
    }
}
