package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.DurabilityPackage.Literals;
import org.osnova.method.durability.HeatedSection;
import org.osnova.method.durability.SteelClass;
import org.osnova.method.dynamic.DynamicPackage;
import org.osnova.method.dynamic.api.StressBlock;
import org.osnova.model.meta.Inputs;

/** The strength of a rectangular concrete section under lasting process heat. */
@Component
public final class HeatedSectionSolver implements Solver<HeatedSection> {
    @Override
    public void solve(HeatedSection analysis, Context context, Worksheet sheet) {
        StressBlock.admit(sheet, analysis);
        double half = analysis.getHeight() / 2;
        if (Compare.atLeast(analysis.getCompressionCover(), half)) {
            throw sheet.refuse(
                    analysis, DynamicPackage.Literals.SECTION_INPUTS__COMPRESSION_COVER, "mustBeBelow", M.of(half));
        }
        if (Compare.atMost(analysis.getEffectiveDepth(), half)) {
            throw sheet.refuse(
                    analysis, DynamicPackage.Literals.SECTION_INPUTS__EFFECTIVE_DEPTH, "mustExceed", M.of(half));
        }
        sheet.section("steelTemperature", Sources.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.temperatureLimits");
        double hottest = sheet.value(
                "temperatureLimit", sheet.given("temperatureLimit", "T_u", temperatureLimit(analysis, sheet), CELSIUS));
        sheet.check("steelTemperature", "T_s ≤ T_u", analysis.getSteelTemperature(), hottest, CELSIUS);
        if (Compare.above(analysis.getSteelTemperature(), 400)) {
            sheet.note("alloySteel");
        }

        sheet.section("momentCapacity", Sources.textbook(sheet));
        StressBlock block = block(analysis, sheet);
        if (block.isBrittle()) {
            sheet.warn("lowerBound");
        }
        if (analysis.getAxial() == 0) {
            sheet.check("moment", "M ≤ M_u", sheet.value("designMoment", analysis.getMoment()), block.moment(), KN_M);
        } else {
            eccentric(analysis, block, sheet);
        }
        sheet.figure("figure.block", block::figure);
        sheet.note("heatChecks");
        sheet.say("heatMaterials");
    }

    private static double temperatureLimit(HeatedSection analysis, Worksheet sheet) {
        boolean prestressed = analysis.getPrestress() > 0;
        if (prestressed
                && Set.of(SteelClass.A1, SteelClass.A2, SteelClass.BP1, SteelClass.HEAT_RESISTING)
                        .contains(analysis.getSteelClass())) {
            throw sheet.refuse(analysis, Literals.HEATED_SECTION__PRESTRESS, "notPrestressed");
        }
        double limit = switch (analysis.getSteelClass()) {
            case A1, A2, BP1 -> 400;
            case A3, A4, A5, A6 -> prestressed ? 250 : 450;
            case B2, BP2, K7, K19 -> 150;
            case HEAT_RESISTING -> Inputs.number(analysis, Literals.HEATED_SECTION__TEMPERATURE_LIMIT);
        };
        double cycled = prestressed && analysis.isCyclicHeating() ? limit - 50 : limit;
        return analysis.isRepeatedLoad() ? Math.min(cycled, prestressed ? 100 : 200) : cycled;
    }

    private static StressBlock block(HeatedSection analysis, Worksheet sheet) {
        double concrete = sheet.calc(
                "heatedConcrete", "R = γ_bt*R_b", KPA, analysis.getConcreteFactor(), analysis.getConcreteStrength());
        double steel = sheet.calc(
                "heatedSteel", "R_st = γ_st*R_s", KPA, analysis.getSteelFactor(), analysis.getSteelStrength());
        double modulus = analysis.getSteelModulusFactor();
        double stress = switch (analysis.getSteelClass()) {
            case A1, A2, BP1, A3, HEAT_RESISTING ->
                sheet.calc("limitStress", "σ_sR = R_st - σ_sp", KPA, steel, analysis.getPrestress());
            case A4, A5, A6 ->
                sheet.calc(
                        "limitStress",
                        "σ_sR = R_st + 400000*β_s - σ_sp - Δσ_sp",
                        KPA,
                        steel,
                        modulus,
                        analysis.getPrestress(),
                        analysis.getPrestressDelta());
            case B2, BP2, K7, K19 ->
                sheet.calc(
                        "limitStress", "σ_sR = R_st + 400000*β_s - σ_sp", KPA, steel, modulus, analysis.getPrestress());
        };
        if (Compare.atMost(stress, 0)) {
            throw sheet.refuse(analysis, Literals.HEATED_SECTION__PRESTRESS, "tooMuchPrestress");
        }
        double omega = sheet.calc("zoneFactor", "ω = α - 0.008*R/1000", NONE, analysis.getConcreteAlpha(), concrete);
        if (Compare.atMost(omega, 0)) {
            throw sheet.refuse(
                    analysis,
                    Literals.HEATED_SECTION__CONCRETE_ALPHA,
                    "mustExceed",
                    analysis.getConcreteAlpha() - omega);
        }
        double limit = sheet.value(
                "limitRelativeDepth",
                sheet.calc(
                        "limitRelativeDepth",
                        "ξ_R = ω/(1 + σ_sR/(σ_sc,u*β_s)*(1 - ω/1.1))",
                        NONE,
                        omega,
                        stress,
                        analysis.getUltimateCompression(),
                        modulus));
        double tension = sheet.calc(
                "tensionForce", "T = R_st*A_s + N", KN, steel, analysis.getTensionSteel(), analysis.getAxial());
        double compression = analysis.getCompressionSteel() == 0
                ? 0
                : sheet.calc(
                        "compressionForce",
                        "C = γ′_st*R_sc*A′_s",
                        KN,
                        Inputs.number(analysis, Literals.HEATED_SECTION__COMPRESSION_STEEL_FACTOR),
                        StressBlock.compressionStrength(analysis),
                        analysis.getCompressionSteel());
        return StressBlock.of(sheet, analysis, new StressBlock.Forces(concrete, tension, compression), limit);
    }

    private static void eccentric(HeatedSection analysis, StressBlock block, Worksheet sheet) {
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.axial");
        double force = analysis.getAxial();
        double height = analysis.getHeight();
        double bow = Inputs.number(analysis, Literals.HEATED_SECTION__THERMAL_BOW) / 1000;
        double buckling = Inputs.number(analysis, Literals.HEATED_SECTION__BUCKLING_FACTOR);
        double accidental = sheet.calc(
                "accidentalEccentricity",
                "e_a = max(e_a,0, h/30, 0.01)",
                M,
                Objects.requireNonNullElse(analysis.getAccidentalEccentricity(), 0.0),
                height);
        double eccentricity = sheet.value(
                "eccentricity",
                sheet.calc("eccentricity", "e_0 = M/N + e_a + f_t", M, analysis.getMoment(), force, accidental, bow));
        double moment = sheet.value(
                "designMoment",
                sheet.calc(
                        "designMoment",
                        "M_d = N*(η*e_0 + h_0 - h/2)",
                        KN_M,
                        force,
                        buckling,
                        eccentricity,
                        analysis.getEffectiveDepth(),
                        height));
        sheet.check("moment", "M_d ≤ M_u", moment, block.moment(), KN_M);

        sheet.section("check.farFace", Clause.OWN);
        double lever = sheet.calc("farLever", "z = h/2 - a′", M, height, analysis.getCompressionCover());
        double far = sheet.value(
                "farMoment",
                sheet.calc(
                        "farMoment",
                        "M′ = N*(z - M/N + η*(e_a + f_t))",
                        KN_M,
                        force,
                        lever,
                        analysis.getMoment(),
                        buckling,
                        accidental,
                        bow));
        double capacity =
                sheet.value("farCapacity", farCapacity(analysis, block.forces().strength(), lever, sheet));
        if (Compare.above(far, 0)) {
            sheet.check("farFace", "M′ ≤ M′_u", far, capacity, KN_M);
        }
    }

    private static double farCapacity(HeatedSection analysis, double concrete, double lever, Worksheet sheet) {
        return sheet.calc(
                "farCapacity",
                "M′_u = R*b*h*z + (γ_st*R_sc - σ_sp)*A_s*(h_0 - a′)",
                KN_M,
                concrete,
                analysis.getWidth(),
                analysis.getHeight(),
                lever,
                analysis.getSteelFactor(),
                StressBlock.compressionStrength(analysis),
                analysis.getPrestress(),
                analysis.getTensionSteel(),
                analysis.getEffectiveDepth(),
                analysis.getCompressionCover());
    }
}
