package org.osnova.method.shallow.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.calc.result.Check;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.method.shallow.FootingSettlement;
import org.osnova.method.shallow.SettlementInputs;
import org.osnova.method.shallow.Tilt;
import org.osnova.method.shallow.internal.SizeChoice.Stuck;
import org.osnova.model.Analysis;
import org.osnova.model.Foundation;
import org.osnova.model.meta.Inputs;

/**
 * Sizes all of a building's footings. It chooses sizes, settles them together, and rules out the size of each footing that settles too much,
 * or too much more than a neighbour; and so on until all holds. Then it takes back what it can. The filed sizes play no part.
 */
final class Sizing {
    private static final int ROUNDS = 150;
    /** So many settlements of single footings may be spent on taking concrete back. */
    private static final int TRIMMING = 5000;

    /** @param failures the worst failed check of each footing that must grow */
    record Trial(List<Settled> settled, Map<Integer, Check> failures) {}

    /** The building's limits: of settlement in mm, and of the relative difference. */
    record Bounds(OptionalDouble settlement, OptionalDouble difference) {}

    private final BuildingSettlement analysis;
    private final Context context;
    private final List<NeighbouringPairs.Pair> pairs;
    private final Bounds bounds;
    private final Worksheet sheet;
    private final List<Candidate> footings;
    private final SizeChoice choice;

    Sizing(
            BuildingSettlement analysis,
            List<FootingSite> sites,
            List<NeighbouringPairs.Pair> pairs,
            Bounds bounds,
            Worksheet sheet) {
        this.analysis = analysis;
        this.context = sites.get(0).context();
        this.pairs = pairs;
        this.bounds = bounds;
        this.sheet = sheet;
        // An analysis with a faulty input is in error at any size.
        Map<Foundation, List<Analysis>> own = context.project().getAnalyses().stream()
                .filter(each ->
                        each.getFoundation() != null && Inputs.faults(each).isEmpty())
                .collect(Collectors.groupingBy(Analysis::getFoundation));
        Map<Base.Form, List<Base>> ladders = new EnumMap<>(Base.Form.class);
        footings = sites.stream()
                .map(site -> new Candidate(
                        site,
                        ladders.computeIfAbsent(
                                site.form(),
                                form -> Candidate.ladder(form, analysis.getModule(), analysis.getMaxWidth())),
                        own.getOrDefault(site.foundation(), List.of()),
                        analysis.getContact(),
                        sheet))
                .toList();
        choice = new SizeChoice(
                footings,
                new Clearance(
                        sites.stream().map(FootingSite::foundation).toList(),
                        context.foundations(),
                        analysis.getMaxWidth()),
                analysis,
                sheet);
    }

    /** The footings at their new sizes. */
    List<Settled> find() throws Stuck {
        for (int round = 1; ; round++) {
            Base[] sizes = choice.choose();
            Trial trial = settle(sizes);
            if (trial.failures.isEmpty()) {
                return trim(sizes, trial.settled);
            }
            if (round == ROUNDS) {
                throw new Stuck(sheet.text(
                        "obstacleRounds",
                        Candidate.describe(trial.failures.values().iterator().next())));
            }
            trial.failures.forEach((index, failed) -> footings.get(index).raise(sizes[index], failed));
        }
    }

    /** Tries each footing at the next cheaper of the sizes in use, or of all sizes while another may be added. */
    private List<Settled> trim(Base[] sizes, List<Settled> found) {
        List<Settled> best = found;
        int trials = TRIMMING / sizes.length;
        for (int index = 0; index < sizes.length && trials > 0; index++) {
            for (Optional<Base> next = cheaper(index, sizes);
                    next.isPresent() && trials-- > 0;
                    next = cheaper(index, sizes)) {
                Base[] lighter = sizes.clone();
                lighter[index] = next.get();
                Trial trial = settle(lighter);
                if (!trial.failures.isEmpty()) {
                    break;
                }
                sizes[index] = next.get();
                best = trial.settled;
            }
        }
        return best;
    }

    private Optional<Base> cheaper(int index, Base[] sizes) {
        Candidate footing = footings.get(index);
        Set<Base> others = new LinkedHashSet<>();
        IntStream.range(0, sizes.length).filter(i -> i != index).forEach(i -> others.add(sizes[i]));
        return (others.size() < analysis.getDistinctSizes() ? footing.upTo(sizes[index]) : others.stream())
                .filter(size -> size.form() == sizes[index].form()
                        && Compare.below(footing.volume(size), footing.volume(sizes[index])))
                .sorted(Comparator.comparingDouble(footing::volume).reversed())
                .filter(size -> footing.passes(size) && choice.fits(index, size, sizes))
                .findFirst();
    }

    private Trial settle(Base[] sizes) {
        List<Pressed> pressed = IntStream.range(0, sizes.length)
                .mapToObj(i -> footings.get(i).at(sizes[i]))
                .toList();
        Neighbours neighbours = Neighbours.of(context, pressed, sheet.scratch());
        List<Settled> all = Settled.all(
                pressed, analysis, analysis.isNeighbours() ? neighbours : Neighbours.NONE, done -> sheet.progress(1));
        Map<Integer, Check> failures = new TreeMap<>();
        for (int i = 0; i < sizes.length; i++) {
            Worksheet trial = sheet.scratch();
            Working.checkSettlement(
                    trial, context.edition(), bounds.settlement, all.get(i).value());
            note(failures, i, trial.checks());
        }
        for (NeighbouringPairs.Pair pair : bounds.difference.isPresent() ? pairs : List.<NeighbouringPairs.Pair>of()) {
            Bay bay = Bay.of(pair, all);
            Worksheet trial = sheet.scratch();
            Bay.check(trial, bay.relativeDifference(), bounds.difference.getAsDouble());
            note(failures, bay.first().value() > bay.second().value() ? pair.first() : pair.second(), trial.checks());
        }
        if (failures.isEmpty()) {
            List<List<Check>> own = Cores.map(
                    sizes.length,
                    i -> ownChecks(footings.get(i), pressed.get(i).site(), neighbours),
                    done -> sheet.progress(1));
            IntStream.range(0, sizes.length).forEach(i -> note(failures, i, own.get(i)));
        }
        return new Trial(all, failures);
    }

    /** Those of a footing's own analyses that depend on its neighbours. */
    private List<Check> ownChecks(Candidate footing, FootingSite site, Neighbours neighbours) {
        Worksheet trial = sheet.scratch();
        Function<SettlementInputs, Settled> settle =
                inputs -> Settled.of(site, inputs, inputs.isNeighbours() ? neighbours : Neighbours.NONE, trial);
        footing.own(FootingSettlement.class)
                .forEach(each -> Working.checkSettlement(
                        trial, site, each, settle.apply(each).value()));
        footing.own(Tilt.class).forEach(each -> TiltSolver.check(each, settle.apply(each), trial));
        return trial.checks();
    }

    private static void note(Map<Integer, Check> failures, int index, List<Check> checks) {
        checks.stream()
                .filter(check -> !check.holds())
                .forEach(check ->
                        failures.merge(index, check, (one, other) -> other.severity() > one.severity() ? other : one));
    }
}
