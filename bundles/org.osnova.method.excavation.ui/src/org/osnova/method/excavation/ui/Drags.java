package org.osnova.method.excavation.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.figure.Point;
import org.osnova.method.excavation.StressField;
import org.osnova.method.excavation.Surcharge;
import org.osnova.workbench.FigureCanvas.Handle;
import org.osnova.workbench.PageSite;

/** The handles of a section, and the edits that dragging them makes. The figure's x runs from the wall, its y up from the ground. */
final class Drags {
    /** m */
    static final double STEP = 0.25;

    private final PageSite site;
    /** The loads' distances when the wall was taken hold of. */
    private List<Double> startDistances = List.of();
    /** An edit cancels the solution under way, so the next waits for its answer; else nothing would be drawn while the pointer moves. */
    private Optional<Runnable> waiting = Optional.empty();

    private boolean solving;

    Drags(PageSite site) {
        this.site = site;
    }

    /** A drag never changes their number or order. */
    List<Handle> handles(StressField analysis) {
        List<Handle> handles = new ArrayList<>();
        Double distance = analysis.getDistance();
        if (analysis.getFoundation() != null && distance != null) {
            handles.add(handle(
                    new Point(distance, -analysis.getFoundation().getDepth()),
                    to -> set("moveLoad", analysis::getDistance, analysis::setDistance, snapped(to.x(), 0))));
        }
        for (Surcharge load : analysis.getSurcharges()) {
            handles.add(handle(
                    new Point(load.getDistance(), -load.getDepth()),
                    to -> set("moveLoad", load::getDistance, load::setDistance, snapped(to.x(), 0))));
            handles.add(handle(
                    new Point(load.getDistance() + load.getWidth(), -load.getDepth()),
                    to -> set(
                            "widenLoad", load::getWidth, load::setWidth, snapped(to.x() - load.getDistance(), STEP))));
        }
        double depth = Objects.requireNonNullElse(analysis.getPitDepth(), 0.0);
        // With no pit the floor's handle waits a step under the ground, clear of a load at the wall.
        handles.add(handle(
                new Point(-1, -Math.max(depth, STEP)),
                to -> set("moveFloor", analysis::getPitDepth, analysis::setPitDepth, snapped(-to.y(), STEP))));
        handles.add(handle(new Point(0, -Math.max(depth / 2, 2)), to -> moveEdge(analysis, to.x())));
        return handles;
    }

    /** The page has shown a result. */
    void answered() {
        solving = false;
        Optional<Runnable> next = waiting;
        waiting = Optional.empty();
        next.ifPresent(Runnable::run);
    }

    private Handle handle(Point at, Consumer<Point> moved) {
        return new Handle(
                at,
                to -> {
                    waiting = Optional.of(() -> moved.accept(to));
                    if (!solving) {
                        answered();
                    }
                },
                this::drop);
    }

    private void drop() {
        answered();
        solving = false;
        startDistances = List.of();
        site.drop();
    }

    private void set(String label, Supplier<@Nullable Double> getter, Consumer<Double> setter, double value) {
        if (!Objects.equals(getter.get(), value)) {
            edit(label, () -> setter.accept(value));
        }
    }

    /** The wall moves toward the loads, as far as the nearest. */
    private void moveEdge(StressField analysis, double x) {
        List<Double> now = distances(analysis);
        if (startDistances.isEmpty()) {
            startDistances = now;
        }
        double shift = Math.min(
                snapped(x, Double.NEGATIVE_INFINITY),
                startDistances.stream().min(Double::compare).orElse(0.0));
        List<Double> moved = startDistances.stream()
                .map(distance -> Math.round(1e6 * (distance - shift)) / 1e6)
                .toList();
        if (!moved.equals(now)) {
            edit("moveEdge", () -> {
                List<Surcharge> loads = analysis.getSurcharges();
                IntStream.range(0, loads.size()).forEach(i -> loads.get(i).setDistance(moved.get(i)));
                if (moved.size() > loads.size()) {
                    analysis.setDistance(moved.get(loads.size()));
                }
            });
        }
    }

    /** Of the surcharges and then of the foundation, if there is one. */
    private static List<Double> distances(StressField analysis) {
        Stream<Double> own =
                analysis.getFoundation() == null ? Stream.empty() : Stream.ofNullable(analysis.getDistance());
        return Stream.concat(analysis.getSurcharges().stream().map(Surcharge::getDistance), own)
                .toList();
    }

    private void edit(String label, Runnable change) {
        solving = true;
        site.drag(SectionPage.WORDS.text(label), change);
    }

    private static double snapped(double value, double least) {
        return Math.max(least, STEP * Math.round(value / STEP));
    }
}
