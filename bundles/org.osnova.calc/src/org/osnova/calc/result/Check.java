package org.osnova.calc.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osnova.calc.Clause;
import org.osnova.geotech.Compare;
import org.osnova.text.Numbers;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/**
 * A demand against a capacity.
 *
 * @param relation the inequality in our markup, such as {@code p ≤ R}; may be empty
 */
public record Check(
        String id, Text name, String relation, double demand, double capacity, Unit unit, Optional<Clause> clause)
        implements Block {

    /** Whether demand ≤ capacity, after rounding to 9 decimals. */
    public boolean holds() {
        return Compare.atMost(demand, capacity);
    }

    /** Demand over capacity; empty where that ratio means nothing, as for a capacity of 0 or below. */
    public OptionalDouble utilisation() {
        return capacity > 1e-12 ? OptionalDouble.of(Math.max(demand, 0) / capacity) : OptionalDouble.empty();
    }

    /** For finding the worst check: the utilisation, with every failed check above every one that holds. */
    public double severity() {
        return holds()
                ? Math.min(utilisation().orElse(0), 1)
                : Math.max(utilisation().orElse(1e9), Math.nextUp(1.0));
    }

    /** The two sides, with enough digits to tell them apart. */
    public Text comparison() {
        int digits = holds() ? Numbers.DIGITS : Numbers.digitsToTell(demand, capacity);
        return Text.concat(
                Unit.NONE.of(demand).digits(digits),
                holds() ? " ≤ " : " > ",
                unit.of(capacity).digits(digits));
    }

    /** The utilisation in per cent; a failed check never shows as 100%. */
    public Text percent() {
        if (utilisation().isEmpty()) {
            return Text.of("–");
        }
        double percent = 100 * utilisation().getAsDouble();
        int decimals = 0;
        while (!holds() && decimals < 8 && percent - 100 < Math.pow(10, -decimals)) {
            decimals++;
        }
        return Unit.PERCENT.of(percent).decimals(decimals);
    }
}
