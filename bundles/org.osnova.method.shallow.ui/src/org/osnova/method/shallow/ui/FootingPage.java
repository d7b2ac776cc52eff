package org.osnova.method.shallow.ui;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Result;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.method.shallow.Bearing;
import org.osnova.method.shallow.FootingSettlement;
import org.osnova.method.shallow.Pressure;
import org.osnova.method.shallow.Sliding;
import org.osnova.method.shallow.Tilt;
import org.osnova.method.shallow.WeakLayer;
import org.osnova.model.Analysis;
import org.osnova.model.Footing;
import org.osnova.model.Shape;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.PageSite;

/** A live sketch of one footing in its ground: drag its sizes and its depth, and the checks and the stresses follow. */
public final class FootingPage implements MethodPage {
    private Runnable refresh = () -> {};

    @Override
    public Text title() {
        return Panes.WORDS.text("footingPage");
    }

    @Override
    public void create(Composite parent, PageSite site) {
        refresh = new View(Panes.in(parent, site), site)::refresh;
    }

    @Override
    public void refresh() {
        refresh.run();
    }

    private static final class View {
        /** Beyond the base in plan, in m. */
        private static final double ROOM = 1;

        private final PageSite site;
        private final FootingDrag drag;
        private final Supplier<Optional<Footing>> chosen;
        private final FigureCanvas section;
        private final FigureCanvas plan;
        private final Consumer<List<Result>> checks;
        private Figure drawn = new Figure();

        View(Panes panes, PageSite site) {
            this.site = site;
            drag = new FootingDrag(site);
            section = Panes.canvas(panes.drawings(), 100);
            panes.label(panes.drawings()).accept(Panes.WORDS.text("footingHint"));
            chosen = site.chooser(
                    panes.controls(),
                    () -> site.project().getFoundations().stream()
                            .filter(Footing.class::isInstance)
                            .map(Footing.class::cast)
                            .toList());
            plan = Panes.canvas(panes.controls(), 100);
            checks = site.checks(panes.controls());
        }

        void refresh() {
            chosen.get().ifPresentOrElse(this::show, () -> {
                section.show(new Figure());
                plan.show(new Figure());
                checks.accept(List.of());
            });
        }

        private void show(Footing footing) {
            plan.show(plan(footing), drag.inPlan(footing));
            section.show(drawn, drag.inSection(footing));
            section.markStale();
            site.solve(analyses(footing), results -> {
                checks.accept(results);
                stresses(results).ifPresentOrElse(figure -> draw(footing, figure), () -> drawUnloaded(footing));
            });
        }

        /** The footing's own checks as filed, with a loose one of pressure or of settlement where it has none. */
        private List<Analysis> analyses(Footing footing) {
            List<Analysis> own = site.project().getAnalyses().stream()
                    .filter(each -> each.getFoundation() == footing)
                    .toList();
            List<Analysis> all = new ArrayList<>();
            for (Class<?> type : List.of(
                    Pressure.class,
                    FootingSettlement.class,
                    WeakLayer.class,
                    Tilt.class,
                    Bearing.class,
                    Sliding.class)) {
                own.stream().filter(type::isInstance).forEach(all::add);
            }
            if (all.stream().noneMatch(Pressure.class::isInstance)) {
                site.analysis("shallow.pressure", footing).ifPresent(loose -> all.add(0, loose));
            }
            if (all.stream().noneMatch(FootingSettlement.class::isInstance)) {
                site.analysis("shallow.settlement", footing).ifPresent(all::add);
            }
            return all;
        }

        private static Optional<Figure> stresses(List<Result> results) {
            return results.stream()
                    .filter(result -> result.analysis() instanceof FootingSettlement)
                    .flatMap(result -> result.working().stream())
                    .filter(Block.Picture.class::isInstance)
                    .map(block -> ((Block.Picture) block).figure())
                    .findFirst();
        }

        /** With the settlement refused, the footing is still drawn, in its ground if that is known, so that a drag can mend it. */
        private void drawUnloaded(Footing footing) {
            int index = site.project().getFoundations().indexOf(footing);
            double width = FootingDrag.width(footing);
            double depth = footing.getDepth();
            site.compute(
                    context -> new GroundSection(
                                    context.site(context.project()
                                                    .getFoundations()
                                                    .get(index))
                                            .ground(),
                                    depth + 2 * width,
                                    width)
                            .footing(0, width, depth)
                            .figure(),
                    figure -> draw(
                            footing,
                            figure.orElseGet(() -> new Figure()
                                    .line(Pen.GROUND, -width, 0, width, 0)
                                    .concrete(Point.box(-width / 2, 0, width / 2, -depth)))));
        }

        private void draw(Footing footing, Figure ground) {
            double half = FootingDrag.width(footing) / 2;
            double depth = footing.getDepth();
            drawn = new Figure()
                    .with(ground)
                    .dimension(-half, 0, half, 0, 6, Text.equation("b", 2 * half, M))
                    .dimension(half, 0, half, -depth, 7, Text.equation("d", depth, M));
            section.show(drawn, drag.inSection(footing));
        }

        /** The width runs across, as in the section. A margin leaves room to drag into. */
        private static Figure plan(Footing footing) {
            double x = FootingDrag.width(footing) / 2;
            boolean rectangle = footing.getShape() == Shape.RECTANGLE;
            double y = rectangle ? FootingDrag.length(footing) / 2 : x;
            Figure figure = new Figure()
                    .concrete(footing.getShape() == Shape.CIRCLE ? new Point(0, 0).circle(x) : Point.box(-x, -y, x, y))
                    .line(Pen.AXIS, -x - ROOM, 0, x + ROOM, 0)
                    .line(Pen.AXIS, 0, -y - 0.2, 0, y + ROOM)
                    .dimension(-x, -y, x, -y, -6, Text.equation("b", 2 * x, M));
            return rectangle ? figure.dimension(-x, -y, -x, y, 6, Text.equation("l", 2 * y, M)) : figure;
        }
    }
}
