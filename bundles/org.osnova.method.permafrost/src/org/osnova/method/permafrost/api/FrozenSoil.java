package org.osnova.method.permafrost.api;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Context;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.method.permafrost.Frozen;
import org.osnova.method.permafrost.FrozenState;
import org.osnova.method.permafrost.PermafrostFactory;
import org.osnova.method.permafrost.PermafrostPackage;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** A soil with its trait {@code frozen}. One without the trait has the trait's defaults, and is refused for whatever has none. */
public record FrozenSoil(Material soil, Frozen trait) {
    private static final Messages WORDS = Messages.of(PermafrostPackage.class);
    private static final double[] CONCENTRATIONS = {0, 0.005, 0.01, 0.02, 0.03, 0.04};
    private static final double[] GRANULAR = {0, -0.6, -0.8, -1.6, -2.2, -2.8};
    private static final double[] SANDY_LOAM = {-0.1, -0.6, -0.9, -1.7, -2.3, -2.9};
    private static final double[] OTHERS = {-0.2, -0.6, -1.1, -1.8, -2.5, -3.2};

    /** Looks the soils up in the project, each once. The function is for one thread. */
    public static Function<Material, FrozenSoil> in(Context context) {
        Map<Material, FrozenSoil> known = new HashMap<>();
        return soil -> known.computeIfAbsent(
                soil,
                key -> new FrozenSoil(
                        soil, context.trait(soil, Frozen.class).orElseGet(PermafrostFactory.eINSTANCE::createFrozen)));
    }

    /** Whether any soil of the profile has the trait. */
    public static boolean occursIn(Context context, Profile ground) {
        return ground.strata().stream().anyMatch(layer -> context.hasTrait(layer.soil(), "frozen"));
    }

    /** A number of the trait; refused when absent. */
    public double get(EAttribute feature) {
        if (trait.eContainer() == null) {
            throw noTrait(feature);
        }
        return Inputs.number(trait, feature);
    }

    private Refusal noTrait(EAttribute feature) {
        return new Refusal(WORDS.text("noTrait", feature.getName()), soil.id(), "traits");
    }

    /** A refusal that asks for a tested value of the trait. */
    Refusal needsTest(EAttribute feature, Text reason) {
        return trait.eContainer() == null ? noTrait(feature) : new Refusal(reason, trait, feature.getName());
    }

    /** Sand, coarse fragments or rock. */
    public boolean isGranular() {
        return soil.type().isSand() || soil.type() == SoilType.COARSE_FRAGMENT || soil.type() == SoilType.ROCK;
    }

    /** T_bf in °C: as given, or by the concentration of the pore solution. */
    public double freezingPoint() {
        if (trait.getFreezingPoint() != null) {
            return trait.getFreezingPoint();
        }
        double salinity = trait.getSalinity();
        double concentration = salinity == 0 ? 0 : salinity / (salinity + soil.get(Property.WATER_CONTENT));
        if (Compare.above(concentration, 0.04)) {
            throw needsTest(Literals.FROZEN__FREEZING_POINT, WORDS.text("tooSaline", concentration));
        }
        return new Curve(
                        CONCENTRATIONS,
                        isGranular() ? GRANULAR : soil.type() == SoilType.SANDY_LOAM ? SANDY_LOAM : OTHERS)
                .at(concentration);
    }

    /** L_v in J/m³. */
    public double latentHeat() {
        double water = soil.get(Property.WATER_CONTENT);
        if (Compare.above(trait.getUnfrozenWater(), water)) {
            throw needsTest(Literals.FROZEN__UNFROZEN_WATER, WORDS.text("tooMuchUnfrozen", water));
        }
        return 335_000 * Math.max(water - trait.getUnfrozenWater(), 0) * 100 * soil.get(Property.DRY_UNIT_WEIGHT);
    }

    /** The state at a mean annual temperature, in °C. */
    public FrozenState state(double temperature) {
        if (Compare.atLeast(temperature, freezingPoint())) {
            return FrozenState.UNFROZEN;
        }
        if (isGranular()
                && soil.type() != SoilType.ROCK
                && Compare.atMost(soil.find(Property.SATURATION).orElse(1), 0.15)) {
            return FrozenState.LOOSE_FROZEN;
        }
        double hard = switch (soil.type()) {
            case ROCK, COARSE_FRAGMENT -> 0;
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND -> -0.1;
            case FINE_SAND, SILTY_SAND -> -0.3;
            case SANDY_LOAM -> -0.6;
            case LOAM -> -1.0;
            default -> -1.5;
        };
        return trait.getSalinity() == 0 && Compare.below(temperature, hard)
                ? FrozenState.HARD_FROZEN
                : FrozenState.PLASTIC_FROZEN;
    }
}
