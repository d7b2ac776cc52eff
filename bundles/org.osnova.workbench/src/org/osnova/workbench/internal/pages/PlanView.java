package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.model.Borehole;
import org.osnova.model.Identified;
import org.osnova.model.PileFoundation;
import org.osnova.text.Numbers;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.widgets.Look;

/** Paints the site's foundations and boreholes at some place and scale. */
final class PlanView {

    /** A foundation or a borehole, with its outline on the site. */
    record Item(Identified object, List<Point> outline, Box box) {}

    List<Item> items = List.of();
    Point centre = new Point(0, 0);

    /** Pixels to a metre. */
    double scale = 20;

    boolean byUtilisation;

    private final Canvas canvas;
    private final Session session;

    PlanView(Canvas canvas, Session session) {
        this.canvas = canvas;
        this.session = session;
    }

    void reload() {
        List<Item> all = new ArrayList<>();
        session.project().getFoundations().stream()
                .filter(foundation -> foundation.getVariantOf() == null)
                .forEach(foundation -> all.add(item(foundation, Plans.outline(foundation))));
        session.project().getBoreholes().stream()
                .filter(hole -> hole.getX() != null && hole.getY() != null)
                .forEach(hole -> all.add(item(hole, Point.list(hole.getX(), hole.getY()))));
        items = all;
    }

    private static Item item(Identified object, List<Point> outline) {
        return new Item(object, outline, Box.around(outline));
    }

    void fit() {
        Box all = items.stream()
                .map(Item::box)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 30, 20))
                .grown(2);
        centre = all.centre();
        scale = Math.max(
                1e-6, Math.min((canvas.getSize().x - 90) / all.width(), (canvas.getSize().y - 70) / all.height()));
    }

    Point toScreen(Point site) {
        return new Point(
                canvas.getSize().x / 2.0 + (site.x() - centre.x()) * scale,
                canvas.getSize().y / 2.0 - (site.y() - centre.y()) * scale);
    }

    Point toSite(double x, double y) {
        return centre.plus((x - canvas.getSize().x / 2.0) / scale, (canvas.getSize().y / 2.0 - y) / scale);
    }

    /** The smallest thing under the point, or within a few pixels of it. */
    Optional<Item> at(Point site) {
        return items.stream()
                .filter(item -> item.box.grown(6 / scale).contains(site))
                .min(Comparator.comparingDouble(item -> item.box.width() * item.box.height()));
    }

    int[] pixels(List<Point> points, Point shift) {
        int[] pixels = new int[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Point at = toScreen(points.get(i).plus(shift.x(), shift.y()));
            pixels[2 * i] = (int) Math.max(-30_000, Math.min(30_000, Math.round(at.x())));
            pixels[2 * i + 1] = (int) Math.max(-30_000, Math.min(30_000, Math.round(at.y())));
        }
        return pixels;
    }

    /** @param shift how far the selection is being dragged */
    void paint(GC gc, Point shift) {
        Box seen = Box.around(List.of(toSite(-20, -20), toSite(canvas.getSize().x + 20, canvas.getSize().y + 20)));
        grid(gc, seen);
        Set<EObject> selected = new HashSet<>(session.selection());
        List<Item> visible = items.stream()
                .filter(item -> item.box.grown(1e-3).overlaps(seen))
                .toList();
        boolean detailed = visible.size() < 500;
        gc.setAntialias(detailed ? SWT.ON : SWT.OFF);
        for (Item item : visible) {
            boolean chosen = selected.contains(item.object);
            int[] outline = pixels(item.outline, chosen ? shift : new Point(0, 0));
            gc.setForeground(Look.colour(chosen ? Colour.BLUE : Colour.BLACK));
            gc.setLineWidth(chosen ? 3 : 1);
            gc.setBackground(Look.colour(fill(item.object)));
            if (item.object instanceof Borehole) {
                gc.fillOval(outline[0] - 6, outline[1] - 6, 12, 12);
                gc.drawOval(outline[0] - 6, outline[1] - 6, 12, 12);
                gc.drawOval(outline[0] - 1, outline[1] - 1, 2, 2);
            } else {
                gc.fillPolygon(outline);
                if (detailed || chosen || visible.size() < 3000) {
                    gc.drawPolygon(outline);
                }
            }
            if (detailed) {
                details(gc, item);
            }
        }
        gc.setLineWidth(1);
    }

    private Colour fill(Identified object) {
        Verdict verdict = session.results().verdict(object);
        if (object instanceof Borehole) {
            return Colour.WHITE;
        }
        if (byUtilisation && verdict.compareTo(Verdict.PENDING) < 0) {
            return session.results()
                    .governing(object)
                    .map(check -> Colour.scale(0.8 * check.severity()))
                    .orElse(Colour.CONCRETE);
        }
        return switch (verdict) {
            case PASS -> new Colour(0xa9d8ab);
            case FAIL -> new Colour(0xef8f8f);
            case ERROR -> new Colour(0xcfa5dd);
            case INCOMPLETE -> new Colour(0xf8d98b);
            default -> Colour.CONCRETE;
        };
    }

    private void details(GC gc, Item item) {
        gc.setLineWidth(1);
        if (item.object instanceof PileFoundation group) {
            Plans.piles(group).forEach(pile -> gc.drawPolygon(pixels(Plans.onSite(group, pile), new Point(0, 0))));
        }
        int[] at = pixels(
                List.of(item.box.centre(), new Point(item.box.centre().x(), item.box.bottom())), new Point(0, 0));
        String label = Words.id(item.object)
                + (byUtilisation
                        ? session.results()
                                .governing(item.object)
                                .map(check -> " " + Words.of(check.percent()))
                                .orElse("")
                        : "");
        if (item.object instanceof Borehole) {
            gc.drawString(label, at[0] + 8, at[1] - 22, true);
        } else if (scale > 6) {
            gc.drawImage(Look.icon(session.results().verdict(item.object)), at[0] - 8, at[1] - 8);
            gc.drawString(label, at[2] - gc.stringExtent(label).x / 2, Math.max(at[3], at[1] + 8) + 1, true);
        }
    }

    private void grid(GC gc, Box seen) {
        double step = Chart.roundStep(70 / scale);
        for (boolean upright : new boolean[] {true, false}) {
            for (long line = (long) Math.ceil((upright ? seen.left() : seen.bottom()) / step);
                    line * step < (upright ? seen.right() : seen.top());
                    line++) {
                int[] at = pixels(Point.list(line * step, line * step), new Point(0, 0));
                gc.setForeground(Look.colour(new Colour(0xe6e8ea)));
                gc.drawLine(
                        upright ? at[0] : 0,
                        upright ? 0 : at[1],
                        upright ? at[0] : canvas.getSize().x,
                        upright ? canvas.getSize().y : at[1]);
                gc.setForeground(Look.colour(Colour.GREY));
                gc.drawString(
                        Numbers.exact(line * step, Words.LANGUAGE),
                        upright ? at[0] + 2 : 2,
                        upright ? canvas.getSize().y - 18 : at[1] - 16,
                        true);
            }
        }
    }
}
