package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.Fatigue;
import org.osnova.text.Unit;

/** The stresses of a cracked section under repeated load. */
@Component
public final class FatigueSolver implements Solver<Fatigue> {
    /** ξ, and σ_b and σ_s in kPa, in the first cycle. */
    private record Cracked(double relativeDepth, double concrete, double steel) {}

    /** H_b and H_s. */
    private record Accumulation(double concrete, double steel) {}

    @Override
    public void solve(Fatigue analysis, Context context, Worksheet sheet) {
        if (Compare.above(analysis.getMinMoment(), analysis.getMaxMoment())) {
            throw sheet.refuse(
                    analysis, Literals.FATIGUE__MIN_MOMENT, "mustNotExceed", KN_M.of(analysis.getMaxMoment()));
        }
        if (Compare.atLeast(analysis.getCompressionCover(), analysis.getEffectiveDepth())) {
            throw sheet.refuse(
                    analysis,
                    Literals.SECTION_INPUTS__COMPRESSION_COVER,
                    "mustBeBelow",
                    M.of(analysis.getEffectiveDepth()));
        }
        Cracked cracked = cracked(analysis, sheet);
        Accumulation creep = accumulation(analysis, cracked.relativeDepth, sheet);
        sheet.section("section.endurance", Clause.of(sheet.text("source.snipConcrete")));
        boolean relief = analysis.isConcreteRelief();
        sheet.check(
                "concrete",
                relief ? "σ_b·H_b ≤ γ_b1·R_b" : "σ_b ≤ γ_b1·R_b",
                cracked.concrete * (relief ? creep.concrete : 1),
                analysis.getConcreteFatigueFactor() * analysis.getConcreteStrength(),
                KPA);
        sheet.check(
                "steel",
                "σ_s·H_s ≤ γ_s3·γ_s4·R_s",
                cracked.steel * creep.steel,
                analysis.getSteelFatigueFactor() * analysis.getWeldFactor() * analysis.getSteelStrength(),
                KPA);
        if (relief) {
            sheet.cite(Clause.OWN)
                    .check("firstCycle", "σ_b ≤ R_b", cracked.concrete, analysis.getConcreteStrength(), KPA);
        }
    }

    private static Cracked cracked(Fatigue analysis, Worksheet sheet) {
        sheet.section("section.cracked", Clause.MECHANICS);
        double ratio = analysis.getModularRatio();
        double width = analysis.getWidth();
        double effective = analysis.getEffectiveDepth();
        double tension = analysis.getTensionSteel();
        double compression = analysis.getCompressionSteel();
        double cover = analysis.getCompressionCover();
        double area = sheet.calc("steelAsConcrete", "A = α′*(A_s + A′_s)", M2, ratio, tension, compression);
        double moment = sheet.calc(
                "steelMoment", "S = α′*(A_s*h_0 + A′_s*a′)", M3, ratio, tension, effective, compression, cover);
        double depth = sheet.calc("blockDepth", "x = 2*S/(A + sqrt(A^2 + 2*b*S))", M, moment, area, width);
        double inertia = sheet.calc(
                "crackedInertia",
                "I = b*x^3/3 + α′*A_s*(h_0 - x)^2 + α′*A′_s*(x - a′)^2",
                new Unit("m⁴"),
                width,
                depth,
                ratio,
                tension,
                effective,
                compression,
                cover);
        return new Cracked(
                sheet.value("relativeDepth", sheet.calc("relativeDepth", "ξ = x/h_0", NONE, depth, effective)),
                sheet.value(
                        "concreteStress",
                        sheet.calc("concreteStress", "σ_b = M_max*x/I", KPA, analysis.getMaxMoment(), depth, inertia)),
                sheet.value(
                        "steelStress",
                        sheet.calc(
                                "steelStress",
                                "σ_s = α′*M_max*(h_0 - x)/I",
                                KPA,
                                ratio,
                                analysis.getMaxMoment(),
                                effective,
                                depth,
                                inertia)));
    }

    private static Accumulation accumulation(Fatigue analysis, double relativeDepth, Worksheet sheet) {
        sheet.section("section.accumulation", Zone.textbook(sheet));
        double creep = analysis.getCreepAccumulation();
        if (creep > 0) {
            sheet.warn("researchFormula");
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.fatigue");
        }
        double steelRatio = sheet.calc(
                "steelRatio",
                "μ = (A_s + A′_s)/(b*h_0)",
                NONE,
                analysis.getTensionSteel(),
                analysis.getCompressionSteel(),
                analysis.getWidth(),
                analysis.getEffectiveDepth());
        double cycle = sheet.calc(
                "cycleFactor", "K_v = 2 - M_min/M_max", NONE, analysis.getMinMoment(), analysis.getMaxMoment());
        double concrete = sheet.value(
                "concreteAccumulation",
                sheet.calc(
                        "concreteAccumulation",
                        "H_b = 1 - μ*2*(1 - ξ)/(3*ξ)*K_v*H_ε",
                        NONE,
                        steelRatio,
                        relativeDepth,
                        cycle,
                        creep));
        if (Compare.atMost(concrete, 0)) {
            throw sheet.refuse(analysis, Literals.FATIGUE__CREEP_ACCUMULATION, "tooMuchCreep");
        }
        return new Accumulation(
                concrete,
                sheet.value(
                        "steelAccumulation",
                        sheet.calc(
                                "steelAccumulation",
                                "H_s = 1 + μ*2*(1 - ξ)/(ξ*(2 - ν))*K_v*H_ε",
                                NONE,
                                steelRatio,
                                relativeDepth,
                                analysis.getElasticityFactor(),
                                cycle,
                                creep)));
    }
}
