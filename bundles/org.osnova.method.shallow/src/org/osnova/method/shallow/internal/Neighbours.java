package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Summation;
import org.osnova.method.shallow.SettlementInputs;
import org.osnova.method.shallow.Surcharge;
import org.osnova.method.shallow.api.LoadedArea;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.LoadKind;

/** The footings and surcharges that load the ground around a footing. They are collected once for an analysis. */
final class Neighbours {

    /** Two centres within this, in m, are one place. */
    static final double SAME_PLACE = 0.001;

    /** @param elevation of the ground at the footing */
    record Neighbour(Footing footing, LoadedArea area, OptionalDouble elevation) {}

    private final List<Neighbour> footings = new ArrayList<>();
    private final List<Surcharge> surcharges;

    Neighbours(Context context, SettlementInputs inputs, Worksheet sheet) {
        surcharges = List.copyOf(inputs.getSurcharges());
        List<String> leftOut = new ArrayList<>();
        for (Foundation foundation : inputs.isNeighbours() ? context.foundations() : List.<Foundation>of()) {
            if (foundation instanceof Footing footing
                    && Common.isSized(footing)
                    && !context.footing(footing).findLoads(LoadKind.SERVICE).isEmpty()) {
                footings.add(neighbour(context, footing, sheet));
            } else {
                leftOut.add(Objects.toString(foundation.getId(), ""));
            }
        }
        if (!leftOut.isEmpty()) {
            sheet.warn("neighboursLeftOut", leftOut);
        }
    }

    private static Neighbour neighbour(Context context, Footing footing, Worksheet sheet) {
        FootingSite site = context.footing(footing);
        Profile ground =
                (footing.getBorehole() != null ? context.ground(footing.getBorehole()) : site.ground()).quiet();
        double mean = site.pressure(site.greatest(LoadKind.SERVICE));
        double pressure = Math.max(
                Summation.of(site.edition(), ground, site.base(), site.depth(), mean)
                        .spreadPressure(),
                0);
        return new Neighbour(footing, LoadedArea.of(site, pressure), ground.elevation());
    }

    /** The stress that all the others add under this footing. */
    AddedStress around(FootingSite site, Worksheet sheet) {
        Footing own = site.foundation();
        Point centre = Common.centre(own);
        List<Neighbour> others = new ArrayList<>();
        for (Neighbour each : footings) {
            if (each.footing == own || each.footing == own.getVariantOf()) {
                continue;
            }
            if (Compare.atMost(each.area.centre().distance(centre), SAME_PLACE)) {
                sheet.warn("samePlace", each.footing.getId(), own.getId());
            } else {
                others.add(each);
            }
        }
        return new AddedStress(site, others, surcharges);
    }
}
