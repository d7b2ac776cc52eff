package org.osnova.method.permafrost.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.calc.FootingSite;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.PermafrostPackage;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.ThawZone;
import org.osnova.method.permafrost.api.FrozenSoil;

/**
 * The ground under a footing, from its base to the final depth of thaw.
 *
 * @param table y_p in m
 * @param pressure p₀ in kPa
 */
record ThawingBase(
        FootingSite site, Function<Material, FrozenSoil> soils, double table, double thawDepth, double pressure) {
    static final CodeTable LAYER = CodeTable.load(PermafrostPackage.class, "permafrost-layer-k", Trust.RECALLED);
    private static final double[] BANDS = {0.25, 0.5, 1.5, 3.5, 5};
    /** The last z/b of the table of k. */
    private static final double TABLE_END = 6;

    /**
     * One piece, with its settlements in mm.
     *
     * @param compressibility m in 1/MPa
     * @param factor K
     * @param share k at the bottom less k at the top
     */
    record Piece(
            Stratum part, ThawZone zone, double compressibility, double factor, double share, double own, double load) {
        double total() {
            return own + load;
        }
    }

    /** Cut at the layers, the top of the permafrost and the depth of thaw beforehand, and nowhere else. */
    List<Piece> pieces(double preThawDepth) {
        double[] cuts = DoubleStream.of(site.depth(), table, preThawDepth, thawDepth)
                .filter(cut -> cut >= site.depth() && cut <= thawDepth)
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> site.ground().between(cuts[i - 1], cuts[i]))
                .flatMap(List::stream)
                .filter(part -> part.soil().type() != SoilType.ROCK)
                .map(part -> piece(
                        part,
                        part.middle() < table
                                ? ThawZone.UNFROZEN
                                : part.middle() < preThawDepth ? ThawZone.PRE_THAWED : ThawZone.THAWING))
                .toList();
    }

    private Piece piece(Stratum part, ThawZone zone) {
        FrozenSoil frozen = soils.apply(part.soil());
        double m = zone == ThawZone.UNFROZEN && frozen.trait().getThawCompressibility() == null
                ? 0.8 / part.soil().modulus()
                : frozen.get(Literals.FROZEN__THAW_COMPRESSIBILITY);
        double ice = zone == ThawZone.THAWING ? frozen.trait().getUnsampledIce() : 0;
        double strain = switch (zone) {
            case THAWING ->
                (frozen.get(Literals.FROZEN__THAW_STRAIN) + m * stress(part) / 1000) * (1 - ice)
                        + Curve.of(0.01, 0.7, 0.03, 0.9).at(frozen.trait().getIceLensThickness()) * ice;
            case PRE_THAWED -> site.edition() == Edition.SNIP ? m * stress(part) / 1000 : 0;
            case UNFROZEN -> 0;
        };
        double factor = factor(part);
        double share = share(part.bottom() - site.depth()) - share(part.top() - site.depth());
        return new Piece(
                part,
                zone,
                m,
                factor,
                share,
                1000 * strain * part.thickness(),
                pressure * site.base().width() * factor * m * share * (1 - ice));
    }

    double stress(Stratum part) {
        return site.ground().overburden(part.middle());
    }

    /** k at z below the base. */
    private double share(double z) {
        Base base = site.base();
        double relative = z / base.width();
        double tabled = base.isCircle()
                ? LAYER.curve("relativeDepth", "circle").at(relative)
                : LAYER.across("relativeDepth", relative, "", base.isStrip() ? 10 : base.length() / base.width());
        return tabled + Calculus.integral(base::alpha, TABLE_END * base.width(), z) / base.width();
    }

    /** K. */
    private double factor(Stratum part) {
        double thickness = (thawDepth - site.depth()) / site.base().width();
        if (site.edition() == Edition.SNIP) {
            return banded(new double[] {0.25, 0.5, 1, 1.5}, thickness, 1.85, 1.75, 1.65, 1.6, 1.5);
        }
        double depth = (part.middle() - site.depth()) / site.base().width();
        double bySoil = switch (part.soil().type()) {
            case COARSE_FRAGMENT -> banded(BANDS, depth, 1.35, 1.33, 1.31, 1.29, 1.29, 1.28);
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND, FINE_SAND, SILTY_SAND, SANDY_LOAM -> 1.35;
            case LOAM -> banded(BANDS, depth, 1.36, 1.42, 1.45, 1.52, 1.53, 1.54);
            default -> banded(BANDS, depth, 1.55, 1.79, 1.96, 2.15, 2.22, 2.28);
        };
        return bySoil * banded(BANDS, thickness, 1.35, 1.25, 1.15, 1.10, 1.05, 1.00);
    }

    /** Each band includes its upper limit. */
    private static double banded(double[] limits, double ratio, double... values) {
        return values[
                (int) Arrays.stream(limits)
                        .filter(limit -> Compare.above(ratio, limit))
                        .count()];
    }
}
