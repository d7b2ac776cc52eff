package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.result.Check;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.shallow.Bearing;
import org.osnova.method.shallow.Contact;
import org.osnova.method.shallow.Pressure;
import org.osnova.method.shallow.ShallowFactory;
import org.osnova.method.shallow.Sliding;
import org.osnova.method.shallow.WeakLayer;
import org.osnova.method.shallow.api.WeakLayers;
import org.osnova.model.Analysis;
import org.osnova.model.Footing;
import org.osnova.model.LoadKind;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** One footing while the building is sized: the sizes open to it, least first, and what it knows of each. */
final class Candidate {
    /** l/b of the rectangles that are tried, before rounding to the module. */
    private static final double[] RATIOS = {1, 1.1, 1.2, 1.3, 1.4, 1.5};

    private final FootingSite site;
    private final List<Base> ladder;
    private final List<Analysis> analyses;
    private final List<Pressure> pressures = new ArrayList<>();
    private final Worksheet sheet;
    private final Map<Base, Optional<Text>> faults = new HashMap<>();
    private final Map<Base, Double> volumes = new HashMap<>();
    /** Settlement has ruled out the sizes whose area is not above this. */
    private double floor;

    private Optional<Text> raisedBy = Optional.empty();

    /** @param analyses the footing's own in the project */
    Candidate(FootingSite site, List<Base> ladder, List<Analysis> analyses, Contact contact, Worksheet sheet) {
        this.site = site.quiet();
        this.ladder = ladder;
        this.analyses = analyses;
        this.sheet = sheet;
        Pressure common = ShallowFactory.eINSTANCE.createPressure();
        common.setContact(contact);
        pressures.add(common);
        own(Pressure.class).forEach(pressures::add);
    }

    /** The sizes of a shape in the order of their areas. */
    static List<Base> ladder(Base.Form form, double module, double maxWidth) {
        Set<Base> sizes = new LinkedHashSet<>();
        for (int i = 1; Compare.atMost(i * module, maxWidth); i++) {
            double width = Compare.rounded(i * module);
            for (double ratio : RATIOS) {
                sizes.add(new Base(form, 1, 1).resized(width, Compare.roundUp(ratio * width, module)));
            }
        }
        return sizes.stream()
                .sorted(Comparator.comparingDouble((Base base) -> Compare.rounded(base.area()))
                        .thenComparingDouble(Base::length))
                .toList();
    }

    <T> Stream<T> own(Class<T> type) {
        return analyses.stream().filter(type::isInstance).map(type::cast);
    }

    Footing footing() {
        return site.foundation();
    }

    Pressed at(Base size) {
        FootingSite trial = site.withBase(size);
        return new Pressed(trial, trial.meanPressure(LoadKind.SERVICE));
    }

    /** Its concrete in m³. */
    double volume(Base size) {
        return volumes.computeIfAbsent(
                size, key -> FootingBody.of(footing(), size).volume() * Common.run(site));
    }

    /** The sizes not yet ruled out, least first. They are checked as the stream is read. */
    Stream<Base> open() {
        return ladder.stream().filter(this::allows);
    }

    Stream<Base> upTo(Base size) {
        return ladder.stream().takeWhile(each -> each.area() <= size.area());
    }

    boolean allows(Base size) {
        return Compare.above(size.area(), floor) && passes(size);
    }

    /** Whether the size passes the checks that do not depend on the neighbours. */
    boolean passes(Base size) {
        return size.form() == site.form()
                && faults.computeIfAbsent(size, this::fault).isEmpty();
    }

    boolean isRaised() {
        return raisedBy.isPresent();
    }

    /** Rules out this size and the lesser ones, and more the worse the check failed; but the largest stays until it has been tried. */
    void raise(Base size, Check failed) {
        double largest = ladder.get(ladder.size() - 1).area();
        double leap = size.area() * Math.min(failed.demand() / failed.capacity(), 1.3);
        floor = Math.max(Math.max(floor, size.area()), Math.min(leap, 0.999 * largest));
        raisedBy = Optional.of(describe(failed));
    }

    /** What keeps it from being any smaller than an area. */
    Text obstacle(double area) {
        return raisedBy.or(() -> ladder.stream()
                        .filter(size -> size.area() < area)
                        .reduce((one, other) -> other)
                        .flatMap(size -> faults.computeIfAbsent(size, this::fault)))
                .orElseGet(() -> sheet.text("module"));
    }

    private Optional<Text> fault(Base size) {
        Footing footing = footing();
        if (Compare.below(size.width(), Objects.requireNonNullElse(footing.getPedestalWidth(), 0.0))
                || size.isRectangle()
                        && Compare.below(size.length(), Objects.requireNonNullElse(footing.getPedestalLength(), 0.0))) {
            return Optional.of(sheet.text("pedestalTooLarge"));
        }
        Worksheet trial = sheet.scratch();
        try {
            check(site.withBase(size), trial);
        } catch (Refusal refusal) {
            // A base that overturns is refused rather than failed, and a larger one may do.
            return Optional.of(
                    refusal.key().isEmpty() ? refusal.reason() : Text.concat(refusal.key(), ": ", refusal.reason()));
        }
        return trial.checks().stream()
                .filter(check -> !check.holds())
                .findFirst()
                .map(Candidate::describe);
    }

    /** The costlier checks are made only once the cheaper ones hold. */
    private void check(FootingSite sized, Worksheet trial) {
        double pressure = sized.meanPressure(LoadKind.SERVICE);
        trial.check("mean", "p ≤ R", pressure, sized.resistance().value(), KPA);
        for (Pressure inputs : pressures) {
            if (trial.holds()) {
                Pressures.check(trial, sized, inputs);
            }
        }
        if (trial.holds()) {
            WeakLayers.check(trial, sized, pressure, WeakLayers.levels(sized, pressure));
            own(WeakLayer.class).forEach(each -> WeakLayerSolver.check(each, sized, trial));
            own(Bearing.class).forEach(each -> BearingSolver.check(each, sized, trial));
            own(Sliding.class).forEach(each -> SlidingSolver.check(each, sized, trial));
        }
    }

    static Text describe(Check check) {
        return Text.concat(check.name(), " (", check.comparison(), ")");
    }
}
