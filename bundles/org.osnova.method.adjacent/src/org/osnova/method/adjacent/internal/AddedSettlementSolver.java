package org.osnova.method.adjacent.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.adjacent.AddedSettlement;
import org.osnova.method.adjacent.AdjacentPackage;
import org.osnova.method.adjacent.Measure;
import org.osnova.text.Text;

/** The movement that new footings add to an existing building, by corner points. */
@Component
public final class AddedSettlementSolver implements Solver<AddedSettlement> {

    /** Setbacks are tried in halves of a metre up to 20 m. */
    private static final int SETBACKS = 40;

    @Override
    public void solve(AddedSettlement analysis, Context context, Worksheet sheet) {
        FootingSite existing = context.footing();
        Point from = point(analysis, analysis.getFrom(), AdjacentPackage.Literals.ADDED_SETTLEMENT__FROM, sheet);
        Point to = point(analysis, analysis.getTo(), AdjacentPackage.Literals.ADDED_SETTLEMENT__TO, sheet);
        double width = from.distance(to);
        Movement.requireNearDistance(analysis, width, sheet);
        Criteria criteria = Criteria.of(analysis, context.edition(), sheet);
        List<NewFooting> footings = analysis.getNewFoundations().stream()
                .distinct()
                .map(foundation -> NewFooting.of(analysis, existing, foundation, sheet))
                .toList();
        Bowl bowl = new Bowl(
                existing,
                footings,
                from,
                Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x())),
                sheet.value("compressibleBottom", bottom(footings, sheet)));

        Movement moved = settle(bowl, analysis.getNearDistance(), width, sheet);
        if (Compare.above(moved.far(), moved.edge() + 0.1)) {
            throw sheet.refuse(
                    analysis,
                    AdjacentPackage.Literals.ADDED_SETTLEMENT__FROM,
                    "notFacing",
                    MM.of(moved.edge()),
                    MM.of(moved.far()));
        }
        boolean holds = criteria.check(moved, sheet);
        boolean deeper = checkDepth(analysis, bowl, sheet);

        sheet.section("measures", Criteria.source(sheet));
        IntStream.rangeClosed(0, SETBACKS)
                .mapToDouble(halves -> halves / 2.0)
                .filter(setback -> criteria.check(bowl.movement(setback, moved.near(), width), sheet.scratch()))
                .findFirst()
                .ifPresentOrElse(
                        setback -> sheet.value("setback", sheet.given("setback", "Δ", setback, M)),
                        () -> sheet.warn("noSetback"));
        advise(bowl, holds, deeper, sheet);
        sheet.figure("figure.plan", () -> AdjacentFigures.plan(sheet, bowl, moved));
        sheet.figure("figure.section", () -> AdjacentFigures.section(sheet, bowl, moved));
    }

    private static Point point(AddedSettlement analysis, List<Double> coordinates, EAttribute field, Worksheet sheet) {
        if (coordinates.size() != 2) {
            throw sheet.refuse(analysis, field, "notAPoint");
        }
        return new Point(coordinates.get(0), coordinates.get(1));
    }

    /** One bottom serves every point, since the small stress outside a footing would give no zone of its own. */
    private static double bottom(List<NewFooting> footings, Worksheet sheet) {
        sheet.section("newFoundations", Clause.OWN);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.method");
        sheet.say("pressureRule");
        Table table = sheet.table("newFoundations")
                .column("foundation")
                .symbol("x", M)
                .symbol("y", M)
                .symbol("b", M)
                .symbol("l", M)
                .symbol("d", M)
                .symbol("p", KPA)
                .symbol("p_0", KPA)
                .symbol("H_c", M);
        double bottom = 0;
        for (int i = 0; i < footings.size(); i++) {
            sheet.progress((double) i / footings.size());
            NewFooting each = footings.get(i);
            CompressibleDepth depth = each.compressibleDepth(footings);
            Working.depthWarnings(sheet, each.site().edition(), depth, false);
            LoadedArea area = each.area();
            table.row(
                    each.site().foundation().getId(),
                    area.centre().x(),
                    area.centre().y(),
                    area.width(),
                    area.length(),
                    each.site().depth(),
                    each.pressure(),
                    area.pressure(),
                    depth.value());
            bottom = Math.max(bottom, each.site().depth() + depth.value());
        }
        return sheet.given("compressibleBottom", "max(d + H_c)", bottom, M);
    }

    private static Movement settle(Bowl bowl, double near, double width, Worksheet sheet) {
        sheet.section("section.points", Clause.SP22.at("5.6.37"));
        sheet.say("settlementRule", M.of(bowl.existing().depth()), M.of(near), M.of(width));
        if (sheet.isRecording() && bowl.bottom() > bowl.existing().depth()) {
            Table table = sheet.table("table.slices")
                    .column("soil")
                    .column("bottom", "", M)
                    .symbol("E", MPA)
                    .symbol("σ_a", KPA)
                    .symbol("σ_b", KPA)
                    .symbol("σ_n", KPA)
                    .symbol("s_a", MM)
                    .symbol("s_b", MM)
                    .symbol("s_n", MM);
            for (Stratum slice : bowl.existing()
                    .ground()
                    .slices(bowl.existing().depth(), bowl.bottom(), Math.max(1, bowl.bottom() / 20))) {
                DoubleFunction<Text> stress =
                        distance -> NONE.of(NewFooting.stress(bowl.footings(), bowl.point(distance))
                                        .applyAsDouble(slice.bottom()))
                                .decimals(1);
                DoubleFunction<Text> part = distance -> NONE.of(bowl.settlement(distance, slice.top(), slice.bottom()))
                        .decimals(2);
                table.row(
                        slice.soil().id(),
                        slice.bottom(),
                        slice.soil().modulus(),
                        stress.apply(0),
                        stress.apply(near),
                        stress.apply(width),
                        part.apply(0),
                        part.apply(near),
                        part.apply(width));
            }
        }
        Movement moved = bowl.movement(0, near, width);
        sheet.value("edgeSettlement", sheet.given("edgeSettlement", "s_a", moved.edge(), MM));
        sheet.value("nearSettlement", sheet.given("nearSettlement", "s_b", moved.inner(), MM));
        sheet.given("farSettlement", "s_n", moved.far(), MM);
        return moved;
    }

    /** Digging below the old base is not in the settlement. Tells whether a new base is deeper, allowing for its distance. */
    private static boolean checkDepth(AddedSettlement analysis, Bowl bowl, Worksheet sheet) {
        sheet.section("section.depth", Clause.OWN);
        BiFunction<NewFooting, Worksheet, Double> reduced = (each, on) -> on.calc(
                on.text("reducedDepth", each.site().foundation().getId()),
                "d_r = d - min(max((g - 1)/5, 0), 1)",
                M,
                each.site().depth(),
                Compare.rounded(-bowl.extent(each).getMax()));
        double depth = reduced.apply(
                Collections.max(
                        bowl.footings(), Comparator.comparingDouble(each -> reduced.apply(each, sheet.scratch()))),
                sheet);
        if (analysis.isPitChecked()) {
            sheet.warn("pitDeclared");
        } else if (!sheet.check(
                "deeperBase", "d_r ≤ d_e", depth, bowl.existing().depth(), M)) {
            sheet.note("checkPit");
        }
        return Compare.above(depth, bowl.existing().depth());
    }

    private static void advise(Bowl bowl, boolean holds, boolean deeper, Worksheet sheet) {
        double base = bowl.existing().depth();
        List<Measure> measures = Measure.VALUES.stream()
                .filter(measure -> switch (measure) {
                    case DIG_IN_BAYS ->
                        bowl.footings().stream()
                                .anyMatch(each -> Compare.atLeast(each.site().depth(), base));
                    case SHEET_PILE_WALL -> deeper;
                    case CANTILEVER -> !holds;
                    case SEPARATING_WALL ->
                        !holds
                                && bowl.existing().ground().between(base, bowl.bottom()).stream()
                                        .anyMatch(part ->
                                                Compare.atMost(part.soil().modulus(), 7));
                })
                .toList();
        sheet.value("measures", measures);
        measures.forEach(measure -> sheet.say("advice." + measure.getLiteral()));
        sheet.say("advice.always");
        sheet.warn("stiffnessIgnored");
    }
}
