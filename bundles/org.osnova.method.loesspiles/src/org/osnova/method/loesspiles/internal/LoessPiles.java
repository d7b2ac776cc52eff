package org.osnova.method.loesspiles.internal;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.SiteType;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.loesspiles.LoessPileInputs;
import org.osnova.method.loesspiles.LoesspilesPackage;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.method.piles.api.PileShaft;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.meta.Inputs;

/** Piles in loess: the site's type, their layout, and how the pile tables read the soils. */
record LoessPiles(
        PileSite site, LoessPileInputs inputs, Loess loess, SelfWeight selfWeight, boolean typeTwo, double pitch) {
    static LoessPiles of(Worksheet sheet, PileSite site, LoessPileInputs inputs) {
        Loess loess = Loess.of(sheet, site.context(), site.ground())
                .requirePresent(sheet, inputs)
                .requirePierced(sheet, inputs);
        SelfWeight selfWeight = SelfWeight.of(sheet, loess);
        SiteType type = selfWeight.type(sheet, inputs);
        sheet.value("siteType", type);
        sheet.value("selfWeightCollapse", selfWeight.collapse());
        if (Compare.above(selfWeight.collapse(), 300)) {
            sheet.warn("notRecommended");
        }
        PileWorking.describe(sheet, site);
        PileSoils.warnOfDrag(sheet, site);
        if (!inputs.isWetting() && Compare.below(site.tipDepth(), loess.depth())) {
            sheet.note("dryLoess");
        }
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        double pitch = Objects.requireNonNullElseGet(
                inputs.getStripPitch(),
                () -> new PileLayout(site.positions()).leastDistance().orElse(3 * site.size()));
        LoessPiles piles = new LoessPiles(
                site, inputs, loess, selfWeight, type == SiteType.TWO, sheet.given("pitch", "a", pitch, M));
        if (piles.isWall() && Compare.below(piles.wallWidth(), site.size())) {
            throw sheet.refuse(
                    inputs, LoesspilesPackage.Literals.LOESS_PILE_INPUTS__STRIP_WIDTH, "narrowWall", M.of(site.size()));
        }
        return piles;
    }

    boolean isWall() {
        return inputs.getStripPitch() != null;
    }

    double wallWidth() {
        return Objects.requireNonNullElse(inputs.getStripWidth(), site.size());
    }

    /** n; per metre under a wall. */
    double count() {
        return isWall() ? 1 / pitch : site.positions().size();
    }

    boolean isAlone() {
        return !isWall() && site.positions().size() == 1;
    }

    /** The ground that carries the piles: wetted, unless it cannot get wet. */
    Profile ground() {
        return inputs.isWetting() ? loess.wetted() : loess.natural();
    }

    /** A soil of {@link #ground} as the tables read it: wetted clayey loess at I_L = 0.4 or more. */
    Material read(Material soil) {
        return inputs.isWetting() && loess.isCollapsible(soil) && soil.type().isClayey()
                ? soil.with(Property.LIQUIDITY_INDEX, Math.max(soil.liquidityIndex(), 0.4))
                : soil;
    }

    /** The table friction between two depths. Where it holds the pile up, loose, fluid and made ground give none. */
    PileShaft friction(Worksheet sheet, double from, double to, boolean holding) {
        double factor = site.isDriven()
                ? Objects.requireNonNullElse(inputs.getShaftFactor(), 1.0)
                : Inputs.number(inputs, LoesspilesPackage.Literals.LOESS_PILE_INPUTS__SHAFT_FACTOR);
        List<PileShaft.Slice> slices = new ArrayList<>();
        for (Stratum part : PileTables.slices(ground(), from, to)) {
            Material soil = read(part.soil());
            double friction =
                    holding ? PileShaft.friction(sheet, soil, part.middle()) : PileTables.shaft(soil, part.middle());
            slices.add(new PileShaft.Slice(new Stratum(soil, part.top(), part.bottom()), friction, factor));
        }
        return new PileShaft(slices);
    }

    double limit(Worksheet sheet) {
        return Deformation.limit(sheet, site, inputs, inputs.getSettlementLimit());
    }
}
