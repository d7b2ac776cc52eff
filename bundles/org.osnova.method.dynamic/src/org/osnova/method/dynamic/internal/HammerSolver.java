package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.Hammer;
import org.osnova.method.dynamic.Machine;
import org.osnova.model.meta.Inputs;

/** A hammer's block on natural ground. */
@Component
public final class HammerSolver implements Solver<Hammer> {
    @Override
    public void solve(Hammer analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        MachineBlock block = MachineBlock.of(sheet, analysis, site);
        Blow blow = Blow.of(sheet, analysis, site);
        double mass = mass(analysis, block, blow, sheet);
        double least = analysis.getMinThicknessUnderAnvil() == null && Compare.atMost(analysis.getRamMass(), 4)
                ? 2.25
                : Inputs.number(analysis, Literals.HAMMER__MIN_THICKNESS_UNDER_ANVIL);
        sheet.check(
                "thickness",
                "h_min ≤ h",
                least,
                sheet.calc(
                        "underAnvil",
                        "h = H - h_an - t",
                        M,
                        site.height(),
                        analysis.getAnvilDepth(),
                        analysis.getPadThickness()),
                M);
        sheet.figure("figure.hammer", () -> MachineFigures.hammer(sheet, analysis, block));

        ElasticBase base = ElasticBase.of(sheet, analysis, site, Machine.HAMMER, mass);
        double stiffness = sheet.calc(
                "stiffness",
                "K = C_z*A",
                KN_PER_M,
                base.compression(),
                site.base().area());
        double damping = ElasticBase.damping(
                sheet,
                analysis,
                () -> sheet.calc(
                        "damping",
                        "ξ = 6*sqrt(E/(C_z*p))",
                        NONE,
                        1000 * site.soil().modulus(),
                        base.compression(),
                        base.pressure()));

        sheet.section("amplitude", Zone.textbook(sheet));
        double limit = blow.limit(sheet, base.zone());
        double amplitude = blow.shake(sheet, mass, stiffness, damping, limit);
        double worst = sheet.value(
                "worstAmplitude",
                sheet.cite(Clause.OWN)
                        .calc(
                                "worstAmplitude",
                                "a_max = a*sqrt(C_z/C_min)",
                                MM,
                                amplitude,
                                base.compression(),
                                base.least()));
        sheet.check("worstAmplitude", "a_max ≤ a_u", worst, limit, MM);
    }

    private static double mass(Hammer analysis, MachineBlock block, Blow blow, Worksheet sheet) {
        sheet.section("group.block", Zone.textbook(sheet));
        double boxes = block.explain(sheet);
        double recess = analysis.getRecessVolume() == null
                ? sheet.calc(
                        "recessVolume",
                        "V_r = A_1*(h_an + t)",
                        M3,
                        analysis.getAnvilArea(),
                        analysis.getAnvilDepth(),
                        analysis.getPadThickness())
                : analysis.getRecessVolume();
        double concrete = sheet.value(
                "concreteMass",
                sheet.calc("concreteMass", "m_b = m_b,0 - ρ*V_r", TONNE, boxes, analysis.getConcreteDensity(), recess));
        if (Compare.atMost(concrete, 0)) {
            throw sheet.refuse(analysis, Literals.HAMMER__RECESS_VOLUME, "noConcrete");
        }
        sheet.amount("concrete", concrete / analysis.getConcreteDensity(), M3);
        return sheet.calc("mass", "m = m_M + m_b + m_g", TONNE, blow.machineMass(), concrete, block.backfillMass());
    }
}
