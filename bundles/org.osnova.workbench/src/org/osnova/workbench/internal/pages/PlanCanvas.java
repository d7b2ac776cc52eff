package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.model.Borehole;
import org.osnova.model.Foundation;
import org.osnova.model.Identified;
import org.osnova.text.Numbers;
import org.osnova.workbench.internal.ProjectEditor;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Removal;

/** The plan's mouse and keys: zoom, pan, select, drag with snapping, and draw a section line. */
public final class PlanCanvas {

    private enum Gesture {
        NONE,
        PAN,
        BAND,
        MOVE,
        SECTION
    }

    private static final Point STILL = new Point(0, 0);

    private final Canvas canvas;
    private final Session session;
    private final PlanView view;
    private final Consumer<List<Point>> onSection;
    private Gesture gesture = Gesture.NONE;
    private Point from = STILL;
    private Point to = STILL;
    private Point grabbed = STILL;
    private List<Point> section = List.of();
    private double snap = 0.1;
    private boolean cutting;
    private boolean steered;

    PlanCanvas(Composite parent, Session session, Consumer<List<Point>> onSection) {
        this.session = session;
        this.onSection = onSection;
        canvas = Look.named(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER), "plan");
        canvas.setBackground(Look.colour(Colour.WHITE));
        canvas.setDragDetect(false);
        view = new PlanView(canvas, session);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseWheel, event -> zoom(event.count > 0 ? 1.25 : 0.8, view.toSite(event.x, event.y)));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = Look.arrow(event).equals(STILL));
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> view.at(view.toSite(event.x, event.y))
                        .ifPresent(item -> ProjectEditor.reveal(session, item.object(), "")));
    }

    Control control() {
        return canvas;
    }

    List<Point> sectionLine() {
        return section;
    }

    void refresh(boolean reload) {
        if (reload) {
            view.reload();
        }
        canvas.redraw();
    }

    /** Shows everything, and goes on doing so until the user steers. */
    void fit() {
        steered = false;
        canvas.redraw();
    }

    void snapTo(double step) {
        snap = step;
    }

    void colourByUtilisation(boolean wanted) {
        view.byUtilisation = wanted;
        canvas.redraw();
    }

    void drawSection(boolean wanted) {
        cutting = wanted;
        section = List.of();
    }

    private void paint(GC gc) {
        if (!steered) {
            view.fit();
        }
        view.paint(gc, gesture == Gesture.MOVE ? shift() : STILL);
        gc.setForeground(Look.colour(Colour.BLUE));
        if (gesture == Gesture.BAND) {
            gc.drawPolygon(view.pixels(Point.box(from.x(), from.y(), to.x(), to.y()), STILL));
        }
        if (gesture == Gesture.MOVE) {
            gc.drawString(
                    Words.get(
                            "movedTo",
                            Numbers.exact(grabbed.x() + shift().x(), Words.LANGUAGE),
                            Numbers.exact(grabbed.y() + shift().y(), Words.LANGUAGE)),
                    50,
                    4,
                    true);
        }
        gc.setForeground(Look.colour(Colour.RED));
        gc.setLineWidth(2);
        gc.drawPolyline(view.pixels(section, STILL));
    }

    /** The grabbed object's centre lands on the grid; a slip of the hand while clicking moves nothing. */
    private Point shift() {
        if (from.distance(to) * view.scale < 5) {
            return STILL;
        }
        return new Point(
                Layouts.snap(grabbed.x() + to.x() - from.x(), snap) - grabbed.x(),
                Layouts.snap(grabbed.y() + to.y() - from.y(), snap) - grabbed.y());
    }

    private void pressed(Event event) {
        canvas.setFocus();
        from = view.toSite(event.x, event.y);
        to = from;
        Optional<Identified> hit = view.at(from).map(PlanView.Item::object);
        gesture = event.button != 1
                ? Gesture.PAN
                : cutting ? Gesture.SECTION : hit.isEmpty() ? Gesture.BAND : Gesture.MOVE;
        if (gesture == Gesture.MOVE) {
            List<EObject> chosen = new ArrayList<>(session.selection());
            boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
            if (adding && !chosen.remove(hit.get())) {
                chosen.add(hit.get());
            }
            session.select(adding || chosen.contains(hit.get()) ? chosen : List.of(hit.get()));
            grabbed = hit.get() instanceof Foundation foundation
                    ? new Point(foundation.getX(), foundation.getY())
                    : view.at(from).orElseThrow().box().centre();
        }
    }

    private void moved(Event event) {
        if (gesture == Gesture.NONE) {
            return;
        }
        to = view.toSite(event.x, event.y);
        steered |= gesture == Gesture.PAN || gesture == Gesture.MOVE;
        if (gesture == Gesture.PAN) {
            view.centre = view.centre.plus(from.x() - to.x(), from.y() - to.y());
        }
        if (gesture == Gesture.SECTION && from.distance(to) * view.scale > 5) {
            section = List.of(from, to);
            onSection.accept(section);
        }
        canvas.redraw();
    }

    private void released(Event event) {
        // A quick stroke may end with no move reported.
        moved(event);
        Gesture ended = gesture;
        gesture = Gesture.NONE;
        if (ended == Gesture.MOVE && !shift().equals(STILL)) {
            move(shift());
        }
        if (ended == Gesture.BAND) {
            Box band = Box.around(List.of(from, to));
            List<EObject> kept = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0 ? session.selection() : List.of();
            session.select(Stream.concat(
                            kept.stream(),
                            view.items.stream()
                                    .filter(item -> band.contains(item.box().centre()))
                                    .map(PlanView.Item::object))
                    .distinct()
                    .toList());
        }
        canvas.redraw();
    }

    /** A foundation's variants go with it. */
    private void move(Point by) {
        Set<EObject> chosen = new HashSet<>(session.selection());
        session.edit(Words.text("move"), () -> {
            session.project().getFoundations().stream()
                    .filter(foundation -> chosen.contains(foundation) || chosen.contains(foundation.getVariantOf()))
                    .forEach(foundation -> {
                        foundation.setX(Layouts.snap(foundation.getX() + by.x(), 0));
                        foundation.setY(Layouts.snap(foundation.getY() + by.y(), 0));
                    });
            session.selected(Borehole.class).stream()
                    .filter(hole -> hole.getX() != null && hole.getY() != null)
                    .forEach(hole -> {
                        hole.setX(Layouts.snap(hole.getX() + by.x(), 0));
                        hole.setY(Layouts.snap(hole.getY() + by.y(), 0));
                    });
        });
    }

    private void zoom(double factor, Point about) {
        if (view.scale * factor > 2000 || view.scale * factor < 1e-6) {
            return;
        }
        steered = true;
        view.centre = about.toward(view.centre, 1 / factor);
        view.scale *= factor;
        canvas.redraw();
    }

    private void key(Event event) {
        Point way = Look.arrow(event);
        double step = snap > 0 ? snap : 0.01;
        if (Look.isShortcut(event, 'a')) {
            session.select(view.items.stream()
                    .map(PlanView.Item::object)
                    .filter(Foundation.class::isInstance)
                    .toList());
        } else if (event.keyCode == SWT.DEL) {
            Removal.delete(
                    session,
                    session.selection().stream()
                            .filter(object -> object instanceof Foundation || object instanceof Borehole)
                            .toList());
        } else if (event.keyCode == SWT.ESC) {
            session.select(List.of());
        } else if (event.keyCode == SWT.HOME) {
            fit();
        } else if ("+=-".indexOf(event.character) >= 0) {
            zoom(event.character == '-' ? 0.8 : 1.25, view.centre);
        } else if (!way.equals(STILL) && !session.selection().isEmpty()) {
            move(new Point(way.x() * step, way.y() * step));
        } else if (!way.equals(STILL)) {
            zoom(1, view.centre = view.centre.plus(40 * way.x() / view.scale, 40 * way.y() / view.scale));
        }
    }
}
