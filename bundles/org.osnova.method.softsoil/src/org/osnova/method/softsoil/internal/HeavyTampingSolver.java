package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.M;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.softsoil.HeavyTamping;

/** The depth that a falling weight compacts. */
@Component
public final class HeavyTampingSolver implements Solver<HeavyTamping> {

    @Override
    public void solve(HeavyTamping analysis, Context context, Worksheet sheet) {
        sheet.section("HeavyTamping", SoftGround.source(sheet));
        sheet.restsOn(Trust.NOT_COVERED, "basis.tamping");
        if (Compare.above(analysis.getMass(), 20)) {
            sheet.warn("heavyWeight");
        }
        if (Compare.above(analysis.getDropHeight(), 30)) {
            sheet.warn("highDrop");
        }
        double depth = sheet.value(
                "depth",
                sheet.calc(
                        "value.depth",
                        "H = α*sqrt(M*h)",
                        M,
                        analysis.getDepthFactor(),
                        analysis.getMass(),
                        analysis.getDropHeight()));
        Double required = analysis.getRequiredDepth();
        if (required != null) {
            sheet.value(
                    "requiredDropHeight",
                    sheet.calc(
                            "requiredDropHeight",
                            "h_req = (H_req/α)^2/M",
                            M,
                            required,
                            analysis.getDepthFactor(),
                            analysis.getMass()));
            sheet.check("depth", "H_req ≤ H", required, depth, M);
        }
        sheet.say("advice.tamping");
    }
}
