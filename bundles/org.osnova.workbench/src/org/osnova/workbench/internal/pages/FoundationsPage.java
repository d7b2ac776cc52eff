package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.model.Foundation;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.PileFoundation;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Column;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Look;

/** Footings and pile foundations as one table; under it the loads of those chosen, their other inputs, and the layout of a pile group. */
public final class FoundationsPage implements Page {

    private static final double SNAP = 0.05;

    private final Session session;
    private final Grid grid;
    private final Label title;
    private final Grid loads;
    private final Form form;
    private final FigureCanvas sketch;
    private final Button arrange;

    public FoundationsPage(Composite parent, Session session) {
        this.session = session;
        Project project = session.project();
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite top = Look.column(sash);
        Composite bar = Look.bar(top);
        List<Column> columns = columns();
        grid = new Grid(
                        top,
                        "foundations",
                        session,
                        columns,
                        project::getFoundations,
                        () -> Optional.of(Newcomers.foundation(project, ModelFactory.eINSTANCE.createFooting())))
                .onSelect(session::select);
        Look.fill(grid.control());
        Look.button(bar, "addFooting", () -> add(ModelFactory.eINSTANCE.createFooting()));
        Look.button(bar, "addPiles", () -> add(ModelFactory.eINSTANCE.createPileFoundation()));
        Look.button(bar, "columnGrid", () -> Layouts.columnGrid(session));
        Look.button(
                bar,
                "addLoad",
                () -> session.edit(
                        Words.text("addLoad"),
                        () -> chosen().forEach(foundation -> Newcomers.load(foundation, LoadKind.SERVICE))));
        arrange =
                Look.button(bar, "arrangePiles", () -> Layouts.piles(session, session.selected(PileFoundation.class)));
        Look.button(bar, "delete", grid::deleteRows);
        SashForm lower = new SashForm(sash, SWT.HORIZONTAL);
        Composite left = Look.column(lower);
        title = Look.across(Look.heading(left, ""));
        loads = new Grid(
                left,
                "loads",
                session,
                Column.all(ModelPackage.Literals.LOAD),
                () -> chosen().stream()
                        .flatMap(foundation -> foundation.getLoads().stream())
                        .toList(),
                () -> chosen().stream()
                        .reduce((first, last) -> last)
                        .map(foundation -> Newcomers.load(foundation, LoadKind.SERVICE)));
        Look.fill(loads.control());
        form = new Form(lower, session)
                .only(field -> !Set.of("loads", "pile").contains(field.key())
                        && columns.stream().noneMatch(column -> column.field().feature() == field.feature()));
        sketch = Look.named(new FigureCanvas(lower), "sketch");
        Look.weigh(lower, "foundations.lower", 52, 28, 20);
        Look.weigh(sash, "foundations", 55, 45);
    }

    private static List<Column> columns() {
        EClass footing = ModelPackage.Literals.FOOTING;
        EReference pile = ModelPackage.Literals.PILE_FOUNDATION__PILE;
        return List.of(
                Column.of(footing, "id", 60),
                Column.of(footing, "x", 60),
                Column.of(footing, "y", 60),
                Column.of(footing, "rotation", 40),
                Column.of(footing, "depth", 50),
                Column.of(footing, "shape", 115),
                Column.of(footing, "width", 50),
                Column.of(footing, "length", 50),
                Column.of(footing, "borehole", 100),
                Column.of(footing, "building", 70),
                Column.inside(pile, "section", 90),
                Column.inside(pile, "size", 45),
                Column.inside(pile, "length", 45),
                Column.inside(pile, "installation", 90));
    }

    private List<Foundation> chosen() {
        return session.selected(Foundation.class).isEmpty()
                ? session.project().getFoundations().stream().limit(1).toList()
                : session.selected(Foundation.class);
    }

    private void add(Foundation foundation) {
        session.edit(Words.text("addFooting"), () -> Newcomers.foundation(session.project(), foundation));
        grid.focus(foundation, "x");
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.RESULTS) {
            return;
        }
        List<Foundation> chosen = chosen();
        grid.refresh();
        grid.showSelected(session.selection());
        loads.refresh();
        title.setText(Words.label(Words.text(
                "loadsOf",
                chosen.stream().limit(6).map(Words::id).toList(),
                chosen.size() > 6 ? Words.text("andMore", chosen.size() - 6) : "")));
        form.show(chosen);
        arrange.setEnabled(!session.selected(PileFoundation.class).isEmpty());
        if (!chosen.isEmpty() && chosen.get(0) instanceof PileFoundation group) {
            piles(group);
        } else {
            sketch.show(chosen.stream().findFirst().map(this::plan).orElse(new Figure()));
        }
    }

    private Figure plan(Foundation foundation) {
        try {
            FootingSite site = Context.of(session.snapshot().survey())
                    .footing(session.snapshot().copyOf(foundation, Foundation.class));
            return FootingBody.of(site.foundation(), site.base()).plan();
        } catch (Refusal unsized) {
            return new Figure().label(0, 0, Side.CENTRE, Words.text("noSize"), Colour.GREY);
        }
    }

    private void piles(PileFoundation group) {
        Box cap = Plans.cap(group);
        List<Point> piles = Plans.positions(group);
        sketch.show(
                Plans.cap(group, cap.width(), cap.height(), pile -> Text.EMPTY),
                IntStream.range(0, piles.size())
                        .mapToObj(index -> new FigureCanvas.Handle(
                                piles.get(index),
                                to -> session.amend(sketch, Words.text("positions"), () -> {
                                    List<Pairs.Pair> moved = new ArrayList<>(piles.stream()
                                            .map(at -> new Pairs.Pair(at.x(), at.y()))
                                            .toList());
                                    moved.set(
                                            index,
                                            new Pairs.Pair(Layouts.snap(to.x(), SNAP), Layouts.snap(to.y(), SNAP)));
                                    Edits.set(
                                            group, ModelPackage.Literals.PILE_FOUNDATION__POSITIONS, new Pairs(moved));
                                }),
                                session::settle))
                        .toList());
    }

    @Override
    public void focus(EObject object, String key) {
        if (key.equals("loads")) {
            loads.select(1, loads.selectedRows().size(), false);
        } else if (!grid.focus(object, key) && !loads.focus(object, key) && !form.focus(object, key)) {
            grid.focus(Copies.top(object), "");
        }
    }
}
