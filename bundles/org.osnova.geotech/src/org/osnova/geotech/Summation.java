package org.osnova.geotech;

import java.util.function.DoubleUnaryOperator;

/**
 * The settlement of a base's centre by layer summation (SP 22.13330, 5.6.31–5.6.41). z counts from the base.
 *
 * @param pressure the mean pressure p in kPa
 * @param pit the excavation, centred on the base
 * @param added σ_x(z), the stress from neighbours and surcharges
 */
public record Summation(
        Edition edition,
        Profile ground,
        Base base,
        double depth,
        double pressure,
        Base pit,
        DoubleUnaryOperator added,
        CompressibleDepth.Options options) {

    /** β. */
    public static final double BETA = 0.8;

    /** A base alone, in a pit of its own size, with the two further rules off. */
    public static Summation of(Edition edition, Profile ground, Base base, double depth, double pressure) {
        return new Summation(edition, ground, base, depth, pressure, base, z -> 0, CompressibleDepth.Options.OFF);
    }

    public Summation withGround(Profile other) {
        return new Summation(edition, other, base, depth, pressure, pit, added, options);
    }

    public Summation withPit(Base other) {
        return new Summation(edition, ground, base, depth, pressure, other, added, options);
    }

    public Summation withAdded(DoubleUnaryOperator stress) {
        return new Summation(edition, ground, base, depth, pressure, pit, stress, options);
    }

    public Summation withOptions(CompressibleDepth.Options others) {
        return new Summation(edition, ground, base, depth, pressure, pit, added, others);
    }

    /** σ_zg0, the overburden at the base. */
    public double baseOverburden() {
        return ground.overburden(depth);
    }

    /** The pressure that spreads with α: p, but p_0 = p − σ_zg0 (never below 0) under SNiP for b &lt; 10 m. */
    public double spreadPressure() {
        return edition == Edition.SNIP && Compare.below(base.width(), 10)
                ? Math.max(pressure - baseOverburden(), 0)
                : pressure;
    }

    /** σ_zp. */
    public double stress(double z) {
        return spreadPressure() * base.alpha(z) + added.applyAsDouble(z);
    }

    /** σ_zγ, the stress that the dug-out soil exerted; 0 under SNiP. */
    public double relief(double z) {
        return edition == Edition.SNIP ? 0 : Math.min(stress(z), baseOverburden() * pit.alpha(z));
    }

    /** κ: whether the reloading term counts. */
    public boolean reloads() {
        return edition != Edition.SNIP && (Compare.atLeast(depth, 5) || Compare.atMost(pressure, baseOverburden()));
    }

    public CompressibleDepth compressibleDepth() {
        double spread = spreadPressure();
        return new DepthSearch(edition, ground, base.width(), depth, z -> spread * base.alpha(z), added).run(options);
    }

    /** The settlement in mm of the ground between two depths below the base. */
    public double between(double from, double to) {
        double spread = spreadPressure();
        double dug = edition == Edition.SNIP ? 0 : baseOverburden();
        boolean reloads = reloads();
        boolean tight = pit.equals(base);
        return BETA
                * ground.integral(depth + from, depth + to, (at, soil) -> {
                    double z = at - depth;
                    double alpha = base.alpha(z);
                    double stress = spread * alpha + added.applyAsDouble(z);
                    double relief = Math.min(stress, dug * (tight ? alpha : pit.alpha(z)));
                    return (stress - relief) / soil.modulus() + (reloads ? relief / soil.reloadModulus() : 0);
                });
    }

    public Settlement run() {
        CompressibleDepth reach = compressibleDepth();
        return new Settlement(this, reach, between(0, reach.value()));
    }
}
