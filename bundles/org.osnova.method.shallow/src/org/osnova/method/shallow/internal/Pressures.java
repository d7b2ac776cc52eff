package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.PressureInputs;
import org.osnova.method.shallow.api.ContactPressure;
import org.osnova.method.shallow.api.Eccentricity;
import org.osnova.method.shallow.api.LiftOff;

/** The four checks of the pressure under a base (SP 22.13330, 5.6.7 and 5.6.26–5.6.30), and what they found. */
record Pressures(Resistance resistance, List<ContactPressure> loads, double floorLoad) {

    /** R, with the factors that the analysis replaces. */
    static Resistance resistance(FootingSite site, PressureInputs inputs) {
        Resistance plain = lacksIndex(site.soil()) && replacesTable(site, inputs) ? untabled(site) : site.resistance();
        Resistance.Factors factors = plain.factors();
        return plain.with(new Resistance.Factors(
                Objects.requireNonNullElse(inputs.getSoilFactor(), factors.soil()),
                Objects.requireNonNullElse(inputs.getStructureFactor(), factors.structure()),
                Objects.requireNonNullElse(inputs.getTestFactor(), factors.test())));
    }

    /** Whether the soil lacks the index by which table 5.4 finds its row. */
    private static boolean lacksIndex(Material soil) {
        return soil.type().isClayey()
                ? !soil.has(Property.LIQUIDITY_INDEX)
                : soil.type() == SoilType.SILTY_SAND && !soil.isLooseSand() && !soil.has(Property.SATURATION);
    }

    /** Whether the analysis gives all that would be read from table 5.4. */
    private static boolean replacesTable(FootingSite site, PressureInputs inputs) {
        return inputs.getSoilFactor() != null
                && (inputs.getStructureFactor() != null
                        || site.setting().rigidity().isEmpty());
    }

    /** R with γ_c1 = γ_c2 = 1. */
    private static Resistance untabled(FootingSite site) {
        double width = site.base().equivalentWidth();
        return Resistance.of(
                site.ground(),
                site.setting(),
                width,
                Resistance.Strength.mean(site.ground(), site.depth(), site.depth() + Resistance.reach(width)),
                new Resistance.Factors(1, 1, site.soil().isStrengthTested() ? 1 : 1.1));
    }

    static Pressures check(Worksheet sheet, FootingSite site, PressureInputs inputs) {
        Pressures found =
                new Pressures(resistance(site, inputs), ContactPressure.all(sheet, site), inputs.getFloorLoad());
        sheet.section("resistance", Clause.SP22.at("5.6.7"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        if (lacksIndex(site.soil())
                || !found.resistance.factors().equals(site.resistance().factors())) {
            sheet.warn("factorsReplaced");
        }
        double resistance = Working.resistance(sheet, found.resistance, site.setting());

        sheet.section("section.pressures", Clause.SP22.at("5.6.26"));
        Working.area(sheet, site.base());
        found.tabulate(sheet, site);
        Stream.of(
                        found.worst(ContactPressure::mean),
                        found.worst(ContactPressure::edge),
                        found.worst(ContactPressure::corner))
                .distinct()
                .forEach(each -> found.explain(sheet, site, each));
        sheet.cite(Clause.SP22.at("5.6.7"))
                .check("mean", "p ≤ R", found.greatest(ContactPressure::mean), resistance, KPA);
        sheet.cite(Clause.SP22.at("5.6.26"))
                .check("edge", "p_max ≤ 1.2R", found.greatest(ContactPressure::edge), 1.2 * resistance, KPA);
        sheet.check("corner", "p_c ≤ 1.5R", found.greatest(ContactPressure::corner), 1.5 * resistance, KPA);
        LiftOff.check(sheet, site, LiftOff.contact(sheet, site, inputs.getContact(), resistance));
        return found;
    }

    ContactPressure worst(ToDoubleFunction<ContactPressure> measure) {
        return Collections.max(loads, Comparator.comparingDouble(measure));
    }

    /** The greatest of a pressure over the loads, with the load on the floor. */
    double greatest(ToDoubleFunction<ContactPressure> pressure) {
        return pressure.applyAsDouble(worst(pressure)) + floorLoad;
    }

    void publish(Worksheet sheet) {
        sheet.value("resistance", resistance.value());
        sheet.value("meanPressure", greatest(ContactPressure::mean));
        sheet.value("edgePressure", greatest(ContactPressure::edge));
    }

    private void tabulate(Worksheet sheet, FootingSite site) {
        if (loads.size() > 1) {
            Table table = sheet.table("table.pressures")
                    .column("Load")
                    .symbol("F", Footings.force(site))
                    .symbol("ε_l", NONE)
                    .symbol("ε_b", NONE)
                    .symbol("p", KPA)
                    .symbol("p_max", KPA)
                    .symbol("p_c", KPA)
                    .symbol("p_min", KPA);
            loads.forEach(each -> table.row(
                    each.load().getId(),
                    each.force(),
                    each.eccentricity().alongLength(),
                    each.eccentricity().alongWidth(),
                    each.mean() + floorLoad,
                    each.edge() + floorLoad,
                    each.corner() + floorLoad,
                    each.least() + floorLoad));
        }
    }

    private void explain(Worksheet sheet, FootingSite site, ContactPressure each) {
        sheet.say("underLoad", each.load().getId());
        each.explain(sheet, site);
        double force = each.force();
        double area = each.base().area();
        Eccentricity eccentricity = each.eccentricity();
        sheet.show("meanPressure", each.mean() + floorLoad, "p = F/A + q", KPA, force, area, floorLoad);
        if (eccentricity.total() == 0) {
            return;
        }
        if (each.isTriangular()) {
            sheet.show(
                    "edgePressure",
                    each.edge() + floorLoad,
                    "p_max = 2*F/(3*A*(0.5 - ε_max)) + q",
                    KPA,
                    force,
                    area,
                    eccentricity.greater(),
                    floorLoad);
        } else {
            sheet.show(
                    "edgePressure",
                    each.edge() + floorLoad,
                    "p_max = F/A*(1 + 6*ε_max) + q",
                    KPA,
                    force,
                    area,
                    eccentricity.greater(),
                    floorLoad);
        }
        if (each.corner() > each.edge()) {
            sheet.calc(
                    "cornerPressure",
                    "p_c = F/A*(1 + 6*(ε_l + ε_b)) + q",
                    KPA,
                    force,
                    area,
                    eccentricity.alongLength(),
                    eccentricity.alongWidth(),
                    floorLoad);
        }
        sheet.show(
                "minPressure",
                each.least() + floorLoad,
                "p_min = F/A*(1 - 6*ε) + q",
                KPA,
                force,
                area,
                eccentricity.total(),
                floorLoad);
    }
}
