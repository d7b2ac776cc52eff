package org.osnova.method.piles.api;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.PilesPackage;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;

/** The ground under a pile's tip, and its resistance (SP 24.13330, 7.2). */
public final class PileTip {
    /** No tip resistance exceeds this, in kPa. */
    public static final double GREATEST = 20_000;

    private static final CodeTable BORED_CLAY = CodeTable.load(PilesPackage.class, "piles-bored-clay", Trust.UNCHECKED);
    private static final CodeTable BORED_SAND = CodeTable.load(PilesPackage.class, "piles-bored-sand", Trust.UNCHECKED);

    private PileTip() {}

    /** The depth at which the tip zone ends: max(5D, 3 m) below the tip. */
    public static double zoneBottom(PileSite site) {
        return site.tipDepth() + Math.max(5 * site.size(), 3);
    }

    /** The parts of the layers in the tip zone, with their depths. */
    public static List<Stratum> zone(PileSite site) {
        return site.ground().quiet().between(site.tipDepth(), zoneBottom(site));
    }

    /** The first part of the tip zone that is weak as the tables read it. */
    public static Optional<Stratum> weakInZone(PileSite site) {
        return zone(site).stream()
                .filter(part -> PileSoils.isWeak(PileSoils.read(part.soil())))
                .findFirst();
    }

    /** Refuses a weak soil in the tip zone, and warns when the borehole ends inside it. */
    public static void requireSoundZone(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        weakInZone(site).ifPresent(part -> {
            throw sheet.refuse(
                    site.pile(),
                    ModelPackage.Literals.PILE__LENGTH,
                    "weakZone",
                    part.soil().id(),
                    M.of(site.tipDepth()),
                    M.of(zoneBottom(site)));
        });
        if (Compare.above(zoneBottom(site), site.ground().end())) {
            sheet.warn("shortBorehole", M.of(site.ground().end()), M.of(zoneBottom(site)));
        }
    }

    /** Whether the pile stands on rock, or is driven to ground of low compressibility that fills the tip zone (7.2.1). */
    public static boolean isEndBearing(PileSite site) {
        return site.ground().soilAt(site.tipDepth()).type() == SoilType.ROCK
                || site.isDriven()
                        && Compare.atMost(zoneBottom(site), site.ground().end())
                        && zone(site).stream().map(Stratum::soil).allMatch(PileTip::isUnyielding);
    }

    private static boolean isUnyielding(Material soil) {
        return soil.type() == SoilType.ROCK
                || soil.type() == SoilType.COARSE_FRAGMENT
                        && !soil.has(Property.LIQUIDITY_INDEX)
                        && Compare.atLeast(soil.find(Property.MODULUS).orElse(0), 50);
    }

    /** R in kPa of a friction pile whose tip is at this depth, on soil that is not rock; refused outside the tables. */
    public static double resistance(Worksheet caller, PileSite site, double depth) {
        Worksheet sheet = caller.using(PilesPackage.class);
        if (Compare.below(depth, 3)) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "tipTooShallow", M.of(depth));
        }
        Material soil = site.ground().soilAt(depth);
        if (site.isDriven()) {
            return driven(sheet, soil, depth);
        }
        return soil.type().isClayey() || PileSoils.read(soil).type().isClayey()
                ? boredInClay(sheet, soil, depth)
                : boredInSand(sheet, site, soil, depth);
    }

    private static double driven(Worksheet sheet, Material soil, double depth) {
        Material read = PileSoils.read(soil);
        sheet.cite(Clause.SP24.table("7.2")).restsOn(PileTables.TIP);
        double tabled = sheet.given(
                sheet.text("drivenTip", soil.id(), describe(read), M.of(depth)),
                read.isDenseSand() ? "R_0" : "R",
                PileTables.tip(read, depth),
                KPA);
        return read.isDenseSand() ? sheet.calc("denseTip", "R = min(1.6*R_0, 20000)", KPA, tabled) : tabled;
    }

    private static Text describe(Material soil) {
        return soil.type().isClayey() ? Text.equation("I_L", soil.liquidityIndex(), NONE) : Soils.name(soil.type());
    }

    private static double boredInClay(Worksheet sheet, Material soil, double depth) {
        double greatest = Compare.above(depth, 20) ? 0.4 : 0.6;
        if (Compare.above(soil.liquidityIndex(), greatest)) {
            throw sheet.refuse(
                    soil, Property.LIQUIDITY_INDEX, "tipTooSoft", soil.liquidityIndex(), M.of(depth), greatest);
        }
        sheet.cite(Clause.SP24.table("7.8")).restsOn(BORED_CLAY);
        return sheet.given(
                sheet.text("boredTip", soil.id(), soil.liquidityIndex(), M.of(depth)),
                "R",
                BORED_CLAY.across("depth", depth, "IL", soil.liquidityIndex()),
                KPA);
    }

    private static double boredInSand(Worksheet sheet, PileSite site, Material soil, double depth) {
        double angle = soil.frictionAngleUltimate();
        if (Compare.below(angle, 23)) {
            throw sheet.refuse(soil, Property.FRICTION_ANGLE_ULTIMATE, "angleTooLow", DEGREE.of(angle));
        }
        double size = site.size();
        double driven = driven(sheet, soil, depth);
        sheet.cite(Clause.SP24.at("7.2.7")).restsOn(BORED_SAND);
        sheet.restsOn(Trust.RECALLED, "basis.boredSand");
        double first = sandFactor(1, 0, angle);
        double second = sandFactor(2, 0, angle);
        double third = sandFactor(3, depth / size, angle);
        double fourth = sandFactor(4, size, angle);
        sheet.say("sandFactors", DEGREE.of(angle), depth / size, first, second, third, fourth);
        double below = sheet.given("weightBelowTip", "γ′", site.ground().unitWeightAt(depth), KN_PER_M3);
        double above = sheet.given("weightAboveTip", "γ", site.ground().meanUnitWeight(0, depth), KN_PER_M3);
        double bored = sheet.calc(
                "sandTip",
                "R_b = 0.75*α_4*(α_1*γ′*D + α_2*α_3*γ*h)",
                KPA,
                fourth,
                first,
                below,
                size,
                second,
                third,
                above,
                depth);
        return sheet.calc("cappedTip", "R = min(R_b, R_dr)", KPA, bored, driven);
    }

    private static double sandFactor(int number, double at, double angle) {
        return BORED_SAND.where("factor", "alpha" + number).across("at", at, "", angle);
    }
}
