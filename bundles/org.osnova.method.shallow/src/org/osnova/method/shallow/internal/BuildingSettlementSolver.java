package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Limits;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.model.Building;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** The settlements of all a building's footings, and their unevenness. */
@Component
public final class BuildingSettlementSolver implements Solver<BuildingSettlement> {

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
        publish(all, sheet);

        Limits limits = context.limits(building);
        Settled deepest = Collections.max(all, Comparator.comparingDouble(Settled::value));
        deepest.explain(sheet);
        sheet.value("maxSettlement", deepest.value());
        OptionalDouble settlementLimit = Working.settlementLimit(
                sheet, limits, context.edition(), analysis.getSettlementLimit(), analysis.isUniformLayers());
        Working.checkSettlement(sheet, context.edition(), settlementLimit, deepest.value());

        sheet.section("section.unevenness", Clause.of(context.edition(), "5.6.5"));
        Optional<Bay> worst = Bay.worst(pairs, all);
        double difference = worst.map(bay -> explain(bay, pairs.size(), sheet)).orElse(0.0);
        sheet.value("maxRelativeDifference", difference);
        OptionalDouble differenceLimit = Common.limit(
                sheet,
                context.edition(),
                analysis.getRelativeDifferenceLimit(),
                limits.relativeDifference(),
                "relativeDifferenceLimit");
        differenceLimit.ifPresent(limit -> Bay.check(sheet, difference, limit));
        sheet.warn("stiffnessIgnored");
        if (!sheet.holds()) {
            sheet.note("remedies");
        }
        BuildingFigures.draw(sheet, all, worst);
        BuildingTables.springs(sheet, all);
        if (analysis.getBuildingArea() != null) {
            Common.coverage(
                    sheet,
                    sites.stream()
                            .mapToDouble(site -> Common.footprint(site, 0))
                            .sum(),
                    analysis.getBuildingArea());
        }
        if (analysis.isResize()) {
            Resizing.offer(analysis, all, pairs, new Sizing.Bounds(settlementLimit, differenceLimit), sheet);
        }
    }

    private static void publish(List<Settled> all, Worksheet sheet) {
        sheet.value("footings", all.stream().map(Settled::id).toList());
        sheet.value("settlements", all.stream().map(Settled::value).toList());
        sheet.value(
                "meanSettlement",
                sheet.calc(
                        "meanSettlement",
                        "s_m = ΣsA/ΣA",
                        MM,
                        all.stream()
                                .mapToDouble(each -> each.value() * each.area())
                                .sum(),
                        all.stream().mapToDouble(Settled::area).sum()));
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

    private static List<NeighbouringPairs.Pair> pairs(List<FootingSite> sites, Worksheet sheet) {
        NeighbouringPairs search = new NeighbouringPairs(
                sites.stream().map(site -> Common.centre(site.foundation())).toList());
        search.coincident().ifPresent(pair -> {
            throw sheet.refuse(
                    sites.get(pair.second()).foundation(),
                    ModelPackage.Literals.FOUNDATION__X,
                    "sameCentre",
                    sites.get(pair.first()).foundation().getId());
        });
        return search.all();
    }

    private static List<Settled> settle(
            BuildingSettlement analysis, Context context, List<FootingSite> sites, Worksheet sheet) {
        List<Pressed> footings =
                Cores.map(sites.size(), index -> Pressed.of(sites.get(index)), done -> sheet.progress(0));
        Neighbours neighbours = analysis.isNeighbours() ? Neighbours.of(context, footings, sheet) : Neighbours.NONE;
        List<Settled> all =
                Settled.all(footings, analysis, neighbours, done -> sheet.progress((double) done / sites.size()));
        for (Settled each : all) {
            Working.depthWarnings(
                    sheet, context.edition(), each.reported(sheet).settlement().depth(), true);
        }
        BuildingTables.settlements(sheet, all);
        List<String> overloaded = all.stream()
                .filter(each -> each.isOverloaded(sheet))
                .map(Settled::id)
                .toList();
        if (!overloaded.isEmpty()) {
            sheet.warn("overloaded", Common.some(sheet, overloaded));
        }

        return all;
    }

    private static double explain(Bay bay, int count, Worksheet sheet) {
        sheet.value("worstPair", List.of(bay.first().id(), bay.second().id()));
        sheet.say("worstOfPairs", count, bay.first().id(), bay.second().id());
        return sheet.show(
                "maxRelativeDifference",
                bay.relativeDifference(),
                "Δs/L = abs(s_i - s_j)/(1000*L)",
                NONE,
                bay.first().value(),
                bay.second().value(),
                bay.span());
    }
}
