package org.osnova.method.adjacent.internal;

import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Profile;
import org.osnova.method.adjacent.AddedSettlement;
import org.osnova.method.adjacent.AdjacentPackage;
import org.osnova.model.Foundation;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/**
 * A footing of the new building, standing in the existing building's profile.
 *
 * @param pressure p, the mean pressure with half the swings of the moments
 * @param area its base under the net pressure p_0
 */
record NewFooting(FootingSite site, double pressure, LoadedArea area) {

    static NewFooting of(AddedSettlement analysis, FootingSite existing, Foundation foundation, Worksheet sheet) {
        if (foundation == existing.foundation()) {
            throw sheet.refuse(
                    analysis, AdjacentPackage.Literals.ADDED_SETTLEMENT__NEW_FOUNDATIONS, "existingAmongNew");
        }
        Profile ground = existing.ground();
        FootingSite site = existing.context().footing(foundation).withGround(ground);
        if (!foundation.isSetX() || !foundation.isSetY()) {
            throw sheet.refuse(
                    foundation,
                    foundation.isSetX() ? ModelPackage.Literals.FOUNDATION__Y : ModelPackage.Literals.FOUNDATION__X,
                    "placeRequired");
        }
        if (site.base().isStrip()) {
            Inputs.required(foundation, ModelPackage.Literals.FOOTING__LENGTH);
        }
        if (Compare.atLeast(site.depth(), ground.end())) {
            throw sheet.refuse(
                    foundation,
                    ModelPackage.Literals.FOUNDATION__DEPTH,
                    "belowEnd",
                    M.of(site.depth()),
                    M.of(ground.end()));
        }
        site.meanPressure(LoadKind.SERVICE);
        Footings.warnOfIgnoredLoads(sheet, site, LoadKind.SERVICE);
        double pressure = LinearPressure.all(site, LoadKind.SERVICE).stream()
                .mapToDouble(each -> each.mean() + each.swing() / 2)
                .max()
                .orElseThrow();
        boolean raft =
                site.edition() == Edition.SNIP && Compare.atLeast(site.base().width(), 10);
        return new NewFooting(
                site,
                pressure,
                LoadedArea.of(site, raft ? pressure : Math.max(pressure - ground.overburden(site.depth()), 0)));
    }

    /** The stress of these footings under a point of the plan, against the depth from the ground. */
    static DoubleUnaryOperator stress(List<NewFooting> footings, Point point) {
        List<DoubleUnaryOperator> parts = footings.stream()
                .map(each -> each.area
                        .stressUnder(point)
                        .compose(depth -> depth > each.site.depth() ? depth - each.site.depth() : -1))
                .toList();
        return depth ->
                parts.stream().mapToDouble(part -> part.applyAsDouble(depth)).sum();
    }

    /** H_c on its own axis, with the stress of the others. */
    CompressibleDepth compressibleDepth(List<NewFooting> all) {
        return site.summation(pressure)
                .withAdded(stress(all.stream().filter(other -> other != this).toList(), area.centre())
                        .compose(z -> site.depth() + z))
                .compressibleDepth();
    }
}
