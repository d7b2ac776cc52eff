package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.model.Foundation;
import org.osnova.text.Text;

/** Gives each footing its cheapest open size, and then merges sizes, at the least cost in concrete, until few enough differ. */
record SizeChoice(List<Candidate> footings, Clearance clearance, BuildingSettlement analysis, Worksheet sheet) {
    /** Ends the search, saying what is in the way. */
    static final class Stuck extends Exception {
        private static final long serialVersionUID = 1;
        private final transient Text reason;

        Stuck(Text reason) {
            this.reason = reason;
        }

        Text reason() {
            return reason;
        }
    }

    /** The least concrete is sought among so many of the least areas, since the steps make the two differ. */
    private static final int COMPARED = 3;
    /** A size is merged with at most so many of the next larger, when that is enough. */
    private static final int NEAR = 3;

    /** The footings that have one of the old sizes all take the new one. */
    private record Merger(Set<Base> old, Base size, double cost) {}

    Base[] choose() throws Stuck {
        Base[] sizes = new Base[footings.size()];
        for (int i = 0; i < sizes.length; i++) {
            Candidate footing = footings.get(i);
            sizes[i] = footing.open()
                    .limit(COMPARED)
                    .min(Comparator.comparingDouble(footing::volume))
                    .orElseThrow(() -> new Stuck(sheet.text(
                            "obstacle",
                            footing.footing().getId(),
                            M.of(analysis.getMaxWidth()),
                            footing.obstacle(Double.POSITIVE_INFINITY))));
        }
        separate(sizes);
        while (distinct(sizes) > analysis.getDistinctSizes()) {
            sheet.progress(1);
            if (!merge(sizes, NEAR) && !merge(sizes, sizes.length)) {
                throw new Stuck(sheet.text("obstacleCount", analysis.getDistinctSizes(), distinct(sizes)));
            }
        }
        return sizes;
    }

    static int distinct(Base[] sizes) {
        return new HashSet<>(Arrays.asList(sizes)).size();
    }

    /** A footing that overlaps another tries other proportions, up to twice the area. */
    private void separate(Base[] sizes) throws Stuck {
        for (int i = 0; i < sizes.length; i++) {
            int index = i;
            if (!fits(index, sizes[index], sizes)) {
                footings.get(index)
                        .open()
                        .takeWhile(size -> size.area() <= 2 * sizes[index].area())
                        .filter(size -> fits(index, size, sizes))
                        .findFirst()
                        .ifPresent(size -> sizes[index] = size);
            }
        }
        for (int i = 0; i < sizes.length; i++) {
            Optional<Foundation> other = clearance.obstacle(i, sizes[i], sizes);
            if (other.isPresent()) {
                Candidate footing = footings.get(i);
                // If the other one has grown for its settlement, that is the cause.
                Candidate cause = footings.stream()
                        .filter(each -> each.footing() == other.get() && each.isRaised())
                        .findFirst()
                        .orElse(footing);
                throw new Stuck(sheet.text(
                        "obstacleOverlap",
                        footing.footing().getId(),
                        other.get().getId(),
                        cause.obstacle(footing.open().findFirst().orElseThrow().area())));
            }
        }
    }

    boolean fits(int index, Base size, Base[] sizes) {
        return clearance.obstacle(index, size, sizes).isEmpty();
    }

    /** Makes the cheapest merger of two sizes that their footings allow: into one of them, or into the least that holds both. */
    private boolean merge(Base[] sizes, int near) {
        Map<Base, List<Integer>> groups = IntStream.range(0, sizes.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> sizes[i], LinkedHashMap::new, Collectors.toList()));
        List<Base> used = groups.keySet().stream()
                .sorted(Comparator.comparing(Base::form).thenComparingDouble(Base::area))
                .toList();
        List<Merger> mergers = new ArrayList<>();
        for (int i = 0; i < used.size(); i++) {
            Base one = used.get(i);
            for (int j = i + 1; j < used.size() && j <= i + near && used.get(j).form() == one.form(); j++) {
                Base other = used.get(j);
                Stream.of(
                                one,
                                other,
                                one.resized(
                                        Math.max(one.width(), other.width()), Math.max(one.length(), other.length())))
                        .distinct()
                        .forEach(size -> mergers.add(new Merger(
                                Set.of(one, other),
                                size,
                                cost(groups.get(one), one, size) + cost(groups.get(other), other, size))));
            }
        }
        mergers.sort(Comparator.comparingDouble(Merger::cost));
        for (Merger merger : mergers) {
            int[] moved = IntStream.range(0, sizes.length)
                    .filter(i -> merger.old.contains(sizes[i]) && !sizes[i].equals(merger.size))
                    .toArray();
            Base[] trial = sizes.clone();
            Arrays.stream(moved).forEach(i -> trial[i] = merger.size);
            if (Arrays.stream(moved)
                    .allMatch(i -> footings.get(i).allows(merger.size) && fits(i, merger.size, trial))) {
                System.arraycopy(trial, 0, sizes, 0, sizes.length);
                return true;
            }
        }
        return false;
    }

    private double cost(List<Integer> group, Base from, Base to) {
        return group.stream()
                .map(footings::get)
                .mapToDouble(footing -> footing.volume(to) - footing.volume(from))
                .sum();
    }
}
