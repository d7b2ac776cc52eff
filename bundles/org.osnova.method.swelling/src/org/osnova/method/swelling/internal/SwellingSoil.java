package org.osnova.method.swelling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osnova.calc.Context;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.method.swelling.Swelling;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;

/** A soil with the trait {@code swelling}. Each curve is refused only when it is read. */
record SwellingSoil(Material soil, Swelling trait) {

    /** ε_sw(p), starting from the free swell if the tests began under load. */
    Curve swellCurve() {
        List<Pairs.Pair> points = new ArrayList<>(
                ((Pairs) Inputs.required(trait, SwellingPackage.Literals.SWELLING__SWELL_CURVE)).list());
        if (points.get(0).x() > 0 && trait.getFreeSwell() != null) {
            points.add(0, new Pairs.Pair(0, trait.getFreeSwell()));
        }
        return Context.curve(new Pairs(points));
    }

    Curve shrinkCurve() {
        return Context.curve((Pairs) Inputs.required(trait, SwellingPackage.Literals.SWELLING__SHRINK_CURVE));
    }

    Curve waterCurve() {
        return Context.curve(
                (Pairs) Inputs.required(trait, SwellingPackage.Literals.SWELLING__EQUILIBRIUM_WATER_CURVE));
    }

    /** p_sw, as given or from the curve. */
    OptionalDouble swellPressure() {
        if (trait.getSwellPressure() != null) {
            return OptionalDouble.of(trait.getSwellPressure());
        }
        return trait.getSwellCurve() == null ? OptionalDouble.empty() : firstZero(swellCurve());
    }

    /** Where the curve first falls from above zero to zero. */
    static OptionalDouble firstZero(Curve curve) {
        double[] pressures = curve.xs();
        double[] strains = curve.ys();
        return IntStream.range(1, curve.size())
                .filter(i -> Compare.above(strains[i - 1], 0) && Compare.atMost(strains[i], 0))
                .mapToDouble(i -> pressures[i - 1]
                        + (pressures[i] - pressures[i - 1]) * strains[i - 1] / (strains[i - 1] - strains[i]))
                .findFirst();
    }
}
