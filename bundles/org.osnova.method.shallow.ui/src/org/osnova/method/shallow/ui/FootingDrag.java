package org.osnova.method.shallow.ui;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.model.Footing;
import org.osnova.model.Shape;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas.Handle;
import org.osnova.workbench.PageSite;

/** The handles of a footing's width, length and depth. Each snaps, and a whole drag is one step of undo. */
final class FootingDrag {
    /** In m. */
    private static final double SIZE_STEP = 0.1;

    private static final double DEPTH_STEP = 0.05;
    private static final double LEAST = 0.3;
    private static final double MOST = 100;

    private final PageSite site;
    /** The length before this drag, to which it returns if the width that pushed it out comes back. */
    private OptionalDouble filedLength = OptionalDouble.empty();

    FootingDrag(PageSite site) {
        this.site = site;
    }

    /** A footing with no size is shown as 1 m. */
    static double width(Footing footing) {
        return Objects.requireNonNullElse(footing.getWidth(), 1.0);
    }

    static double length(Footing footing) {
        return Objects.requireNonNullElse(footing.getLength(), width(footing));
    }

    /** In a section across the footing, with y upward from the ground. */
    List<Handle> inSection(Footing footing) {
        double y = -footing.getDepth();
        return List.of(
                new Handle(new Point(width(footing) / 2, y), to -> widen(footing, 2 * to.x()), this::drop),
                new Handle(new Point(0, y), to -> deepen(footing, -to.y()), this::drop));
    }

    /** In a plan about the footing's centre, with the width along x. */
    List<Handle> inPlan(Footing footing) {
        Handle width = new Handle(new Point(width(footing) / 2, 0), to -> widen(footing, 2 * to.x()), this::drop);
        return footing.getShape() == Shape.RECTANGLE
                ? List.of(
                        width,
                        new Handle(new Point(0, length(footing) / 2), to -> lengthen(footing, 2 * to.y()), this::drop))
                : List.of(width);
    }

    private void widen(Footing footing, double wanted) {
        double width = snap(wanted, SIZE_STEP);
        if (filedLength.isEmpty()) {
            filedLength = OptionalDouble.of(length(footing));
        }
        resize(footing, width, Math.max(width, filedLength.getAsDouble()));
    }

    private void lengthen(Footing footing, double wanted) {
        resize(footing, width(footing), Math.max(width(footing), snap(wanted, SIZE_STEP)));
    }

    private void resize(Footing footing, double width, double length) {
        boolean rectangle = footing.getShape() == Shape.RECTANGLE;
        if (width != width(footing) || rectangle && length != length(footing)) {
            site.drag(label("resize", footing), () -> {
                footing.setWidth(width);
                if (rectangle) {
                    footing.setLength(length);
                }
            });
        }
    }

    private void deepen(Footing footing, double wanted) {
        double depth = snap(wanted, DEPTH_STEP);
        if (depth != footing.getDepth()) {
            site.drag(label("deepen", footing), () -> footing.setDepth(depth));
        }
    }

    private void drop() {
        filedLength = OptionalDouble.empty();
        site.drop();
    }

    private static Text label(String key, Footing footing) {
        return Panes.WORDS.text(key, Objects.toString(footing.getId(), ""));
    }

    private static double snap(double value, double step) {
        return Compare.rounded(step * Math.rint(Math.max(LEAST, Math.min(MOST, value)) / step));
    }
}
