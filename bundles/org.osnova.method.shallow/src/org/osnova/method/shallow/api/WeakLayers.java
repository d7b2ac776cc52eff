package org.osnova.method.shallow.api;

import static org.osnova.text.Unit.KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Material;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.method.shallow.ShallowPackage;

/** The check of every layer under a footing, as {@code shallow.weakLayer} makes it. */
public final class WeakLayers {

    /** A layer's top within this of the base or of the reach, in m, lies on it. */
    private static final double SLACK = 0.001;

    private WeakLayers() {}

    /** The levels within the default reach, under a mean pressure. */
    public static List<WeakLevel> levels(FootingSite site, double pressure) {
        return levels(site, pressure, soil -> Optional.empty());
    }

    /** The same, with a method's own factors of R for the soils that it has them for. */
    public static List<WeakLevel> levels(
            FootingSite site, double pressure, Function<Material, Optional<Resistance.Factors>> factors) {
        return levels(site, pressure, reach(site, pressure, site.base().width()), factors);
    }

    /** H_c of the footing alone, but at least down to a soft layer that starts within {@code softLayerReach} below it. */
    public static double reach(FootingSite site, double pressure, double softLayerReach) {
        CompressibleDepth depth = site.summation(pressure)
                .withOptions(new CompressibleDepth.Options(softLayerReach, false))
                .compressibleDepth();
        return Math.max(
                depth.value(),
                depth.softLayer().map(layer -> layer.top() - site.depth()).orElse(0.0));
    }

    /** The tops of all layers but rock within a reach below the base. */
    public static List<WeakLevel> levels(FootingSite site, double pressure, double reach) {
        return levels(site, pressure, reach, soil -> Optional.empty());
    }

    private static List<WeakLevel> levels(
            FootingSite site, double pressure, double reach, Function<Material, Optional<Resistance.Factors>> factors) {
        Summation sum = site.summation(pressure);
        List<WeakLevel> levels = new ArrayList<>();
        for (Stratum layer : site.ground().strata()) {
            double z = layer.top() - site.depth();
            if (Compare.above(z, SLACK)
                    && Compare.atMost(z, reach + SLACK)
                    && layer.soil().type() != SoilType.ROCK
                    && sum.stress(z) > 0) {
                levels.add(WeakLevel.at(
                        site,
                        layer.top(),
                        sum.stress(z),
                        sum.relief(z),
                        pressure * site.base().area() / sum.stress(z),
                        factors));
            }
        }
        return levels;
    }

    /** Starts a section, and checks the worst of the levels, which it returns. With no level there is no check. */
    public static Optional<WeakLevel> check(
            Worksheet caller, FootingSite site, double pressure, List<WeakLevel> levels) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        sheet.section("section.weakLayer", Clause.SP22.at("5.6.25"));
        Optional<WeakLevel> worst = WeakLevel.worst(sheet, levels);
        worst.ifPresent(level -> {
            Summation sum = site.summation(pressure);
            double z = level.depth() - site.depth();
            if (sum.spreadPressure() == pressure) {
                sheet.show(
                        "spreadStress",
                        level.spread(),
                        "σ_zp = α*p",
                        KPA,
                        site.base().alpha(z),
                        pressure);
            } else {
                sheet.show(
                        "spreadStress",
                        level.spread(),
                        "σ_zp = α*(p - σ_zg,0)",
                        KPA,
                        site.base().alpha(z),
                        pressure,
                        sum.baseOverburden());
            }
            if (level.relief() > 0) {
                sheet.show(
                        "reliefStress",
                        level.relief(),
                        "σ_zγ = min(α_pit*σ_zg,0, σ_zp)",
                        KPA,
                        sum.pit().alpha(z),
                        sum.baseOverburden(),
                        level.spread());
            }
            level.check(sheet, site, pressure);
        });
        return worst;
    }
}
