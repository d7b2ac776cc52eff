package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.method.seismic.SeismicPiles;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/**
 * A pile with a fixed head in soil whose stiffness grows with depth.
 *
 * @param rigidity EI in kN·m²
 * @param width b_p in m
 * @param alpha α in 1/m
 * @param angle φ′ at the depth of the greatest side pressure
 * @param cohesion c there
 * @param weight the mean γ from the cap to there
 */
record SideSupport(
        PileSite site, double rigidity, double width, double alpha, double angle, double cohesion, double weight) {
    static SideSupport of(Worksheet sheet, SeismicPiles analysis, PileSite site, Shaking shaking) {
        double size = site.size();
        double rigidity = sheet.calc(
                "rigidity",
                site.isRound() ? "EI = 1000*E*π*D^4/64" : "EI = 1000*E*D^4/12",
                new Unit("kN·m²"),
                analysis.getPileModulus(),
                size);
        Double given = analysis.getSubgradeGradient();
        double gradient = sheet.given(
                "subgradeGradient", "K", given == null ? gradient(sheet, analysis, site) : given, new Unit("kN/m⁴"));
        double width =
                sheet.calc("designWidth", Compare.atLeast(size, 0.8) ? "b_p = D + 1" : "b_p = 1.5*D + 0.5", M, size);
        double alpha = sheet.value(
                "deformationFactor",
                sheet.calc(
                        "deformationFactor",
                        "α = (K*b_p/(γ_K*EI))^0.2",
                        new Unit("1/m"),
                        gradient,
                        width,
                        analysis.getSubgradeFactor(),
                        rigidity));
        if (Compare.below(alpha * site.length(), 2)) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "shortPile", alpha * site.length());
        }
        keepOffLiquefiable(sheet, analysis, site, site.depth(), site.depth() + 4 / alpha);
        keepOffLiquefiable(sheet, analysis, site, site.tipDepth(), site.tipDepth() + 5 * size);
        double depth =
                site.depth() + sheet.value("sidePressureDepth", sheet.calc("sidePressureDepth", "z = 1.2/α", M, alpha));
        Material soil = site.ground().soilAt(depth);
        return new SideSupport(
                site,
                rigidity,
                width,
                alpha,
                shaking.reducedAngle(sheet, soil),
                sheet.given("cohesionUltimate", "c_I", soil.cohesionUltimate(), KPA),
                sheet.given("weightBeside", "γ_I", site.ground().meanUnitWeight(site.depth(), depth), KN_PER_M3));
    }

    private static void keepOffLiquefiable(
            Worksheet sheet, SeismicPiles analysis, PileSite site, double from, double to) {
        if (Categories.liquefiable(site.context(), site.ground(), from, to).isEmpty()) {
            return;
        }
        if (!analysis.isLiquefactionHandled()) {
            throw sheet.refuse(
                    analysis, Literals.SITE_INPUTS__LIQUEFACTION_HANDLED, "liquefiableByPile", M.of(from), M.of(to));
        }
        sheet.warn("takenUnliquefied");
    }

    /** K, weighted toward the top of the pile. */
    private static double gradient(Worksheet sheet, SeismicPiles analysis, PileSite site) {
        double reach = sheet.calc("gradientReach", "l_k = min(3.5*D + 1.5, l)", M, site.size(), site.length());
        double bottom = site.depth() + reach;
        Table table = sheet.table("subgradeGradient")
                .column("soil")
                .column("to", "", M)
                .symbol("K", new Unit("kN/m⁴"))
                .column("layerWeight");
        double sum = 0;
        for (Stratum layer : site.ground().between(site.depth(), bottom)) {
            double share = (Math.pow(bottom - layer.top(), 2) - Math.pow(bottom - layer.bottom(), 2)) / (reach * reach);
            double gradient = 1000
                    * tabled(layer.soil())
                            .orElseThrow(() -> sheet.refuse(
                                    analysis,
                                    Literals.SEISMIC_PILES__SUBGRADE_GRADIENT,
                                    "noGradient",
                                    layer.soil().id()));
            table.row(layer.soil().id(), layer.bottom(), gradient, share);
            sum += share * gradient;
        }
        return sum;
    }

    /** In thousands of kN/m⁴. */
    private static OptionalDouble tabled(Material soil) {
        SoilType type = soil.type();
        if (type == SoilType.COARSE_FRAGMENT) {
            return OptionalDouble.of(50);
        }
        if (type.isSand() ? Categories.isLoose(soil) : !type.isClayey() || Compare.above(soil.liquidityIndex(), 1)) {
            return OptionalDouble.empty();
        }
        Curve curve = switch (type) {
            case GRAVELLY_SAND -> Curve.of(0.55, 100, 0.70, 50);
            case COARSE_SAND -> Curve.of(0.55, 30, 0.70, 18);
            case MEDIUM_SAND -> Curve.of(0.55, 18, 0.70, 12);
            case FINE_SAND -> Curve.of(0.60, 18, 0.75, 12);
            case SILTY_SAND -> Curve.of(0.60, 12, 0.80, 7);
            case SANDY_LOAM -> Curve.of(0, 12, 1, 7);
            default -> Curve.of(0, 18, 0.5, 12, 0.75, 7, 1, 4);
        };
        return OptionalDouble.of(curve.at(type.isSand() ? soil.voidRatio() : soil.liquidityIndex()));
    }

    double reducedLength() {
        return alpha * site.length();
    }

    /** h_d, down to which shaking leaves no friction. */
    double gap(Worksheet sheet, double shear) {
        if (site.edition() == Edition.SNIP) {
            return sheet.calc("gapDepth", "h_d = 4/α", M, alpha);
        }
        sheet.restsOn(Trust.RECALLED, "basis.gap");
        if (cohesion == 0 && angle * weight == 0) {
            return sheet.calc("gapDepth", "h_d = 3/α", M, alpha);
        }
        return sheet.calc(
                "gapDepth",
                "h_d = min(3/α, 1.2*H/(b_p*(1.2*γ_I*tan(φ′°)/α + c_I)))",
                M,
                alpha,
                shear,
                width,
                weight,
                angle,
                cohesion);
    }

    /** The forces at the head, and the check of the pressure on the soil beside the pile. */
    void check(Worksheet sheet, SeismicPiles analysis, double force, double shear) {
        DoubleBinaryOperator byLength =
                (stubby, slender) -> Curve.of(2, stubby, 4, slender).at(reducedLength());
        double lambda = sheet.calc(
                "axialFactor",
                "λ = 1 - a_N*max(N_max, 0)/(α^2*EI)",
                NONE,
                byLength.applyAsDouble(1.04, 1.01),
                force,
                alpha,
                rigidity);
        if (Compare.atMost(lambda, 0)) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__SIZE, "buckles");
        }
        double headShear = sheet.value("headShear", sheet.calc("headShear", "Q = H/λ", KN, shear, lambda));
        double headMoment = sheet.value(
                "headMoment",
                sheet.calc(
                        "headMoment",
                        "M = a_m*H/(α*λ)",
                        KN_M,
                        byLength.applyAsDouble(1.06, 0.93),
                        shear,
                        alpha,
                        lambda));
        double pressure = sheet.value(
                "sidePressure",
                sheet.calc(
                        "sidePressure",
                        "σ = a_σ*α*H/(b_p*λ)",
                        KPA,
                        byLength.applyAsDouble(0.73, 0.65),
                        alpha,
                        shear,
                        width,
                        lambda));
        double permanent = sheet.calc(
                "permanentReduction",
                "η_2 = 1/(1 + (n̄ - 1)*ρ)",
                NONE,
                analysis.getPermanentFactor(),
                analysis.getPermanentShare());
        double limit = sheet.value(
                "sidePressureLimit",
                sheet.calc(
                        "sidePressureLimit",
                        "σ_u = η_1*η_2*4/cos(φ′°)*(γ_I*z*tan(φ′°) + ξ*c_I)",
                        KPA,
                        analysis.isThrust() ? 0.7 : 1,
                        permanent,
                        angle,
                        weight,
                        1.2 / alpha,
                        site.isDriven() ? 0.6 : 0.3,
                        cohesion));
        sheet.check("sidePressure", "σ ≤ σ_u", pressure, limit, KPA);
        sheet.warn("designSection", KN_M.of(headMoment), KN.of(headShear));
    }
}
