package org.osnova.method.shallow.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.method.shallow.internal.SettlementMap;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.FigureCanvas.Handle;

/** The settlement map with a line whose ends can be dragged, and the profile along that line. The line is no part of the project. */
final class MapView {
    private final FigureCanvas plan;
    private final FigureCanvas profile;
    private final List<Point> ends = new ArrayList<>();
    private Figure contours = new Figure();

    MapView(Composite parent) {
        plan = Panes.canvas(parent, 220);
        profile = Panes.canvas(parent, 60);
    }

    void markStale() {
        // Without its handles, since a drag would draw the old map as current.
        plan.show(contours);
        plan.markStale();
        profile.markStale();
    }

    void clear() {
        contours = new Figure();
        plan.show(contours);
        profile.show(contours);
    }

    /** The line stays where it was, if that is on this map. */
    void show(SettlementMap map) {
        Box extent = map.extent();
        if (ends.isEmpty() || !ends.stream().allMatch(extent.grown(1)::contains)) {
            Point centre = extent.centre();
            ends.clear();
            ends.addAll(
                    extent.width() >= extent.height()
                            ? Point.list(extent.left(), centre.y(), extent.right(), centre.y())
                            : Point.list(centre.x(), extent.bottom(), centre.x(), extent.top()));
        }
        contours = map.figure();
        draw(map);
    }

    private void draw(SettlementMap map) {
        Point from = ends.get(0);
        Point to = ends.get(1);
        plan.show(
                new Figure()
                        .with(contours)
                        .line(Pen.of(Colour.BLUE).width(0.6), ends)
                        .label(from.x(), from.y(), Side.ABOVE_LEFT, Text.of("0"), Colour.BLUE),
                List.of(
                        new Handle(from, at -> move(map, 0, at), () -> {}),
                        new Handle(to, at -> move(map, 1, at), () -> {})));
        profile.show(map.profile(from, to));
    }

    private void move(SettlementMap map, int end, Point wanted) {
        Box extent = map.extent();
        Point at = new Point(
                Math.max(extent.left(), Math.min(extent.right(), wanted.x())),
                Math.max(extent.bottom(), Math.min(extent.top(), wanted.y())));
        if (at.distance(ends.get(1 - end)) > 0.1) {
            ends.set(end, at);
            draw(map);
        }
    }
}
