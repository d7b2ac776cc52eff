package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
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
import org.osnova.method.durability.SteelCorrosion;

/** The life of an axially loaded steel member that wears evenly. */
@Component
public final class SteelCorrosionSolver implements Solver<SteelCorrosion> {
    @Override
    public void solve(SteelCorrosion analysis, Context context, Worksheet sheet) {
        double strength = analysis.getServiceFactor() * analysis.getSteelStrength();
        admit(analysis, strength, sheet);
        sheet.section("group.wear", Sources.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.corners");
        double limit = sheet.value("limitDepth", limitDepth(analysis, sheet));
        double life = sheet.value(
                "life",
                sheet.cite(Sources.textbook(sheet))
                        .calc(
                                "life",
                                "t_u = t_0 + (δ_u/V)^(1/β)",
                                YEAR,
                                analysis.getCoatingLife(),
                                limit,
                                analysis.getCorrosionRate(),
                                analysis.getCorrosionExponent()));
        double depth = sheet.value("corrosionDepth", depth(analysis, analysis.getServiceLife(), sheet));
        if (sheet.check("life", "t ≤ t_u", analysis.getServiceLife(), life, YEAR)) {
            double area = area(analysis, depth, sheet);
            sheet.value("areaRatio", sheet.calc("areaRatio", "ψ = A/A_0", NONE, area, analysis.getArea()));
            sheet.value("stress", sheet.calc("stress", "σ = N/A", KPA, analysis.getForce(), area));
        }
        sheet.warn("thinning");
        Worksheet quiet = sheet.scratch();
        sheet.figure(
                "figure.stress",
                () -> DurabilityFigures.stress(
                        sheet,
                        analysis.getServiceLife(),
                        life,
                        time -> analysis.getForce()
                                / area(analysis, Math.min(depth(analysis, time, quiet), limit), quiet),
                        "γ·R_y",
                        strength));
    }

    /** k, which gives back the corners that the perimeter counts twice. */
    private static double corners(SteelCorrosion analysis) {
        return switch (analysis.getProfile()) {
            case OPEN -> 4;
            case ROUND -> Math.PI;
            case HOLLOW -> 0;
        };
    }

    private static void admit(SteelCorrosion analysis, double strength, Worksheet sheet) {
        double area = analysis.getArea();
        double perimeter = analysis.getPerimeter();
        if (Compare.atLeast(analysis.getForce(), strength * area)) {
            throw sheet.refuse(analysis, Literals.STEEL_CORROSION__FORCE, "mustBeBelow", KN.of(strength * area));
        }
        if (perimeter * perimeter < 0.99 * 4 * corners(analysis) * area) {
            throw sheet.refuse(
                    analysis,
                    Literals.STEEL_CORROSION__PERIMETER,
                    "shortPerimeter",
                    M.of(Math.sqrt(4 * corners(analysis) * area)));
        }
        if (analysis.getThickness() > 1.01 * 4 * area / perimeter) {
            throw sheet.refuse(analysis, Literals.STEEL_CORROSION__THICKNESS, "thickWall", M.of(4 * area / perimeter));
        }
    }

    /** δ_u in mm. */
    private static double limitDepth(SteelCorrosion analysis, Worksheet sheet) {
        double perimeter = analysis.getPerimeter();
        double spare = sheet.calc(
                "spareArea",
                "ΔA = A_0 - N/(γ*R_y)",
                M2,
                analysis.getArea(),
                analysis.getForce(),
                analysis.getServiceFactor(),
                analysis.getSteelStrength());
        if (perimeter * perimeter < 4 * corners(analysis) * spare) {
            return sheet.cite(Clause.OWN).calc("limitDepth", "δ_u = 1000*t_w/4", MM, analysis.getThickness());
        }
        double yielding = sheet.calc(
                "yieldDepth",
                "δ_R = 2000*ΔA/(P + sqrt(max(P^2 - 4*k*ΔA, 0)))",
                MM,
                spare,
                perimeter,
                corners(analysis));
        return sheet.cite(Clause.OWN)
                .calc("limitDepth", "δ_u = min(δ_R, 1000*t_w/4)", MM, yielding, analysis.getThickness());
    }

    private static double depth(SteelCorrosion analysis, double time, Worksheet sheet) {
        return sheet.calc(
                "corrosionDepth",
                "δ = V*max(t - t_0, 0)^β",
                MM,
                analysis.getCorrosionRate(),
                time,
                analysis.getCoatingLife(),
                analysis.getCorrosionExponent());
    }

    private static double area(SteelCorrosion analysis, double depth, Worksheet sheet) {
        return sheet.calc(
                "wornArea",
                "A = A_0 - P*δ + k*δ^2",
                M2,
                analysis.getArea(),
                analysis.getPerimeter(),
                depth / 1000,
                corners(analysis));
    }
}
