package org.osnova.method.piles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.CapacityInputs;
import org.osnova.method.piles.PilesPackage;
import org.osnova.method.piles.api.PileShaft;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileTip;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.meta.Inputs;

/** One pile's capacities in kN, with their working (SP 24.13330, 7.2). */
record SinglePile(
        PileShaft shaft,
        double tipResistance,
        double tipForce,
        double shaftForce,
        double capacity,
        double upliftCapacity) {
    static SinglePile of(Worksheet sheet, PileSite site, CapacityInputs inputs) {
        PileTip.requireSoundZone(sheet, site);
        boolean endBearing = PileTip.isEndBearing(site);
        sheet.section("section.shaft", Clause.SP24.at("7.2"));
        PileShaft shaft = PileShaft.of(sheet, site, inputs, soil -> false);
        double friction = shaft.force(sheet, site.perimeter());

        sheet.section("section.tip", Clause.SP24.at("7.2.1"));
        double resistance =
                endBearing ? endResistance(sheet, site, inputs) : PileTip.resistance(sheet, site, site.tipDepth());
        sheet.section("section.capacity", Clause.SP24.at("7.2"));
        double tip = sheet.calc("tipForce", "Q_b = γ_cR*R*A", KN, inputs.getTipFactor(), resistance, site.area());
        Material soil = site.ground().soilAt(site.tipDepth());
        boolean softens = !site.isDriven()
                && !endBearing
                && PileSoils.maySoften(site.context(), soil, site.edition() == Edition.SP ? 0.85 : 0.9);
        if (softens) {
            sheet.say("softens", soil.id());
        }
        double capacity = endBearing
                ? sheet.calc("endCapacity", "F_d = γ_c*Q_b", KN, 1, tip)
                : sheet.calc("capacity", "F_d = γ_c*(Q_b + Q_s)", KN, softens ? 0.8 : 1, tip, friction);
        double uplift = sheet.calc("upliftCapacity", "F_du = γ_c*Q_s", KN, PileWorking.upliftFactor(site), friction);
        warn(sheet, site, endBearing);
        return new SinglePile(shaft, resistance, tip, endBearing ? 0 : friction, capacity, uplift);
    }

    private static double endResistance(Worksheet sheet, PileSite site, CapacityInputs inputs) {
        if (site.isDriven()) {
            return sheet.given("endResistance", "R", PileTip.GREATEST, KPA);
        }
        double strength = Inputs.number(inputs, PilesPackage.Literals.CAPACITY_INPUTS__ROCK_STRENGTH);
        double socket = sheet.given("socket", "l_d", embedment(site), M);
        sheet.restsOn(Trust.UNCHECKED, "basis.socket");
        return Compare.atLeast(socket, 0.5)
                ? sheet.calc(
                        "endResistance",
                        "R = min(R_m*min(1 + 0.4*l_d/D, 3), 20000)",
                        KPA,
                        strength,
                        socket,
                        site.size())
                : sheet.calc("endResistance", "R = min(R_m, 20000)", KPA, strength);
    }

    private static double embedment(PileSite site) {
        return Math.max(
                site.tipDepth()
                        - Math.max(site.ground().stratumAt(site.tipDepth()).top(), site.depth()),
                0);
    }

    private static void warn(Worksheet sheet, PileSite site, boolean endBearing) {
        Stratum layer = site.ground().stratumAt(site.tipDepth());
        double wanted = site.isDriven() ? 1 : Math.max(site.size(), 2);
        if (!endBearing && Compare.below(embedment(site), wanted)) {
            sheet.warn("shortEmbedment", layer.soil().id(), M.of(embedment(site)), M.of(wanted));
        }
        if (layer.bottom() < site.ground().end() && Compare.atMost(layer.bottom() - site.tipDepth(), 3 * site.size())) {
            sheet.warn("layerBelow", site.ground().soilAt(layer.bottom()).id(), M.of(layer.bottom() - site.tipDepth()));
        }
        if (Compare.above(site.tipDepth(), 40)) {
            sheet.warn("deepTip");
        }
        PileSoils.warnOfDrag(sheet, site);
    }
}
