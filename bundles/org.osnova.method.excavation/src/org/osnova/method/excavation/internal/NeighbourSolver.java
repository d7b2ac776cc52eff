package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.AddedLimits;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.Neighbour;
import org.osnova.method.excavation.SectionFooting;
import org.osnova.method.excavation.StressModel;
import org.osnova.model.ModelPackage;

/** The added deformation of an existing building, against the limits of SP 22.13330. */
@Component
public final class NeighbourSolver implements Solver<Neighbour> {

    /** The greatest distance between the points of one footing, in m. */
    private static final double PITCH = 6;

    private static final double WIDEST = 1000;

    /** A footing of the building, as a strip, with the x of its points. */
    private record Placed(FootingSite site, Strip strip, List<Double> points) {}

    @Override
    public void solve(Neighbour analysis, Context context, Worksheet sheet) {
        if (analysis.getModel() == StressModel.HELD_LAYER) {
            throw sheet.refuse(analysis, Literals.SECTION_INPUTS__MODEL, "heldForComparison");
        }
        sheet.restsOn(Trust.NOT_COVERED, "basis.preliminary");
        sheet.restsOn(Trust.NOT_COVERED, "basis.heave");
        sheet.section("section.loads", Clause.MECHANICS);
        List<Placed> footings = footings(analysis, context, sheet);
        List<Strip> building = footings.stream().map(Placed::strip).toList();
        List<Strip> all = Stream.concat(building.stream(), Sections.surcharges(analysis).stream())
                .toList();
        Sections.tabulate(sheet, all);

        sheet.section("section.trough", Clause.SP22.at("9.34"));
        Trough trough = Trough.of(sheet, analysis, Collections.max(footings.get(footings.size() - 1).points));
        double radius = sheet.value(
                "troughRadius", sheet.cite(Clause.SP22.at("9.34")).given("troughRadius", "r", trough.radius(), M));
        sheet.say("zoneEdge");

        sheet.section("section.added", Sections.publication(sheet));
        sheet.say("model." + analysis.getModel().getLiteral());
        sheet.say(analysis.isWallEffect() ? "partsRule" : "partsRuleNoWall");
        List<Station> stations = new ArrayList<>();
        for (Placed footing : footings) {
            sheet.progress((double) footings.indexOf(footing) / footings.size());
            sheet.say(
                    "footingAt",
                    Objects.toString(footing.site.foundation().getId(), ""),
                    M.of(footing.strip.distance()));
            Section section = Sections.of(sheet, analysis, footing.site.ground(), footing.site.depth(), all);
            footing.points.forEach(
                    x -> stations.add(station(analysis, section.with(building), footing.strip.width(), x, trough)));
        }
        publish(stations, sheet);
        double limit = check(analysis, context, stations, sheet);
        advise(analysis, footings.get(0), stations, sheet);
        sheet.figure("figure.neighbour", () -> NeighbourFigures.section(sheet, all, trough, radius, stations, limit));
    }

    private static List<Placed> footings(Neighbour analysis, Context context, Worksheet sheet) {
        List<Placed> footings = new ArrayList<>();
        double taken = 0;
        for (SectionFooting entry : analysis.getSection().stream()
                .sorted(Comparator.comparingDouble(SectionFooting::getDistance))
                .toList()) {
            if (Compare.below(entry.getDistance(), taken)) {
                throw sheet.refuse(entry, Literals.SECTION_FOOTING__DISTANCE, "overlap", M.of(taken));
            }
            FootingSite site = context.footing(entry.getFoundation());
            sheet.say("footingAt", Objects.toString(site.foundation().getId(), ""), M.of(entry.getDistance()));
            Strip strip = spread(entry, site.base(), Sections.strip(sheet, site, entry.getDistance()), sheet);
            if (strip.width() > WIDEST) {
                throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__WIDTH, "tooWide", M.of(WIDEST));
            }
            int parts = (int) Math.max(2, Math.ceil(Compare.rounded(strip.width() / PITCH)));
            boolean several =
                    Compare.above(strip.width(), PITCH) || analysis.getSection().size() == 1;
            footings.add(new Placed(
                    site,
                    strip,
                    several
                            ? IntStream.rangeClosed(0, parts)
                                    .mapToObj(i -> strip.distance() + strip.width() * i / parts)
                                    .toList()
                            : List.of(strip.centre())));
            taken = strip.farEdge();
        }
        return footings;
    }

    /** Spreads a row of pads along the wall. */
    private static Strip spread(SectionFooting entry, Base base, Strip strip, Worksheet sheet) {
        Double spacing = entry.getSpacing();
        if (spacing == null) {
            return strip;
        }
        if (!base.isRectangle() || Compare.below(spacing, base.length())) {
            throw sheet.refuse(entry, Literals.SECTION_FOOTING__SPACING, "badSpacing");
        }
        return new Strip(
                strip.distance(),
                strip.width(),
                sheet.calc("spreadPressure", "q′ = q*l/a", KPA, strip.pressure(), base.length(), spacing),
                strip.depth());
    }

    private static Station station(Neighbour analysis, Section building, double width, double x, Trough trough) {
        Stiffness linear = Stiffness.linear(building.poisson());
        ToDoubleFunction<ElasticField> settlement = field -> Vertical.of(building, field, x, width)
                .settlement(linear::strain, 1)
                .total();
        double wall = analysis.isWallEffect()
                ? settlement.applyAsDouble(building.field()) - settlement.applyAsDouble(building.freeField())
                : 0;
        double surcharge = analysis.getSurcharges().isEmpty()
                ? 0
                : settlement.applyAsDouble(
                        building.with(Sections.surcharges(analysis)).field());
        return new Station(x, trough.at(x), Math.max(0, wall), Math.max(0, surcharge));
    }

    private static void publish(List<Station> stations, Worksheet sheet) {
        Table table = sheet.table("addedSettlements")
                .symbol("x", M)
                .column("groundParts", "", MM)
                .column("wallParts", "", MM)
                .column("surchargeParts", "", MM)
                .symbol("s_ad", MM);
        stations.forEach(at -> table.row(
                at.x(),
                NONE.of(at.ground()).decimals(2),
                NONE.of(at.wall()).decimals(2),
                NONE.of(at.surcharge()).decimals(2),
                NONE.of(at.total()).decimals(2)));
        sheet.value("positions", stations.stream().map(Station::x).toList());
        sheet.value("groundParts", stations.stream().map(Station::ground).toList());
        sheet.value("wallParts", stations.stream().map(Station::wall).toList());
        sheet.value("surchargeParts", stations.stream().map(Station::surcharge).toList());
        sheet.value("addedSettlements", stations.stream().map(Station::total).toList());
    }

    /** Makes both checks, and returns the limit of settlement. */
    private static double check(Neighbour analysis, Context context, List<Station> stations, Worksheet sheet) {
        sheet.section("section.check", Clause.MECHANICS);
        double greatest = sheet.value(
                "maxAddedSettlement",
                sheet.given(
                        "maxAddedSettlement",
                        "s_ad",
                        stations.stream().mapToDouble(Station::total).max().orElseThrow(),
                        MM));
        double differential = sheet.value("differential", differential(stations, sheet));
        Station first = stations.get(0);
        Station last = stations.get(stations.size() - 1);
        sheet.value(
                "tilt",
                sheet.calc(
                        "tilt", "i = (s_1 - s_n)/(1000*L)", NONE, first.total(), last.total(), last.x() - first.x()));
        sheet.say("followsGround");
        sheet.cite(Clause.SP22.table("K.1"));
        if (context.edition() != Edition.SP) {
            sheet.warn("limitsOfSp");
        }
        double settlementLimit = sheet.value(
                "settlementLimit",
                sheet.given(
                        "Neighbour.settlementLimit",
                        "s_ad,u",
                        limit(analysis, analysis.getSettlementLimit(), "settlement", sheet),
                        MM));
        double differentialLimit = sheet.value(
                "differentialLimit",
                sheet.given(
                        "differentialLimit",
                        "(Δs/L)_u",
                        limit(analysis, analysis.getDifferentialLimit(), "differential", sheet),
                        NONE));
        sheet.check("addedSettlement", "s_ad ≤ s_ad,u", greatest, settlementLimit, MM);
        sheet.check("differential", "Δs/L ≤ (Δs/L)_u", differential, differentialLimit, NONE);
        return settlementLimit;
    }

    private static double differential(List<Station> stations, Worksheet sheet) {
        Optional<Integer> worst = IntStream.range(1, stations.size())
                .boxed()
                .filter(i ->
                        Compare.above(stations.get(i).x() - stations.get(i - 1).x(), 0.01))
                .max(Comparator.comparingDouble(
                        i -> Math.abs(stations.get(i - 1).slopeTo(stations.get(i)))));
        if (worst.isEmpty()) {
            return 0;
        }
        Station near = stations.get(worst.get() - 1);
        Station far = stations.get(worst.get());
        return sheet.calc(
                "differential",
                "Δs/L = abs(s_a - s_b)/(1000*(x_b - x_a))",
                NONE,
                near.total(),
                far.total(),
                far.x(),
                near.x());
    }

    private static double limit(Neighbour analysis, @Nullable Double given, String column, Worksheet sheet) {
        if (given != null) {
            if (given > 0 && analysis.getConditionCategory() == AddedLimits.DANGEROUS) {
                sheet.warn("dangerousWithLimit");
            }
            return given;
        }
        return AddedLimits.NEAR_NEW_WORKS
                .find(sheet, analysis.getStructure(), analysis.getConditionCategory(), column)
                .orElseThrow();
    }

    private static void advise(Neighbour analysis, Placed nearest, List<Station> stations, Worksheet sheet) {
        if (!sheet.holds()) {
            sheet.note("advice.failed");
        }
        if (Compare.below(nearest.strip.distance(), 4)) {
            sheet.note("advice.close");
        }
        Station worst = Collections.max(stations, Comparator.comparingDouble(Station::total));
        if (worst.surcharge() > Math.max(worst.ground(), worst.wall())) {
            sheet.note("advice.surcharge");
        }
        if (analysis.getConditionCategory() == AddedLimits.DANGEROUS) {
            sheet.note("advice.dangerous");
        }
        // Neither the clay's sensitivity nor the head of the water is in the project, so the advice states its own
        // condition.
        sheet.note("advice.sensitive");
        if (nearest.site.ground().strata().stream()
                .anyMatch(layer ->
                        layer.soil().findType().filter(SoilType::isClayey).isPresent())) {
            sheet.note("advice.creep");
        }
    }
}
