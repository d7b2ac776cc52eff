package org.osnova.method.soil.api;

import java.util.List;
import java.util.OptionalDouble;
import org.osnova.calc.Context;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.method.soil.Grading;

/** The conventional resistance R_0 of SP 22.13330, appendix B, which serves for a first size only. */
public final class ConventionalResistance {

    private ConventionalResistance() {}

    /** R_0 in kPa by the declared type and the indices; empty where the tables have none. */
    public static OptionalDouble of(Context context, Material soil) {
        SoilType type = soil.type();
        if (type == SoilType.COARSE_FRAGMENT) {
            return coarse(context, soil);
        }
        if (type.isSand() && soil.has(Property.VOID_RATIO) && !soil.isLooseSand()) {
            return OptionalDouble.of(sand(soil));
        }
        if (type.isClayey() && soil.has(Property.VOID_RATIO) && soil.has(Property.LIQUIDITY_INDEX)) {
            return clayey(context.edition(), soil);
        }
        return OptionalDouble.empty();
    }

    private static double sand(Material soil) {
        boolean dense = soil.isDenseSand();
        double saturation = soil.find(Property.SATURATION).orElse(1);
        boolean damp = Compare.atMost(saturation, 0.5);
        return switch (soil.type()) {
            case MEDIUM_SAND -> dense ? 500 : 400;
            case FINE_SAND -> (dense ? 400 : 300) - (damp ? 0 : 100);
            case SILTY_SAND -> (dense ? 300 : 250) - (damp ? 0 : Compare.atMost(saturation, 0.8) ? 100 : 150);
            default -> dense ? 600 : 500;
        };
    }

    private static OptionalDouble clayey(Edition edition, Material soil) {
        boolean current = edition == Edition.SP;
        // Against the void ratio, at I_L = 0 and at I_L = 1.
        List<Curve> ends = switch (soil.type()) {
            case SANDY_LOAM ->
                List.of(
                        Curve.of(0.5, 300, 0.7, 250),
                        current ? Curve.of(0.5, 200, 0.7, 150) : Curve.of(0.5, 300, 0.7, 200));
            case LOAM ->
                List.of(Curve.of(0.5, current ? 350 : 300, 0.7, 250, 1, 200), Curve.of(0.5, 250, 0.7, 180, 1, 100));
            default ->
                List.of(
                        Curve.of(0.5, 600, 0.6, 500, 0.8, 300, 1.1, 250),
                        Curve.of(0.5, 400, 0.6, 300, 0.8, 200, 1.1, 100));
        };
        double voids = soil.voidRatio();
        if (Compare.above(soil.liquidityIndex(), 1)
                || Compare.above(voids, ends.get(0).lastX())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Curve.of(0, ends.get(0).at(voids), 1, ends.get(1).at(voids)).at(soil.liquidityIndex()));
    }

    private static OptionalDouble coarse(Context context, Material soil) {
        boolean cobbles = context.trait(soil, Grading.class)
                .filter(grading -> grading.getOver10() != null && Compare.above(grading.getOver10(), 0.5))
                .isPresent();
        if (!soil.has(Property.LIQUIDITY_INDEX)) {
            return OptionalDouble.of(cobbles ? 600 : 500);
        }
        if (Compare.atMost(soil.liquidityIndex(), 0.5)) {
            return OptionalDouble.of(cobbles ? 450 : 400);
        }
        return Compare.atMost(soil.liquidityIndex(), 0.75)
                ? OptionalDouble.of(cobbles ? 400 : 350)
                : OptionalDouble.empty();
    }
}
