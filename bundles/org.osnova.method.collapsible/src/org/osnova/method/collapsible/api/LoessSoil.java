package org.osnova.method.collapsible.api;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.method.collapsible.Collapsible;
import org.osnova.method.collapsible.CollapsiblePackage;

/**
 * A soil with the trait {@code collapsible}.
 *
 * @param wetted the soil when saturated; a saturated value that the trait lacks is refused when it is read
 * @param initialPressure p_sl in kPa
 * @param strain ε_sl against the stress in kPa
 */
public record LoessSoil(Material natural, Material wetted, double initialPressure, Curve strain) {
    /** The strain at which a soil is said to start collapsing. */
    public static final double THRESHOLD = 0.01;

    static LoessSoil of(Worksheet sheet, Material soil, Collapsible trait) {
        Curve strain = Context.curve(trait.getStrain());
        if (strain.size() == 1) {
            sheet.warn("onePoint", soil.id());
        }
        Double given = trait.getInitialPressure();
        double initial = given != null
                ? given
                : fromOrigin(strain)
                        .firstReaching(THRESHOLD)
                        .orElseThrow(() -> sheet.refuse(
                                trait, CollapsiblePackage.Literals.COLLAPSIBLE__INITIAL_PRESSURE, "neverCollapses"));
        return new LoessSoil(soil, new Saturation(sheet, soil, trait).wetted(), initial, strain);
    }

    /** The curve led from (0, 0). */
    public static Curve fromOrigin(Curve curve) {
        return new Curve(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(curve.xs()))
                        .toArray(),
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(curve.ys()))
                        .toArray());
    }
}
