package org.osnova.method.piles.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.PileInputs;
import org.osnova.method.piles.PilesPackage;
import org.osnova.method.piles.Technique;
import org.osnova.model.meta.Names;

/** Friction on a pile's shaft, slice by slice (SP 24.13330, tables 7.3, 7.4 and 7.6). */
public record PileShaft(List<Slice> slices) {
    /** A slice with its resistance f in kPa and its working factor γ_cf. */
    public record Slice(Stratum part, double friction, double factor) {
        /** γ_cf·f·h in kN/m. */
        public double force() {
            return factor * friction * part.thickness();
        }
    }

    /** The whole shaft but for the soils left out, with the tables' notes; it warns of the soils that hold nothing. */
    public static PileShaft of(Worksheet caller, PileSite site, PileInputs inputs, Predicate<Material> leftOut) {
        Worksheet sheet = caller.using(PilesPackage.class);
        Technique technique = technique(sheet, site, inputs);
        Double given = inputs.getShaftFactor();
        if (given == null) {
            sheet.say("techniqueUsed", Names.of(technique), site.isDriven() ? "7.4" : "7.6");
            sheet.restsOn(Trust.UNCHECKED, "basis.factors");
        }
        List<Slice> slices = new ArrayList<>();
        for (Stratum part : PileTables.slices(site.ground(), site.depth(), site.tipDepth())) {
            if (leftOut.test(part.soil())) {
                continue;
            }
            Material read = PileSoils.read(part.soil());
            if (read.type() != part.soil().type()) {
                sheet.restsOn(Trust.RECALLED, "basis.readAs", read.id(), Soils.name(read.type()));
            }
            double friction = friction(sheet, read, part.middle());
            slices.add(new Slice(
                    part,
                    friction == 0 ? 0 : friction * densityFactor(read),
                    given == null ? factor(technique, read) : given));
        }
        return new PileShaft(slices);
    }

    /** f from the table at this depth, with none of its notes; 0, with a warning, in a soil that holds nothing. */
    public static double friction(Worksheet caller, Material soil, double depth) {
        Worksheet sheet = caller.using(PilesPackage.class);
        if (PileSoils.holdsNothing(soil)) {
            sheet.warn("noFriction", soil.id());
            return 0;
        }
        return PileTables.shaft(soil, depth);
    }

    private static Technique technique(Worksheet sheet, PileSite site, PileInputs inputs) {
        if (!inputs.isSetTechnique()) {
            return site.isDriven() ? Technique.HAMMER : Technique.DRY;
        }
        Technique given = inputs.getTechnique();
        boolean bored = given == Technique.DRY || given == Technique.UNDER_WATER || given == Technique.VIBRATED;
        if (bored == site.isDriven()) {
            throw sheet.refuse(
                    inputs,
                    PilesPackage.Literals.PILE_INPUTS__TECHNIQUE,
                    bored ? "techniqueOfBored" : "techniqueOfDriven",
                    given.getLiteral());
        }
        return given;
    }

    private static double factor(Technique technique, Material soil) {
        boolean clay = soil.type() == SoilType.CLAY;
        return switch (technique) {
            case HAMMER, LEADER_SMALL -> 1;
            case LEADER_FULL -> 0.5;
            case LEADER_NARROW, UNDER_WATER -> 0.6;
            case JETTED -> 0.9;
            case DRY -> clay ? 0.6 : 0.7;
            case VIBRATED -> clay ? 0.7 : 0.8;
        };
    }

    private static double densityFactor(Material soil) {
        if (soil.isDenseSand()) {
            return 1.3;
        }
        return soil.type().isClayey()
                        && soil.has(Property.VOID_RATIO)
                        && Compare.below(soil.voidRatio(), soil.type() == SoilType.CLAY ? 0.6 : 0.5)
                ? 1.15
                : 1;
    }

    /** Σγ_cf·f·h in kN/m. */
    public double sum() {
        return slices.stream().mapToDouble(Slice::force).sum();
    }

    /** γ_cf·f at a depth; 0 outside the slices. */
    public double at(double depth) {
        return slices.stream()
                .filter(slice -> Compare.atLeast(depth, slice.part.top()) && Compare.atMost(depth, slice.part.bottom()))
                .mapToDouble(slice -> slice.factor * slice.friction)
                .findFirst()
                .orElse(0);
    }

    /** Tabulates the slices, and returns the shaft's force Q_s in kN. */
    public double force(Worksheet caller, double perimeter) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.SP24.table("7.3"));
        if (!slices.isEmpty()) {
            sheet.restsOn(PileTables.SHAFT);
            Table table = sheet.table("slices")
                    .column("soil")
                    .column("sliceMiddle", "z", M)
                    .symbol("h_i", M)
                    .symbol("I_L", NONE)
                    .symbol("f_i", KPA)
                    .symbol("γ_cf", NONE)
                    .symbol("T_i = γ_cf·f_i·h_i", KN_PER_M);
            slices.forEach(slice -> table.row(
                    slice.part.soil().id(),
                    slice.part.middle(),
                    slice.part.thickness(),
                    slice.part.soil().peek(Property.LIQUIDITY_INDEX),
                    slice.friction,
                    slice.factor,
                    slice.force()));
        }
        return sheet.calc("shaftForce", "Q_s = u*ΣT_i", KN, perimeter, sum());
    }
}
