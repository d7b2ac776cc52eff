package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.HammerOnPiles;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/** A hammer's cap on piles, each a bar on springs. */
@Component
public final class HammerOnPilesSolver implements Solver<HammerOnPiles> {
    private static final Unit PER_METRE = new Unit("1/m");

    @Override
    public void solve(HammerOnPiles analysis, Context context, Worksheet sheet) {
        PileSite site = embedded(analysis, context.piles(), sheet);
        Blow blow = Blow.of(sheet, analysis, site);
        int count = site.positions().size();
        VibratedPile pile = new VibratedPile(analysis, site, Zone.of(site, site.tipDepth() + 1));

        checkLoad(pile, blow, sheet);

        sheet.section("section.pileStiffness", Zone.textbook(sheet));
        Map<Material, Double> springs = pile.shaftStiffness(sheet);
        DoubleUnaryOperator meanOver = length ->
                site.ground().mean(site.depth(), site.depth() + length, soil -> springs.getOrDefault(soil, 0.0));
        double stiffness = stiffness(
                analysis,
                site,
                sheet.value(
                        "meanShaftStiffness",
                        sheet.given("meanShaftStiffness", "c_m", meanOver.applyAsDouble(site.length()), KN_PER_M3)),
                sheet);
        double active = sheet.value(
                "activeLength", sheet.calc("activeLength", "l′ = 0.2*(1 + 4*tanh(10/l))*l", M, site.length()));
        double share = sheet.calc(
                "massShare",
                "β′ = k*c′_m*l′/(10000*l)",
                NONE,
                analysis.getPileMassFactor(),
                meanOver.applyAsDouble(active),
                active,
                site.length());
        double mass = sheet.calc(
                "mass",
                "m = m_M + m_c + n*A_p*ρ_p*(β′*l + l_0)",
                TONNE,
                blow.machineMass(),
                analysis.getCapMass(),
                count,
                site.area(),
                analysis.getPileDensity(),
                share,
                site.length(),
                analysis.getFreeLength());
        sheet.figure("figure.piles", () -> MachineFigures.piles(site, springs));

        sheet.section("amplitude", Zone.textbook(sheet));
        blow.shake(sheet, mass, stiffness, analysis.getDamping(), blow.limit(sheet, pile.zone()));
        sheet.amount("pileCount", count, new Unit("pcs"));
        sheet.amount("piles", count * site.area() * (site.length() + analysis.getFreeLength()), M3);
    }

    /** The same piles, with the length that is in the ground. */
    private static PileSite embedded(HammerOnPiles analysis, PileSite site, Worksheet sheet) {
        double length = Inputs.number(site.pile(), ModelPackage.Literals.PILE__LENGTH);
        double free = analysis.getFreeLength();
        if (free > 0 && site.depth() > 0 || Compare.atLeast(free, length)) {
            throw sheet.refuse(analysis, Literals.HAMMER_ON_PILES__FREE_LENGTH, "badFreeLength");
        }
        List<Point> piles = site.positions();
        double offset = Math.hypot(
                        piles.stream().mapToDouble(Point::x).sum(),
                        piles.stream().mapToDouble(Point::y).sum())
                / piles.size();
        if (Compare.above(offset, 0.05)) {
            throw sheet.refuse(
                    site.foundation(), ModelPackage.Literals.PILE_FOUNDATION__POSITIONS, "offCentre", M.of(offset));
        }
        return site.withLength(length - free);
    }

    private static double stiffness(HammerOnPiles analysis, PileSite site, double shaft, Worksheet sheet) {
        double modulus = 1000 * analysis.getPileModulus();
        double soil = Zone.compression(sheet, site.ground().soilAt(site.tipDepth()), site.area());
        double tip = sheet.value(
                "compressionCoefficient",
                site.isDriven() ? sheet.calc("drivenTip", "C′_z = 2*C_z", KN_PER_M3, soil) : soil);
        double alpha = sheet.calc("tipSpring", "α = C′_z/E_b", PER_METRE, tip, modulus);
        double beta = sheet.calc(
                "shaftSpring", "β = sqrt(c_m*u/(E_b*A_p))", PER_METRE, shaft, site.perimeter(), modulus, site.area());
        double axial = sheet.calc(
                "axialStiffness", "D = n*E_b*A_p", KN, site.positions().size(), modulus, site.area());
        double embedded = sheet.calc(
                "stiffness",
                "K = D*β*(β*tanh(β*l) + α)/(β + α*tanh(β*l))",
                KN_PER_M,
                axial,
                beta,
                site.length(),
                alpha);
        return analysis.getFreeLength() == 0
                ? embedded
                : sheet.calc(
                        "withFreeLength",
                        "K = K_0/(1 + K_0*l_0/D)",
                        KN_PER_M,
                        embedded,
                        analysis.getFreeLength(),
                        axial);
    }

    private static void checkLoad(VibratedPile pile, Blow blow, Worksheet sheet) {
        sheet.section("pileLoad", Zone.textbook(sheet));
        double capacity = sheet.value("pileCapacity", pile.capacity(sheet));
        double load = sheet.value(
                "pileLoad",
                sheet.calc(
                        "pileLoad",
                        "N = g*(m_M + 1.1*m_c)/n",
                        KN,
                        Zone.GRAVITY,
                        blow.machineMass(),
                        pile.analysis().getCapMass(),
                        pile.site().positions().size()));
        sheet.check("pileLoad", "N ≤ F_d/1.4", load, capacity / 1.4, KN);
        sheet.note("ordinaryChecks");
        sheet.say("advice.cycles");
    }
}
