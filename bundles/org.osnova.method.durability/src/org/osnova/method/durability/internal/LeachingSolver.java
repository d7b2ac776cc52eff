package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.YEAR;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.Leaching;
import org.osnova.text.Unit;

/** How long concrete lasts while soft water seeps through it and washes out its lime. */
@Component
public final class LeachingSolver implements Solver<Leaching> {
    @Override
    public void solve(Leaching analysis, Context context, Worksheet sheet) {
        sheet.section("Leaching", Sources.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.seepage");
        double lime = sheet.value(
                "removableLime",
                sheet.calc(
                        "removableLime",
                        "q = κ*C_c*α",
                        new Unit("t/m³"),
                        analysis.getAllowedLoss(),
                        analysis.getCementContent(),
                        analysis.getLimeShare()));
        double volumes = sheet.value(
                "waterVolumes", sheet.calc("waterVolumes", "n = q/C", NONE, lime, analysis.getLimeConcentration()));
        double seepage = sheet.calc(
                "seepage",
                "v = 365*k_f*H/t^2",
                new Unit("1/year"),
                analysis.getPermeability(),
                analysis.getHead(),
                analysis.getThickness());
        double life = sheet.value("life", sheet.calc("life", "T_u = n/v", YEAR, volumes, seepage));
        sheet.value(
                "allowedPermeability",
                sheet.calc(
                        "allowedPermeability",
                        "k_f,u = k_f*T_u/T",
                        new Unit("m/day"),
                        analysis.getPermeability(),
                        life,
                        analysis.getServiceLife()));
        sheet.check("life", "T ≤ T_u", analysis.getServiceLife(), life, YEAR);
        sheet.warn("leaks");
    }
}
