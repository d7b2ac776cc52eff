package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.SeismicPiles;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.text.Unit;

/** Vertical piles fixed in a buried cap, under the special load combination. */
@Component
public final class SeismicPilesSolver implements Solver<SeismicPiles> {
    private static final double LEAST_LENGTH = 4;

    @Override
    public boolean isNeeded(Context context) {
        return Categories.isSeismic(context, context.piles().ground());
    }

    @Override
    public void solve(SeismicPiles analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        Shaking shaking = Shaking.of(sheet, analysis, context, Optional.of(site.ground()), false);
        sheet.value("siteIntensity", shaking.intensity());
        List<Load> loads = site.loads(LoadKind.SPECIAL);
        CapForces cap = CapForces.of(
                sheet,
                site,
                analysis.getCapWeight(),
                Objects.requireNonNullElse(analysis.getCapHeight(), site.depth()));
        double force = cap.explain(sheet, loads);
        int count = cap.positions().size();
        double shear = sheet.calc(
                "pileShear",
                "H = T/n",
                KN,
                loads.stream()
                        .mapToDouble(load -> Math.hypot(load.getShearLength(), load.getShearWidth()))
                        .max()
                        .orElseThrow(),
                count);
        if (loads.stream()
                .anyMatch(load -> load.getShearLength() != 0 && !cap.spreads(Point::x)
                        || load.getShearWidth() != 0 && !cap.spreads(Point::y))) {
            sheet.warn("needsTieBeams");
        }
        cap.checkMoment(sheet, loads, analysis.isMomentCarried());
        sheet.figure("figure.plan", () -> SeismicFigures.plan(site, cap.forces(cap.governing(loads))));

        sheet.section("section.side", context.edition() == Edition.SNIP ? Clause.SNIP_PILES : Clause.SP24);
        SideSupport side = SideSupport.of(sheet, analysis, site, shaking);
        side.check(sheet, analysis, force, shear);

        sheet.section("section.pileCapacity", sheet.clause());
        axial(
                new ShakenPile(analysis, site, shaking),
                side,
                sheet.value("gapDepth", side.gap(sheet, shear)),
                force,
                cap.least(loads),
                sheet);
        sheet.amount("pileCount", count, new Unit("pcs"));
        sheet.amount("piles", count * site.area() * site.length(), M3);
    }

    private static void axial(
            ShakenPile pile, SideSupport side, double gap, double greatest, double least, Worksheet sheet) {
        PileSite site = pile.site();
        double reliability = pile.analysis().getReliabilityFactor();
        boolean pulled = Compare.below(least, 0);
        boolean rubs = pulled || !pile.isOnRock();
        if (pile.shaking().recurrenceFactor() != 1) {
            sheet.restsOn(Trust.RECALLED, "basis.recurrence");
        }
        List<ShakenPile.Friction> slices = rubs ? pile.slices(sheet, gap) : List.of();
        double shaft = rubs ? pile.shaft(sheet, slices) : 0;
        double capacity = sheet.value("capacity", pile.capacity(sheet, shaft, side.reducedLength()));
        double allowable =
                sheet.value("allowableLoad", sheet.calc("allowableLoad", "P = F_d/γ_k", KN, capacity, reliability));
        double weight = sheet.calc(
                "pileWeight", "G = γ_b*A_p*l", KN, pile.analysis().getPileUnitWeight(), site.area(), site.length());
        sheet.check("compression", "N_max + G ≤ P", greatest + weight, allowable, KN);
        if (!pile.isOnRock()) {
            sheet.check("embedment", "4 ≤ l", LEAST_LENGTH, site.length(), M);
        }
        if (pulled) {
            double holding = sheet.calc(
                    "allowableUplift",
                    "P_u = γ_c*F_s/γ_k",
                    KN,
                    Compare.below(site.length(), LEAST_LENGTH) ? 0.6 : 0.8,
                    shaft,
                    reliability);
            sheet.check("uplift", "−N_min − G ≤ P_u", -least - weight, holding, KN);
        }
        sheet.figure("figure.pile", () -> SeismicFigures.pile(sheet, site, gap, slices));
    }
}
