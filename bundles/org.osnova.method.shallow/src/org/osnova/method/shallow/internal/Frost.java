package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.method.shallow.Depth;
import org.osnova.method.shallow.Floor;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.model.meta.Names;

/** The depth of freezing, and the depth that it asks of a base (SP 22.13330, 5.5.3–5.5.7). */
record Frost(Depth analysis, FootingSite site, Worksheet sheet) {

    /** Table 5.2: k_h at 0, 5, 10, 15 and 20 °C. */
    private static final Map<Floor, List<Double>> THERMAL = Map.of(
            Floor.ON_GROUND,
            List.of(0.9, 0.8, 0.7, 0.6, 0.5),
            Floor.ON_JOISTS,
            List.of(1.0, 0.9, 0.8, 0.7, 0.6),
            Floor.INSULATED,
            List.of(1.0, 1.0, 0.9, 0.8, 0.7),
            Floor.BASEMENT,
            List.of(0.8, 0.7, 0.6, 0.5, 0.4));

    double normativeDepth() {
        if (analysis.getNormativeFrostDepth() != null) {
            return sheet.given("normativeFrostDepth", "d_fn", analysis.getNormativeFrostDepth(), M);
        }
        if (analysis.getFrostIndex() == null) {
            throw sheet.refuse(analysis, ShallowPackage.Literals.DEPTH__FROST_INDEX, "noFrostData");
        }
        double root = Math.sqrt(analysis.getFrostIndex());
        double factor = meanFactor(0);
        // A round moves the depth by less than half of its last move, so this settles long before the bound.
        for (int round = 0; round < 100; round++) {
            double before = factor;
            factor = meanFactor(before * root);
            if (Math.abs(factor - before) * root < 1e-5) {
                break;
            }
        }
        sheet.given("frostFactor", "d_0", factor, M);
        double depth = sheet.calc("normativeFrostDepth", "d_fn = d_0*sqrt(M_t)", M, factor, analysis.getFrostIndex());
        if (Compare.above(depth, 2.5)) {
            throw sheet.refuse(analysis, ShallowPackage.Literals.DEPTH__FROST_INDEX, "deepFrost", M.of(depth));
        }
        site.ground().between(0, depth);
        return depth;
    }

    private double meanFactor(double depth) {
        List<Stratum> frozen = site.ground().quiet().between(0, depth);
        return frozen.isEmpty()
                ? factorFrom(0)
                : frozen.stream()
                                .mapToDouble(part -> factorFrom(part.top()) * part.thickness())
                                .sum()
                        / depth;
    }

    /** d_0 of the first layer from this depth down that has one. */
    private double factorFrom(double depth) {
        return site.ground().strata().stream()
                .filter(layer -> layer.bottom() > depth)
                .mapToDouble(layer -> switch (layer.soil().type()) {
                    case LOAM, CLAY -> 0.23;
                    case SANDY_LOAM, FINE_SAND, SILTY_SAND -> 0.28;
                    case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND -> 0.30;
                    case COARSE_FRAGMENT -> 0.34;
                    default -> 0;
                })
                .filter(factor -> factor > 0)
                .findFirst()
                .orElseThrow(() -> sheet.refuse(
                        analysis, ShallowPackage.Literals.DEPTH__NORMATIVE_FROST_DEPTH, "noFrostFactor", M.of(depth)));
    }

    double thermalFactor() {
        sheet.cite(Clause.SP22.at("5.5.4"));
        if (!analysis.isHeated()) {
            return sheet.given("thermalFactor", "k_h", 1.1, NONE);
        }
        Floor floor = analysis.isSetFloor()
                ? analysis.getFloor()
                : site.basement().isPresent() ? Floor.BASEMENT : Floor.ON_GROUND;
        int column = (int) Math.min(Compare.rounded(analysis.getIndoorTemperature() / 5), 4);
        sheet.say("thermalRow", Names.of(floor), CELSIUS.of(5 * column));
        return sheet.calc(
                "thermalFactor",
                "k_h = min(k_h,0 + Δk, 1)",
                NONE,
                THERMAL.get(floor).get(column),
                Curve.of(0.5, 0, 1.5, 0.1).at(analysis.getOverhang()));
    }

    double depthOfBase(double normative, double frostDepth) {
        if (analysis.isHeated() && analysis.isInterior()) {
            sheet.say("interiorFree");
            return sheet.given("depthForFrost", "d_1", 0, M);
        }
        boolean wet = Compare.atMost(site.ground().waterDepth(), frostDepth + 2);
        Stream<Material> below = site.ground().strata().stream()
                .filter(layer -> Compare.above(layer.top(), site.depth()) && Compare.below(layer.top(), normative))
                .map(Stratum::soil);
        Material worst = Collections.max(
                Stream.concat(Stream.of(site.soil()), below).toList(),
                Comparator.comparingDouble(soil -> share(soil, wet)));
        double share = share(worst, wet);
        sheet.say(wet ? "shareWet" : "shareDry", worst.id(), share);
        return share * frostDepth > 0 && !analysis.isHeated() && site.basement().isPresent()
                ? sheet.calc(
                        "depthForFrost",
                        "d_1 = k*d_f + D",
                        M,
                        share,
                        frostDepth,
                        site.basement().get().getDepth())
                : sheet.calc("depthForFrost", "d_1 = k*d_f", M, share, frostDepth);
    }

    /** Table 5.3. */
    private static double share(Material soil, boolean wet) {
        return switch (soil.type()) {
            case ROCK, GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND -> 0;
            case FINE_SAND, SILTY_SAND -> wet ? 1 : 0;
            case SANDY_LOAM -> !wet && Compare.below(soil.liquidityIndex(), 0) ? 0 : 1;
            case COARSE_FRAGMENT -> soil.has(Property.LIQUIDITY_INDEX) ? clayeyShare(soil, wet) : 0;
            case LOAM, CLAY -> clayeyShare(soil, wet);
            default -> 1;
        };
    }

    private static double clayeyShare(Material soil, boolean wet) {
        return !wet && Compare.below(soil.liquidityIndex(), 0.25) ? 0.5 : 1;
    }
}
