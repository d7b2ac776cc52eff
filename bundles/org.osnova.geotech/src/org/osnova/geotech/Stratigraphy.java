package org.osnova.geotech;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The boreholes' layers matched to one sequence of units, and each unit's thickness between them. */
final class Stratigraphy {

    /** Finding the shortest common sequence is NP-hard; past this many states the boreholes are merged one by one. */
    private static final int MOST_STATES = 50_000;

    private record State(List<Integer> read, @Nullable State before, String soil) {}

    /** A borehole's thickness of each unit, the depth of each unit's bottom, and the unit in which it ends. */
    private record Log(double[] thickness, double[] bottom, int last) {}

    private final List<Material> units;
    private final List<Log> logs;

    Stratigraphy(List<Profile> profiles) {
        Map<String, Material> soils = new HashMap<>();
        profiles.forEach(profile ->
                profile.strata().forEach(layer -> soils.putIfAbsent(layer.soil().id(), layer.soil())));
        List<List<String>> sequences =
                profiles.stream().map(Stratigraphy::sequence).distinct().toList();
        List<String> merged = shortest(sequences, MOST_STATES)
                .orElseGet(() -> sequences.stream()
                        .reduce((one, other) ->
                                shortest(List.of(one, other), Integer.MAX_VALUE).orElseThrow())
                        .orElseThrow());
        this.units = merged.stream().map(soils::get).toList();
        this.logs = profiles.stream().map(profile -> log(profile, merged)).toList();
    }

    List<Material> units() {
        return units;
    }

    /** The unit's thickness where the boreholes have these weights. */
    double thickness(int unit, Map<Integer, Double> weights) {
        double deepest = weights.keySet().stream()
                .mapToDouble(i -> logs.get(i).thickness[unit] > 0 ? logs.get(i).bottom[unit] : 0)
                .max()
                .orElse(0);
        Predicate<Log> knows = log -> unit < log.last || unit == log.last && Compare.atLeast(log.bottom[unit], deepest);
        double known = 0;
        double knownWeight = 0;
        for (Map.Entry<Integer, Double> share : weights.entrySet()) {
            if (knows.test(logs.get(share.getKey()))) {
                known += share.getValue() * logs.get(share.getKey()).thickness[unit];
                knownWeight += share.getValue();
            }
        }
        double borrowed = knownWeight > 0 ? known / knownWeight : 0;
        // A borehole that ends in the unit has still proved the thickness that it passed.
        return known
                + weights.entrySet().stream()
                        .filter(share -> !knows.test(logs.get(share.getKey())))
                        .mapToDouble(share ->
                                share.getValue() * Math.max(borrowed, logs.get(share.getKey()).thickness[unit]))
                        .sum();
    }

    /** A soil logged as two layers counts as one. */
    private static List<String> sequence(Profile profile) {
        List<String> soils = new ArrayList<>();
        for (Stratum layer : profile.strata()) {
            if (soils.isEmpty()
                    || !soils.get(soils.size() - 1).equals(layer.soil().id())) {
                soils.add(layer.soil().id());
            }
        }
        return soils;
    }

    private static Log log(Profile profile, List<String> merged) {
        double[] thickness = new double[merged.size()];
        double[] bottom = new double[merged.size()];
        int unit = 0;
        for (Stratum layer : profile.strata()) {
            while (!merged.get(unit).equals(layer.soil().id())) {
                unit++;
            }
            thickness[unit] += layer.thickness();
            bottom[unit] = layer.bottom();
        }
        return new Log(thickness, bottom, unit);
    }

    /** Breadth first over how much of each sequence has been read. */
    private static Optional<List<String>> shortest(List<List<String>> sequences, int mostStates) {
        Set<List<Integer>> seen = new HashSet<>();
        Deque<State> queue = new ArrayDeque<>(List.of(new State(Collections.nCopies(sequences.size(), 0), null, "")));
        while (seen.size() < mostStates) {
            State state = queue.remove();
            List<String> heads = IntStream.range(0, sequences.size())
                    .mapToObj(i -> sequences.get(i).stream()
                            .skip(state.read.get(i))
                            .findFirst()
                            .orElse(null))
                    .toList();
            if (heads.stream().allMatch(Objects::isNull)) {
                return Optional.of(path(state));
            }
            heads.stream().filter(Objects::nonNull).distinct().forEach(soil -> {
                List<Integer> read = IntStream.range(0, heads.size())
                        .mapToObj(i -> state.read.get(i) + (soil.equals(heads.get(i)) ? 1 : 0))
                        .toList();
                if (seen.add(read)) {
                    queue.add(new State(read, state, soil));
                }
            });
        }
        return Optional.empty();
    }

    private static List<String> path(State end) {
        List<String> soils = new ArrayList<>();
        for (State state = end; state != null; state = state.before) {
            soils.add(0, state.soil);
        }
        return soils.subList(1, soils.size());
    }
}
