package org.osnova.method.loesspiles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;

import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Drag;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.loesspiles.DragMethod;
import org.osnova.method.loesspiles.LoessPileInputs;
import org.osnova.model.ModelPackage;

/**
 * The drag of sinking loess on one pile.
 *
 * @param neutralDepth h_n in m, below which the soil holds the pile
 * @param force F_n in kN
 * @param friction the friction that gives the force, unless a test or the soil's weight does
 */
record Downdrag(double neutralDepth, double force, Optional<Drag> friction) {
    static Downdrag of(Worksheet sheet, LoessPiles piles) {
        sheet.section("section.drag", Loess.textbook(sheet, "1.10"));
        PileSite site = piles.site();
        double neutral = sheet.value("neutralDepth", neutralDepth(sheet, piles));
        if (Compare.atLeast(neutral, site.tipDepth())) {
            throw sheet.refuse(
                    site.pile(), ModelPackage.Literals.PILE__LENGTH, "floating", M.of(site.tipDepth()), M.of(neutral));
        }
        double area = sheet.value("interactionArea", interactionArea(sheet, piles));
        Downdrag drag = find(sheet, piles, neutral, area);
        sheet.value("negativeFriction", drag.force);
        return drag;
    }

    private static Downdrag find(Worksheet sheet, LoessPiles piles, double neutral, double area) {
        PileSite site = piles.site();
        Double tested = piles.inputs().getNegativeFriction();
        if (tested != null) {
            return new Downdrag(neutral, sheet.given("testedDrag", "F_n", tested, KN), Optional.empty());
        }
        if (Compare.atMost(neutral, site.depth())) {
            return new Downdrag(neutral, sheet.given("noDrag", "F_n", 0, KN), Optional.empty());
        }
        Drag drag = Drag.of(sheet, piles.loess(), site.depth(), neutral);
        double force = sheet.calc("negativeFriction", "F_n = u*Q", KN, site.perimeter(), drag.sumTo(neutral));
        sheet.restsOn(Trust.UNCHECKED, "basis.friction");
        if (piles.inputs().getDragMethod() == DragMethod.WEIGHT) {
            double weight = sheet.value("weightDrag", weightDrag(sheet, piles, neutral, area));
            sheet.cite(Clause.OWN).calc("greaterDrag", "F_n = max(F_n, F_w)", KN, force, weight);
            if (weight > force) {
                return new Downdrag(neutral, weight, Optional.empty());
            }
        }
        return new Downdrag(neutral, force, Optional.of(drag));
    }

    private static double neutralDepth(Worksheet sheet, LoessPiles piles) {
        LoessPileInputs inputs = piles.inputs();
        Double given = inputs.getNeutralDepth();
        if (given != null) {
            return sheet.given("neutralDepth", "h_n", given, M);
        }
        if (!piles.typeTwo() || !inputs.isWetting()) {
            return sheet.given("noNeutralDepth", "h_n", 0, M);
        }
        SelfWeight ground = piles.selfWeight();
        double stratum = piles.loess().depth();
        if (!ground.isTypeTwo()) {
            return sheet.calc("wholeStratum", "h_n = H_sl", M, stratum);
        }
        return sheet.given(
                sheet.text("neutralAt", MM.of(inputs.getNeutralCollapse())),
                "h_n",
                Calculus.boundary(depth -> ground.below(depth) > inputs.getNeutralCollapse(), 0, stratum),
                M);
    }

    private static double interactionArea(Worksheet sheet, LoessPiles piles) {
        PileSite site = piles.site();
        double whole;
        if (piles.isWall()) {
            whole = sheet.calc("hangingArea", "A′ = 0.2*a*L", M2, piles.pitch(), site.length());
        } else if (piles.isAlone()) {
            whole = sheet.calc("hangingArea", "A′ = π*(0.4*L)^2/4", M2, site.length());
        } else {
            whole = sheet.calc(
                    "hangingArea",
                    "A′ = max(a^2, r*a, π*r^2/4)",
                    M2,
                    piles.pitch(),
                    sheet.calc("hangingReach", "r = 0.5*a + 0.2*L", M, piles.pitch(), site.length()));
        }
        return sheet.calc("interactionArea", "A_s = max(0, A′ - π*(2.5*D)^2/4)", M2, whole, site.size());
    }

    private static double weightDrag(Worksheet sheet, LoessPiles piles, double neutral, double area) {
        PileSite site = piles.site();
        Loess loess = piles.loess();
        Profile wet = loess.wetted();
        double excess = sheet.given(
                "excessWeight",
                "I",
                wet.integral(
                        site.depth(),
                        neutral,
                        (depth, soil) -> loess.find(soil)
                                .map(sinking -> Math.max(0, wet.overburden(depth) - sinking.initialPressure()))
                                .orElse(0.0)),
                KN_PER_M);
        double most = piles.friction(sheet, site.depth(), neutral, false).force(sheet, site.perimeter());
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.weight");
        return sheet.cite(Loess.textbook(sheet, "1.10"))
                .calc("weightDrag", "F_w = min(A_s/h_n*I, Q_s)", KN, area, neutral, excess, most);
    }
}
