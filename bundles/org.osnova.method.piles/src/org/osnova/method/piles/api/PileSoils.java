package org.osnova.method.piles.api;

import java.util.List;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.piles.PilesPackage;

/** How the pile tables read a soil, and which soils a pile must not rely on. */
public final class PileSoils {
    private PileSoils() {}

    /** The soil as the tables read it: lean sandy loam as silty sand, coarse fragments as gravelly sand or as their filler. */
    public static Material read(Material soil) {
        if (soil.type() == SoilType.SANDY_LOAM
                && soil.has(Property.PLASTICITY_INDEX)
                && soil.has(Property.VOID_RATIO)
                && Compare.atMost(soil.get(Property.PLASTICITY_INDEX), 0.04)
                && Compare.below(soil.voidRatio(), 0.8)) {
            return Material.of(soil.id(), SoilType.SILTY_SAND);
        }
        if (soil.type() != SoilType.COARSE_FRAGMENT) {
            return soil;
        }
        return soil.has(Property.LIQUIDITY_INDEX)
                ? Material.of(soil.id(), SoilType.LOAM).with(Property.LIQUIDITY_INDEX, soil.liquidityIndex())
                : Material.of(soil.id(), SoilType.GRAVELLY_SAND);
    }

    /** Loose sand, clayey soil with I_L &gt; 0.6, topsoil, fill, mud or peat. The soil is taken as it is: {@link #read} it first where the method asks. */
    public static boolean isWeak(Material soil) {
        return isLooseOrSofter(soil, 0.6);
    }

    /** Loose sand, clayey soil with I_L &gt; 1, topsoil, fill, mud, peat or rock, in which f = 0. The soil is taken as it is. */
    public static boolean holdsNothing(Material soil) {
        return soil.type() == SoilType.ROCK || isLooseOrSofter(soil, 1);
    }

    private static boolean isLooseOrSofter(Material soil, double liquidityIndex) {
        return soil.type().isPoor()
                || soil.isLooseSand()
                || soil.type().isClayey() && Compare.above(soil.liquidityIndex(), liquidityIndex);
    }

    /** Whether the soil is collapsible, or clayey with S_r unknown or below this figure: a bored pile standing on it takes γ_c = 0.8. */
    public static boolean maySoften(Context context, Material soil, double saturation) {
        return context.hasTrait(soil, "collapsible")
                || soil.type().isClayey()
                        && Compare.below(soil.find(Property.SATURATION).orElse(0), saturation);
    }

    /** Warns when the shaft passes peat, mud or more than 1 m of fill. */
    public static void warnOfDrag(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        List<Stratum> shaft = site.ground().between(site.depth(), site.tipDepth());
        double fill = shaft.stream()
                .filter(part -> part.soil().type() == SoilType.FILL)
                .mapToDouble(Stratum::thickness)
                .sum();
        if (Compare.above(fill, 1)
                || shaft.stream()
                        .map(part -> part.soil().type())
                        .anyMatch(type -> type == SoilType.PEAT || type == SoilType.MUD)) {
            sheet.warn("drag");
        }
    }
}
