package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;

/** Two neighbouring footings. */
record Bay(Settled first, Settled second, double span) {
    static Bay of(NeighbouringPairs.Pair pair, List<Settled> all) {
        return new Bay(all.get(pair.first()), all.get(pair.second()), pair.distance());
    }

    /** The first of the most uneven. */
    static Optional<Bay> worst(List<NeighbouringPairs.Pair> pairs, List<Settled> all) {
        return pairs.stream()
                .map(pair -> of(pair, all))
                .reduce((one, other) ->
                        Compare.above(other.relativeDifference(), one.relativeDifference()) ? other : one);
    }

    static void check(Worksheet sheet, double difference, double limit) {
        sheet.check("relativeDifference", "Δs/L ≤ (Δs/L)_u", difference, limit, NONE);
    }

    double relativeDifference() {
        return Math.abs(first.value() - second.value()) / (1000 * span);
    }
}
