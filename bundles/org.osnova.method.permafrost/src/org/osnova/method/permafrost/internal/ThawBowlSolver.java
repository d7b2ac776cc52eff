package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.ThawBowl;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.method.permafrost.api.Regime;
import org.osnova.model.ModelPackage;
import org.osnova.text.formula.Formula;

/** An upper estimate of the depth of thaw under the centre of a heated building. */
@Component
public final class ThawBowlSolver implements Solver<ThawBowl> {
    private static final String PLANE = "H_1 = sqrt(2*λ_th*θ*t/L_v + (λ_th*R_0)^2) - λ_th*R_0";
    private static final double YEAR_SECONDS = 365 * 86_400;
    /** Deeper than this, in m, the steady depth is not looked for. */
    private static final double DEEPEST = 1e6;

    @Override
    public void solve(ThawBowl analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        Profile ground = context.ground();
        double floor = analysis.getFloorDepth();
        if (Compare.atLeast(floor, ground.end())) {
            throw sheet.refuse(analysis, Literals.THAW_BOWL__FLOOR_DEPTH, "floorBelowEnd", M.of(ground.end()));
        }
        sheet.section("ThawBowl", Clause.OWN);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.thawBowl");
        sheet.say("meansBetween", M.of(floor), M.of(ground.end()));
        ThermalMeans means = new ThermalMeans(ground, FrozenSoil.in(context), floor, ground.end());
        double freezing = means.freezingPoint(sheet, analysis, analysis.getGroundTemperature());
        if (Compare.atMost(analysis.getIndoorTemperature(), freezing)) {
            throw sheet.refuse(analysis, Literals.THAW_BOWL__INDOOR_TEMPERATURE, "noThaw", CELSIUS.of(freezing));
        }
        double latent = means.latentHeat(sheet);
        if (latent <= 0) {
            throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__BOREHOLE, "noIce");
        }
        double conductivity = means.thawedConductivity(sheet);
        double warmth = sheet.calc("warmth", "θ = T_in - T_bf", CELSIUS, analysis.getIndoorTemperature(), freezing);
        double plane = sheet.value(
                "planeDepth",
                sheet.calc(
                        "planeDepth",
                        PLANE,
                        M,
                        conductivity,
                        warmth,
                        analysis.getServiceYears() * YEAR_SECONDS,
                        latent,
                        analysis.getFloorResistance()));

        double ratio = sheet.calc(
                "heatRatio",
                "β = λ_f*(T_bf - T_0)/(λ_th*θ)",
                NONE,
                means.frozenConductivity(sheet),
                freezing,
                analysis.getGroundTemperature(),
                conductivity,
                warmth);
        double steady = steadyDepth(analysis, ratio, sheet);
        conclude(sheet.calc("thawDepth", "H = d_0 + min(H_1, H_2)", M, floor, plane, steady), ground, sheet);
        DoubleUnaryOperator byYears = years -> floor
                + Math.min(
                        steady,
                        Formula.of(PLANE)
                                .evaluate(
                                        conductivity,
                                        warmth,
                                        years * YEAR_SECONDS,
                                        latent,
                                        analysis.getFloorResistance()));
        sheet.figure("figure.thaw", () -> FrozenFigures.thaw(sheet, analysis.getServiceYears(), byYears));
    }

    private static double steadyDepth(ThawBowl analysis, double ratio, Worksheet sheet) {
        sheet.say("steadyRule");
        DoublePredicate thawed =
                z -> 4 * Regime.cornerShare(analysis.getBuildingWidth() / 2, analysis.getBuildingLength() / 2, z)
                        > ratio / (1 + ratio);
        return sheet.value("steadyDepth", sheet.given("steadyDepth", "H_2", Calculus.boundary(thawed, 0, DEEPEST), M));
    }

    private static void conclude(double depth, Profile ground, Worksheet sheet) {
        sheet.value("thawDepth", depth);
        sheet.warn("onlyABound");
        if (Compare.above(depth, ground.end())) {
            sheet.warn("thawBelowEnd", M.of(ground.end()));
        }
    }
}
