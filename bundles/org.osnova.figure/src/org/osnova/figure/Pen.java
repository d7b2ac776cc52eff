package org.osnova.figure;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param width in mm on paper; 0 draws nothing
 */
public record Pen(Colour colour, double width, Dash dash, Role role) {

    /** A line's pattern, as lengths in mm of dash and gap. */
    public enum Dash {
        SOLID,
        DASHED(2.0, 1.0),
        CHAIN(5.0, 1.0, 0.6, 1.0);

        private final List<Double> lengths;

        Dash(Double... lengths) {
            this.lengths = List.of(lengths);
        }

        public List<Double> lengths() {
            return lengths;
        }

        /** The lengths as graphics libraries take them. */
        public float[] pattern() {
            float[] pattern = new float[lengths.size()];
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] = lengths.get(i).floatValue();
            }
            return pattern;
        }
    }

    /** What a line stands for; in CAD, its layer. */
    public enum Role {
        STRUCTURE,
        GROUND,
        HATCH,
        WATER,
        AXES,
        DIMENSIONS,
        TEXT,
        DIAGRAM,
        FRAME
    }

    public static final Pen NONE = new Pen(Colour.BLACK, 0, Dash.SOLID, Role.DIAGRAM);
    public static final Pen OUTLINE = new Pen(Colour.BLACK, 0.45, Dash.SOLID, Role.STRUCTURE);
    public static final Pen THIN = new Pen(Colour.BLACK, 0.18, Dash.SOLID, Role.STRUCTURE);
    public static final Pen HIDDEN = new Pen(Colour.BLACK, 0.2, Dash.DASHED, Role.STRUCTURE);
    public static final Pen AXIS = new Pen(Colour.GREY, 0.15, Dash.CHAIN, Role.AXES);
    public static final Pen GROUND = new Pen(Colour.BLACK, 0.4, Dash.SOLID, Role.GROUND);
    public static final Pen BOUNDARY = new Pen(Colour.GREY, 0.18, Dash.SOLID, Role.GROUND);
    public static final Pen WATER = new Pen(Colour.BLUE, 0.3, Dash.DASHED, Role.WATER);
    public static final Pen LIMIT = new Pen(Colour.RED, 0.3, Dash.DASHED, Role.DIAGRAM);
    public static final Pen GRID = new Pen(new Colour(0xdddddd), 0.13, Dash.SOLID, Role.AXES);

    /** The pen of a curve. */
    public static Pen of(Colour colour) {
        return new Pen(colour, 0.4, Dash.SOLID, Role.DIAGRAM);
    }

    public Pen dashed() {
        return new Pen(colour, width, Dash.DASHED, role);
    }

    public Pen width(double millimetres) {
        return new Pen(colour, millimetres, dash, role);
    }

    public Pen as(Role other) {
        return new Pen(colour, width, dash, other);
    }
}
