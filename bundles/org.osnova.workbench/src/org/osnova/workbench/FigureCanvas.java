package org.osnova.workbench;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Paper;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Painter;

/** Shows a figure fitted to the control. The wheel zooms, dragging pans, a double click fits it again; handles can be dragged, or moved with Tab and the arrow keys. */
public final class FigureCanvas extends Canvas {

    /**
     * A point of the figure that the user may drag.
     *
     * @param moved gets the point, in the figure's units, to which it has been dragged
     * @param dropped is run when the drag ends
     */
    public record Handle(Point at, Consumer<Point> moved, Runnable dropped) {}

    private static final double PIXELS_PER_MM = 4.4;
    private static final int GRIP = 6;

    private final Painter painter = new Painter(this);
    private @Nullable Figure figure;
    private Paper paper = new Paper(1, 1, List.of());
    private List<Handle> handles = List.of();
    private double scale = 1;
    private Point corner = new Point(0, 0);
    private @Nullable Point panFrom;
    private int held = -1;
    private int active;
    private boolean stale;

    public FigureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(Look.colour(Colour.WHITE));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> {
            // The figure must not slide from under a handle that is held.
            if (held < 0) {
                fit();
            }
        });
        addListener(SWT.MouseDoubleClick, event -> fit());
        addListener(SWT.MouseDown, event -> {
            held = handleAt(event);
            active = Math.max(held, 0);
            panFrom = new Point(event.x, event.y);
            setFocus();
        });
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, event -> released());
        addListener(SWT.MouseWheel, this::zoom);
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> {
            boolean next = event.detail == SWT.TRAVERSE_TAB_NEXT && active + 1 < handles.size();
            active = next ? active + 1 : event.detail == SWT.TRAVERSE_TAB_NEXT ? 0 : active;
            event.doit = !next && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
            redraw();
        });
    }

    /** While a handle is held the view stays where it is, so that the figure does not slide from under the pointer. */
    public void show(Figure shown, List<Handle> movable) {
        figure = shown;
        handles = List.copyOf(movable);
        stale = false;
        if (held < 0) {
            fit();
            return;
        }
        Point origin = toScreen(paper.origin());
        paper = shown.scaled(paper.across(), paper.up(), Words.LANGUAGE);
        corner = origin.plus(-paper.origin().x() * scale, paper.origin().y() * scale);
        redraw();
    }

    public void show(Figure shown) {
        show(shown, List.of());
    }

    /** Shows a finished sheet. */
    public void show(Paper sheet) {
        figure = null;
        handles = List.of();
        paper = sheet;
        stale = false;
        fit();
    }

    /** Pales the figure until the next is shown, since its inputs have changed. */
    public void markStale() {
        stale = true;
        redraw();
    }

    /** Where a point of the figure is on the control, in pixels. */
    public Point locate(Point model) {
        return toScreen(paper.toPaper(model));
    }

    public List<Handle> handles() {
        return handles;
    }

    private void fit() {
        Rectangle area = getClientArea();
        Figure shown = figure;
        double width = Math.max(area.width, 40) / PIXELS_PER_MM;
        double height = Math.max(area.height, 40) / PIXELS_PER_MM;
        if (shown != null) {
            // The first try tells how much room the text around the geometry takes.
            Paper trial = shown.fit(0.7 * width, 0.7 * height, Words.LANGUAGE);
            Box extent = shown.extent();
            // Beside a legend that is wider than the canvas, narrowing the geometry would gain nothing.
            double least = trial.width() > width ? 0.7 * width : 0.4 * width;
            paper = shown.fit(
                    Math.max(least, width - 3 - trial.width() + extent.width() * trial.across()),
                    Math.max(0.4 * height, height - 3 - trial.height() + extent.height() * trial.up()),
                    Words.LANGUAGE);
        }
        scale = PIXELS_PER_MM
                * Math.min(Math.min(width / paper.width(), height / paper.height()), shown == null ? 10 : 1);
        corner = new Point((area.width - paper.width() * scale) / 2, (area.height + paper.height() * scale) / 2);
        redraw();
    }

    private Point toScreen(Point onPaper) {
        return corner.plus(onPaper.x() * scale, -onPaper.y() * scale);
    }

    private Point toModel(Point pixel) {
        return paper.toModel(new Point((pixel.x() - corner.x()) / scale, (corner.y() - pixel.y()) / scale));
    }

    private void paint(GC gc) {
        gc.setAlpha(stale ? held < 0 ? 90 : 190 : 255);
        painter.paint(gc, paper.marks(), corner, scale);
        gc.setAlpha(255);
        for (int i = 0; i < handles.size(); i++) {
            Point at = locate(handles.get(i).at());
            gc.setBackground(Look.colour(i == active && isFocusControl() ? Colour.RED : Colour.ORANGE));
            gc.fillOval((int) at.x() - GRIP, (int) at.y() - GRIP, 2 * GRIP, 2 * GRIP);
        }
    }

    private int handleAt(Event event) {
        return IntStream.range(0, handles.size())
                .filter(i -> locate(handles.get(i).at()).distance(new Point(event.x, event.y)) <= 2 * GRIP)
                .findFirst()
                .orElse(-1);
    }

    private void moved(Event event) {
        Point from = panFrom;
        if (held >= 0 && held < handles.size()) {
            handles.get(held).moved().accept(toModel(new Point(event.x, event.y)));
        } else if (from != null) {
            corner = corner.plus(event.x - from.x(), event.y - from.y());
            panFrom = new Point(event.x, event.y);
            redraw();
        } else {
            setCursor(handleAt(event) < 0 ? null : getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
        }
    }

    private void released() {
        int was = held;
        held = -1;
        panFrom = null;
        if (was >= 0 && was < handles.size()) {
            handles.get(was).dropped().run();
            fit();
        }
    }

    private void zoom(Event event) {
        double factor = event.count > 0 && scale < 60 ? 1.2 : event.count < 0 && scale > 1 ? 1 / 1.2 : 1;
        corner = new Point(event.x, event.y).toward(corner, factor);
        scale *= factor;
        redraw();
    }

    private void key(Event event) {
        Point way = Look.arrow(event);
        if (active < handles.size() && !way.equals(new Point(0, 0))) {
            Handle handle = handles.get(active);
            handle.moved().accept(toModel(locate(handle.at()).plus(10 * way.x(), -10 * way.y())));
            handle.dropped().run();
        }
    }
}
