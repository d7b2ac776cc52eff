package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.Measure;
import org.osnova.method.collapsible.Measures;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** The treatments that suit a foundation on loess. */
@Component
public final class MeasuresSolver implements Solver<Measures> {
    @Override
    public void solve(Measures analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        Loess loess = Loess.of(sheet, context, site.ground())
                .requirePresent(sheet, analysis)
                .warnUnlessPierced(sheet);
        Material soil = site.ground().between(site.depth(), loess.depth()).stream()
                .map(Stratum::soil)
                .filter(loess::isCollapsible)
                .findFirst()
                .orElseThrow(
                        () -> sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "noLoessBelow"));
        SelfWeight ground = SelfWeight.of(sheet, loess);
        boolean typeTwo = ground.isTypeTwo();
        boolean strip = site.form() == Base.Form.STRIP;

        sheet.section("section.measures", Loess.textbook(sheet, "1.1–1.3"), soil.id());
        double weight = sheet.given("dryUnitWeight", "γ_d", soil.get(Property.DRY_UNIT_WEIGHT), KN_PER_M3);
        double saturation = sheet.given("saturation", "S_r", soil.saturation(), NONE);
        double plasticity = sheet.given("plasticityIndex", "I_p", soil.get(Property.PLASTICITY_INDEX), NONE);
        double load =
                sheet.given("vertical", "N", site.greatest(LoadKind.SERVICE).getVertical(), strip ? KN_PER_M : KN);
        boolean tampable = Compare.atMost(saturation, 0.7) && Compare.atMost(weight, 16);
        boolean thick = tampable
                && Compare.above(
                        sheet.given("upperZoneThickness", "h_up", upperZone(sheet.scratch(), site, loess), M), 3.5);
        boolean light = typeTwo
                ? !strip && Compare.atMost(ground.collapse(), 200) && Compare.atMost(load, 400)
                : Compare.atMost(load, strip ? 300 : 2000);
        List<Measure> suitable = Measure.VALUES.stream()
                .filter(measure -> switch (measure) {
                    case LOWER_PRESSURE, PYRAMIDAL_PILES -> !typeTwo;
                    case HEAVY_TAMPING -> tampable;
                    case TWO_LAYER_COMPACTION -> thick;
                    case RAMMED_PIT ->
                        light
                                && Compare.atLeast(plasticity, 0.03)
                                && Compare.atMost(weight, 16)
                                && Compare.atMost(saturation, 0.75);
                    case SOIL_PILES -> Compare.atMost(saturation, 0.75) && Compare.atMost(loess.depth(), 24);
                    case PRESOAKING, WATER_PROTECTION, STRUCTURAL -> typeTwo;
                    case CUSHION, PILES, STABILISATION -> true;
                })
                .toList();
        sheet.value("siteType", ground.type());
        sheet.value("suitable", suitable);
        Table table = sheet.table("measuresTable")
                .column("measure")
                .column("condition")
                .column("suits");
        Measure.VALUES.forEach(measure ->
                table.row(measure, sheet.text("condition." + measure.getName()), suitable.contains(measure)));

        advise(sheet, typeTwo);
    }

    private static void advise(Worksheet sheet, boolean typeTwo) {
        sheet.say("byCost");
        if (!typeTwo) {
            sheet.say("advice.typeOne");
        }
        sheet.say("advice.water");
        sheet.say("advice.structure");
        if (typeTwo) {
            sheet.say("advice.typeTwo");
        }
        sheet.say("advice.controlledWetting");
    }

    private static double upperZone(Worksheet sheet, FootingSite site, Loess loess) {
        LoadedBase loaded = LoadedBase.of(loess, loess.wetted(), site);
        return Collapse.of(
                        sheet,
                        loaded,
                        Collapse.Rules.natural(() -> site.summation(loaded.pressure())
                                .compressibleDepth()
                                .value()))
                .upperThickness();
    }
}
