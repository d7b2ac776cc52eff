package org.osnova.method.collapsible.api;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.Collapsible;
import org.osnova.method.collapsible.CollapsiblePackage;

/** Gives a collapsible soil its saturated properties. */
record Saturation(Worksheet sheet, Material soil, Collapsible trait) {
    Material wetted() {
        // Freezing keeps the voids and the submerged weight from being derived afresh from the new unit weight.
        Material wet = soil.frozen();
        OptionalDouble weight = unitWeight();
        if (weight.isPresent()) {
            wet = wet.with(Property.UNIT_WEIGHT, weight.getAsDouble());
        }
        Double angle = trait.getSaturatedFrictionAngle();
        Double cohesion = trait.getSaturatedCohesion();
        wet = put(wet, Property.MODULUS, CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_MODULUS, null);
        wet = put(
                wet, Property.FRICTION_ANGLE, CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_FRICTION_ANGLE, null);
        wet = put(wet, Property.COHESION, CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_COHESION, null);
        double divisor = soil.findType().filter(SoilType::isSand).isPresent() ? 1.1 : 1.15;
        wet = put(
                wet,
                Property.FRICTION_ANGLE_ULTIMATE,
                CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_FRICTION_ANGLE_ULTIMATE,
                angle == null ? null : angle / divisor);
        wet = put(
                wet,
                Property.COHESION_ULTIMATE,
                CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_COHESION_ULTIMATE,
                cohesion == null ? null : cohesion / 1.5);
        return put(
                wet,
                Property.LIQUIDITY_INDEX,
                CollapsiblePackage.Literals.COLLAPSIBLE__SATURATED_LIQUIDITY_INDEX,
                liquidityIndex());
    }

    private Material put(Material wet, Property property, EStructuralFeature input, @Nullable Double derived) {
        if (trait.eGet(input) instanceof Double given) {
            return wet.with(property, given);
        }
        return derived != null
                ? wet.with(property, derived)
                : wet.withFault(property, sheet.refuse(trait, input, "neededWet"));
    }

    /** γ_sat at S_r = 0.8; empty where the natural weight has to serve. */
    private OptionalDouble unitWeight() {
        Double given = trait.getSaturatedUnitWeight();
        if (given != null) {
            return OptionalDouble.of(given);
        }
        if (!soil.has(Property.WATER_CONTENT) || !soil.has(Property.VOID_RATIO)) {
            sheet.warn("naturalWeight", soil.id());
            return OptionalDouble.empty();
        }
        double porosity = soil.voidRatio() / (1 + soil.voidRatio());
        return OptionalDouble.of(
                Math.max(soil.unitWeight(), soil.get(Property.DRY_UNIT_WEIGHT) + 0.8 * Profile.WATER * porosity));
    }

    /** I_L at S_r = 0.9 (SP 24.13330, section 9). */
    private @Nullable Double liquidityIndex() {
        if (!Stream.of(
                        Property.VOID_RATIO,
                        Property.PARTICLE_UNIT_WEIGHT,
                        Property.PLASTIC_LIMIT,
                        Property.PLASTICITY_INDEX)
                .allMatch(property -> soil.peek(property).orElse(0) > 0)) {
            return null;
        }
        double water = 0.9 * soil.voidRatio() * Profile.WATER / soil.get(Property.PARTICLE_UNIT_WEIGHT);
        return (water - soil.get(Property.PLASTIC_LIMIT)) / soil.get(Property.PLASTICITY_INDEX);
    }
}
