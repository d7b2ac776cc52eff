package org.osnova.workbench.internal.pages;

import static org.osnova.text.Unit.M;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.kit.GeologicalSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.widgets.Look;

/** The site in plan and, under it, the geological section along any line that the user draws. */
public final class PlanPage implements Page {

    private static final double[] SNAPS = {0.1, 0.05, 0.3, 0.5, 1, 3, 0};

    private final Session session;
    private final SashForm sash;
    private final PlanCanvas plan;
    private final FigureCanvas section;
    private final Button cutting;
    private final Background background = new Background();

    public PlanPage(Composite parent, Session session) {
        this.session = session;
        Composite column = Look.column(parent);
        Composite bar = Look.bar(column);
        sash = Look.fill(new SashForm(column, SWT.VERTICAL));
        plan = new PlanCanvas(sash, session, this::cut);
        section = Look.named(new FigureCanvas(sash), "section");
        Look.weigh(sash, "plan", 55, 45);
        sash.setMaximizedControl(plan.control());
        Look.button(bar, "columnGrid", () -> {
            Layouts.columnGrid(session);
            plan.fit();
        });
        Look.button(bar, "fit", plan::fit);
        cutting = Look.button(bar, SWT.TOGGLE, "sectionLine", this::toggle);
        Combo colours = Look.named(
                Look.combo(bar, List.of(Words.get("byVerdict"), Words.get("byUtilisation")), () -> {}), "colours");
        colours.addListener(SWT.Selection, event -> plan.colourByUtilisation(colours.getSelectionIndex() == 1));
        Combo snaps = Look.combo(
                bar,
                Arrays.stream(SNAPS)
                        .mapToObj(step -> step == 0 ? Words.get("noSnap") : Words.get("snap", M.of(step)))
                        .toList(),
                () -> {});
        snaps.addListener(SWT.Selection, event -> plan.snapTo(SNAPS[snaps.getSelectionIndex()]));
        Look.across(Look.label(column, Words.get("plan.hint"))).setForeground(Look.colour(Colour.GREY));
        parent.addListener(SWT.Dispose, event -> background.cancel());
    }

    private void toggle() {
        plan.drawSection(cutting.getSelection());
        sash.setMaximizedControl(cutting.getSelection() ? null : plan.control());
        plan.fit();
        section.show(new Figure().label(0, 0, Side.CENTRE, Words.text("section.hint"), Colour.GREY));
    }

    private void cut(List<Point> line) {
        Snapshot snapshot = session.snapshot();
        section.markStale();
        background.run(
                monitor -> GeologicalSection.along(
                        snapshot.survey().terrain(),
                        line,
                        snapshot.project().getFoundations().stream()
                                .filter(foundation -> foundation.getVariantOf() == null)
                                .toList()),
                section::show,
                refusal -> section.show(new Figure()
                        .label(
                                0,
                                0,
                                Side.CENTRE,
                                snapshot.survey().explain(refusal).text(),
                                Colour.RED)));
    }

    @Override
    public void refresh(Session.Change change) {
        plan.refresh(change == Session.Change.MODEL);
        if (change == Session.Change.MODEL && !plan.sectionLine().isEmpty()) {
            cut(plan.sectionLine());
        }
    }
}
