package org.osnova.geotech;

import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.osnova.geotech.CompressibleDepth.Rule;

/** Applies the editions' rules for the compressible depth, in their order. */
final class DepthSearch {

    private static final double STEP = 0.02;
    private static final int LOOK_AHEAD = 750;
    private static final int LAST_STEP = 7500;
    private static final int BLOCK = 25;

    private final Edition edition;
    private final Profile reported;
    private final Profile ground;
    private final double width;
    private final double depth;
    private final DoubleUnaryOperator falling;
    private final DoubleUnaryOperator added;
    private double found;
    private Rule rule = Rule.CROSSING;

    /** σ_zp is the sum of a part that never grows with depth and a part that may do anything. */
    DepthSearch(
            Edition edition,
            Profile ground,
            double width,
            double depth,
            DoubleUnaryOperator falling,
            DoubleUnaryOperator added) {
        this.edition = edition;
        this.reported = ground;
        this.ground = ground.quiet();
        this.width = width;
        this.depth = depth;
        this.falling = falling;
        this.added = added;
    }

    CompressibleDepth run(CompressibleDepth.Options options) {
        double ratio = switch (edition) {
            case SP -> 0.5;
            case SNIP -> 0.2;
            case DBN -> Curve.of(5, 0.2, 20, 0.5).at(width);
        };
        double crossing = crossing(ratio);
        found = crossing;
        if (edition != Edition.SNIP) {
            raise(width <= 10 ? width / 2 : Math.min(4 + 0.1 * width, 10), Rule.LEAST);
        }
        Stratum last = ground.stratumAt(depth + found);
        if (CompressibleDepth.isSoft(edition, last.soil())) {
            include(last, Rule.SOFT_SOIL);
        }
        Optional<Stratum> soft = softBelow(options.softLayerReach());
        soft.ifPresent(layer -> include(layer, Rule.SOFT_LAYER_BELOW));
        Optional<Stratum> stiff = stiffLayer();
        if (stiff.isPresent() && options.stopAtStiffLayer()) {
            found = stiff.get().top() - depth;
            rule = Rule.STIFF_LAYER;
        }
        Optional<Stratum> left = below(width)
                .filter(layer -> Compare.below(layer.top() - depth - found, width) && isKnownSoft(layer))
                .findFirst();
        reported.reach(depth + found);
        if (crossing >= LAST_STEP * STEP) {
            reported.warn(Words.text("noCrossing", M.of(crossing)));
        }
        return new CompressibleDepth(found, ratio, crossing, rule, soft, stiff, left);
    }

    double crossing(double ratio) {
        int last = -1;
        int scanned = -1;
        for (int end = LOOK_AHEAD; end > scanned; end = Math.min(Math.max(last, 0) + LOOK_AHEAD, LAST_STEP)) {
            last = Math.max(last, deepest(ratio, scanned + 1, end));
            scanned = end;
        }
        if (last < 0 || last == LAST_STEP) {
            return Math.max(last, 0) * STEP;
        }
        double z = Calculus.boundary(
                at -> falling.applyAsDouble(at) + added.applyAsDouble(at) > ratio * ground.overburden(depth + at),
                last * STEP,
                (last + 1) * STEP);
        return Math.abs(depth + z - ground.seal()) < 1e-7 ? Math.max(ground.seal() - depth, 0) : z;
    }

    /** The deepest of these steps at which the stress exceeds k·σ_zg, or −1. */
    private int deepest(double ratio, int first, int last) {
        // An unknown weight anywhere above is refused, wherever the search ends.
        ground.overburden(depth + last * STEP);
        for (int bottom = last; bottom >= first; bottom -= BLOCK) {
            // The falling part and σ_zg are costly, and their values at the top of a block rule out nearly every step.
            int top = Math.max(first, bottom - BLOCK + 1);
            double most = falling.applyAsDouble(top * STEP);
            double least = ratio * ground.overburden(depth + top * STEP);
            for (int i = bottom; i >= top; i--) {
                double extra = added.applyAsDouble(i * STEP);
                if (most > least - extra
                        && falling.applyAsDouble(i * STEP) > ratio * ground.overburden(depth + i * STEP) - extra) {
                    return i;
                }
            }
        }
        return -1;
    }

    private void raise(double least, Rule cause) {
        if (least > found) {
            found = least;
            rule = cause;
        }
    }

    private void include(Stratum soft, Rule cause) {
        raise(edition == Edition.SP ? Math.min(crossing(0.2), softBottom(soft) - depth) : crossing(0.1), cause);
    }

    private double softBottom(Stratum first) {
        List<Stratum> strata = ground.strata();
        for (int i = strata.indexOf(first) + 1; i < strata.size(); i++) {
            Stratum next = strata.get(i);
            // A layer that the stress cannot reach needs no modulus.
            boolean unread = !next.soil().has(Property.MODULUS) && next.top() - depth >= crossing(0.2);
            if (unread || !CompressibleDepth.isSoft(edition, next.soil())) {
                return next.top();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private Optional<Stratum> softBelow(double reach) {
        // Every layer in reach is read, so that one with no modulus is refused and not passed over.
        return below(reach).filter(layer -> CompressibleDepth.isSoft(edition, layer.soil())).toList().stream()
                .findFirst();
    }

    private Stream<Stratum> below(double reach) {
        double bottom = depth + found;
        return ground.strata().stream()
                .filter(layer -> Compare.above(layer.top(), bottom) && Compare.atMost(layer.top() - bottom, reach));
    }

    private boolean isKnownSoft(Stratum layer) {
        return layer.soil().peek(Property.MODULUS).isPresent() && CompressibleDepth.isSoft(edition, layer.soil());
    }

    private Optional<Stratum> stiffLayer() {
        List<Stratum> strata = ground.strata();
        for (int i = 0; i < strata.size(); i++) {
            Stratum layer = strata.get(i);
            double modulus = layer.soil().peek(Property.MODULUS).orElse(0);
            if (Compare.above(layer.top(), depth)
                    && Compare.below(layer.top(), depth + found)
                    && Compare.above(modulus, 100)) {
                // With the modulus under it unknown, the layer must be thick enough for the softest soil.
                double under = i + 1 < strata.size()
                        ? strata.get(i + 1).soil().peek(Property.MODULUS).orElse(0)
                        : modulus;
                if (Compare.atLeast(layer.thickness(), found * (1 - Math.cbrt(under / modulus)))) {
                    return Optional.of(layer);
                }
            }
        }
        return Optional.empty();
    }
}
