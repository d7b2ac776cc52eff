package org.osnova.method.saline.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.figure.Chart;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Stratum;
import org.osnova.method.saline.Saline;
import org.osnova.method.saline.Suffosion;
import org.osnova.model.ModelPackage;

/** The settlement from leaching by downward seepage, or from full leaching. */
@Component
public final class SuffosionSolver implements Solver<Suffosion> {

    /** A saline slice with its β against time, and its ε_full. */
    record Washed(Slice slice, DoubleUnaryOperator degree, double fullStrain) {
        double strain(double time) {
            double reached = degree.applyAsDouble(time);
            return reached < UNTOUCHED ? 0 : fullStrain * Math.pow(reached, slice.exponent());
        }

        /** In mm. */
        double settlement(double time) {
            return 1000 * strain(time) * slice.part().thickness();
        }
    }

    /** Below this β a slice has no strain. */
    private static final double UNTOUCHED = 1e-6;

    @Override
    public void solve(Suffosion analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        if (!hasSalineBelow(site)) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__BOREHOLE, "noSaline");
        }
        Settlement ordinary = Leached.settle(site, sheet);
        sheet.value("compressibleDepth", ordinary.depth().value());

        sheet.section("suffosionSettlement", Leached.source(sheet));
        double life = Objects.requireNonNullElse(analysis.getServiceLife(), Double.POSITIVE_INFINITY);
        sheet.say(Double.isFinite(life) ? "degreeRule" : "fullLeaching");
        List<Washed> slices = wash(zone(site, ordinary, sheet), site.depth(), life, sheet);
        tabulate(slices, site.depth(), life, sheet);
        DoubleUnaryOperator suffosion = time ->
                slices.stream().mapToDouble(each -> each.settlement(time)).sum();
        double added = sheet.value(
                "suffosionSettlement",
                sheet.given("suffosionSettlement", "s_sf = Σs_i", suffosion.applyAsDouble(life), MM));
        double leached = slices.stream()
                .filter(each -> Compare.atLeast(each.degree.applyAsDouble(life), 0.01))
                .mapToDouble(each -> each.slice.part().bottom() - site.depth())
                .max()
                .orElse(0);
        sheet.value("leachedDepth", sheet.given("leachedDepth", "z_l", leached, M));
        double total = sheet.value(
                "totalSettlement", sheet.calc("totalSettlement", "s_tot = s + s_sf", MM, ordinary.value(), added));
        sheet.check(
                "settlement",
                "s + s_sf ≤ s_u",
                total,
                Footings.requiredLimit(sheet, site, analysis, analysis.getSettlementLimit()),
                MM);
        if (!slices.isEmpty()) {
            sheet.figure(
                    "figure.section", () -> SalineFigures.section(sheet, site, ordinary.summation(), slices, life));
            sheet.figure("figure.degree", () -> SalineFigures.degree(site, slices, life));
        }
        if (Double.isFinite(life)) {
            sheet.figure(
                    "figure.suffosionInTime",
                    () -> SalineFigures.inTime(Chart.sample(0, life, suffosion), "s_sf", MM)
                            .downward()
                            .figure());
        }
        Leached.finish(analysis, site, sheet);
    }

    /** Down to H_c and, under SP, on through the clayey soils that hold gypsum (6.3.9). */
    private static List<Slice> zone(FootingSite site, Settlement ordinary, Worksheet sheet) {
        Context context = site.context();
        double compressed = site.depth() + ordinary.depth().value();
        List<Slice> slices = Slice.between(
                ordinary.summation(), site.depth(), compressed, soil -> context.trait(soil, Saline.class));
        Function<Material, Optional<Saline>> gypseous = soil ->
                context.trait(soil, Saline.class).filter(trait -> soil.type().isClayey() && !trait.isReadilySoluble());
        double bottom = site.ground().strata().stream()
                .filter(layer -> site.edition() == Edition.SP
                        && gypseous.apply(layer.soil()).isPresent())
                .mapToDouble(Stratum::bottom)
                .max()
                .orElse(0);
        if (Compare.above(bottom, compressed)) {
            sheet.say("deepZone", M.of(bottom - site.depth()));
            slices.addAll(Slice.between(ordinary.summation(), compressed, bottom, gypseous));
            if (Compare.atLeast(bottom, site.ground().end())) {
                sheet.warn("salineToEnd");
            }
        }
        return slices.stream().filter(Slice::isSaline).toList();
    }

    private static List<Washed> wash(List<Slice> slices, double base, double life, Worksheet sheet) {
        Map<Material, Flow> flows = new HashMap<>();
        List<Washed> washed = new ArrayList<>();
        double above = 0;
        for (Slice slice : slices) {
            double own = slice.gypsum() * slice.part().thickness();
            double passed = above + own / 2;
            DoubleUnaryOperator degree = time -> 1;
            if (Double.isFinite(life) && !slice.leachesAtOnce()) {
                Flow flow = flows.computeIfAbsent(
                        slice.soil(), soil -> Flow.of(soil, slice.trait().orElseThrow(), sheet));
                degree = time -> flow.degree(time, slice.part().middle() - base, passed);
            }
            washed.add(new Washed(slice, degree, degree.applyAsDouble(life) < UNTOUCHED ? 0 : slice.fullStrain(sheet)));
            above += own;
        }
        return washed;
    }

    private static void tabulate(List<Washed> slices, double base, double life, Worksheet sheet) {
        sheet.say("strainRule");
        Table table = sheet.table("table.slices")
                .column("soil")
                .symbol("z", M)
                .symbol("h", M)
                .symbol("σ", KPA)
                .symbol("d_0", NONE)
                .symbol("β", NONE)
                .symbol("ε_full", NONE)
                .symbol("ε", NONE)
                .symbol("s_i", MM);
        slices.forEach(each -> table.row(
                each.slice.soil().id(),
                each.slice.part().middle() - base,
                each.slice.part().thickness(),
                each.slice.stress(),
                each.slice.gypsum(),
                NONE.of(each.degree.applyAsDouble(life)).decimals(3),
                each.fullStrain,
                NONE.of(each.strain(life)).decimals(4),
                NONE.of(each.settlement(life)).decimals(1)));
    }

    private static boolean hasSalineBelow(FootingSite site) {
        return site.ground().between(site.depth(), site.ground().end()).stream()
                .anyMatch(part -> site.context().hasTrait(part.soil(), "saline"));
    }

    @Override
    public boolean isNeeded(Context context) {
        return hasSalineBelow(context.footing());
    }
}
