package org.osnova.method.shallow.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osnova.figure.Point;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.text.Refusal;

/**
 * Layer summation under an added stress that is known only to a tolerance. H_c can jump, as when it comes within reach of a soft layer, so it is
 * sought with the stress at both ends of its margin. Where the two answers differ enough to matter, the stress is found again more finely.
 */
final class Bracket {
    /** In kPa, from the first try to the last but one. */
    private static final double[] TOLERANCES = {2e-3, 3e-4, 2e-5, 1e-6};

    private static final double FINEST = 1e-9;
    /** The margin, in tolerances: so many kPa, and so much of the stress. */
    private static final double MARGIN = 6;

    private static final double SHARE = 0.03;
    /** How much of the settlement may be in doubt either way. */
    private static final double DOUBT = 6e-4;
    /** A site with fewer neighbours can afford to skip the first try. */
    private static final int MANY = 100;

    private Bracket() {}

    static Settlement settle(Summation alone, AddedStress added) {
        Point centre = Common.centre(added.site().foundation());
        if (added.isDirect()) {
            return alone.withAdded(added.direct(centre)).run();
        }
        for (int i = added.all().count() < MANY ? 1 : 0; i < TOLERANCES.length; i++) {
            Optional<Settlement> sure = attempt(alone.withAdded(added.under(centre, TOLERANCES[i])), TOLERANCES[i]);
            if (sure.isPresent()) {
                return sure.get();
            }
        }
        return alone.withAdded(added.under(centre, FINEST)).run();
    }

    private static Optional<Settlement> attempt(Summation sum, double tolerance) {
        try {
            CompressibleDepth least = shifted(sum, -tolerance).compressibleDepth();
            CompressibleDepth most = shifted(sum, tolerance).compressibleDepth();
            if (least.rule() != most.rule() || Math.abs(most.value() - least.value()) > 0.05) {
                return Optional.empty();
            }
            double reach = (least.value() + most.value()) / 2;
            double value = sum.between(0, reach);
            double doubt = Math.abs(most.value() - least.value())
                            / 2
                            * sum.stress(reach)
                            * Math.max(compliance(sum, least.value() - 1e-6), compliance(sum, most.value() - 1e-6))
                    + MARGIN
                            * tolerance
                            * reach
                            * sum.ground().mean(sum.depth(), sum.depth() + reach, soil -> 1 / soil.modulus());
            CompressibleDepth depth = new CompressibleDepth(
                    reach,
                    most.ratio(),
                    (least.crossing() + most.crossing()) / 2,
                    most.rule(),
                    most.softLayer(),
                    most.stiffLayer(),
                    most.softLayerLeft());
            return Summation.BETA * doubt <= DOUBT * value
                    ? Optional.of(new Settlement(sum, depth, value))
                    : Optional.empty();
        } catch (Refusal untested) {
            // The margin may reach a soil that the stress itself does not. If that does too, the last try refuses.
            return Optional.empty();
        }
    }

    private static double compliance(Summation sum, double z) {
        return 1 / sum.ground().soilAt(sum.depth() + Math.max(z, 0)).modulus();
    }

    private static Summation shifted(Summation sum, double tolerance) {
        DoubleUnaryOperator added = sum.added();
        return sum.withAdded(z -> added.applyAsDouble(z) * (1 + SHARE * tolerance) + MARGIN * tolerance);
    }
}
