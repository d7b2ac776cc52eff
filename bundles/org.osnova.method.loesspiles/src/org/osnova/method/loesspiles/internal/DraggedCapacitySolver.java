package org.osnova.method.loesspiles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.loesspiles.DraggedCapacity;
import org.osnova.method.loesspiles.LoesspilesPackage;
import org.osnova.method.piles.api.PileCap;
import org.osnova.method.piles.api.PileFigures;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileShaft;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** The load that a pile through loess may still take, and the checks of its group or wall. */
@Component
public final class DraggedCapacitySolver implements Solver<DraggedCapacity> {
    @Override
    public void solve(DraggedCapacity analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        LoessPiles piles = LoessPiles.of(sheet, site, analysis);
        Downdrag drag = Downdrag.of(sheet, piles);

        Clause source = Loess.textbook(sheet, "1.10");
        sheet.section("section.capacity", source);
        double holdsFrom = Math.max(site.depth(), drag.neutralDepth());
        PileShaft shaft = piles.friction(sheet, holdsFrom, site.tipDepth(), true);
        double friction = shaft.force(sheet, site.perimeter());
        Material soil = piles.ground().soilAt(site.tipDepth());
        double resistance = sheet.value("tipResistance", tipResistance(sheet, analysis, site, piles.read(soil)));
        boolean softens =
                !site.isDriven() && (soil.type().isClayey() || piles.loess().isCollapsible(soil));
        double capacity = sheet.value(
                "capacity",
                softens
                        ? sheet.cite(Clause.OWN)
                                .calc("boredCapacity", "F_d = 0.8*(R*A + Q_s)", KN, resistance, site.area(), friction)
                        : sheet.cite(source)
                                .calc("capacity", "F_d = R*A + Q_s", KN, resistance, site.area(), friction));
        double factor = sheet.value("dragFactor", dragFactor(sheet.cite(source), analysis, piles, drag));
        double allowable = sheet.value(
                "allowableLoad",
                sheet.calc(
                        "allowableLoad",
                        "P = F_d/γ_k - γ_c*F_n",
                        KN,
                        capacity,
                        analysis.getReliabilityFactor(),
                        factor,
                        drag.force()));
        sheet.figure("figure.pile", () -> figure(sheet, site, drag, shaft));

        checkLoads(sheet, analysis, piles, allowable);
        new BearingLayer(piles, analysis.isMinorBuilding()).check(sheet);
        checkSpacing(sheet, piles, soil.type() == SoilType.ROCK);
        PileWorking.amounts(sheet, piles.count(), site.area() * site.length());
    }

    private static double tipResistance(Worksheet sheet, DraggedCapacity analysis, PileSite site, Material soil) {
        Double given = analysis.getTipResistance();
        if (given != null) {
            return sheet.cite(Loess.textbook(sheet, "1.10")).given("givenResistance", "R", given, KPA);
        }
        if (!site.isDriven()
                || Compare.below(site.tipDepth(), 3)
                || !soil.type().isSand() && !(soil.type().isClayey() && Compare.atMost(soil.liquidityIndex(), 0.6))) {
            throw sheet.refuse(
                    analysis, LoesspilesPackage.Literals.DRAGGED_CAPACITY__TIP_RESISTANCE, "tipOutsideTable");
        }
        sheet.cite(Clause.SP24.table("7.2")).restsOn(PileTables.TIP);
        return sheet.given("tipResistance", "R", PileTables.tip(soil, site.tipDepth()), KPA);
    }

    private static double dragFactor(Worksheet sheet, DraggedCapacity analysis, LoessPiles piles, Downdrag drag) {
        double limit = piles.typeTwo() ? piles.limit(sheet) : 0;
        Double given = analysis.getDragFactor();
        if (given != null) {
            return sheet.given("dragFactor", "γ_c", given, NONE);
        }
        if (!piles.typeTwo() || !piles.selfWeight().isTypeTwo()) {
            return sheet.given("dragFactor", "γ_c", drag.force() == 0 ? 0 : 0.8, NONE);
        }
        return Compare.atMost(2 * limit, 50)
                ? sheet.given("dragFactor", "γ_c", 0.8, NONE)
                : sheet.calc(
                        "dragFactor",
                        "γ_c = 0.8*min((s_sl,g - 50)/(2*s_u - 50), 1)",
                        NONE,
                        piles.selfWeight().collapse(),
                        limit);
    }

    private static void checkLoads(Worksheet sheet, DraggedCapacity analysis, LoessPiles piles, double allowable) {
        sheet.section("section.loads", Clause.SP24.at("7.1.12"));
        double weight = PileWorking.weight(sheet, piles.site());
        PileLoads loads = piles.isWall()
                ? wallLoads(sheet, analysis, piles, allowable, weight)
                : groupLoads(sheet, analysis, piles, allowable, weight);
        sheet.value("minLoad", loads.min());
        sheet.value("unresistedMoment", loads.unresistedMoment());
        sheet.check("pileLoad", "N_max ≤ P", sheet.value("pileLoad", loads.max()), allowable, KN);
        loads.checkUplift(
                sheet,
                sheet.cite(Clause.OWN).calc("allowableUplift", "P_u = F_du/1.75", KN, analysis.getUpliftCapacity()));
        if (Compare.below(loads.min(), 0)) {
            sheet.warn("tension");
        }
        loads.checkMoment(sheet, analysis.isMomentCarried());
    }

    private static PileLoads wallLoads(
            Worksheet sheet, DraggedCapacity analysis, LoessPiles piles, double allowable, double weight) {
        PileSite site = piles.site();
        double cap = Inputs.number(analysis, LoesspilesPackage.Literals.DRAGGED_CAPACITY__CAP_WEIGHT);
        PileLoads loads = PileLoads.of(
                sheet,
                site,
                new PileLayout(Point.list(0, 0)),
                piles.pitch(),
                load -> PileLoads.Weights.factored(cap / 1.1, 0, weight));
        double vertical = site.greatest(LoadKind.ULTIMATE).getVertical();
        sheet.cite(Loess.textbook(sheet, "1.10"));
        if (Compare.above(vertical + cap, 0)) {
            sheet.value(
                    "maxPitch",
                    sheet.calc(
                            "maxPitch", "a_max = max(P - 1.1*W, 0)/(N_0 + G_d)", M, allowable, weight, vertical, cap));
        }
        return loads;
    }

    private static PileLoads groupLoads(
            Worksheet sheet, DraggedCapacity analysis, LoessPiles piles, double allowable, double weight) {
        PileSite site = piles.site();
        PileCap cap = PileCap.of(sheet, site, analysis);
        Double given = analysis.getCapWeight();
        PileLoads loads = PileLoads.of(
                sheet,
                site,
                PileLoads.Weights.factored(
                        given == null ? cap.weight(sheet, site) : given / 1.1, cap.buoyancy(sheet, site), weight));
        cap.draw(sheet, site, loads.loads());
        cap.amounts(sheet, site);
        double useful = sheet.cite(Loess.textbook(sheet, "1.10"))
                .calc("usefulLoad", "P_n = P - 1.1*(W + 20*d*a^2)", KN, allowable, weight, site.depth(), piles.pitch());
        if (Compare.above(useful, 0)) {
            sheet.value(
                    "requiredPiles",
                    sheet.calc(
                            "requiredPiles",
                            "n_req = N_0/P_n",
                            NONE,
                            site.greatest(LoadKind.ULTIMATE).getVertical(),
                            useful));
        }
        return loads;
    }

    private static void checkSpacing(Worksheet sheet, LoessPiles piles, boolean onRock) {
        if (piles.isAlone()) {
            return;
        }
        PileSite site = piles.site();
        double distance = piles.isWall()
                ? sheet.cite(Clause.MECHANICS)
                        .calc(
                                "wallDistance",
                                "a_w = min(2*a, sqrt(a^2 + (b_0 - D)^2))",
                                M,
                                piles.pitch(),
                                piles.wallWidth(),
                                site.size())
                : piles.pitch();
        PileWorking.checkSpacing(sheet, site, onRock, OptionalDouble.of(distance));
        if (Compare.above(piles.pitch(), 6 * site.size())) {
            sheet.warn("widePitch");
        }
    }

    private static Figure figure(Worksheet sheet, PileSite site, Downdrag drag, PileShaft shaft) {
        double neutral = Math.max(drag.neutralDepth(), site.depth());
        GroundSection section = PileFigures.pile(site)
                .diagram(Side.RIGHT, neutral, site.tipDepth(), shaft::at, sheet.text("holding"), KPA, Colour.BLUE);
        if (Compare.above(neutral, site.depth())) {
            // A drag from a test or from the soil's weight is drawn spread evenly.
            double even = drag.force() / (site.perimeter() * (neutral - site.depth()));
            section.diagram(
                            Side.RIGHT,
                            site.depth(),
                            neutral,
                            depth -> drag.friction()
                                    .map(friction -> friction.at(depth))
                                    .orElse(even),
                            sheet.text("dragging"),
                            KPA,
                            Colour.RED)
                    .line(neutral, Pen.LIMIT, Text.equation("h_n", neutral, M));
        }
        return section.figure();
    }

    @Override
    public boolean isNeeded(Context context) {
        return Loess.liesUnder(context.piles());
    }
}
