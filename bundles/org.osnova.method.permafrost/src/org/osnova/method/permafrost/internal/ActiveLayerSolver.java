package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.SECOND;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.ActiveLayer;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The depth of seasonal thaw. */
@Component
public final class ActiveLayerSolver implements Solver<ActiveLayer> {
    private static final int MOST_TRIALS = 500;
    private static final double AGREEMENT = 1e-4;

    @Override
    public void solve(ActiveLayer analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        Profile ground = context.ground();
        Function<Material, FrozenSoil> soils = FrozenSoil.in(context);
        sheet.section("ActiveLayer", FrozenGround.code(sheet).appendix("G"));
        sheet.restsOn(Trust.RECALLED, "basis.activeLayer");
        double trial = agreed(
                analysis,
                sheet,
                depth -> depth(analysis, new ThermalMeans(ground.quiet(), soils, 0, depth), sheet.scratch()));
        sheet.say("meansAgreed", M.of(trial));
        double normative =
                sheet.value("normativeDepth", depth(analysis, new ThermalMeans(ground, soils, 0, trial), sheet));
        double design = sheet.value(
                "activeDepth",
                sheet.calc("activeDepth", "d_th = k_h*d_th,n", M, analysis.getThermalFactor(), normative));
        sheet.value("minFootingDepth", sheet.calc("minFootingDepth", "d_min = d_th + 1", M, design));
        sheet.value("minPileDepth", sheet.calc("minPileDepth", "d_min = d_th + 2", M, design));
    }

    /** The depth of averaging that gives itself back. */
    private static double agreed(ActiveLayer analysis, Worksheet sheet, DoubleUnaryOperator thaw) {
        double trial = 1;
        for (int i = 0; i < MOST_TRIALS; i++) {
            double depth = thaw.applyAsDouble(trial);
            if (Math.abs(depth - trial) < AGREEMENT) {
                return trial;
            }
            trial = (trial + depth) / 2;
        }
        throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__BOREHOLE, "noAgreement");
    }

    private static double depth(ActiveLayer analysis, ThermalMeans means, Worksheet sheet) {
        double ground = analysis.getGroundTemperature();
        double surface = sheet.calc("summerSurface", "T_c = 1.4*T_s + 2.4", CELSIUS, analysis.getSummerTemperature());
        double time = sheet.calc("summerLength", "t = 1.15*86400*t_s + 1.3*10^6", SECOND, analysis.getSummerDays());
        double freezing = means.freezingPoint(sheet, analysis, ground);
        double latent = means.latentHeat(sheet);
        double thawedCapacity = means.heatCapacity(sheet, Literals.FROZEN__THAWED_HEAT_CAPACITY, "C_th");
        double frozenCapacity = means.heatCapacity(sheet, Literals.FROZEN__FROZEN_HEAT_CAPACITY, "C_f");
        double warm = sheet.calc("warmth", "θ_c = T_c - T_bf", CELSIUS, surface, freezing);
        double cold = sheet.calc("coldness", "θ_0 = T_0 - T_bf", CELSIUS, ground, freezing);
        double heat = sheet.calc(
                "thawHeat",
                "q_1 = L_v + (t/(2.7*10^7) - 0.1)*(C_th*θ_c - C_f*θ_0)",
                ThermalMeans.HEAT,
                latent,
                time,
                thawedCapacity,
                warm,
                frozenCapacity,
                cold);
        double lost = sheet.calc(
                "lostHeat",
                "Q = (0.25 - t/(1.3*10^7))*θ_0*k_m*sqrt(λ_f*C_f*t)",
                new Unit("J/m²"),
                time,
                cold,
                analysis.getPhaseFactor(),
                means.frozenConductivity(sheet),
                frozenCapacity);
        double lag = sheet.calc("lostDepth", "δ = Q/(2*q_1)", M, lost, heat);
        return sheet.calc(
                "normativeDepth",
                "d_th,n = sqrt(2*λ_th*θ_c*t/q_1 + δ^2) - δ",
                M,
                means.thawedConductivity(sheet),
                warm,
                time,
                heat,
                lag);
    }
}
