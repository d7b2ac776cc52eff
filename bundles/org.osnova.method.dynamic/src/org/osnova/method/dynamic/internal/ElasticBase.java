package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Stratum;
import org.osnova.method.dynamic.BlockInputs;
import org.osnova.method.dynamic.DynamicPackage;
import org.osnova.method.dynamic.Machine;

/**
 * The ground under a block: the pressure on it and its coefficient of elastic compression, in kN/m³.
 *
 * @param least C_min over the zone
 * @param greatest C_max over the zone
 */
record ElasticBase(Zone zone, double pressure, double compression, double least, double greatest) {
    /** Checks the pressure of this mass, in t, and finds C_z. */
    static ElasticBase of(Worksheet sheet, BlockInputs inputs, FootingSite site, Machine machine, double mass) {
        Zone zone = Zone.of(site, site.depth() + site.base().width() / 2);
        double area = site.base().area();
        sheet.section("pressure", Zone.textbook(sheet));
        double pressure = sheet.value("pressure", sheet.calc("pressure", "p = m*g/A", KPA, mass, Zone.GRAVITY, area));
        double limit = sheet.value("pressureLimit", pressureLimit(sheet, inputs, site, zone, machine));
        if (!sheet.check("pressure", "p ≤ p_u", pressure, limit, KPA)) {
            sheet.note("advice.pressure");
        }
        sheet.say("advice.cycles");

        sheet.section("section.stiffness", Zone.textbook(sheet));
        Double tested = inputs.getCompressionCoefficient();
        double[] all = tested != null
                ? new double[] {sheet.given("compressionCoefficient", "C_z", tested, KN_PER_M3)}
                : zone.layers().stream()
                        .map(Stratum::soil)
                        .distinct()
                        .mapToDouble(soil -> Zone.compression(sheet, soil, area))
                        .toArray();
        DoubleSummaryStatistics range = Arrays.stream(all).summaryStatistics();
        if (all.length > 1) {
            sheet.say(
                    "compressionRange",
                    KN_PER_M3.of(all[0]),
                    KN_PER_M3.of(range.getMin()),
                    KN_PER_M3.of(range.getMax()));
        }
        return new ElasticBase(
                zone, pressure, sheet.value("compressionCoefficient", all[0]), range.getMin(), range.getMax());
    }

    private static double pressureLimit(
            Worksheet sheet, BlockInputs inputs, FootingSite site, Zone zone, Machine machine) {
        Setting setting = Setting.plain(site.edition(), site.depth());
        Double given = inputs.getDesignResistance();
        double resistance = given == null
                ? Working.resistance(
                        sheet, Resistance.of(site.ground(), setting, site.base().width()), setting)
                : sheet.given("resistance", "R", given, KPA);
        double byMachine = switch (machine) {
            case HAMMER, MOULDING -> 0.5;
            case ROTATING, CRUSHER, MILL -> 0.8;
            case RECIPROCATING, PRESS, ROLLING -> 1;
        };
        double bySoil = 1;
        if (zone.layers().stream()
                .anyMatch(part -> zone.isSaturatedFineSand(part) || Zone.isSofterThan(part.soil(), 1))) {
            bySoil = Math.min(
                    site.edition() == Edition.SP ? 0.7 : 1,
                    switch (machine) {
                        case RECIPROCATING -> 0.6;
                        case ROTATING, CRUSHER, MILL -> 0.7;
                        case HAMMER, MOULDING -> 0.8;
                        case PRESS, ROLLING -> 1;
                    });
            sheet.say(site.edition() == Edition.SP ? "weakZoneSp" : "weakZone");
            sheet.warn("longTermSettlement");
        }
        return sheet.calc("pressureLimit", "p_u = γ_c0*γ_c1*R", KPA, byMachine, bySoil, resistance);
    }

    /** ξ: as given, or else by the formula, which must give less than 1. */
    static double damping(Worksheet sheet, BlockInputs inputs, DoubleSupplier formula) {
        Double given = inputs.getDamping();
        double damping = given == null ? formula.getAsDouble() : sheet.given("damping", "ξ", given, NONE);
        if (Compare.atLeast(damping, 1)) {
            throw sheet.refuse(inputs, DynamicPackage.Literals.BLOCK_INPUTS__DAMPING, "overdamped", damping);
        }
        return sheet.value("damping", damping);
    }
}
