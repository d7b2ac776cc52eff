package org.osnova.method.reinforced.internal;

import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.reinforced.Densifiable;
import org.osnova.method.reinforced.ReinforcedPackage;
import org.osnova.model.ModelPackage;
import org.osnova.model.Soil;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;

/**
 * A soil between the elements whose modulus is below the target.
 *
 * @param curve the modulus against the void ratio
 * @param required e_req, at which the soil reaches the target
 * @param least e_min, the densest state that can be had
 */
record WeakSoil(Material soil, Curve curve, double required, double least) {

    /** The weak soils from the base down to the tips, each once. Refuses soils that the method does not suit. */
    static List<WeakSoil> above(Task task, double tips, Worksheet sheet) {
        FootingSite site = task.site();
        List<WeakSoil> weak = new ArrayList<>();
        for (Material soil : site.ground().between(site.depth(), site.depth() + tips).stream()
                .map(Stratum::soil)
                .distinct()
                .toList()) {
            Optional<Densifiable> trait = site.context().trait(soil, Densifiable.class);
            Soil source = site.context().source(soil).orElseThrow();
            requireSuitable(soil, source, trait, sheet);
            if (Compare.below(soil.modulus(), task.target())) {
                weak.add(of(
                        task,
                        soil,
                        trait.orElseThrow(() -> sheet.refuse(
                                source, ModelPackage.Literals.SOIL__TRAITS, "noCurve", MPA.of(task.target()))),
                        sheet));
            }
        }
        return weak;
    }

    private static void requireSuitable(Material soil, Soil source, Optional<Densifiable> trait, Worksheet sheet) {
        if (soil.type().isPoor() && soil.type() != SoilType.FILL) {
            throw sheet.refuse(source, ModelPackage.Literals.SOIL__TYPE, "unsuitableType");
        }
        if (soil.type().isClayey() && Compare.above(soil.liquidityIndex(), 0.75)) {
            throw sheet.refuse(soil, Property.LIQUIDITY_INDEX, "tooSoft", soil.liquidityIndex());
        }
        trait.ifPresent(data -> {
            if (Compare.above(data.getOrganicContent(), 0.15)) {
                throw sheet.refuse(data, ReinforcedPackage.Literals.DENSIFIABLE__ORGANIC_CONTENT, "tooOrganic");
            }
            if (data.isBoulders()) {
                throw sheet.refuse(data, ReinforcedPackage.Literals.DENSIFIABLE__BOULDERS, "hasBoulders");
            }
        });
    }

    private static WeakSoil of(Task task, Material soil, Densifiable trait, Worksheet sheet) {
        EAttribute field = ReinforcedPackage.Literals.DENSIFIABLE__MODULUS_CURVE;
        Curve curve = Context.curve((Pairs) Inputs.required(trait, field));
        double[] moduli = curve.ys();
        int last = moduli.length - 1;
        if (IntStream.range(0, last).anyMatch(i -> moduli[i + 1] > moduli[i])) {
            throw sheet.refuse(trait, field, "risingModulus");
        }
        if (Compare.below(moduli[0], task.target())) {
            throw sheet.refuse(trait, field, "outOfReach", MPA.of(moduli[0]), MPA.of(task.target()));
        }
        double reaching = Curve.through(
                        IntStream.rangeClosed(0, last)
                                .mapToDouble(i -> moduli[last - i])
                                .toArray(),
                        i -> curve.xs()[last - i])
                .at(task.target());
        sheet.cite(task.source()).say("weakSoil", soil.id(), MPA.of(soil.modulus()), soil.voidRatio());
        double required = sheet.given("requiredVoidRatio", "e_req", Math.min(reaching, soil.voidRatio()), NONE);
        return new WeakSoil(soil, curve, required, least(task, soil, trait, sheet));
    }

    private static double least(Task task, Material soil, Densifiable trait, Worksheet sheet) {
        if (soil.type().isClayey()) {
            return sheet.cite(task.source().formula("3"))
                    .calc(
                            "leastVoidRatio",
                            "e_min = γ_s/10*(w_P + 0.5*I_p)",
                            NONE,
                            soil.get(Property.PARTICLE_UNIT_WEIGHT),
                            soil.get(Property.PLASTIC_LIMIT),
                            soil.get(Property.PLASTICITY_INDEX));
        }
        double densest = Inputs.number(trait, ReinforcedPackage.Literals.DENSIFIABLE__DENSEST_VOID_RATIO);
        double loosest = Objects.requireNonNullElse(trait.getLoosestVoidRatio(), soil.voidRatio());
        if (Compare.above(densest, loosest)) {
            throw sheet.refuse(
                    trait, ReinforcedPackage.Literals.DENSIFIABLE__DENSEST_VOID_RATIO, "densestLooser", loosest);
        }
        return sheet.cite(task.source().formula("2"))
                .calc(
                        "leastVoidRatio",
                        "e_min = e_l - I_D*(e_l - e_d)",
                        NONE,
                        loosest,
                        trait.getDensityIndex(),
                        densest);
    }

    /** The share of the plan that must be displaced. */
    double requiredShare() {
        return (soil.voidRatio() - required) / (1 + soil.voidRatio());
    }

    /** Writes out and returns the modulus once this share of the plan is displaced. */
    double improvedModulus(double share, Worksheet sheet) {
        double voids = sheet.calc(
                sheet.text("densified", soil.id()),
                "e = max(e_min, e_0 - Ω*(1 + e_0))",
                NONE,
                least,
                soil.voidRatio(),
                share);
        if (Compare.above(curve.at(voids), 3 * soil.modulus())) {
            sheet.warn("modulusCut", soil.id(), MPA.of(curve.at(voids)));
        }
        return sheet.calc("improvedModulus", "E = min(max(E_0, E_e), 3*E_0)", MPA, soil.modulus(), curve.at(voids));
    }
}
