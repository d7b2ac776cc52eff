package org.osnova.method.piles.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.M3;

import java.util.Objects;
import java.util.OptionalDouble;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.PileInputs;
import org.osnova.method.piles.PilesPackage;
import org.osnova.text.Unit;

/** The steps that every pile method writes in the same way. */
public final class PileWorking {
    /** Of reinforced concrete, in kN/m³. */
    public static final double CONCRETE = 25;

    private static final Unit PIECES = new Unit("pcs");

    private PileWorking() {}

    /** Opens the section on the pile, with its tip's depth h, its area A and its perimeter u. */
    public static void describe(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        sheet.section("section.pile", Clause.MECHANICS);
        sheet.show("tipDepth", site.tipDepth(), "h = d + L", M, site.depth(), site.length());
        sheet.show("sectionArea", site.area(), site.isRound() ? "A = π*D^2/4" : "A = D^2", M2, site.size());
        sheet.show("perimeter", site.perimeter(), site.isRound() ? "u = π*D" : "u = 4*D", M, site.size());
    }

    /** One pile's weight W in kN. */
    public static double weight(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        return sheet.calc("pileWeight", "W = γ_b*A*L", KN, CONCRETE, site.area(), site.length());
    }

    /** The default γ_c in uplift. */
    public static double upliftFactor(PileSite site) {
        return Compare.below(site.length(), 4) ? 0.6 : 0.8;
    }

    /** The default γ_k in uplift, for so many piles. */
    public static double upliftReliability(int count) {
        return count <= 5 ? 1.75 : count <= 10 ? 1.65 : count <= 20 ? 1.55 : 1.4;
    }

    /** The allowable load in compression, in kN. */
    public static double allowableLoad(Worksheet caller, PileInputs inputs, double capacity) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.SP24.at("7.1.11"));
        sheet.restsOn(Trust.RECALLED, "basis.reliability");
        return sheet.calc(
                "allowableLoad",
                "P = F_d/(γ_k*γ_n)",
                KN,
                capacity,
                Objects.requireNonNullElse(inputs.getReliability(), 1.4),
                inputs.getImportanceFactor());
    }

    /** The allowable uplift, in kN. */
    public static double allowableUplift(Worksheet caller, PileSite site, PileInputs inputs, double capacity) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.SP24.at("7.1.11"));
        sheet.restsOn(Trust.RECALLED, "basis.uplift");
        return sheet.calc(
                "allowableUplift",
                "P_u = F_du/(γ_k*γ_n)",
                KN,
                capacity,
                Objects.requireNonNullElse(
                        inputs.getReliability(),
                        upliftReliability(site.positions().size())),
                inputs.getImportanceFactor());
    }

    /** The check {@code spacing} of a distance between axes. It returns the least spacing allowed. */
    public static double checkSpacing(Worksheet caller, PileSite site, boolean endBearing, OptionalDouble distance) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.SP24.at("8.13"));
        sheet.restsOn(Trust.RECALLED, "basis.spacing");
        double least = sheet.calc(
                "leastSpacing",
                !site.isDriven() ? "a_min = D + 1" : endBearing ? "a_min = 1.5*D" : "a_min = 3*D",
                M,
                site.size());
        distance.ifPresent(actual -> sheet.check("spacing", "a_min ≤ a", least, actual, M));
        return least;
    }

    /** The same for the foundation's own layout; a lone pile has no check. */
    public static double checkSpacing(Worksheet caller, PileSite site, boolean endBearing) {
        return checkSpacing(caller, site, endBearing, new PileLayout(site.positions()).leastDistance());
    }

    /** The quantities of so many piles of this volume each, for comparing variants. */
    public static void amounts(Worksheet caller, double count, double volume) {
        Worksheet sheet = caller.using(PilesPackage.class);
        sheet.amount("pileCount", count, PIECES);
        sheet.amount("piles", count * volume, M3);
    }
}
