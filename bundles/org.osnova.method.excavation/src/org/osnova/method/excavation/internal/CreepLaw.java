package org.osnova.method.excavation.internal;

import java.util.Arrays;
import org.osnova.geotech.Material;
import org.osnova.method.excavation.Viscoplastic;

/**
 * One soil's creep. The equation of shear is stiff and runs to infinity, so it is not stepped in time: it separates into
 * Φ(ε) = (s − s₀)·t/η_γ, where Φ belongs to the soil alone and is tabulated once.
 */
final class CreepLaw {
    private static final int STEPS = 2000;

    private final Viscoplastic trait;
    private final double bulk;
    private final double step;
    private final double[] integral = new double[STEPS + 1];
    private final double capacity;

    CreepLaw(Viscoplastic trait, Material soil, double poisson) {
        this.trait = trait;
        Double given = trait.getBulkModulus();
        bulk = 1000 * (given == null ? soil.modulus() / (1 - 2 * poisson) : given);
        double hardening = trait.getHardeningRate();
        double softening = trait.getSofteningRate();
        step = (Math.max(0, Math.log(trait.getSofteningDivisor() / trait.getHardeningDivisor())) + 20)
                / (hardening + softening)
                / STEPS;
        for (int i = 0; i < STEPS; i++) {
            double strain = (i + 0.5) * step;
            integral[i + 1] = integral[i]
                    + step
                            / (Math.exp(-hardening * strain) / trait.getHardeningDivisor()
                                    + Math.exp(softening * strain) / trait.getSofteningDivisor());
        }
        capacity = integral[STEPS] + trait.getSofteningDivisor() / softening * Math.exp(-softening * step * STEPS);
    }

    Viscoplastic trait() {
        return trait;
    }

    /** K in kPa. */
    double bulk() {
        return bulk;
    }

    /** Φ∞. */
    double capacity() {
        return capacity;
    }

    /** The days until the shear strain runs away; infinite at or below the threshold. */
    double failureTime(Stresses stresses) {
        double excess = excess(stresses);
        return excess > 0 ? trait.getShearViscosity() * capacity / excess : Double.POSITIVE_INFINITY;
    }

    /** The factor on the stresses under which the soil lasts just so many days. */
    double lastingFactor(Stresses stresses, double days) {
        return (trait.getCreepThreshold() + trait.getShearViscosity() * capacity / days)
                / Math.abs(stresses.deviator());
    }

    Parts strain(Stresses stresses, double days) {
        return new Parts(
                Math.signum(stresses.deviator()) * shearStrain(excess(stresses) * days / trait.getShearViscosity()),
                -stresses.mean() / bulk * Math.expm1(-bulk * days / trait.getBulkViscosity()));
    }

    private double excess(Stresses stresses) {
        return Math.max(0, Math.abs(stresses.deviator()) - trait.getCreepThreshold());
    }

    /** The inverse of Φ. */
    private double shearStrain(double value) {
        if (!(value < integral[STEPS])) {
            return -Math.log(trait.getSofteningRate() * (capacity - value) / trait.getSofteningDivisor())
                    / trait.getSofteningRate();
        }
        int found = Arrays.binarySearch(integral, value);
        int low = found >= 0 ? found : -found - 2;
        return step * (found >= 0 ? low : low + (value - integral[low]) / (integral[low + 1] - integral[low]));
    }
}
