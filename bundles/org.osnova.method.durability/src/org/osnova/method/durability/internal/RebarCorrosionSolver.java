package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.YEAR;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.DurabilityPackage.Literals;
import org.osnova.method.durability.RebarCorrosion;

/** When a bar starts to corrode and how long it then lasts, after I. Ovchinnikov. */
@Component
public final class RebarCorrosionSolver implements Solver<RebarCorrosion> {
    @Override
    public void solve(RebarCorrosion analysis, Context context, Worksheet sheet) {
        admit(analysis, sheet);
        sheet.section("group.front", Sources.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.profile");
        sheet.warn("earlierDamage");
        double service = analysis.getServiceLife();
        double front = sheet.value(
                "frontDepth",
                sheet.calc(
                        "frontDepth", "L = m*t^n", M, analysis.getFrontFactor(), service, analysis.getFrontExponent()));
        surface(analysis, sheet);
        sheet.figure("figure.concentration", () -> DurabilityFigures.concentration(sheet, analysis, front));
        if (Compare.atLeast(analysis.getCriticalConcentration() / analysis.getSurfaceConcentration(), 1)) {
            sheet.note("neverCorrodes");
            sheet.value("corrosionDepth", 0);
            sheet.value("stress", analysis.getSteelStress());
            return;
        }
        double start = sheet.value("incubationTime", incubation(analysis, sheet));

        sheet.section("group.wear", Clause.OWN);
        BarWear wear = new BarWear(analysis);
        double limit = sheet.calc(
                "barLimit",
                "δ_u = r_0*(1 - sqrt(max(σ_0/R_s, 0.75)))",
                MM,
                wear.radius(),
                analysis.getSteelStress(),
                analysis.getSteelStrength());
        double life = sheet.value(
                "life",
                sheet.cite(Sources.textbook(sheet))
                        .calc("life", "t_u = t_0 + τ", YEAR, start, wear.time(sheet, limit)));
        Worksheet quiet = sheet.scratch();
        if (sheet.check("life", "t ≤ t_u", service, life, YEAR)) {
            sheet.value(
                    "stress",
                    wear.stress(
                            sheet,
                            sheet.value(
                                    "corrosionDepth",
                                    sheet.given(
                                            "corrosionDepth", "δ", wear.depth(quiet, service - start, limit), MM))));
        }
        sheet.figure(
                "figure.stress",
                () -> DurabilityFigures.stress(
                        sheet,
                        service,
                        life,
                        time -> wear.stress(quiet, wear.depth(quiet, time - start, limit)),
                        "R_s",
                        analysis.getSteelStrength()));
    }

    private static void admit(RebarCorrosion analysis, Worksheet sheet) {
        if (Compare.atLeast(analysis.getSteelStress(), analysis.getSteelStrength())) {
            throw sheet.refuse(
                    analysis,
                    Literals.REBAR_CORROSION__STEEL_STRESS,
                    "mustBeBelow",
                    KPA.of(analysis.getSteelStrength()));
        }
        double linear = analysis.getProfileLinear();
        double quadratic = analysis.getProfileQuadratic();
        if (Compare.above(2 * quadratic, linear) || 1 - linear + quadratic < -1e-9) {
            throw sheet.refuse(analysis, Literals.REBAR_CORROSION__PROFILE_QUADRATIC, "badProfile");
        }
        if ((analysis.getConcreteLinear() == null) != (analysis.getConcreteCubic() == null)) {
            throw sheet.refuse(
                    analysis,
                    analysis.getConcreteLinear() == null
                            ? Literals.REBAR_CORROSION__CONCRETE_LINEAR
                            : Literals.REBAR_CORROSION__CONCRETE_CUBIC,
                    "bothCurves");
        }
    }

    /** What the medium has done to the concrete's face. */
    private static void surface(RebarCorrosion analysis, Worksheet sheet) {
        if (analysis.getReactionRate() == null) {
            if (analysis.getConcreteLinear() != null) {
                sheet.note("curvesUnused");
            }
            return;
        }
        double share = sheet.value(
                "surfaceInteraction",
                sheet.calc(
                        "surfaceInteraction",
                        "μ = 1 - exp(-g*C_0*t)",
                        NONE,
                        analysis.getReactionRate(),
                        analysis.getSurfaceConcentration(),
                        analysis.getServiceLife()));
        if (analysis.getConcreteLinear() != null) {
            sheet.value(
                    "surfaceStrength",
                    sheet.calc(
                            "surfaceStrength",
                            "R = 1000*2/3*A*sqrt(A/(3*B))",
                            KPA,
                            Context.curve(analysis.getConcreteLinear()).at(share),
                            Context.curve(analysis.getConcreteCubic()).at(share)));
        }
    }

    /** t₀, when the critical concentration reaches the bar. */
    private static double incubation(RebarCorrosion analysis, Worksheet sheet) {
        double linear = analysis.getProfileLinear();
        double quadratic = analysis.getProfileQuadratic();
        double drop = sheet.calc(
                "criticalDrop",
                "Δ = 1 - C_cr/C_0",
                NONE,
                analysis.getCriticalConcentration(),
                analysis.getSurfaceConcentration());
        double share = linear - quadratic <= drop
                ? sheet.given("criticalShare", "u", 1, NONE)
                : sheet.calc("criticalShare", "u = 2*Δ/(a + sqrt(max(a^2 - 4*b*Δ, 0)))", NONE, drop, linear, quadratic);
        return sheet.calc(
                "incubationTime",
                "t_0 = (c/(u*m))^(1/n)",
                YEAR,
                analysis.getCover(),
                share,
                analysis.getFrontFactor(),
                analysis.getFrontExponent());
    }
}
