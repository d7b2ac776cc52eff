package org.osnova.figure;

import java.util.List;

/** A colour as 0xRRGGBB. */
public record Colour(int rgb) {

    public static final Colour BLACK = new Colour(0x1a1a1a);
    public static final Colour GREY = new Colour(0x777777);
    public static final Colour WHITE = new Colour(0xffffff);
    public static final Colour CONCRETE = new Colour(0xd4d7da);
    public static final Colour BLUE = new Colour(0x1f66b5);
    public static final Colour RED = new Colour(0xc62828);
    public static final Colour GREEN = new Colour(0x2e7d32);
    public static final Colour ORANGE = new Colour(0xd97706);

    private static final List<Colour> SERIES = List.of(
            BLUE,
            ORANGE,
            GREEN,
            new Colour(0x7b3fa0),
            new Colour(0x00838f),
            new Colour(0x795548),
            new Colour(0xc2185b),
            GREY);
    private static final List<Colour> SCALE = List.of(
            new Colour(0x91bfdb),
            new Colour(0xd9eef2),
            new Colour(0xffffbf),
            new Colour(0xfdae61),
            new Colour(0xe8604c));

    /** The colour of the n-th curve of a chart. */
    public static Colour series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** From blue at 0 to red at 1, light enough to carry black text. */
    public static Colour scale(double share) {
        double at = Math.max(0, Math.min(1, share)) * (SCALE.size() - 1);
        int low = Math.min((int) at, SCALE.size() - 2);
        return SCALE.get(low).mixed(SCALE.get(low + 1), at - low);
    }

    /** A tint for filling the area under a curve. */
    public Colour pale() {
        return mixed(WHITE, 0.75);
    }

    public Colour mixed(Colour other, double share) {
        return new Colour((int) Math.round(red() + (other.red() - red()) * share) << 16
                | (int) Math.round(green() + (other.green() - green()) * share) << 8
                | (int) Math.round(blue() + (other.blue() - blue()) * share));
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return rgb >> 8 & 255;
    }

    public int blue() {
        return rgb & 255;
    }
}
