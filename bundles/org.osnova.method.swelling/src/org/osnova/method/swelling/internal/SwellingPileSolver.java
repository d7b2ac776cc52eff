package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.method.swelling.SwellingPile;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Piles in swelling ground: their capacity once it is soaked, and their uplift or heave. */
@Component
public final class SwellingPileSolver implements Solver<SwellingPile> {

    @Override
    public void solve(SwellingPile analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        Column column = Column.open(analysis, context, sheet);
        sheet.section("section.pile", Clause.MECHANICS);
        sheet.say("pileIs", M.of(site.tipDepth()), M2.of(site.area()), M.of(site.perimeter()));
        double weight =
                sheet.calc("pileWeight", "G = γ_b*A*L", KN, analysis.getPileUnitWeight(), site.area(), site.length());
        Clause code = Clause.SP24.at("10");
        sheet.restsOn(Trust.RECALLED, "basis.piles");
        CapForces cap = cap(analysis, site, sheet);
        List<Load> ultimate = site.loads(LoadKind.ULTIMATE);
        List<Load> service = site.loads(LoadKind.SERVICE);
        double heaviest = sheet.calc("heaviestPile", "N_u = N_max + G", KN, cap.explain(sheet, ultimate), weight);
        double lightest = sheet.calc("lightestPile", "N_s = N_min + G", KN, cap.least(service), weight);
        List<Load> all = Stream.concat(service.stream(), ultimate.stream()).toList();
        cap.checkMoment(sheet, all, analysis.isMomentCarried());
        all.stream()
                .filter(load -> Compare.below(cap.least(load) + weight, 0))
                .forEach(load -> sheet.warn("inTension", load.getId(), KN.of(-cap.least(load) - weight)));

        sheet.section("capacity", code);
        SoakedPile pile = new SoakedPile(analysis, site, sheet);
        sheet.check(
                "compression",
                "N_u ≤ F_d/γ_k",
                heaviest,
                sheet.value("capacity", pile.capacity()) / analysis.getReliabilityFactor(),
                KN);

        Column.Heave heave = column.heave(sheet);
        sheet.value("swellZoneBottom", heave.bottom());
        sheet.value("groundHeave", heave.at(0));
        sheet.section("section.lifting", code);
        List<Text> forces = Compare.above(site.tipDepth(), heave.bottom())
                ? anchored(pile, heave, lightest)
                : lifted(analysis, site, heave, lightest, sheet);
        sheet.warn("gapUnderCap", MM.of(heave.at(0)));
        sheet.amount("pileCount", site.positions().size(), new Unit("pcs"));
        sheet.amount("piles", site.positions().size() * site.area() * site.length(), M3);
        sheet.figure("figure.pile", () -> SwellingFigures.pile(sheet, site, heave, lightest, forces));
    }

    private static CapForces cap(SwellingPile analysis, PileSite site, Worksheet sheet) {
        double lever = Objects.requireNonNullElse(analysis.getCapHeight(), site.depth());
        if (analysis.getCapHeight() == null && Compare.above(site.height(), lever)) {
            sheet.warn("shortLever", M.of(site.height()));
        }
        return CapForces.of(sheet, site, analysis.getCapWeight(), lever);
    }

    /** The tip is below the zone. Returns the labels of the lifting and the holding force. */
    private static List<Text> anchored(SoakedPile pile, Column.Heave heave, double load) {
        Worksheet sheet = pile.sheet();
        double uplift = sheet.value("upliftForce", pile.uplift(heave.bottom()));
        double anchor = sheet.value("anchorCapacity", pile.anchor(heave.bottom()));
        sheet.check(
                "uplift",
                "F_sw ≤ F_h",
                uplift,
                sheet.calc(
                        "holdingForce",
                        "F_h = N_s + F_du/γ_k",
                        KN,
                        load,
                        anchor,
                        pile.analysis().getReliabilityFactor()),
                KN);
        sheet.warn("reinforceShaft", KN.of(Math.max(uplift - load, 0)));
        return List.of(Text.equation("F_sw", uplift, KN), Text.equation("F_du", anchor, KN));
    }

    /** The tip is within the zone, and the pile rises with it. Returns the label of its heave. */
    private static List<Text> lifted(
            SwellingPile analysis, PileSite site, Column.Heave heave, double load, Worksheet sheet) {
        if (!site.isDriven()) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "boredInZone", M.of(heave.bottom()));
        }
        double share = Inputs.number(analysis, SwellingPackage.Literals.SWELLING_PILE__HEAVE_SHARE);
        double rise = sheet.value(
                "pileHeave",
                sheet.calc(
                        "pileHeave",
                        "h_p = max((h_0 - h_t)*Ω + h_t - r*N_s/u, 0)",
                        MM,
                        heave.at(0),
                        heave.at(site.tipDepth()),
                        share,
                        analysis.getLoadRelief(),
                        load,
                        site.perimeter()));
        sheet.check("heave", "h_p ≤ h_u", rise, Column.heaveLimit(analysis, site, sheet), MM);
        return List.of(Text.equation("h_p", rise, MM));
    }

    @Override
    public boolean isNeeded(Context context) {
        return Column.swellsBelow(context.piles(), context.piles().depth());
    }
}
