package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Summation;
import org.osnova.method.shallow.SettlementInputs;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.LoadKind;

/** The footings that load the ground around a footing. They are collected once for an analysis, and may be read from many threads. */
final class Neighbours {
    /** Two centres within this, in m, are one place. */
    static final double SAME_PLACE = 0.001;

    static final Neighbours NONE = new Neighbours(List.of());

    /** @param elevation of the ground at the footing */
    record Neighbour(Footing footing, LoadedArea area, OptionalDouble elevation) {
        static Neighbour of(FootingSite site) {
            Footing footing = site.foundation();
            Profile ground = (footing.getBorehole() != null
                            ? site.context().ground(footing.getBorehole())
                            : site.ground())
                    .quiet();
            return of(site, ground, site.pressure(site.greatest(LoadKind.SERVICE)));
        }

        static Neighbour of(FootingSite site, Profile ground, double mean) {
            double pressure = Math.max(
                    Summation.of(site.edition(), ground, site.base(), site.depth(), mean)
                            .spreadPressure(),
                    0);
            return new Neighbour(site.foundation(), LoadedArea.of(site, pressure), ground.elevation());
        }
    }

    private final List<Neighbour> all;
    private final Optional<PlanTree> centres;
    /** Levels are compared by elevation where both footings have one, and otherwise by depth. */
    private final Optional<LoadCluster> byElevation;

    private final Optional<LoadCluster> withoutElevation;
    private @Nullable LoadCluster byDepth;

    private Neighbours(List<Neighbour> all) {
        this.all = all;
        centres = all.isEmpty()
                ? Optional.empty()
                : Optional.of(PlanTree.ofPoints(
                        all.stream().map(each -> each.area.centre()).toList()));
        byElevation =
                cluster(all.stream().filter(each -> each.elevation.isPresent()).toList(), true);
        withoutElevation =
                cluster(all.stream().filter(each -> each.elevation.isEmpty()).toList(), false);
    }

    private static Optional<LoadCluster> cluster(List<Neighbour> some, boolean elevated) {
        return some.isEmpty()
                ? Optional.empty()
                : Optional.of(LoadCluster.of(some.stream()
                        .map(each -> new LoadCluster.Source(
                                each.area, (elevated ? each.elevation.orElse(0) : 0) - each.footing.getDepth()))
                        .toList()));
    }

    /** Those that the inputs ask for. */
    static Neighbours of(Context context, SettlementInputs inputs, Worksheet sheet) {
        return inputs.isNeighbours() ? of(context, List.of(), sheet) : NONE;
    }

    /** All the project's footings, some of which have been read already, perhaps with trial sizes. */
    static Neighbours of(Context context, List<Pressed> read, Worksheet sheet) {
        Map<Foundation, Pressed> known = new IdentityHashMap<>();
        read.forEach(each -> known.put(each.site().foundation(), each));
        List<Neighbour> footings = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Foundation foundation : context.foundations()) {
            Pressed pressed = known.get(foundation);
            if (pressed != null) {
                footings.add(
                        Neighbour.of(pressed.site(), pressed.site().ground().quiet(), pressed.pressure()));
            } else if (foundation instanceof Footing footing
                    && Common.isSized(footing)
                    && !context.footing(footing).findLoads(LoadKind.SERVICE).isEmpty()) {
                footings.add(Neighbour.of(context.footing(footing)));
            } else {
                leftOut.add(Objects.toString(foundation.getId(), ""));
            }
        }
        if (!leftOut.isEmpty()) {
            sheet.warn("neighboursLeftOut", Common.some(sheet, leftOut));
        }
        return new Neighbours(footings);
    }

    int count() {
        return all.size();
    }

    /** Those that add stress under this footing. */
    Stream<Neighbour> around(Footing own) {
        Point centre = Common.centre(own);
        return all.stream()
                .filter(each -> each.footing != own.getVariantOf()
                        && Compare.above(each.area.centre().distance(centre), SAME_PLACE));
    }

    void warnOfSamePlace(Footing own, Worksheet sheet) {
        for (int index :
                centres.map(tree -> tree.within(Common.centre(own), SAME_PLACE)).orElse(List.of())) {
            Footing other = all.get(index).footing;
            if (other != own && other != own.getVariantOf()) {
                sheet.warn("samePlace", other.getId(), own.getId());
            }
        }
    }

    /** Their stress under a point, at rising depths below a footing's base. The tolerance is that of one multipole, in kPa. */
    double[] stresses(FootingSite site, Point point, double[] depths, double tolerance) {
        double[] stresses = new double[depths.length];
        Point own = Common.centre(site.foundation());
        OptionalDouble elevation = site.ground().elevation();
        LoadCluster.Probe plain = new LoadCluster.Probe(point, own, -site.depth(), depths, tolerance);
        if (elevation.isEmpty() && byElevation.isPresent()) {
            byDepth().addTo(stresses, plain);
            return stresses;
        }
        byElevation.ifPresent(cluster -> cluster.addTo(
                stresses,
                new LoadCluster.Probe(point, own, elevation.getAsDouble() - site.depth(), depths, tolerance)));
        withoutElevation.ifPresent(cluster -> cluster.addTo(stresses, plain));
        return stresses;
    }

    private synchronized LoadCluster byDepth() {
        LoadCluster known = byDepth;
        if (known == null) {
            known = cluster(all, false).orElseThrow();
            byDepth = known;
        }
        return known;
    }
}
