package org.osnova.method.swelling.internal;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Property;
import org.osnova.method.swelling.SwellingPackage;

/**
 * How one soil's height changes against the stress.
 *
 * @param curve the tested curve that is read
 * @param field the curve's key
 * @param fromReading the strain for a reading of the curve
 */
record Strain(Curve curve, EAttribute field, DoubleUnaryOperator fromReading) {

    static Strain soaking(SwellingSoil soil) {
        return new Strain(soil.swellCurve(), SwellingPackage.Literals.SWELLING__SWELL_CURVE, strain -> strain);
    }

    static Strain screening(SwellingSoil soil) {
        double natural = soil.soil().get(Property.WATER_CONTENT);
        double scale = soil.trait().getScreeningFactor() / (1 + soil.soil().voidRatio());
        return new Strain(
                soil.waterCurve(),
                SwellingPackage.Literals.SWELLING__EQUILIBRIUM_WATER_CURVE,
                water -> scale * (water - natural));
    }

    static Strain drying(SwellingSoil soil) {
        return new Strain(soil.shrinkCurve(), SwellingPackage.Literals.SWELLING__SHRINK_CURVE, strain -> strain);
    }

    /** Never negative. */
    double at(double stress) {
        return Math.max(fromReading.applyAsDouble(curve.at(stress)), 0);
    }

    boolean covers(double stress) {
        return Compare.atLeast(stress, curve.firstX()) && Compare.atMost(stress, curve.lastX());
    }
}
