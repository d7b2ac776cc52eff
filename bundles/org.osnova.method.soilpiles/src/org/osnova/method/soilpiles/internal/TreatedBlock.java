package org.osnova.method.soilpiles.internal;

import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.SiteType;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.soilpiles.LayoutInputs;
import org.osnova.method.soilpiles.Purpose;
import org.osnova.method.soilpiles.SoilpilesPackage;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * The ground that soil piles compact.
 *
 * @param length L, of the piles
 * @param thickness H, with the zone below the tips
 */
record TreatedBlock(Place place, Loess loess, boolean typeTwo, double length, double thickness) {
    /** Soil wetter than this does not compact. */
    static final double WETTEST = 0.75;

    /** A stretch of depth, and the dry unit weight that it must reach. */
    private record Target(double top, double bottom, double dryUnitWeight) {}

    static TreatedBlock of(Worksheet sheet, Context context, Place place, LayoutInputs inputs) {
        Loess loess = Loess.of(sheet, context, place.ground())
                .requirePresent(sheet, inputs)
                .requirePierced(sheet, inputs);
        SiteType type = SelfWeight.of(sheet, loess).type(sheet, inputs);
        sheet.value("siteType", type);
        sheet.section("section.depth", Loess.textbook(sheet, "1.9"));
        Double given = inputs.getPileLength();
        double length = sheet.value(
                "pileLength",
                given != null
                        ? given
                        : sheet.calc(
                                "pileLength",
                                "L = H_sl - d - t",
                                M,
                                loess.depth(),
                                place.top(),
                                inputs.getZoneBelowTips()));
        double thickness = sheet.value(
                "compactedThickness",
                sheet.calc("compactedThickness", "H = L + t", M, length, inputs.getZoneBelowTips()));
        TreatedBlock block = new TreatedBlock(place, loess, type == SiteType.TWO, length, thickness);
        block.objection(sheet).ifPresent(reason -> {
            throw new Refusal(reason, inputs, "pileLength");
        });
        if (block.typeTwo || inputs.getPurpose() == Purpose.CURTAIN) {
            sheet.check("depth", "H_sl ≤ d + H", loess.depth(), block.bottom(), M);
        } else if (Compare.below(block.bottom(), loess.depth())) {
            sheet.warn("stopsShort");
        }
        return block;
    }

    double bottom() {
        return place.top() + thickness;
    }

    List<Stratum> parts() {
        return place.ground().between(place.top(), bottom());
    }

    private Optional<Text> objection(Worksheet sheet) {
        Profile ground = place.ground();
        if (Compare.atMost(length, 0)) {
            return Optional.of(sheet.text("noLength", M.of(length)));
        }
        if (Compare.above(thickness, 24)) {
            return Optional.of(sheet.text("tooDeep", M.of(thickness)));
        }
        if (Compare.below(ground.waterDepth(), bottom())) {
            return Optional.of(sheet.text("belowWater", M.of(bottom()), M.of(ground.waterDepth())));
        }
        if (Compare.atLeast(bottom(), ground.end())) {
            return Optional.of(sheet.text("belowEnd", M.of(bottom()), M.of(ground.end())));
        }
        return parts().stream()
                .map(Stratum::soil)
                .filter(soil -> soil.type() == SoilType.MUD
                        || soil.type() == SoilType.PEAT
                        || loess.isCollapsible(soil) && Compare.above(soil.saturation(), WETTEST))
                .findFirst()
                .map(soil -> sheet.text("wetSoil", soil.id()));
    }

    /** The greatest spacing at which every zone reaches its target. */
    double requiredSpacing(Worksheet sheet, LayoutInputs inputs) {
        sheet.section("section.spacing", Loess.textbook(sheet, "1.9"));
        List<Target> targets = targets(inputs);
        targets.forEach(target -> warnOfSoils(sheet, target));
        // A collapsible layer looser than 16 may still collapse, however dense the mean of its zone.
        List<Target> layers = parts().stream()
                .filter(part -> loess.isCollapsible(part.soil()))
                .map(part -> new Target(part.top(), part.bottom(), 16))
                .toList();
        double least = leastSpacing(sheet, targets, inputs.getDiameter());
        least = Math.min(least, leastSpacing(sheet.cite(Clause.OWN), layers, inputs.getDiameter()));
        if (Double.isInfinite(least)) {
            throw sheet.refuse(inputs, SoilpilesPackage.Literals.LAYOUT_INPUTS__TARGET_DRY_UNIT_WEIGHT, "alreadyDense");
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.spacing");
        return sheet.cite(Loess.textbook(sheet, "1.9")).given("requiredSpacing", "l_req", least, M);
    }

    private List<Target> targets(LayoutInputs inputs) {
        double top = place.top();
        Double given = inputs.getTargetDryUnitWeight();
        if (given != null) {
            return List.of(new Target(top, bottom(), given));
        }
        if (inputs.getPurpose() == Purpose.CURTAIN) {
            return List.of(new Target(top, bottom(), 17.5));
        }
        double middle = top + thickness / 2;
        return typeTwo
                ? List.of(new Target(top, middle, 16.5), new Target(middle, bottom(), 17))
                : List.of(new Target(top, bottom(), 16.5));
    }

    private double leastSpacing(Worksheet sheet, List<Target> targets, double diameter) {
        double least = Double.POSITIVE_INFINITY;
        for (Target target : targets) {
            double natural = place.ground().mean(target.top, target.bottom, soil -> soil.get(Property.DRY_UNIT_WEIGHT));
            if (Compare.below(natural, target.dryUnitWeight)) {
                least = Math.min(
                        least,
                        sheet.calc(
                                sheet.text("zoneSpacing", M.of(target.top), M.of(target.bottom)),
                                "l = 0.95*D*sqrt(γ_ds/(γ_ds - γ_d))",
                                M,
                                diameter,
                                target.dryUnitWeight,
                                natural));
            }
        }
        return least;
    }

    private void warnOfSoils(Worksheet sheet, Target target) {
        for (Stratum part : place.ground().between(target.top, target.bottom)) {
            Material soil = part.soil();
            if (soil.type().isSand()
                    || Compare.above(soil.find(Property.SATURATION).orElse(0), WETTEST)
                    || Compare.atLeast(soil.get(Property.DRY_UNIT_WEIGHT), target.dryUnitWeight)) {
                sheet.warn("awkwardSoil", soil.id());
            }
        }
    }
}
