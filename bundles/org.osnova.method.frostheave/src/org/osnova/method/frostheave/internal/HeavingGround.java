package org.osnova.method.frostheave.internal;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osnova.calc.Context;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.frostheave.FrostHeave;
import org.osnova.method.frostheave.FrostheaveFactory;
import org.osnova.method.frostheave.FrostheavePackage.Literals;
import org.osnova.method.frostheave.Stability;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The tangential stress with which the freezing layer grips a foundation. */
record HeavingGround(Stability analysis, Context context, Profile ground) {
    /** The row of a soil that does not heave; rows 1 to 3 heave less and less. */
    private static final int NO_HEAVE = 4;

    private static final double[][] SEASONAL = {{110, 90, 70}, {90, 70, 55}, {70, 55, 40}};
    private static final double[][] PERMAFROST = {{130, 110, 90}, {100, 90, 70}, {80, 70, 50}};

    boolean hasPermafrost() {
        return analysis.getGroundTemperature() != null;
    }

    /**
     * τ by pieces of the freezing layer between two depths, cut at the water table.
     *
     * @param backfill whether the soil has been dug out and put back
     */
    List<ShaftFriction> between(Worksheet sheet, double from, double to, boolean backfill) {
        double bottom = Math.min(to, analysis.getActiveDepth());
        double water = Math.max(from, Math.min(ground.waterDepth(), bottom));
        List<Stratum> parts = Stream.concat(
                        ground.between(from, water).stream(), ground.between(water, bottom).stream())
                .toList();
        if (parts.isEmpty()) {
            return List.of();
        }
        Table table = sheet.table(backfill ? "besideBody" : "besidePile")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .column("row")
                .symbol("τ", KPA)
                .symbol("τ·h", KN_PER_M);
        List<ShaftFriction> pieces = new ArrayList<>();
        for (Stratum part : parts) {
            FrostHeave trait = context.trait(part.soil(), FrostHeave.class)
                    .orElseGet(FrostheaveFactory.eINSTANCE::createFrostHeave);
            boolean tested = trait.getHeaveStress() != null || trait.getHeaveStressSlope() != null;
            int row = tested ? NO_HEAVE : worsened(row(sheet, part, trait), part, backfill);
            double stress = tested ? tested(trait) : tabled(sheet, row);
            pieces.add(new ShaftFriction(part, stress));
            table.row(
                    part.soil().id(),
                    part.top(),
                    part.bottom(),
                    tested ? sheet.text("tested") : row == NO_HEAVE ? sheet.text("noHeave") : Text.from(row),
                    stress,
                    stress * part.thickness());
        }
        return pieces;
    }

    private double tested(FrostHeave trait) {
        Double slope = trait.getHeaveStressSlope();
        return Inputs.number(trait, Literals.FROST_HEAVE__HEAVE_STRESS)
                + (slope == null
                        ? 0
                        : slope * Math.abs(Inputs.number(analysis, Literals.STABILITY__FROST_TEMPERATURE)));
    }

    private double tabled(Worksheet sheet, int row) {
        if (row == NO_HEAVE) {
            return 0;
        }
        if (hasPermafrost()) {
            sheet.restsOn(Trust.RECALLED, "basis.permafrostTable");
        }
        Curve byDepth = hasPermafrost()
                ? new Curve(new double[] {1, 2, 3}, PERMAFROST[row - 1])
                : new Curve(new double[] {1.5, 2.5, 3}, SEASONAL[row - 1]);
        return analysis.getSurfaceFactor() * byDepth.at(analysis.getActiveDepth());
    }

    private int row(Worksheet sheet, Stratum part, FrostHeave trait) {
        Material soil = part.soil();
        Double strain = trait.getHeaveStrain();
        if (strain != null) {
            sheet.restsOn(Trust.RECALLED, "basis.classes");
            return Compare.above(strain, 0.07)
                    ? 1
                    : Compare.above(strain, 0.035) ? 2 : Compare.atLeast(strain, 0.01) ? 3 : NO_HEAVE;
        }
        return switch (soil.type()) {
            case SANDY_LOAM, LOAM, CLAY ->
                Compare.above(soil.liquidityIndex(), 0.5) ? 1 : Compare.above(soil.liquidityIndex(), 0.25) ? 2 : 3;
            case FINE_SAND, SILTY_SAND -> bySaturation(isUnderWater(part) ? 1 : soil.saturation());
            case COARSE_FRAGMENT -> byFiller(sheet, soil, trait);
            case MUD, PEAT, FILL, TOPSOIL -> {
                sheet.warn("poorSoil", soil.id());
                yield 1;
            }
            default -> NO_HEAVE;
        };
    }

    private static int bySaturation(double saturation) {
        return Compare.above(saturation, 0.95)
                ? 1
                : Compare.above(saturation, 0.8) ? 2 : Compare.above(saturation, 0.6) ? 3 : NO_HEAVE;
    }

    private static int byFiller(Worksheet sheet, Material soil, FrostHeave trait) {
        if (trait.eContainer() == null) {
            throw new Refusal(sheet.text("noFiller"), soil.id(), "traits");
        }
        sheet.restsOn(Trust.RECALLED, "basis.classes");
        double filler = Inputs.number(trait, Literals.FROST_HEAVE__FINES_CONTENT);
        return Compare.above(filler, 0.3) ? 2 : Compare.atLeast(filler, 0.1) ? 3 : NO_HEAVE;
    }

    /** The two rules of seasonal frost, which can only worsen the row of a soil that heaves. */
    private int worsened(int row, Stratum part, boolean backfill) {
        if (row == NO_HEAVE || hasPermafrost()) {
            return row;
        }
        if (backfill) {
            return 1;
        }
        return part.soil().type() == SoilType.COARSE_FRAGMENT
                ? Math.min(
                        row,
                        bySaturation(
                                isUnderWater(part)
                                        ? 1
                                        : part.soil().find(Property.SATURATION).orElse(0)))
                : row;
    }

    private boolean isUnderWater(Stratum part) {
        return part.middle() > ground.waterDepth();
    }
}
