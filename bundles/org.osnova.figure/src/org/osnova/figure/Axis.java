package org.osnova.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.osnova.text.Text;

/** One axis of a chart: its range, its round ticks, and the place of a value along it. */
final class Axis {

    private final Text title;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;
    private boolean logarithmic;
    private boolean reversed;
    private List<Text> categories = List.of();

    Axis(Text title) {
        this.title = title;
    }

    Text title() {
        return title;
    }

    void logarithmic() {
        logarithmic = true;
    }

    void reversed() {
        reversed = true;
    }

    void categories(List<Text> names) {
        categories = names;
    }

    boolean hasCategories() {
        return !categories.isEmpty();
    }

    void include(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A chart has a value that is not finite");
        }
        if (!logarithmic || value > 0) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
    }

    /** Widens the range to round ends and gives the ticks. */
    List<Double> settle() {
        if (hasCategories()) {
            low = -0.5;
            high = categories.size() - 0.5;
            return IntStream.range(0, categories.size())
                    .mapToObj(i -> (double) i)
                    .toList();
        }
        if (low > high) {
            include(1);
        }
        if (logarithmic) {
            int first = (int) Math.floor(Math.log10(low) + 1e-9);
            int last = Math.max(first + 1, (int) Math.ceil(Math.log10(high) - 1e-9));
            low = Math.pow(10, first);
            high = Math.pow(10, last);
            return IntStream.rangeClosed(first, last)
                    .mapToObj(power -> Math.pow(10, power))
                    .toList();
        }
        if (high - low <= 1e-9 * Math.max(Math.abs(high), 1e-3)) {
            high += Math.max(Math.abs(high) * 0.1, low == 0 ? 1 : 1e-6);
            low -= Math.abs(low) * 0.1;
        }
        double step = Chart.roundStep((high - low) / 7);
        long first = (long) Math.floor(low / step + 1e-9);
        long last = (long) Math.ceil(high / step - 1e-9);
        low = first * step;
        high = last * step;
        return LongStream.rangeClosed(first, last).mapToObj(i -> i * step).toList();
    }

    Text name(double tick) {
        return hasCategories() ? categories.get((int) tick) : Text.from(tick);
    }

    /** From 0 to 1; a value beyond an end is put on it. */
    double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
                : (value - low) / (high - low);
        return Math.max(0, Math.min(1, reversed ? 1 - share : share));
    }
}
