package org.osnova.geotech;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * H_c in m below the base, and how it was found (SP 22.13330, 5.6.41).
 *
 * @param ratio k in σ_zp = k·σ_zg
 * @param crossing Z(k), before any rule raised or cut it
 * @param rule the last rule that changed it
 * @param softLayer the layer that {@code softLayerReach} found
 * @param stiffLayer the stiff layer at which H_c ends or, with that rule off, could end
 * @param softLayerLeft a soft layer whose top is less than b below the final H_c
 */
public record CompressibleDepth(
        double value,
        double ratio,
        double crossing,
        Rule rule,
        Optional<Stratum> softLayer,
        Optional<Stratum> stiffLayer,
        Optional<Stratum> softLayerLeft) {

    /** What decides H_c. */
    public enum Rule {
        CROSSING,
        LEAST,
        SOFT_SOIL,
        SOFT_LAYER_BELOW,
        STIFF_LAYER
    }

    /** The two further rules. A reach of 0 is off. */
    public record Options(double softLayerReach, boolean stopAtStiffLayer) {
        public static final Options OFF = new Options(0, false);
    }

    /** H_c under any stress σ_zp(z), for a base of this width at this depth. */
    public static CompressibleDepth find(
            Edition edition, Profile ground, double width, double depth, DoubleUnaryOperator stress, Options options) {
        return new DepthSearch(edition, ground, width, depth, z -> 0, stress).run(options);
    }

    /** Z(k): the deepest z at which the stress exceeds k·σ_zg, or 0. */
    public static double crossing(Profile ground, double depth, DoubleUnaryOperator stress, double ratio) {
        return new DepthSearch(Edition.SP, ground, 1, depth, z -> 0, stress).crossing(ratio);
    }

    /** Whether the edition counts the soil as soft. Rock with no modulus is not. */
    public static boolean isSoft(Edition edition, Material soil) {
        if (!soil.has(Property.MODULUS) && soil.type() == SoilType.ROCK) {
            return false;
        }
        return edition == Edition.SP ? Compare.atMost(soil.modulus(), 7) : Compare.below(soil.modulus(), 5);
    }
}
