package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.swelling.Measures;

/** How much soil to replace or soak beforehand, and whether a compensating cushion suits. */
@Component
public final class MeasuresSolver implements Solver<Measures> {

    @Override
    public void solve(Measures analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        double depth = site.depth();
        sheet.section("section.lightest", Clause.MECHANICS);
        double pressure = Column.lightestPressure(site, sheet);
        Column column = Column.under(analysis, site, pressure, sheet);
        Column.Heave heave = column.heave(sheet);
        sheet.value("heave", heave.at(depth));
        double limit = Column.heaveLimit(analysis, site, sheet);

        Clause textbook = Clause.of(sheet.text("source.textbook"));
        sheet.section("section.treatment", textbook);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.treatment");
        double thickness = Compare.atMost(heave.at(depth), limit)
                ? 0
                : Calculus.boundary(level -> heave.at(level) > limit, depth, heave.bottom()) - depth;
        sheet.value("treatedThickness", sheet.given("treatedThickness", "t", thickness, M));
        if (thickness > 0) {
            sheet.say("measure.replace", M.of(thickness));
            sheet.say("measure.soak");
            sheet.value("wellDepth", sheet.calc("wellDepth", "h_w = max(t - 0.5, 0)", M, thickness));
            sheet.value(
                    "stopHeave", sheet.calc("stopHeave", "h_stop = 0.8*Σs_i", MM, column.pitHeave(thickness, sheet)));
            // A strip is counted per metre, like its concrete, even in a pit of a given length.
            sheet.amount(
                    "replacedSoil",
                    (site.base().isStrip() ? site.pit().width() : site.pit().area()) * thickness,
                    M3);
            sheet.figure("figure.remaining", () -> SwellingFigures.remaining(heave, depth, thickness, limit));
        }
        Optional<Point> cushion = cushion(site, pressure, sheet);
        sheet.figure("figure.treatment", () -> SwellingFigures.treatment(sheet, site, heave, thickness, cushion));

        sheet.section("section.advice", textbook);
        sheet.say("measure.always");
        if (thickness > 0) {
            sheet.say("measure.light");
        }
        sheet.say("measure.uneven");
    }

    /** The compensating cushion's width and height, where the code gives them. */
    private static Optional<Point> cushion(FootingSite site, double pressure, Worksheet sheet) {
        sheet.section("section.cushion", Clause.SP22.at("6.2.21"));
        double width = site.base().width();
        double widest = site.edition() == Edition.SP ? 1.2 : 1.5;
        boolean suits = site.base().isStrip() && Compare.atLeast(pressure, 100) && Compare.atMost(width, widest);
        sheet.value("cushionSuitable", suits);
        sheet.say(suits ? "cushionSuits" : "cushionDoesNotSuit", M.of(widest));
        if (!suits || Compare.above(width, 1.2)) {
            return Optional.empty();
        }
        int row = Compare.atMost(width, 0.7) ? 0 : Compare.atMost(width, 1) ? 1 : 2;
        sheet.cite(Clause.SP22.table("6.3"));
        return Optional.of(new Point(
                sheet.value(
                        "cushionWidth",
                        sheet.calc(
                                "cushionWidth",
                                "b_c = k*b",
                                M,
                                List.of(2.4, 2.0, 1.8).get(row),
                                width)),
                sheet.value(
                        "cushionHeight",
                        sheet.calc(
                                "cushionHeight",
                                "h_c = k*b",
                                M,
                                List.of(1.2, 1.15, 1.1).get(row),
                                width))));
    }
}
