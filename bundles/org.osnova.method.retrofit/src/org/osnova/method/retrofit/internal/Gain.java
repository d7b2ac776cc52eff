package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Map;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.retrofit.AddedLoad;
import org.osnova.method.retrofit.RetrofitPackage;
import org.osnova.method.retrofit.SoilGroup;
import org.osnova.model.meta.Names;

/** K_γ, K_φ and K_c: how long loading has changed the clayey soil under a footing, after P. A. Konovalov. */
record Gain(double weight, double friction, double cohesion) {

    /** For p/R_0 above 0.8, from 0.5 to 0.8, and below 0.5. */
    private static final Map<SoilGroup, List<Gain>> TABLE = Map.of(
            SoilGroup.STIFF, List.of(new Gain(1.07, 1.10, 1.60), new Gain(1.03, 1.05, 1.32), new Gain(1, 1, 1.05)),
            SoilGroup.SOFT, List.of(new Gain(1.05, 1.08, 1.45), new Gain(1, 1.04, 1.25), new Gain(1, 1, 1.05)),
            SoilGroup.FLOODED,
                    List.of(new Gain(1.03, 0.97, 1.30), new Gain(1.03, 0.88, 1.05), new Gain(1, 0.80, 0.85)));

    /** @param special whether the ground is of a kind that R does not cover */
    static Gain of(AddedLoad analysis, FootingSite site, double loadRatio, boolean special, Worksheet sheet) {
        double bottom = site.depth() + Resistance.reach(site.base().equivalentWidth());
        List<Material> zone = site.ground().between(site.depth(), bottom).stream()
                .map(Stratum::soil)
                .toList();
        SoilGroup group = group(analysis, site, zone, bottom);
        sheet.value("group", group);
        boolean credited = group != SoilGroup.NONE
                && !special
                && zone.stream().allMatch(soil -> soil.type().isClayey() && Compare.atMost(soil.liquidityIndex(), 1));
        if (Compare.above(analysis.getSettlementFactor(), 1)) {
            if (!credited) {
                throw sheet.refuse(analysis, RetrofitPackage.Literals.ADDED_LOAD__SETTLEMENT_FACTOR, "noCredit");
            }
            sheet.warn("creditTaken");
        }
        Gain gain = new Gain(1, 1, 1);
        if (group == SoilGroup.NONE) {
            sheet.warn("noGroup");
        } else {
            sheet.say("groupIs", Names.of(group));
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.factors");
            gain = TABLE.get(group).get(Compare.above(loadRatio, 0.8) ? 0 : Compare.atLeast(loadRatio, 0.5) ? 1 : 2);
            if (!credited) {
                sheet.note("factorsCapped");
            }
        }
        double most = credited ? Double.POSITIVE_INFINITY : 1;
        return new Gain(
                publish(sheet, "weightFactor", "K_γ", Math.min(gain.weight, most)),
                publish(sheet, "frictionFactor", "K_φ", Math.min(gain.friction, most)),
                publish(sheet, "cohesionFactor", "K_c", Math.min(gain.cohesion, most)));
    }

    private static double publish(Worksheet sheet, String key, String symbol, double factor) {
        return sheet.value(key, sheet.given(key, symbol, factor, NONE));
    }

    private static SoilGroup group(AddedLoad analysis, FootingSite site, List<Material> zone, double bottom) {
        if (!site.soil().type().isClayey() || Compare.atMost(analysis.getYearsInService(), 15)) {
            return SoilGroup.NONE;
        }
        if (Compare.below(site.ground().waterDepth(), bottom)) {
            return SoilGroup.FLOODED;
        }
        return zone.stream()
                        .filter(soil -> soil.type().isClayey())
                        .allMatch(soil -> Compare.atMost(soil.liquidityIndex(), 0.5))
                ? SoilGroup.STIFF
                : SoilGroup.SOFT;
    }

    /** R_1 from R_0. */
    Resistance applied(Resistance natural) {
        Resistance.Strength soil = natural.strength();
        return new Resistance(
                natural.factors(),
                new Resistance.Strength(
                        friction * soil.frictionAngle(), cohesion * soil.cohesion(), weight * soil.unitWeight()),
                natural.width(),
                natural.weightAbove(),
                natural.reducedDepth(),
                natural.cellarDepth());
    }
}
