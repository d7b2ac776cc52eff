package org.osnova.method.fill.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.YEAR;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.method.fill.Assessment;
import org.osnova.method.fill.FillOrigin;
import org.osnova.method.fill.FillPackage;
import org.osnova.model.ModelPackage;

/** Whether a fill has settled, its R_0, and the measures that suit. */
@Component
public final class AssessmentSolver implements Solver<Assessment> {

    @Override
    public void solve(Assessment analysis, Context context, Worksheet sheet) {
        boolean founded = analysis.getFoundation() != null;
        Profile ground = founded ? context.site().ground() : context.ground();
        double depth = founded ? context.site().depth() : analysis.getDepth();
        if (Compare.atLeast(depth, ground.end())) {
            throw sheet.refuse(
                    analysis, FillPackage.Literals.ASSESSMENT__DEPTH, "belowEnd", M.of(depth), M.of(ground.end()));
        }
        MadeGround fill = MadeGround.of(context, ground.soilAt(depth))
                .orElseThrow(() -> sheet.refuse(
                        analysis,
                        founded ? ModelPackage.Literals.ANALYSIS__FOUNDATION : FillPackage.Literals.ASSESSMENT__DEPTH,
                        "notOnFill",
                        ground.soilAt(depth).id()));

        sheet.section("section.fill", MadeGround.source(sheet));
        fill.describe(sheet);
        fill.period().ifPresent(period -> {
            sheet.value("periodMin", sheet.given("periodMin", "t_min", period.least(), YEAR));
            sheet.value("periodMax", sheet.given("periodMax", "t_max", period.most(), YEAR));
        });
        sheet.value("settled", fill.hasSettled(sheet));
        sheet.say(fill.hasSettled(sheet) ? "hasSettled" : "stillSettling");
        sheet.value(
                "fillThickness",
                sheet.calc("fillThickness", "h = H_f - d", M, MadeGround.bottom(context, ground), depth));
        sheet.value("nominalResistance", fill.nominalResistance(analysis, ground, depth, sheet));
        boolean fit = MadeGround.checkNaturalBase(List.of(fill), analysis, context.edition(), sheet);

        sheet.section("section.measures", MadeGround.source(sheet));
        if (fit) {
            sheet.say("measure.asItIs");
        }
        sheet.say("measure.improve");
        sheet.say(fill.is(FillOrigin.PLANNED) ? "measure.plannedRavine" : "measure.tippedRavine");
        sheet.say("measure.always");
    }
}
