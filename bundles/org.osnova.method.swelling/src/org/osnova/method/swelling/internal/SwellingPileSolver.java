package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.method.swelling.SwellingPile;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** Piles in swelling ground: their capacity once it is soaked, and their uplift or heave. */
@Component
public final class SwellingPileSolver implements Solver<SwellingPile> {

    /** A sum over the piles' positions below this, in m or m², is none. */
    private static final double NEGLIGIBLE = 0.01;

    @Override
    public void solve(SwellingPile analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        Column column = Column.open(analysis, context, sheet);
        PileWorking.describe(sheet, site);
        double weight =
                sheet.calc("pileWeight", "G = γ_b*A*L", KN, analysis.getPileUnitWeight(), site.area(), site.length());
        Clause code = Clause.SP24.at("10");
        sheet.section("section.forces", code);
        sheet.restsOn(Trust.RECALLED, "basis.piles");
        PileLoads loads = loads(analysis, site, weight, sheet);
        sheet.value("unresistedMoment", loads.unresistedMoment());
        loads.checkMoment(sheet, analysis.isMomentCarried());

        sheet.section("capacity", code);
        SoakedPile pile = new SoakedPile(analysis, site, sheet);
        sheet.check(
                "compression",
                "N_max ≤ F_d/γ_k",
                loads.max(),
                sheet.value("capacity", pile.capacity()) / analysis.getReliabilityFactor(),
                KN);

        Column.Heave heave = column.heave(sheet);
        sheet.value("swellZoneBottom", heave.bottom());
        sheet.value("groundHeave", heave.at(0));
        sheet.section("section.lifting", code);
        List<Text> forces = Compare.above(site.tipDepth(), heave.bottom())
                ? anchored(pile, heave, loads.min())
                : lifted(analysis, site, heave, loads.min(), sheet);
        sheet.warn("gapUnderCap", MM.of(heave.at(0)));
        PileWorking.amounts(sheet, site.positions().size(), site.area() * site.length());
        sheet.figure("figure.pile", () -> SwellingFigures.pile(sheet, site, heave, loads.min(), forces));
    }

    /** The greatest ultimate and the least service load on a pile, each with the pile's weight. */
    private static PileLoads loads(SwellingPile analysis, PileSite site, double weight, Worksheet sheet) {
        PileLayout layout = layout(site, sheet);
        double lever = Objects.requireNonNullElse(analysis.getCapHeight(), site.depth());
        if (analysis.getCapHeight() == null && Compare.above(site.height(), lever)) {
            sheet.warn("shortLever", M.of(site.height()));
        }
        Function<Load, PileLayout.Share> share = load -> layout.share(
                load.getVertical() + analysis.getCapWeight(),
                load.getMomentLength() + load.getShearLength() * lever,
                load.getMomentWidth() + load.getShearWidth() * lever,
                weight);
        List<Load> all = Stream.of(LoadKind.SERVICE, LoadKind.ULTIMATE)
                .flatMap(kind -> site.loads(kind).stream())
                .toList();
        sheet.say("pileForces");
        Table table = sheet.table("table.forces")
                .column("Load")
                .column("kind")
                .symbol("N + G_c", KN)
                .symbol("M_l", KN_M)
                .symbol("M_b", KN_M)
                .symbol("N_max", KN)
                .symbol("N_min", KN);
        for (Load load : all) {
            PileLayout.Share each = share.apply(load);
            table.row(
                    load.getId(),
                    load.getKind(),
                    each.vertical(),
                    Compare.rounded(each.momentX()),
                    Compare.rounded(each.momentY()),
                    each.max(),
                    each.min());
            if (Compare.below(each.min(), 0)) {
                sheet.warn("inTension", load.getId(), KN.of(-each.min()));
            }
        }
        PileLayout.Share heaviest = Collections.max(
                site.loads(LoadKind.ULTIMATE).stream().map(share).toList(),
                Comparator.comparingDouble(PileLayout.Share::max));
        return new PileLoads(
                heaviest.loads(),
                heaviest.vertical() / layout.count() + weight,
                heaviest.max(),
                site.loads(LoadKind.SERVICE).stream()
                        .map(share)
                        .mapToDouble(PileLayout.Share::min)
                        .min()
                        .orElseThrow(),
                all.stream()
                        .map(share)
                        .mapToDouble(PileLayout.Share::unresisted)
                        .max()
                        .orElseThrow());
    }

    /** The piles about their principal axes; a direction in which they hardly spread takes no moment. */
    private static PileLayout layout(PileSite site, Worksheet sheet) {
        List<Point> piles = site.positions();
        ToDoubleFunction<ToDoubleFunction<Point>> sum =
                term -> Math.abs(piles.stream().mapToDouble(term).sum());
        if (Stream.<ToDoubleFunction<Point>>of(Point::x, Point::y, at -> at.x() * at.y())
                .anyMatch(term -> Compare.above(sum.applyAsDouble(term), NEGLIGIBLE))) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.PILE_FOUNDATION__POSITIONS, "offCentre");
        }
        boolean alongX = Compare.atLeast(sum.applyAsDouble(at -> at.x() * at.x()), NEGLIGIBLE);
        boolean alongY = Compare.atLeast(sum.applyAsDouble(at -> at.y() * at.y()), NEGLIGIBLE);
        Point centre = new Point(
                piles.stream().mapToDouble(Point::x).average().orElseThrow(),
                piles.stream().mapToDouble(Point::y).average().orElseThrow());
        return new PileLayout(piles.stream()
                .map(at -> new Point(alongX ? at.x() - centre.x() : 0, alongY ? at.y() - centre.y() : 0))
                .toList());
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
                        "F_h = N_min + F_du/γ_k",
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
                        "h_p = max((h_0 - h_t)*Ω + h_t - r*N_min/u, 0)",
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
