package org.osnova.method.reinforced.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.model.meta.Names;

/** The reinforced ground with its tips at one depth z_t below the base, and whether the search may end there. */
record Trial(double tips, List<WeakSoil> weak, Grid grid, Settlement settlement, boolean enough) {

    static Trial of(Task task, double tips, Worksheet sheet) {
        sheet.section("section.soils", task.source());
        List<WeakSoil> weak = WeakSoil.above(task, tips, sheet);
        sheet.value("requiredVoidRatios", weak.stream().map(WeakSoil::required).toList());
        sheet.value("leastVoidRatios", weak.stream().map(WeakSoil::least).toList());
        weak.stream()
                .max(Comparator.comparingDouble(each -> each.least() / each.required()))
                .ifPresentOrElse(
                        worst -> {
                            if (!sheet.check("compaction", "e_min ≤ e_req", worst.least(), worst.required(), NONE)) {
                                sheet.note("doesNotSuit", worst.soil().id());
                            }
                        },
                        () -> sheet.warn("noWeakSoil"));
        Grid grid = Grid.of(task, weak, sheet);

        sheet.section("section.depth", task.source());
        boolean reaches = sheet.check(
                "reach",
                "z_req ≤ z_t",
                sheet.value("requiredDepth", requiredDepth(task, grid.cushion(), sheet)),
                tips,
                M);
        sheet.value("elementLength", sheet.calc("elementLength", "L = z_t - h_c", M, tips, grid.cushion()));

        sheet.section("section.settlement", task.source().formula("10"));
        Settlement settlement = settle(task, tips, weak, grid, sheet);
        sheet.value("compressibleDepth", settlement.depth().value());
        double value = sheet.value("settlement", Working.settlement(sheet, settlement));
        boolean settles =
                sheet.check("settlement", "s ≤ s_u", value, task.analysis().getSettlementLimit(), MM);
        boolean bears = underlying(task, tips, sheet);
        return new Trial(
                tips,
                weak,
                grid,
                settlement,
                Compare.atLeast(tips, task.firmDepth())
                        || reaches && (Compare.atLeast(tips, task.naturalDepth()) || settles && bears));
    }

    private static double requiredDepth(Task task, double cushion, Worksheet sheet) {
        FootingSite site = task.site();
        double ratio = switch (task.layout()) {
            case CLUSTER -> 2;
            case BAND -> task.analysis().getBandDepthRatio();
            case FIELD -> 0;
        };
        double required = sheet.calc(
                sheet.text("depthForLayout", Names.of(task.layout())),
                "z_1 = h_c + k*b",
                M,
                cushion,
                ratio,
                site.base().width());
        double bottom = site.depth() + task.naturalDepth();
        if (site.ground().between(site.depth(), bottom).stream()
                .anyMatch(part -> Task.isVerySoft(part.soil())
                        || part.soil().type().isClayey()
                        || Compare.above(part.bottom(), site.ground().waterDepth()))) {
            required = Math.max(required, sheet.given("depthThroughZone", "z_2", task.naturalDepth(), M));
        }
        if (Task.isVerySoft(site.soil())) {
            double firm = site.ground().strata().stream()
                    .filter(layer -> layer.top() > site.depth() && !Task.isVerySoft(layer.soil()))
                    .mapToDouble(Stratum::top)
                    .findFirst()
                    .orElse(site.ground().end());
            required = Math.max(required, sheet.given("depthThroughSoft", "z_3", firm - site.depth(), M));
        }
        return sheet.given("governingDepth", "z_req", Math.min(required, task.firmDepth()), M);
    }

    private static Settlement settle(Task task, double tips, List<WeakSoil> weak, Grid grid, Worksheet sheet) {
        Map<Material, Double> moduli = new LinkedHashMap<>();
        weak.forEach(each -> moduli.put(each.soil(), each.improvedModulus(grid.share(), sheet)));
        sheet.value("improvedModuli", moduli.values());
        double cushionModulus = task.analysis().getCushionModulus();
        sheet.say("improvedProfile", M.of(grid.cushion()), MPA.of(cushionModulus), M.of(tips));
        double base = task.site().depth();
        Profile improved = task.site()
                .ground()
                .withSoils(
                        base,
                        base + tips,
                        soil -> moduli.containsKey(soil) ? withModulus(soil, moduli.get(soil)) : soil)
                .withSoils(base, base + grid.cushion(), soil -> withModulus(soil, cushionModulus));
        return task.site().withGround(improved).summation(task.pressure()).run();
    }

    private static Material withModulus(Material soil, double modulus) {
        return soil.with(Property.MODULUS, modulus).without(Property.RELOAD_MODULUS);
    }

    /** The natural soil at the tips and at the layers below them. */
    private static boolean underlying(Task task, double tips, Worksheet sheet) {
        FootingSite site = task.site();
        double first = site.depth() + tips;
        double last =
                site.depth() + Math.max(tips, task.naturalDepth()) + site.base().width();
        double overburden = site.ground().overburden(site.depth());
        DoubleStream tops = site.ground().strata().stream()
                .mapToDouble(Stratum::top)
                .filter(top -> Compare.above(top, first) && Compare.below(top, last));
        List<WeakLevel> levels = DoubleStream.concat(DoubleStream.of(first), tops)
                .filter(depth -> site.ground().soilAt(depth).type() != SoilType.ROCK)
                .mapToObj(depth -> level(site, depth, task.pressure() - overburden))
                .toList();
        sheet.section("section.underlying", Clause.SP22.at("5.6.25"));
        sheet.say("lesserResistance");
        return WeakLevel.worst(sheet, levels)
                .map(level -> {
                    double alpha = site.base().alpha(level.depth() - site.depth());
                    sheet.show(
                            "spreadStress",
                            level.spread(),
                            "σ_zp = α*(p - σ_zg,0)",
                            KPA,
                            alpha,
                            task.pressure(),
                            overburden);
                    sheet.show(
                            "conditionalArea",
                            level.area(),
                            "A_z = A/α",
                            M2,
                            site.base().area(),
                            alpha);
                    level.explain(sheet, site.base());
                    return sheet.check(
                            "underlyingLayer",
                            "σ_z ≤ R_z",
                            sheet.value("underlyingStress", level.stress()),
                            sheet.value(
                                    "underlyingResistance", level.resistance().value()),
                            KPA);
                })
                .orElse(true);
    }

    private static WeakLevel level(FootingSite site, double depth, double netPressure) {
        double alpha = site.base().alpha(depth - site.depth());
        WeakLevel level =
                WeakLevel.at(site, depth, alpha * netPressure, 0, site.base().area() / alpha);
        Resistance averaged =
                Resistance.of(site.ground(), level.setting(), level.resistance().width());
        return averaged.value() < level.resistance().value() ? level.with(averaged) : level;
    }
}
