package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.method.shallow.Design;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.method.soil.api.ConventionalResistance;
import org.osnova.model.LoadKind;
import org.osnova.text.Refusal;

/** The width b_r at which the mean pressure under the greatest load just reaches R. */
record RequiredWidth(Design analysis, FootingSite site, Worksheet sheet) {

    private static final int ROUNDS = 50;
    private static final int ROUNDS_SHOWN = 5;
    private static final double STEP = 0.05;

    /** @param ratio l/b; 1 for a strip */
    double find(double ratio) {
        double width = approximate(ratio).orElseGet(() -> scan(ratio));
        if (Compare.above(width, analysis.getMaxWidth())) {
            throw tooWide();
        }
        double resistance = resistance(width, ratio);
        double load = site.greatest(LoadKind.SERVICE).getVertical();
        // Where R jumps with the width, the least width that carries the load is not a root of the formula.
        if (Math.abs(width(resistance, ratio) - width) < 1e-3) {
            return site.form() == Base.Form.STRIP
                    ? sheet.calc(
                            "requiredWidth",
                            "b_r = N/(R - q - γ_mt*d)",
                            M,
                            load,
                            resistance,
                            analysis.getFloorLoad(),
                            site.fillUnitWeight(),
                            site.depth())
                    : sheet.calc(
                            "requiredWidth",
                            "b_r = sqrt(N/(η*(R - q - γ_mt*d)))",
                            M,
                            load,
                            ratio,
                            resistance,
                            analysis.getFloorLoad(),
                            site.fillUnitWeight(),
                            site.depth());
        }
        return sheet.given("requiredWidth", "b_r", width, M);
    }

    Refusal tooWide() {
        return sheet.refuse(
                analysis, ShallowPackage.Literals.DESIGN__MAX_WIDTH, "tooWide", M.of(analysis.getMaxWidth()));
    }

    FootingSite sized(double width, double length) {
        return site.withBase(site.form() == Base.Form.STRIP ? Base.strip(width) : Base.rectangle(width, length));
    }

    private OptionalDouble approximate(double ratio) {
        Table table = sheet.table("table.rounds", ratio)
                .column("round")
                .symbol("R", KPA)
                .symbol("b", M);
        try {
            double resistance =
                    ConventionalResistance.of(site.context(), site.soil()).orElseGet(() -> resistance(1, ratio));
            double before = Double.POSITIVE_INFINITY;
            for (int round = 1; round <= ROUNDS; round++) {
                double width = width(resistance, ratio);
                if (round <= ROUNDS_SHOWN) {
                    table.row(round, resistance, width);
                }
                if (Double.isInfinite(width)) {
                    break;
                }
                if (Math.abs(width - before) < 1e-4) {
                    return OptionalDouble.of(width);
                }
                before = width;
                resistance = resistance(width, ratio);
            }
            return OptionalDouble.empty();
        } catch (Refusal overshot) {
            // A round may reach untested soil that the answer does not. If the answer needs it too, the scan refuses.
            return OptionalDouble.empty();
        }
    }

    private double scan(double ratio) {
        sheet.say("scanned");
        DoublePredicate fails = width -> width(resistance(width, ratio), ratio) > width;
        for (int i = 1; (i - 1) * STEP < analysis.getMaxWidth(); i++) {
            if (!fails.test(i * STEP)) {
                return Calculus.boundary(fails, (i - 1) * STEP, i * STEP);
            }
        }
        throw tooWide();
    }

    /** The width that a fixed R asks for; infinite if the footing's own weight takes all of it. */
    private double width(double resistance, double ratio) {
        double spare = resistance - analysis.getFloorLoad() - site.fillUnitWeight() * site.depth();
        double area = spare > 0 ? site.greatest(LoadKind.SERVICE).getVertical() / spare : Double.POSITIVE_INFINITY;
        return site.form() == Base.Form.STRIP ? area : Math.sqrt(area / ratio);
    }

    private double resistance(double width, double ratio) {
        return Pressures.resistance(sized(width, ratio * width).quiet(), analysis)
                .value();
    }
}
