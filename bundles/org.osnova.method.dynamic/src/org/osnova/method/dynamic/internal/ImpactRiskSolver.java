package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.DynamicPackage;
import org.osnova.method.dynamic.ImpactRisk;

/** The probability that an accident hits a member and breaks it within its life. */
@Component
public final class ImpactRiskSolver implements Solver<ImpactRisk> {
    @Override
    public void solve(ImpactRisk analysis, Context context, Worksheet sheet) {
        if (Compare.above(analysis.getMemberArea(), analysis.getExposedArea())) {
            throw sheet.refuse(
                    analysis,
                    DynamicPackage.Literals.IMPACT_RISK__MEMBER_AREA,
                    "mustNotExceed",
                    M2.of(analysis.getExposedArea()));
        }
        sheet.section("probability", Zone.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.risk");
        double life = analysis.getServiceLife();
        double period = analysis.getReturnPeriod();
        sheet.value("eventProbability", sheet.calc("eventProbability", "P_1 = 1 - exp(-t/T)", NONE, life, period));
        double hit = sheet.value(
                "hitProbability",
                sheet.calc("hitProbability", "P_2 = A/A_0", NONE, analysis.getMemberArea(), analysis.getExposedArea()));
        double broken = sheet.value(
                "limitStateProbability",
                sheet.calc(
                        "limitStateProbability",
                        "P_3 = 1 - (1 - P_φ)*(1 - P_Q)",
                        NONE,
                        analysis.getBendingProbability(),
                        analysis.getShearProbability()));
        double probability = sheet.value(
                "probability", sheet.calc("probability", "P = 1 - exp(-P_2*P_3*t/T)", NONE, hit, broken, life, period));
        sheet.check("probability", "P ≤ P_u", probability, analysis.getAllowedProbability(), NONE);
    }
}
