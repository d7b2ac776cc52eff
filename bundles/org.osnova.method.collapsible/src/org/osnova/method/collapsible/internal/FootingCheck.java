package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.KPA;

import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.FootingInputs;
import org.osnova.method.collapsible.Wetting;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.LoessSoil;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.model.Analysis;
import org.osnova.model.LoadKind;

/** A footing on natural loess: the pressures, and settlement plus collapse. */
record FootingCheck(FootingInputs inputs, Loess loess, SelfWeight selfWeight) {
    static <A extends Analysis & FootingInputs> FootingCheck of(Worksheet sheet, FootingSite site, A analysis) {
        Loess loess = Loess.of(sheet, site.context(), site.ground())
                .requirePresent(sheet, analysis)
                .warnUnlessPierced(sheet);
        SelfWeight selfWeight = SelfWeight.of(sheet, loess);
        Collapse.requireLowerZone(sheet, analysis, selfWeight);
        return new FootingCheck(analysis, loess, selfWeight);
    }

    boolean mayGetWet() {
        return inputs.getWetting() == Wetting.POSSIBLE;
    }

    Resistance resistance(FootingSite site, Profile wet) {
        return mayGetWet() ? loess.resistance(wet, site.setting(), site.base().equivalentWidth()) : site.resistance();
    }

    void run(Worksheet sheet, FootingSite site) {
        Pressures.check(sheet, site, Pressures.describe(sheet, site, resistance(site, loess.wetted())));
        Pressures.warnOfLiftOff(sheet, site);
        tableResistance(sheet, site);
        Settlement settlement = Deformation.settle(sheet, site.summation(site.meanPressure(LoadKind.SERVICE)));
        double reach = settlement.depth().value();
        LoadedBase loaded = LoadedBase.of(loess, loess.wetted(), site);
        Collapse collapse =
                mayGetWet() ? Collapse.of(sheet, loaded, Collapse.Rules.natural(() -> reach)) : Collapse.NOTHING;
        if (!mayGetWet()) {
            sheet.note("wettingExcluded");
        }
        Deformation.check(sheet, site, inputs, settlement.value(), collapse.counted(sheet, inputs, selfWeight));
        for (LoessSoil each : loess.soils()) {
            Material soil = each.natural();
            if (soil.has(Property.WATER_CONTENT)
                    && soil.has(Property.PLASTIC_LIMIT)
                    && Compare.below(soil.get(Property.WATER_CONTENT), soil.get(Property.PLASTIC_LIMIT))) {
                sheet.warn(mayGetWet() ? "dryModulus" : "dryStrength", soil.id());
            }
        }
        Pressures.amounts(sheet, site, site.pit().area() * site.depth());
        sheet.figure(
                "figure.footing",
                () -> LoessFigures.footing(
                                sheet, loaded, collapse, reach, site.base().width())
                        .figure());
    }

    /** R_0 (SNiP 2.02.01-83, appendix 3, table 4). */
    private void tableResistance(Worksheet sheet, FootingSite site) {
        Material soil = site.soil();
        if (!loess.isCollapsible(soil)
                || soil.findType().filter(SoilType::isClayey).isEmpty()
                || !soil.has(Property.DRY_UNIT_WEIGHT)
                || soil.type() == SoilType.CLAY && site.edition() == Edition.SP
                || !mayGetWet() && !soil.has(Property.SATURATION)) {
            return;
        }
        // Dry at γ_d = 13.5 and 15.5, then wet at the same.
        double[] row = switch (soil.type()) {
            case SANDY_LOAM -> new double[] {300, 350, 150, 180};
            case LOAM -> new double[] {350, 400, 180, 200};
            default -> new double[] {400, 450, 200, 220};
        };
        double weight = soil.get(Property.DRY_UNIT_WEIGHT);
        double dry = Curve.of(13.5, row[0], 15.5, row[1]).at(weight);
        double wet = Curve.of(13.5, row[2], 15.5, row[3]).at(weight);
        sheet.cite(site.edition() == Edition.SP ? Clause.SP22.table("B.4") : Clause.SNIP_BASES.appendix("3"));
        sheet.value(
                "tableResistance",
                sheet.given(
                        "tableResistance",
                        "R_0",
                        mayGetWet() ? wet : Curve.of(0.5, dry, 0.8, wet).at(soil.saturation()),
                        KPA));
    }
}
