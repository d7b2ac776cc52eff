package org.osnova.method.soil.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.method.soil.Consistency;
import org.osnova.method.soil.Density;
import org.osnova.method.soil.Grading;
import org.osnova.method.soil.Moisture;
import org.osnova.method.soil.SoilPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** A soil's type and states by GOST 25100. */
record Classification(
        SoilType type, Optional<Density> density, Optional<Moisture> moisture, Optional<Consistency> consistency) {

    static Classification of(Context context, Material soil, Worksheet sheet) {
        requireSound(soil);
        SoilType type = type(soil, grading(context, soil, sheet), sheet);
        Material named = soil.withType(type);
        return new Classification(type, density(named), moisture(named), consistency(named));
    }

    /** Refuses limits in the wrong order and a void ratio that is not positive: reading either index does. */
    static void requireSound(Material soil) {
        soil.find(Property.PLASTICITY_INDEX);
        soil.find(Property.VOID_RATIO);
    }

    private static Optional<Grading> grading(Context context, Material soil, Worksheet sheet) {
        Optional<Grading> found = context.trait(soil, Grading.class);
        found.ifPresent(grading -> {
            double coarser = Objects.requireNonNullElse(grading.getOver10(), 0.0);
            for (EAttribute sieve : List.of(
                    SoilPackage.Literals.GRADING__OVER2,
                    SoilPackage.Literals.GRADING__OVER05,
                    SoilPackage.Literals.GRADING__OVER025,
                    SoilPackage.Literals.GRADING__OVER01)) {
                double share = Inputs.number(grading, sieve);
                if (Compare.below(share, coarser)) {
                    throw sheet.refuse(grading, sieve, "notCumulative", coarser);
                }
                coarser = share;
            }
        });
        return found;
    }

    private static SoilType type(Material soil, Optional<Grading> grading, Worksheet sheet) {
        SoilType declared = soil.type();
        if (declared.isPoor() || declared == SoilType.ROCK) {
            return declared;
        }
        if (grading.isPresent() ? Compare.above(grading.get().getOver2(), 0.5) : declared == SoilType.COARSE_FRAGMENT) {
            return SoilType.COARSE_FRAGMENT;
        }
        double plasticity = soil.find(Property.PLASTICITY_INDEX).orElse(0);
        if (Compare.atLeast(plasticity, 0.01)) {
            return Compare.atMost(plasticity, 0.07)
                    ? SoilType.SANDY_LOAM
                    : Compare.atMost(plasticity, 0.17) ? SoilType.LOAM : SoilType.CLAY;
        }
        if (grading.isPresent()) {
            return sand(grading.get());
        }
        if (declared.isClayey() && soil.has(Property.PLASTICITY_INDEX)) {
            throw sheet.refuse(soil, Property.PLASTICITY_INDEX, "needsGrading");
        }
        return declared;
    }

    private static SoilType sand(Grading grading) {
        if (Compare.above(grading.getOver2(), 0.25)) {
            return SoilType.GRAVELLY_SAND;
        }
        if (Compare.above(grading.getOver05(), 0.5)) {
            return SoilType.COARSE_SAND;
        }
        if (Compare.above(grading.getOver025(), 0.5)) {
            return SoilType.MEDIUM_SAND;
        }
        return Compare.atLeast(grading.getOver01(), 0.75) ? SoilType.FINE_SAND : SoilType.SILTY_SAND;
    }

    private static Optional<Density> density(Material soil) {
        if (!soil.type().isSand() || !soil.has(Property.VOID_RATIO)) {
            return Optional.empty();
        }
        return Optional.of(
                soil.isDenseSand() ? Density.DENSE : soil.isLooseSand() ? Density.LOOSE : Density.MEDIUM_DENSE);
    }

    private static Optional<Moisture> moisture(Material soil) {
        if (!(soil.type().isSand() || soil.type() == SoilType.COARSE_FRAGMENT) || !soil.has(Property.SATURATION)) {
            return Optional.empty();
        }
        return Optional.of(
                Compare.atMost(soil.saturation(), 0.5)
                        ? Moisture.DAMP
                        : Compare.atMost(soil.saturation(), 0.8) ? Moisture.MOIST : Moisture.SATURATED);
    }

    private static Optional<Consistency> consistency(Material soil) {
        return soil.type().isClayey() && soil.has(Property.LIQUIDITY_INDEX)
                ? Optional.of(consistency(soil.type(), soil.liquidityIndex()))
                : Optional.empty();
    }

    static Consistency consistency(SoilType type, double index) {
        if (Compare.below(index, 0)) {
            return Consistency.HARD;
        }
        if (Compare.above(index, 1)) {
            return Consistency.FLUID;
        }
        if (type == SoilType.SANDY_LOAM) {
            return Consistency.PLASTIC;
        }
        if (Compare.atMost(index, 0.5)) {
            return Compare.atMost(index, 0.25) ? Consistency.SEMI_HARD : Consistency.STIFF;
        }
        return Compare.atMost(index, 0.75) ? Consistency.SOFT : Consistency.VERY_SOFT;
    }

    /** Whether the state alone makes the soil a poor base. */
    boolean isWeak() {
        return density.equals(Optional.of(Density.LOOSE))
                || consistency
                        .filter(state -> state == Consistency.VERY_SOFT || state == Consistency.FLUID)
                        .isPresent();
    }

    /** The standard name. */
    Text name() {
        return language -> List.of(Span.of(name(language)));
    }

    private String name(Language language) {
        StringBuilder name = new StringBuilder(Soils.name(type).plain(language));
        density.ifPresent(state -> name.append(", ").append(Names.of(state).plain(language)));
        moisture.ifPresent(state -> name.append(", ").append(Names.of(state).plain(language)));
        consistency.ifPresent(state -> name.append(language == Language.RU ? " " : ", ")
                .append(Names.of(state).plain(language)));
        if (language == Language.RU) {
            name.setCharAt(0, Character.toUpperCase(name.charAt(0)));
            if (consistency.isPresent() && type != SoilType.LOAM) {
                // The Russian for sandy loam and for clay is feminine.
                name.replace(name.length() - 2, name.length(), "ая");
            }
        }
        return name.toString();
    }
}
