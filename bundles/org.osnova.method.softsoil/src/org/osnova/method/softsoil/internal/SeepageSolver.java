package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.softsoil.Seepage;
import org.osnova.method.softsoil.SoftsoilPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/** Effective stress under seepage, heave by upward flow, and liquefaction under vibration. */
@Component
public final class SeepageSolver implements Solver<Seepage> {

    /** A check holds at equality, and liquefaction starts there: this takes the capacity just below it. */
    private static final double JUST_BELOW = 1e-9;

    @Override
    public void solve(Seepage analysis, Context context, Worksheet sheet) {
        SoftGround soft = new SoftGround(context);
        Stratum layer = soft.layer(analysis, sheet);
        Material soil = layer.soil();
        double gradient = analysis.getGradient();
        if (!soil.has(Property.SUBMERGED_UNIT_WEIGHT)) {
            sheet.warn("assumedWeight", soil.id());
        }
        double critical = sheet.value(
                "criticalGradient", sheet.calc("criticalGradient", "I_cr = γ_sb/10", NONE, soil.submergedUnitWeight()));
        sheet.value(
                "effectiveStress",
                sheet.calc(
                        "effectiveStress",
                        "σ′ = max(0, γ_sb - 10*I)*H",
                        KPA,
                        soil.submergedUnitWeight(),
                        gradient,
                        layer.thickness()));
        if (gradient > 0) {
            sheet.check(
                    "heave",
                    "k·I ≤ I_cr",
                    Inputs.number(analysis, SoftsoilPackage.Literals.SEEPAGE__SAFETY_FACTOR) * gradient,
                    critical,
                    NONE);
            sheet.say("advice.seepage");
        } else if (gradient < 0) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.mechanics", sheet.text("seepageSettlement"));
            sheet.value(
                    "seepageSettlement",
                    sheet.cite(Clause.MECHANICS)
                            .calc(
                                    "seepageSettlement",
                                    "s = 0.8*10*abs(I)*H^2/(2*E)",
                                    MM,
                                    gradient,
                                    layer.thickness(),
                                    soil.modulus()));
        }
        if (analysis.getAcceleration() != null) {
            double limit = Inputs.number(soft.trait(soil, sheet), SoftsoilPackage.Literals.SOFT__CRITICAL_ACCELERATION);
            sheet.cite(SoftGround.source(sheet))
                    .check(
                            "liquefaction",
                            "a < a_cr",
                            analysis.getAcceleration(),
                            limit - JUST_BELOW,
                            new Unit("m/s²"));
            sheet.say("advice.vibration");
        }
    }
}
