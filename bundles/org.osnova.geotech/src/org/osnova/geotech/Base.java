package org.osnova.geotech;

/**
 * The loaded area in plan.
 *
 * @param width b in m: the shorter side, or a circle's diameter
 * @param length l in m; 1 for a strip, whose loads are per metre, and the diameter for a circle
 */
public record Base(Form form, double width, double length) {

    /** The shape of a base. */
    public enum Form {
        RECTANGLE,
        STRIP,
        CIRCLE
    }

    /** A rectangle with these sides, in either order. */
    public static Base rectangle(double one, double other) {
        return new Base(Form.RECTANGLE, Math.min(one, other), Math.max(one, other));
    }

    public static Base strip(double width) {
        return new Base(Form.STRIP, width, 1);
    }

    public static Base circle(double diameter) {
        return new Base(Form.CIRCLE, diameter, diameter);
    }

    public boolean isStrip() {
        return form == Form.STRIP;
    }

    public boolean isCircle() {
        return form == Form.CIRCLE;
    }

    public boolean isRectangle() {
        return form == Form.RECTANGLE;
    }

    /** The same form with other sizes; the length counts for a rectangle only. */
    public Base resized(double newWidth, double newLength) {
        return isStrip() ? strip(newWidth) : isCircle() ? circle(newWidth) : rectangle(newWidth, newLength);
    }

    /** A in m², per metre for a strip. */
    public double area() {
        return isCircle() ? Math.PI * width * width / 4 : width * length;
    }

    /** The b of the design resistance: √A for a circle. */
    public double equivalentWidth() {
        return isCircle() ? Math.sqrt(area()) : width;
    }

    /** The stress factor α on the axis, z below the base. */
    public double alpha(double z) {
        if (z <= 0) {
            return 1;
        }
        double ratio = width / (2 * z);
        return switch (form) {
            case RECTANGLE -> 4 * Stress.corner(width / 2, length / 2, z);
            case CIRCLE -> 1 - Math.pow(1 + ratio * ratio, -1.5);
            case STRIP -> (2 * Math.atan(ratio) + 2 * ratio / (1 + ratio * ratio)) / Math.PI;
        };
    }
}
