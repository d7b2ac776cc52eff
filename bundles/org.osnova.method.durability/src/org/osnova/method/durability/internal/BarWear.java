package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.YEAR;

import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.method.durability.CorrosionLaw;
import org.osnova.method.durability.DurabilityPackage;
import org.osnova.method.durability.RebarCorrosion;
import org.osnova.model.meta.Inputs;

/** A bar that loses its radius evenly once corrosion has begun. Depths are in mm, and times in years from that moment. */
record BarWear(RebarCorrosion analysis) {
    /** r₀. */
    double radius() {
        return 500 * analysis.getBarDiameter();
    }

    /** τ, the time to lose this depth. */
    double time(Worksheet sheet, double depth) {
        double rate = analysis.getCorrosionRate();
        if (analysis.getLaw() == CorrosionLaw.POWER) {
            return sheet.calc("wearTime", "τ = (δ_u/V)^(1/β)", YEAR, depth, rate, analysis.getCorrosionExponent());
        }
        double scale = sheet.calc(
                "stressScale",
                "e = r_0*sqrt(k*σ_0/V)",
                MM,
                radius(),
                Inputs.number(analysis, DurabilityPackage.Literals.REBAR_CORROSION__STRESS_RATE),
                analysis.getSteelStress(),
                rate);
        return sheet.calc(
                "wearTime", "τ = (δ_u - e*(atan(r_0/e) - atan((r_0 - δ_u)/e)))/V", YEAR, depth, scale, radius(), rate);
    }

    /** δ after this time, which must be no more than that of the limit depth. */
    double depth(Worksheet scratch, double time, double limit) {
        if (time <= 0) {
            return 0;
        }
        return analysis.getLaw() == CorrosionLaw.POWER
                ? Math.min(analysis.getCorrosionRate() * Math.pow(time, analysis.getCorrosionExponent()), limit)
                : Calculus.boundary(depth -> time(scratch, depth) < time, 0, limit);
    }

    double stress(Worksheet sheet, double depth) {
        return sheet.calc("stress", "σ = σ_0*(r_0/(r_0 - δ))^2", KPA, analysis.getSteelStress(), radius(), depth);
    }
}
