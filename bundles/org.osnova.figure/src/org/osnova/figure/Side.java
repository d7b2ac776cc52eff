package org.osnova.figure;

/** Where a label stands from its point. */
public enum Side {
    CENTRE(0, 0),
    RIGHT(1, 0),
    LEFT(-1, 0),
    ABOVE(0, 1),
    BELOW(0, -1),
    ABOVE_RIGHT(1, 1),
    ABOVE_LEFT(-1, 1),
    BELOW_RIGHT(1, -1),
    BELOW_LEFT(-1, -1);

    private final int dx;
    private final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }
}
