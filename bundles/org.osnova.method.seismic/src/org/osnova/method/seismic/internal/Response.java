package org.osnova.method.seismic.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnova.method.seismic.Storey;

/** One mode's dynamic factor β, and its forces S in kN by storey from the bottom. */
record Response(Vibration mode, double factor, List<Double> forces) {
    /** The shear in the storey under level k. */
    double shear(int k) {
        return forces.subList(k, forces.size()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    double moment(List<Storey> storeys) {
        return IntStream.range(0, forces.size())
                .mapToDouble(k -> forces.get(k) * storeys.get(k).getLevel())
                .sum();
    }

    /** The root of the sum of squares of an effect over the modes. */
    static double combined(List<Response> responses, ToDoubleFunction<Response> effect) {
        return responses.stream().mapToDouble(effect).reduce(0, Math::hypot);
    }
}
