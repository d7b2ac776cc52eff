package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MPA;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.HyperbolicShear;
import org.osnova.method.excavation.internal.Vertical.Node;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** The strains that come at once: Hooke's law, or Timoshenko's law for shear with Grigoryan's for volume. */
final class Stiffness {
    /** The greatest factor on the loads that is reported. */
    static final double LARGEST_FACTOR = 100;

    /**
     * One soil's constants. K relates σ_m to the linear mean strain, so it is three times the usual bulk modulus.
     *
     * @param shear G₀ in kPa
     * @param volume ε_v by σ_m
     */
    private record Law(double shear, DoubleUnaryOperator volume) {}

    private final Map<Material, Law> laws = new HashMap<>();
    private final Function<Material, Optional<HyperbolicShear>> traits;
    private final double poisson;
    private final boolean nonlinear;

    private Stiffness(double poisson, boolean nonlinear, Function<Material, Optional<HyperbolicShear>> traits) {
        this.poisson = poisson;
        this.nonlinear = nonlinear;
        this.traits = traits;
    }

    static Stiffness linear(double poisson) {
        return new Stiffness(poisson, false, soil -> Optional.empty());
    }

    static Stiffness nonlinear(double poisson, Context context) {
        return new Stiffness(poisson, true, soil -> context.trait(soil, HyperbolicShear.class));
    }

    boolean isNonlinear() {
        return nonlinear;
    }

    private Law law(Material soil) {
        return laws.computeIfAbsent(soil, key -> {
            Optional<HyperbolicShear> trait = traits.apply(soil);
            double shear = 1000
                    * trait.map(HyperbolicShear::getShearModulus).orElseGet(() -> soil.modulus() / (2 * (1 + poisson)));
            if (trait.isEmpty() || !hasCompaction(trait.get())) {
                double bulk = 1000 * soil.modulus() / (1 - 2 * poisson);
                return new Law(shear, mean -> mean / bulk);
            }
            double limit = Inputs.number(trait.get(), Literals.HYPERBOLIC_SHEAR__LIMIT_STRAIN);
            double rate = Inputs.number(trait.get(), Literals.HYPERBOLIC_SHEAR__COMPACTION_RATE);
            return new Law(shear, mean -> -limit * Math.expm1(-rate * mean));
        });
    }

    private static boolean hasCompaction(HyperbolicShear trait) {
        return trait.getLimitStrain() != null || trait.getCompactionRate() != null;
    }

    /** Writes out the constants of these soils. */
    void explain(Worksheet sheet, List<Material> soils) {
        for (Material soil : soils) {
            Optional<HyperbolicShear> trait = traits.apply(soil);
            double shear = law(soil).shear;
            Text name = sheet.text("soilShear", soil.id());
            if (trait.map(HyperbolicShear::getShearModulus).isPresent()) {
                sheet.given(name, "G_0", shear / 1000, MPA);
            } else {
                sheet.calc(name, "G_0 = E/(2*(1 + ν))", MPA, soil.modulus(), poisson);
            }
            if (trait.filter(Stiffness::hasCompaction).isPresent()) {
                double initial = sheet.calc(
                        sheet.text("soilInitialBulk", soil.id()),
                        "K_0 = 1/(ε_lim*α)",
                        KPA,
                        trait.get().getLimitStrain(),
                        trait.get().getCompactionRate());
                if (Compare.below(initial, 2 * shear)) {
                    sheet.warn("negativePoisson", soil.id());
                }
            } else {
                sheet.calc(sheet.text("soilBulk", soil.id()), "K = E/(1 - 2*ν)", MPA, soil.modulus(), poisson);
            }
        }
    }

    Parts strain(Node node) {
        return new Parts(
                node.stresses().deviator() / (2 * shearModulus(node)),
                law(node.soil()).volume.applyAsDouble(node.stresses().mean()));
    }

    double horizontalStrain(Node node) {
        return (node.stresses().horizontal() - node.stresses().mean()) / (2 * shearModulus(node))
                + strain(node).volume();
    }

    private double shearModulus(Node node) {
        return law(node.soil()).shear * (nonlinear ? 1 - node.stresses().intensity() / strength(node) : 1);
    }

    boolean hasFailed(Node node) {
        return nonlinear && node.stresses().intensity() >= strength(node);
    }

    /** τ*. */
    private static double strength(Node node) {
        return (node.stresses().mean() + node.overburden()) * friction(node)
                + node.soil().cohesion();
    }

    private static double friction(Node node) {
        return Math.tan(Math.toRadians(node.soil().frictionAngle()));
    }

    /** The factor on all strips at which the node reaches τ_i = τ*. */
    static double failureFactor(Node node) {
        double growth = node.stresses().intensity() - node.stresses().mean() * friction(node);
        double reserve = node.overburden() * friction(node) + node.soil().cohesion();
        return growth > 0 ? Math.min(LARGEST_FACTOR, reserve / growth) : LARGEST_FACTOR;
    }

    /** λ, the least such factor. */
    static double failureFactor(Stream<Node> nodes) {
        return nodes.mapToDouble(Stiffness::failureFactor).min().orElse(LARGEST_FACTOR);
    }
}
