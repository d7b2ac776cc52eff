package org.osnova.method.compaction.api;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.compaction.Compacted;
import org.osnova.method.compaction.CompactedInputs;
import org.osnova.method.compaction.CompactionFactory;
import org.osnova.method.compaction.CompactionPackage;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/**
 * Soil that has been tamped, rolled or rammed, taken as saturated.
 *
 * @param tableResistance R_0 in kPa, where the table has it
 */
public record CompactedSoil(Material material, OptionalDouble tableResistance) {
    /** What the tables of the working call it, in every language. */
    private static final String ID = "(*)";

    private static final CodeTable TABLE = CodeTable.load(CompactionPackage.class, "compaction-soil", Trust.UNCHECKED);

    /** Writes its section. What the block {@code compacted} does not give comes from the local soil and the table. */
    public static CompactedSoil of(Worksheet caller, CompactedInputs inputs, Material local, double dryUnitWeight) {
        Worksheet sheet = caller.using(CompactionPackage.class);
        Compacted block =
                Objects.requireNonNullElseGet(inputs.getCompacted(), CompactionFactory.eINSTANCE::createCompacted);
        SoilType type = block.isSetType() ? SoilType.of(block.getType().getLiteral()) : local.type();
        sheet.section("section.compacted", Loess.textbook(sheet, "1.5"), Soils.name(type), ID);
        double particles = Objects.requireNonNullElseGet(
                block.getParticleUnitWeight(), () -> local.get(Property.PARTICLE_UNIT_WEIGHT));
        if (particles <= dryUnitWeight) {
            throw sheet.refuse(local, Property.PARTICLE_UNIT_WEIGHT, "noVoids", KN_PER_M3.of(dryUnitWeight));
        }
        double voids = sheet.calc("voidRatio", "e = γ_s/γ_ds - 1", NONE, particles, dryUnitWeight);
        Double given = block.getUnitWeight();
        double weight = given != null
                ? sheet.given("unitWeight", "γ", given, KN_PER_M3)
                : sheet.calc(
                        "saturatedWeight",
                        "γ = γ_ds + 0.9*γ_w*(1 - γ_ds/γ_s)",
                        KN_PER_M3,
                        dryUnitWeight,
                        Profile.WATER,
                        particles);
        Material soil = Material.of(ID, type)
                .with(Property.DRY_UNIT_WEIGHT, dryUnitWeight)
                .with(Property.PARTICLE_UNIT_WEIGHT, particles)
                .with(Property.VOID_RATIO, voids)
                .with(Property.UNIT_WEIGHT, weight)
                .with(Property.SATURATION, 0.9)
                .with(Property.LIQUIDITY_INDEX, block.getLiquidityIndex())
                .withStrengthTested(block.getFrictionAngle() != null && block.getCohesion() != null);

        return new CompactedSoil(withStrength(sheet, inputs, block, soil), read(type, "resistance", dryUnitWeight));
    }

    /** With φ, c and E as given or from the table. */
    private static Material withStrength(Worksheet sheet, CompactedInputs inputs, Compacted block, Material bare) {
        SoilType type = bare.type();
        double dryUnitWeight = bare.get(Property.DRY_UNIT_WEIGHT);
        Material soil = bare;
        Table table = sheet.table("compactedProperties")
                .column("property")
                .column("taken")
                .column("origin")
                .column("whenDry");
        for (EAttribute input : List.of(
                CompactionPackage.Literals.COMPACTED__FRICTION_ANGLE,
                CompactionPackage.Literals.COMPACTED__COHESION,
                CompactionPackage.Literals.COMPACTED__MODULUS)) {
            Field field = Field.of(block, input);
            OptionalDouble stated = Inputs.optional(block, input);
            if (stated.isEmpty()) {
                sheet.restsOn(TABLE);
            }
            double value = stated.orElseGet(() -> read(type, field.key(), dryUnitWeight)
                    .orElseThrow(() -> sheet.refuse(
                            inputs,
                            CompactionPackage.Literals.COMPACTED_INPUTS__COMPACTED,
                            "notTabled",
                            field.key(),
                            Soils.name(type))));
            table.row(
                    Chart.title(field.label(), field.unit()),
                    value,
                    sheet.text(stated.isPresent() ? "origin.given" : "origin.table"),
                    read(type, field.key() + "Dry", dryUnitWeight));
            soil = soil.with(
                    Arrays.stream(Property.values())
                            .filter(property -> property.key().equals(field.key()))
                            .findFirst()
                            .orElseThrow(),
                    value);
        }
        return soil;
    }

    private static OptionalDouble read(SoilType type, String column, double dryUnitWeight) {
        CodeTable rows = TABLE.where("type", type.key());
        return rows.distinct(column).length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(rows.curve("dryUnitWeight", column).at(dryUnitWeight));
    }

    /** Whether a natural soil is collapsible, or softer than this one. */
    public boolean improves(Loess loess, Material soil) {
        return loess.isCollapsible(soil)
                || soil.type() != SoilType.ROCK && Compare.below(soil.modulus(), material.modulus());
    }

    /** Why compaction cannot reach this depth, if it cannot: a clause for a refusal. */
    public static Optional<Text> objection(Worksheet caller, Profile ground, double bottom) {
        Worksheet sheet = caller.using(CompactionPackage.class);
        if (Compare.above(bottom, ground.waterDepth())) {
            return Optional.of(sheet.text("belowWater", M.of(bottom), M.of(ground.waterDepth())));
        }
        return Compare.atLeast(bottom, ground.end())
                ? Optional.of(sheet.text("belowEnd", M.of(bottom), M.of(ground.end())))
                : Optional.empty();
    }

    /** The design resistance of a base on this soil; a given {@code serviceFactor} replaces γ_c1·γ_c2. */
    public static Resistance withServiceFactor(Resistance resistance, CompactedInputs inputs) {
        Double given = inputs.getServiceFactor();
        return given == null
                ? resistance
                : resistance.with(
                        new Resistance.Factors(given, 1, resistance.factors().test()));
    }
}
