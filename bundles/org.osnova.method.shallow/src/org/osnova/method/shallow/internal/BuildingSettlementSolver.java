package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Limits;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.model.Building;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** The settlements of all a building's footings, and their unevenness. */
@Component
public final class BuildingSettlementSolver implements Solver<BuildingSettlement> {

    /** Two neighbouring footings. */
    record Bay(Settled first, Settled second, double span) {
        double relativeDifference() {
            return Math.abs(first.value() - second.value()) / (1000 * span);
        }
    }

    @Override
    public void solve(BuildingSettlement analysis, Context context, Worksheet sheet) {
        Building building = building(analysis, context, sheet);
        List<FootingSite> sites = Common.footings(context, building).stream()
                .map(footing -> Common.open(sheet, context.footing(footing), LoadKind.SERVICE))
                .toList();
        if (sites.isEmpty()) {
            throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__BUILDING, "noFootings");
        }
        List<NeighbouringPairs.Pair> pairs = pairs(sites, sheet);
        sheet.section("section.footings", Clause.of(context.edition(), "5.6.31"));
        List<Settled> all = settle(analysis, context, sites, sheet);
        sheet.value("footings", all.stream().map(Settled::id).toList());
        sheet.value("settlements", all.stream().map(Settled::value).toList());
        sheet.value("meanSettlement", mean(all, sheet));

        Limits limits = context.limits(building);
        Settled deepest = Collections.max(all, Comparator.comparingDouble(Settled::value));
        deepest.explain(sheet);
        sheet.value("maxSettlement", deepest.value());
        Working.checkSettlement(
                sheet,
                context.edition(),
                Working.settlementLimit(
                        sheet, limits, context.edition(), analysis.getSettlementLimit(), analysis.isUniformLayers()),
                deepest.value());

        sheet.section("section.unevenness", Clause.of(context.edition(), "5.6.5"));
        Optional<Bay> worst = pairs.stream()
                .map(pair -> new Bay(all.get(pair.first()), all.get(pair.second()), pair.distance()))
                .reduce((one, other) ->
                        Compare.above(other.relativeDifference(), one.relativeDifference()) ? other : one);
        double difference = worst.map(bay -> explain(bay, pairs.size(), sheet)).orElse(0.0);
        sheet.value("maxRelativeDifference", difference);
        Common.limit(
                        sheet,
                        context.edition(),
                        analysis.getRelativeDifferenceLimit(),
                        limits.relativeDifference(),
                        "relativeDifferenceLimit")
                .ifPresent(limit -> sheet.check("relativeDifference", "Δs/L ≤ (Δs/L)_u", difference, limit, NONE));
        sheet.warn("stiffnessIgnored");
        if (!sheet.holds()) {
            sheet.note("remedies");
        }
        sheet.figure("figure.plan", () -> BuildingFigures.plan(sheet, all, worst));
        worst.ifPresent(bay -> sheet.figure("figure.row", () -> BuildingFigures.row(sheet, all, bay)));
        if (analysis.getBuildingArea() != null) {
            Common.coverage(
                    sheet,
                    sites.stream()
                            .mapToDouble(site -> Common.footprint(site, 0))
                            .sum(),
                    analysis.getBuildingArea());
        }
    }

    private static Building building(BuildingSettlement analysis, Context context, Worksheet sheet) {
        if (analysis.getBuilding() != null) {
            return analysis.getBuilding();
        }
        List<Building> buildings = context.project().getBuildings();
        if (buildings.size() != 1) {
            throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__BUILDING, "whichBuilding", buildings.size());
        }
        return buildings.get(0);
    }

    /** Nothing lies between two centres at one place, so they are always among the pairs, and are refused. */
    private static List<NeighbouringPairs.Pair> pairs(List<FootingSite> sites, Worksheet sheet) {
        List<NeighbouringPairs.Pair> pairs = NeighbouringPairs.of(
                sites.stream().map(site -> Common.centre(site.foundation())).toList());
        for (NeighbouringPairs.Pair pair : pairs) {
            if (Compare.atMost(pair.distance(), Neighbours.SAME_PLACE)) {
                throw sheet.refuse(
                        sites.get(pair.second()).foundation(),
                        ModelPackage.Literals.FOUNDATION__X,
                        "sameCentre",
                        sites.get(pair.first()).foundation().getId());
            }
        }
        return pairs;
    }

    private static List<Settled> settle(
            BuildingSettlement analysis, Context context, List<FootingSite> sites, Worksheet sheet) {
        Neighbours neighbours = new Neighbours(context, analysis, sheet);
        Table table = sheet.table("table.footings")
                .column("foundation")
                .symbol("x", M)
                .symbol("y", M)
                .symbol("b", M)
                .symbol("d", M)
                .symbol("p", KPA)
                .symbol("H_c", M)
                .symbol("s", MM);
        List<Settled> all = new ArrayList<>();
        for (FootingSite site : sites) {
            sheet.progress((double) all.size() / sites.size());
            Settled each = Settled.of(site, analysis, neighbours, sheet);
            Working.depthWarnings(sheet, context.edition(), each.settlement().depth(), true);
            table.row(
                    each.id(),
                    each.centre().x(),
                    each.centre().y(),
                    site.base().width(),
                    site.depth(),
                    each.pressure(),
                    each.settlement().depth().value(),
                    each.value());
            all.add(each);
        }
        List<String> overloaded = all.stream()
                .filter(each -> each.isOverloaded(sheet))
                .map(Settled::id)
                .toList();
        if (!overloaded.isEmpty()) {
            sheet.warn("overloaded", overloaded);
        }
        return all;
    }

    private static double mean(List<Settled> all, Worksheet sheet) {
        ToDoubleFunction<Settled> area = each -> Common.footprint(each.site(), 1);
        return sheet.calc(
                "meanSettlement",
                "s_m = ΣsA/ΣA",
                MM,
                all.stream()
                        .mapToDouble(each -> each.value() * area.applyAsDouble(each))
                        .sum(),
                all.stream().mapToDouble(area).sum());
    }

    private static double explain(Bay bay, int count, Worksheet sheet) {
        sheet.value("worstPair", List.of(bay.first.id(), bay.second.id()));
        sheet.say("worstOfPairs", count, bay.first.id(), bay.second.id());
        return sheet.show(
                "maxRelativeDifference",
                bay.relativeDifference(),
                "Δs/L = abs(s_i - s_j)/(1000*L)",
                NONE,
                bay.first.value(),
                bay.second.value(),
                bay.span);
    }
}
