package org.osnova.method.excavation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.method.excavation.StressModel;

/**
 * The section across the wall, with its loads. Depths are in m from the ground.
 *
 * @param top d, the top of the layer
 * @param bottom z_r, the rigid base
 * @param width l
 * @param sumBottom where the sum of settlement ends
 * @param strips the footing, if there is one, and then the rest
 */
record Section(
        Profile ground,
        StressModel model,
        double top,
        double bottom,
        double width,
        double poisson,
        double sumBottom,
        List<Strip> strips) {
    double thickness() {
        return bottom - top;
    }

    Strip footing() {
        return strips.get(0);
    }

    Section with(List<Strip> others) {
        return new Section(ground, model, top, bottom, width, poisson, sumBottom, others);
    }

    Section with(StressModel other) {
        return new Section(ground, other, top, bottom, width, poisson, sumBottom, strips);
    }

    /** With the footing at another distance. Unless the block's width is fixed, its far side keeps its distance from the loads. */
    Section movedTo(double distance, boolean fixedWidth) {
        List<Strip> moved = new ArrayList<>(strips);
        moved.set(0, footing().at(distance));
        return new Section(
                ground,
                model,
                top,
                bottom,
                fixedWidth ? width : farEdge(moved) + thickness(),
                poisson,
                sumBottom,
                moved);
    }

    static double farEdge(List<Strip> strips) {
        return strips.stream().mapToDouble(Strip::farEdge).max().orElse(0);
    }

    ElasticField field() {
        return model == StressModel.HALF_SPACE
                ? new HalfSpace(strips, poisson, true)
                : new LayerField(strips, top, thickness(), width, poisson, model == StressModel.HELD_LAYER);
    }

    /** The stresses that the same loads would give with no wall. */
    ElasticField freeField() {
        if (model == StressModel.HALF_SPACE) {
            return new HalfSpace(strips, poisson, false);
        }
        List<Strip> shifted =
                strips.stream().map(strip -> strip.at(strip.distance() + width)).toList();
        LayerField wide = new LayerField(shifted, top, thickness(), 2 * width, poisson, false);
        return z -> {
            DoubleFunction<Stresses> row = wide.row(z);
            return x -> row.apply(x + width);
        };
    }

    /** The depth at which the plastic zones under the footing are tested. */
    double plasticDepth() {
        return top + Math.min(footing().width() / 4, thickness() / 2);
    }

    /** The greatest η at that depth, within a width of the footing on each side. */
    double maxLimitRatio() {
        double z = plasticDepth();
        double from = Math.max(0, footing().distance() - footing().width());
        double to = Math.min(width, footing().farEdge() + footing().width());
        DoubleFunction<Stresses> row = field().row(z);
        Material soil = ground.soilAt(z);
        double overburden = ground.overburden(z);
        return IntStream.rangeClosed(0, 300)
                .mapToDouble(i -> row.apply(from + (to - from) * i / 300).limitRatio(soil, overburden))
                .max()
                .orElseThrow();
    }
}
