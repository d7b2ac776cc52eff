package org.osnova.calc.kit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Stress;
import org.osnova.model.Footing;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/**
 * A rectangle in plan under a uniform pressure in kPa.
 *
 * @param rotation of the length, in degrees anticlockwise from the x axis
 */
public record LoadedArea(Point centre, double rotation, double length, double width, double pressure) {

    /** The length in m that stands for an endless one. */
    public static final double ENDLESS = 100_000;

    /** A footing's base. A circle is the square of the same area, and a strip with no length is endless. */
    public static LoadedArea of(FootingSite site, double pressure) {
        Footing footing = site.foundation();
        Base base = site.base();
        double length = base.isStrip()
                ? Inputs.optional(footing, ModelPackage.Literals.FOOTING__LENGTH)
                        .orElse(ENDLESS)
                : base.area() / base.equivalentWidth();
        return new LoadedArea(
                new Point(footing.getX(), footing.getY()),
                footing.getRotation(),
                length,
                base.equivalentWidth(),
                pressure);
    }

    /** The stress under a point of the plan against the depth below the area, by corner points; 0 above the area. */
    public DoubleUnaryOperator stressUnder(Point point) {
        Point own = point.plus(-centre.x(), -centre.y()).turned(-rotation);
        return z -> z < 0 ? 0 : pressure * Stress.rectangle(length, width, own.x(), own.y(), z);
    }

    public List<Point> corners() {
        return centre.rectangle(length, width, rotation);
    }
}
