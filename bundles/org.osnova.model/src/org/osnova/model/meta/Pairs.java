package org.osnova.model.meta;

import java.util.List;
import java.util.stream.IntStream;

/** An immutable list of [x, y] pairs: the value of the Ecore types {@code Curve} and {@code Points}. */
public record Pairs(List<Pair> list) {

    /** One point. */
    public record Pair(double x, double y) {}

    public Pairs {
        list = List.copyOf(list);
    }

    /** The pairs x₁, y₁, x₂, y₂, … */
    public static Pairs of(double... flat) {
        return new Pairs(IntStream.range(0, flat.length / 2)
                .mapToObj(i -> new Pair(flat[2 * i], flat[2 * i + 1]))
                .toList());
    }

    public int size() {
        return list.size();
    }

    public double[] xs() {
        return list.stream().mapToDouble(Pair::x).toArray();
    }

    public double[] ys() {
        return list.stream().mapToDouble(Pair::y).toArray();
    }
}
