package org.osnova.geotech;

import java.util.OptionalDouble;

/**
 * The design resistance R (SP 22.13330, 5.6.7) with every term of it, so that a method can replace one and a note can show all.
 *
 * @param width b in m
 * @param weightAbove γ′_II
 * @param reducedDepth d_1
 * @param cellarDepth d_b
 */
public record Resistance(
        Factors factors, Strength strength, double width, double weightAbove, double reducedDepth, double cellarDepth) {

    /** γ_c1, γ_c2 and k. */
    public record Factors(double soil, double structure, double test) {

        /** Table 5.4, for the soil at the base. */
        public static Factors of(Material soil, OptionalDouble rigidity) {
            double[] row = row(soil);
            double structure =
                    rigidity.isPresent() ? Curve.of(1.5, row[1], 4, row[2]).at(rigidity.getAsDouble()) : 1;
            return new Factors(row[0], structure, soil.isStrengthTested() ? 1 : 1.1);
        }

        /** γ_c1, then γ_c2 at L/H ≤ 1.5 and at L/H ≥ 4. */
        private static double[] row(Material soil) {
            SoilType type = soil.type();
            if (soil.isLooseSand() || type.isPoor() || type == SoilType.ROCK) {
                return new double[] {1, 1, 1};
            }
            if (type.isClayey() || type == SoilType.COARSE_FRAGMENT && soil.has(Property.LIQUIDITY_INDEX)) {
                double index = soil.liquidityIndex();
                return Compare.atMost(index, 0.25)
                        ? new double[] {1.25, 1.1, 1}
                        : Compare.atMost(index, 0.5) ? new double[] {1.2, 1.1, 1} : new double[] {1.1, 1, 1};
            }
            if (type == SoilType.SILTY_SAND) {
                return new double[] {Compare.atMost(soil.saturation(), 0.8) ? 1.25 : 1.1, 1.2, 1};
            }
            return type == SoilType.FINE_SAND ? new double[] {1.3, 1.3, 1.1} : new double[] {1.4, 1.4, 1.2};
        }
    }

    /** φ_II in degrees, c_II in kPa and γ_II in kN/m³ under the base. */
    public record Strength(double frictionAngle, double cohesion, double unitWeight) {

        /** The means between two depths; with both the same, the values just below that depth. */
        public static Strength mean(Profile ground, double from, double to) {
            return new Strength(
                    ground.mean(from, to, Material::frictionAngle),
                    ground.mean(from, to, Material::cohesion),
                    ground.meanUnitWeight(from, to));
        }

        /** M_c = ψ·cot φ, in a form that holds at φ = 0 too. */
        public double factorC() {
            double angle = Math.toRadians(frictionAngle);
            return Math.PI / (1 + (angle - Math.PI / 2) * Math.tan(angle));
        }

        /** M_q. */
        public double factorQ() {
            return 1 + factorC() * Math.tan(Math.toRadians(frictionAngle));
        }

        /** M_γ. */
        public double factorGamma() {
            return (factorQ() - 1) / 4;
        }
    }

    /** R for a width (√A for a circle), with the soil averaged over z_R. */
    public static Resistance of(Profile ground, Setting setting, double width) {
        return of(ground, setting, width, Strength.mean(ground, setting.depth(), setting.depth() + reach(width)));
    }

    /** R with the strength given and the factors of the soil at the base. */
    public static Resistance of(Profile ground, Setting setting, double width, Strength strength) {
        Material soil = ground.soilAt(setting.depth());
        if (soil.isLooseSand()) {
            ground.warn(Words.text("looseSand", soil.id()));
        }
        return of(ground, setting, width, strength, Factors.of(soil, setting.rigidity()));
    }

    /** R with the strength and the factors given. */
    public static Resistance of(Profile ground, Setting setting, double width, Strength strength, Factors factors) {
        double above = ground.meanUnitWeight(0, setting.depth());
        return new Resistance(factors, strength, width, above, setting.reducedDepth(above), setting.cellarDepth(above));
    }

    /** z_R, the depth below the base over which the soil is averaged. */
    public static double reach(double width) {
        return Compare.below(width, 10) ? width / 2 : 4 + 0.1 * width;
    }

    public Resistance with(Factors others) {
        return new Resistance(others, strength, width, weightAbove, reducedDepth, cellarDepth);
    }

    /** k_z. */
    public double widthFactor() {
        return Compare.below(width, 10) ? 1 : 8 / width + 0.2;
    }

    /** R in kPa. */
    public double value() {
        double q = strength.factorQ();
        double sum = strength.factorGamma() * widthFactor() * width * strength.unitWeight()
                + (q * reducedDepth + (q - 1) * cellarDepth) * weightAbove
                + strength.factorC() * strength.cohesion();
        return factors.soil() * factors.structure() / factors.test() * sum;
    }
}
