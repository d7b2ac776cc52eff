package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osnova.text.Refusal;

/** Independent pieces of work, spread over the cores. Neither the results nor the refusal depend on how many there are. */
final class Cores {
    /** Progress is reported, and cancelling heard, after so many pieces. */
    private static final int BATCH = 256;

    private Cores() {}

    /** The results in order, or the first refusal. The work must not write on a worksheet. */
    static <T> List<T> map(int count, IntFunction<T> work, IntConsumer done) {
        List<T> results = new ArrayList<>(count);
        for (int from = 0; from < count; from += BATCH) {
            done.accept(from);
            IntStream.range(from, Math.min(from + BATCH, count))
                    .parallel()
                    .mapToObj(index -> attempt(work, index))
                    .toList()
                    .forEach(result -> results.add(result.get()));
        }
        return results;
    }

    private static <T> Supplier<T> attempt(IntFunction<T> work, int index) {
        try {
            T result = work.apply(index);
            return () -> result;
        } catch (Refusal refusal) {
            return () -> {
                throw refusal;
            };
        }
    }
}
