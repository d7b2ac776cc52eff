package org.osnova.method.softsoil.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.method.softsoil.Soft;
import org.osnova.method.softsoil.SoftFooting;
import org.osnova.method.softsoil.SoftsoilPackage;

/**
 * A footing over weak soil, on a cushion or without one.
 *
 * @param site the footing on the ground as built, with the cushion in it
 * @param thickness of the cushion in m; 0 for none
 */
record SoftBase(SoftFooting analysis, FootingSite site, double thickness, double pressure, Worksheet sheet) {

    /** With the cushion in place of the ground under the base. */
    SoftBase cushioned(Material sand, double height) {
        return new SoftBase(
                analysis,
                site.withGround(site.ground().withSoils(site.depth(), site.depth() + height, soil -> sand)),
                height,
                pressure,
                sheet);
    }

    SoftGround soft() {
        return new SoftGround(site.context());
    }

    /** The factors of R for organic soil (SP 22.13330, table 6.5); empty where the usual ones hold. */
    Optional<Resistance.Factors> factors(Material soil) {
        return workingFactor(soil).map(factor -> new Resistance.Factors(factor, 1, soil.isStrengthTested() ? 1 : 1.1));
    }

    private Optional<Double> workingFactor(Material soil) {
        double organic = soft().organic(soil);
        SoilType type = soil.type();
        if (type == SoilType.PEAT || Compare.above(organic, 0.4)) {
            if (analysis.getPeatServiceFactor() == null) {
                throw sheet.refuse(
                        analysis,
                        SoftsoilPackage.Literals.SOFT_FOOTING__PEAT_SERVICE_FACTOR,
                        "peatFactorRequired",
                        soil.id());
            }
            return Optional.of(analysis.getPeatServiceFactor());
        }
        boolean lean = Compare.atMost(organic, 0.25);
        if (type.isClayey() && Compare.above(organic, 0.05)) {
            return Optional.of(Compare.atMost(soil.liquidityIndex(), 0.5) ? (lean ? 1.05 : 0.9) : (lean ? 1.0 : 0.8));
        }
        if (type == SoilType.FINE_SAND && Compare.above(organic, 0.03)) {
            return Optional.of(lean ? 0.85 : 0.8);
        }
        return type == SoilType.SILTY_SAND && Compare.above(organic, 0.03)
                ? Optional.of(lean ? 0.75 : 0.7)
                : Optional.empty();
    }

    /** R under the base; with a cushion, as if it went on downward. */
    Resistance resistance() {
        double depth = site.depth();
        double width = site.base().equivalentWidth();
        Profile ground = thickness > 0
                ? site.ground().quiet().withSoils(depth, site.ground().end(), soil -> site.soil())
                : site.ground();
        Resistance.Strength strength = Resistance.Strength.mean(ground, depth, depth + Resistance.reach(width));
        return factors(site.soil())
                .map(own -> Resistance.of(ground, site.setting(), width, strength, own))
                .orElseGet(() -> Resistance.of(ground, site.setting(), width, strength));
    }

    /** p − σ_zg,0, kept above 0. */
    double netPressure() {
        return Math.max(pressure - site.ground().overburden(site.depth()), 1e-9);
    }

    /** σ_zp at a depth from the ground. */
    double spread(double depth) {
        return site.base().alpha(depth - site.depth()) * netPressure();
    }

    /** The underside of the cushion, and the top of every weak layer below. */
    List<WeakLevel> levels() {
        double underside = site.depth() + thickness;
        DoubleStream tops = site.ground().strata().stream()
                .filter(layer -> Compare.above(layer.top(), underside)
                        && (soft().isWeak(layer.soil())
                                || Compare.atMost(
                                        layer.soil().find(Property.MODULUS).orElse(Double.MAX_VALUE), 5)))
                .mapToDouble(Stratum::top);
        return DoubleStream.concat(thickness > 0 ? DoubleStream.of(underside) : DoubleStream.empty(), tops)
                .mapToObj(depth -> WeakLevel.at(
                        site, depth, spread(depth), 0, pressure * site.base().area() / spread(depth), this::factors))
                .toList();
    }

    /** The depth from the ground to which boggy soil compresses: where σ_zp in it exceeds its structural strength. */
    double boggyBottom() {
        double deepest = site.depth();
        for (Stratum part : site.ground().between(site.depth(), site.ground().end())) {
            if (soft().isBoggy(part.soil())) {
                double threshold = threshold(part.soil());
                if (spread(part.top()) > threshold) {
                    deepest = spread(part.bottom()) > threshold
                            ? part.bottom()
                            : Calculus.boundary(depth -> spread(depth) > threshold, part.top(), part.bottom());
                }
            }
        }
        return deepest;
    }

    private double threshold(Material soil) {
        if (soil.type() == SoilType.MUD) {
            return 3;
        }
        return site.context()
                .trait(soil, Soft.class)
                .map(Soft::getStructuralStrength)
                .orElseGet(() -> {
                    sheet.warn("assumedStrength", soil.id());
                    return 3.0;
                });
    }
}
