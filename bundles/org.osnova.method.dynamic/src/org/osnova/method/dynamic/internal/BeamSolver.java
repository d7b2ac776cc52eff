package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.Beam;
import org.osnova.method.dynamic.BeamState;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.Hinge;
import org.osnova.method.dynamic.Stirrups;
import org.osnova.method.dynamic.api.StressBlock;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/** A simply supported concrete beam under a blast or a blow. */
@Component
public final class BeamSolver implements Solver<Beam> {
    private static final Unit RADIAN = new Unit("rad");

    @Override
    public void solve(Beam analysis, Context context, Worksheet sheet) {
        admit(analysis, sheet);
        sheet.section("section.bending", Zone.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.beam");
        sheet.note("advice.heated");
        double concrete = sheet.calc(
                "dynamicConcrete",
                "R_bd = γ_bv*γ_b13*R_b",
                KPA,
                analysis.getConcreteFactor(),
                analysis.getDamageFactor(),
                analysis.getConcreteStrength());
        StressBlock block = block(analysis, concrete, sheet);
        if (block.isBrittle()) {
            sheet.warn("brittle");
        }
        double rotation = sheet.value("rotationLimit", rotationLimit(analysis, block.relativeDepth(), sheet));
        if (analysis.getState() == BeamState.ELASTIC) {
            sheet.check("moment", "M ≤ M_u", Inputs.number(analysis, Literals.BEAM__MOMENT), block.moment(), KN_M);
        } else {
            sheet.check("ductility", "ξ ≤ ξ_R", block.relativeDepth(), block.limit(), NONE);
            sheet.check(
                    "rotation", "ψ ≤ ψ_u", Inputs.number(analysis, Literals.BEAM__HINGE_ROTATION), rotation, RADIAN);
        }
        sheet.figure("figure.block", block::figure);
        shear(analysis, concrete, sheet);
    }

    private static void admit(Beam analysis, Worksheet sheet) {
        StressBlock.admit(sheet, analysis);
        if (Compare.above(analysis.getSteelStrength(), 435_000)) {
            throw sheet.refuse(analysis, Literals.SECTION_INPUTS__STEEL_STRENGTH, "mustNotExceed", KPA.of(435_000));
        }
        if (Compare.above(StressBlock.compressionStrength(analysis), 400_000)) {
            throw sheet.refuse(
                    analysis, Literals.STRENGTH_INPUTS__STEEL_COMPRESSION_STRENGTH, "mustNotExceed", KPA.of(400_000));
        }
        double least = 0.0005 * analysis.getWidth() * analysis.getEffectiveDepth();
        if (Compare.below(analysis.getTensionSteel(), least)) {
            throw sheet.refuse(analysis, Literals.SECTION_INPUTS__TENSION_STEEL, "tooLittleSteel", M2.of(least));
        }
        Hinge hinge = analysis.getHinge();
        if (hinge != null && Compare.atMost(hinge.getUltimateCurvature(), hinge.getYieldCurvature())) {
            throw sheet.refuse(hinge, Literals.HINGE__YIELD_CURVATURE, "mustBeBelow", hinge.getUltimateCurvature());
        }
    }

    private static StressBlock block(Beam analysis, double concrete, Worksheet sheet) {
        double steel = sheet.calc(
                "dynamicSteel", "R_sd = γ_sv*R_s", KPA, analysis.getSteelFactor(), analysis.getSteelStrength());
        double omega = sheet.calc("zoneFactor", "ω = 0.85 - 0.008*R_bd/1000", NONE, concrete);
        double limit = sheet.value(
                "limitRelativeDepth",
                sheet.calc("limitRelativeDepth", "ξ_R = ω/(1 + R_sd/400000*(1 - ω/1.1))", NONE, omega, steel));
        double tension = sheet.calc("tensionForce", "T = R_sd*A_s", KN, steel, analysis.getTensionSteel());
        double compression = sheet.calc(
                "compressionForce",
                "C = γ_scv*R_sc*A′_s",
                KN,
                analysis.getSteelCompressionFactor(),
                StressBlock.compressionStrength(analysis),
                analysis.getCompressionSteel());
        return StressBlock.of(sheet, analysis, new StressBlock.Forces(concrete, tension, compression), limit);
    }

    private static double rotationLimit(Beam analysis, double relativeDepth, Worksheet sheet) {
        Hinge hinge = analysis.getHinge();
        if (hinge != null) {
            return sheet.calc(
                    "rotationLimit",
                    "ψ_u = φ_el + (χ_u - χ_el)*l_pl",
                    RADIAN,
                    hinge.getElasticRotation(),
                    hinge.getUltimateCurvature(),
                    hinge.getYieldCurvature(),
                    hinge.getLength());
        }
        return Compare.above(relativeDepth, 0.018)
                ? sheet.calc("rotationLimit", "ψ_u = 0.035 + 0.003/ξ", RADIAN, relativeDepth)
                : sheet.given("rotationLimit", "ψ_u", 0.2, RADIAN);
    }

    private static void shear(Beam analysis, double concrete, Worksheet sheet) {
        sheet.section("check.shear", Zone.textbook(sheet));
        double width = analysis.getWidth();
        double depth = analysis.getEffectiveDepth();
        double tensile = sheet.calc(
                "dynamicTensile",
                "R_btd = γ_btv*γ_b13*R_bt",
                KPA,
                analysis.getConcreteTensionFactor(),
                analysis.getDamageFactor(),
                analysis.getConcreteTensileStrength());
        double plain = sheet.calc(
                "concreteShear",
                "Q_b = min(max(1.5*h_0/c, 0.6), 2.5)*R_btd*b*h_0",
                KN,
                depth,
                Objects.requireNonNullElse(analysis.getShearSpan(), 2.5 * depth),
                tensile,
                width);
        double stirrups = withStirrups(analysis, tensile, sheet);
        double capacity = sheet.value(
                "shearCapacity",
                sheet.calc(
                        "shearCapacity",
                        "Q_u = min(max(Q_b, Q_w), 0.3*R_bd*b*h_0)",
                        KN,
                        plain,
                        stirrups,
                        concrete,
                        width,
                        depth));
        double shear =
                sheet.calc("totalShear", "Q = Q_d + Q_s", KN, analysis.getDynamicShear(), analysis.getStaticShear());
        sheet.check("shear", "Q ≤ Q_u", shear, capacity, KN);
        if (stirrups == 0 && Compare.above(analysis.getHeight() / analysis.getSpan(), 0.1)) {
            sheet.check(
                    "supportTension",
                    "σ_t ≤ R_btd",
                    sheet.calc("check.supportTension", "σ_t = 1.5*Q/(b*h)", KPA, shear, width, analysis.getHeight()),
                    tensile,
                    KPA);
        }
    }

    /** Q_w; 0 where there are no stirrups, or too few to count. */
    private static double withStirrups(Beam analysis, double tensile, Worksheet sheet) {
        Stirrups stirrups = analysis.getStirrups();
        if (stirrups == null) {
            return 0;
        }
        double force = sheet.calc(
                "stirrupForce",
                "q = γ_sv*R_sw*A_sw*n/s",
                KN_PER_M,
                analysis.getSteelFactor(),
                stirrups.getStrength(),
                stirrups.getLegArea(),
                stirrups.getLegs(),
                stirrups.getSpacing());
        if (Compare.above(stirrups.getSpacing(), analysis.getEffectiveDepth() / 2)
                || Compare.below(force, 0.25 * tensile * analysis.getWidth())) {
            sheet.warn("sparseStirrups");
            return 0;
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.stirrups");
        return sheet.calc(
                "stirrupShear",
                "Q_w = 2*sqrt(0.75*R_btd*b*h_0^2*q)",
                KN,
                tensile,
                analysis.getWidth(),
                analysis.getEffectiveDepth(),
                force);
    }
}
