package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.CrawlSpace;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** The area of vents that keeps a crawl space cold enough. */
@Component
public final class CrawlSpaceSolver implements Solver<CrawlSpace> {
    @Override
    public void solve(CrawlSpace analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        double target = analysis.getCrawlTemperature();
        double outside = analysis.getAirTemperature();
        if (Compare.atMost(target, outside)) {
            throw sheet.refuse(analysis, Literals.CRAWL_SPACE__CRAWL_TEMPERATURE, "colderThanAir", CELSIUS.of(outside));
        }
        sheet.section("CrawlSpace", FrozenGround.code(sheet).appendix("D"));
        sheet.restsOn(Trust.RECALLED, "basis.crawlSpace");
        double area =
                sheet.calc("planArea", "A_b = B*L_b", M2, analysis.getBuildingWidth(), analysis.getBuildingLength());
        double modulus = sheet.value("ventilationModulus", modulus(analysis, area, target, sheet));
        double required =
                sheet.value("requiredVentArea", sheet.calc("requiredVentArea", "A_req = M*A_b", M2, modulus, area));
        if (analysis.getVentArea() != null) {
            sheet.check("ventArea", "A_req ≤ A_v", required, analysis.getVentArea(), M2);
        }
        sheet.figure(
                "figure.modulus",
                () -> new Chart(Chart.title(sheet.text("crawlTemperature"), CELSIUS), sheet.text("ventilationModulus"))
                        .include(target, 0)
                        .curve(
                                Text.EMPTY,
                                Chart.sample(
                                        outside + (target - outside) / 4,
                                        Math.max(0, 2 * target - outside),
                                        at -> modulus(analysis, area, at, sheet.scratch())))
                        .mark(target, modulus, Text.equation("M", modulus, NONE))
                        .figure());
    }

    private static double modulus(CrawlSpace analysis, double area, double target, Worksheet sheet) {
        double floor = analysis.getFloorResistance();
        double plinth = analysis.getPlinthArea() == 0
                ? 0
                : sheet.calc(
                        "plinthShare",
                        "χ = R_0*A_z/(A_b*R_z)",
                        NONE,
                        floor,
                        analysis.getPlinthArea(),
                        area,
                        Inputs.number(analysis, Literals.CRAWL_SPACE__PLINTH_RESISTANCE));
        double margin = sheet.calc("crawlMargin", "ΔT = T_ca - T_out", CELSIUS, target, analysis.getAirTemperature());
        double head = sheet.calc(
                "heatHead",
                "H = max(T_in - T_ca - ΔT*χ + R_0*Q_p/A_b, 0)",
                CELSIUS,
                analysis.getIndoorTemperature(),
                target,
                margin,
                plinth,
                floor,
                analysis.getPipeHeat(),
                area);
        return sheet.calc(
                "ventilationModulus",
                "M = k_c*H*sqrt(1 + Σζ)/(0.77*R_0*1300*k_a*V*ΔT)",
                NONE,
                analysis.getSpacingFactor(),
                head,
                analysis.getLossSum(),
                floor,
                analysis.getShapeFactor(),
                analysis.getWindSpeed(),
                margin);
    }
}
