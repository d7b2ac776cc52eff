package org.osnova.method.saline.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.saline.LeachingInputs;
import org.osnova.method.saline.Saline;
import org.osnova.method.saline.SalinePackage;
import org.osnova.method.shallow.api.LiftOff;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Inputs;

/** The steps that both calculations share: the ordinary settlement, and the pressure on the soil once it is leached. */
final class Leached {

    private Leached() {}

    static Clause source(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    static Settlement settle(FootingSite site, Worksheet sheet) {
        sheet.section("section.ordinary", Clause.of(site.edition(), "5.6.31"));
        Settlement settlement = site.summation(
                        sheet.value("meanPressure", Working.meanPressure(sheet, site, LoadKind.SERVICE)))
                .run();
        sheet.value("settlement", Working.settlement(sheet, settlement));
        return settlement;
    }

    /** The last checks, and the advice. */
    static void finish(LeachingInputs inputs, FootingSite site, Worksheet sheet) {
        if (inputs.isSettlementOnly()) {
            sheet.warn("pressureSkipped");
        } else {
            checkPressure(site, sheet);
        }
        Footings.countConcrete(sheet, site);
        sheet.restsOn(Trust.NOT_COVERED, "basis.natural");
        if (!sheet.holds()) {
            sheet.note("measures");
        }
        sheet.note("protectConcrete");
    }

    /** Each saline layer within z_R is taken as though it lay at the base. */
    private static void checkPressure(FootingSite site, Worksheet sheet) {
        double width = site.base().equivalentWidth();
        double bottom = site.depth() + Resistance.reach(width);
        Map<String, Resistance> all = new LinkedHashMap<>();
        for (Stratum part : site.ground().between(site.depth(), bottom)) {
            site.context()
                    .trait(part.soil(), Saline.class)
                    .ifPresent(trait -> all.put(
                            part.soil().id(),
                            resistance(site, part.soil(), trait, site.ground().meanUnitWeight(site.depth(), bottom))));
        }
        all.entrySet().stream()
                .min(Comparator.comparingDouble(entry -> entry.getValue().value()))
                .ifPresent(least -> {
                    sheet.section("section.pressure", Clause.SP22.at("6.3.6"));
                    sheet.say("leachedSoil", least.getKey());
                    double resistance = sheet.value(
                            "leachedResistance", Working.resistance(sheet, least.getValue(), site.setting()));
                    sheet.value("edgePressure", LiftOff.checkWithPressures(sheet, site, resistance, 1.2));
                });
    }

    private static Resistance resistance(FootingSite site, Material soil, Saline trait, double weightBelow) {
        boolean leanLoam = soil.type() == SoilType.LOAM
                && trait.getGypsumContent() != null
                && Compare.atMost(trait.getGypsumContent(), 0.2);
        boolean tested = site.edition() == Edition.SP ? trait.isLeachedByTriaxial() : soil.isStrengthTested();
        Resistance.Strength strength = new Resistance.Strength(
                Inputs.number(trait, SalinePackage.Literals.SALINE__LEACHED_FRICTION_ANGLE),
                Inputs.number(trait, SalinePackage.Literals.SALINE__LEACHED_COHESION),
                weightBelow);
        double above = site.ground().meanUnitWeight(0, site.depth());
        return new Resistance(
                new Resistance.Factors(leanLoam ? 1.1 : 1, 1, tested ? 1 : 1.1),
                strength,
                site.base().equivalentWidth(),
                above,
                site.setting().reducedDepth(above),
                0);
    }
}
