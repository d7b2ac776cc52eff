package org.osnova.method.loesspiles.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileTip;

/** Whether the piles end in sound ground. Each check counts what is wrong, and a sentence says what. */
record BearingLayer(LoessPiles piles, boolean minorBuilding) {
    void check(Worksheet sheet) {
        PileSite site = piles.site();
        Stratum layer = site.ground().stratumAt(site.tipDepth());
        sheet.section(
                "section.bearing", Loess.textbook(sheet, "1.10"), layer.soil().id());
        sheet.restsOn(Trust.RECALLED, "basis.embedment");
        Material soil = layer.soil();
        double entered = sheet.given("embedment", "l_e", Math.max(site.tipDepth() - layer.top(), 0), M);
        double needed = sheet.given("neededEmbedment", "l_min", embedment(soil), M);
        int faults = (isSound(sheet, soil) ? 0 : 1) + (Compare.atLeast(entered, needed) ? 0 : 1);
        sheet.check("bearingLayer", "", faults, 0, NONE);

        Loess loess = piles.loess();
        List<Material> sinking = site.ground().between(site.tipDepth(), loess.depth()).stream()
                .map(Stratum::soil)
                .filter(loess::isCollapsible)
                .toList();
        List<String> weak = Stream.concat(
                        sinking.stream().filter(each -> !isTolerable(each)),
                        PileTip.zone(site).stream()
                                .map(Stratum::soil)
                                .filter(each -> !sinking.contains(each) && PileSoils.isWeak(each)))
                .map(Material::id)
                .distinct()
                .toList();
        if (!weak.isEmpty()) {
            sheet.note("weakBelow", weak);
        }
        site.ground().reach(PileTip.zoneBottom(site));
        sheet.cite(Clause.OWN).check("soilBelow", "", weak.size(), 0, NONE);
    }

    private double embedment(Material soil) {
        SoilType type = soil.type();
        if (piles.loess().isCollapsible(soil) || type == SoilType.FINE_SAND || type == SoilType.SILTY_SAND) {
            return 1;
        }
        if (type.isClayey()) {
            return Compare.atMost(soil.liquidityIndex(), 0.1) ? 0.5 : 1;
        }
        return type.isSand() ? 0.5 : 0;
    }

    private boolean isSound(Worksheet sheet, Material soil) {
        boolean collapsible = piles.loess().isCollapsible(soil);
        if (!collapsible && soil.type().isClayey()) {
            double index = sheet.given("liquidityIndex", "I_L", soil.liquidityIndex(), NONE);
            return Compare.atMost(index, sheet.given("greatestIndex", "I_L,max", greatestIndex(sheet), NONE));
        }
        boolean sound = collapsible ? isTolerable(soil) : !soil.type().isPoor() && !soil.isLooseSand();
        if (!sound) {
            sheet.note(collapsible ? "tipInLoess" : "tipInWeakSoil", soil.id());
        }
        return sound;
    }

    private double greatestIndex(Worksheet sheet) {
        if (!piles.typeTwo()) {
            return 0.6;
        }
        boolean mild = piles.selfWeight().isTypeTwo()
                && Compare.atMost(piles.selfWeight().collapse(), piles.limit(sheet.scratch()));
        return (mild ? 0.2 : 0) + (piles.site().isDriven() ? 0.2 : 0);
    }

    private boolean isTolerable(Material soil) {
        return minorBuilding
                && !piles.typeTwo()
                && piles.loess()
                        .find(soil)
                        .filter(loess -> Compare.below(loess.strain().at(300), 0.02))
                        .isPresent();
    }
}
