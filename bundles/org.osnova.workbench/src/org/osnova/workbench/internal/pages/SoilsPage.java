package org.osnova.workbench.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Field;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Column;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Look;

/** The soils as a table, with the chosen one's traits beside it. */
public final class SoilsPage implements Page {

    private final Session session;
    private final Grid grid;
    private final Label title;
    private final Form form;

    public SoilsPage(Composite parent, Session session) {
        this.session = session;
        Project project = session.project();
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Look.column(sash);
        Look.across(Look.label(left, Words.get("soils.hint")));
        grid = new Grid(
                        left,
                        "soils",
                        session,
                        Column.all(ModelPackage.Literals.SOIL),
                        project::getSoils,
                        () -> Optional.of(
                                Newcomers.add(project.getSoils(), ModelFactory.eINSTANCE.createSoil(), "soil")))
                .onSelect(session::select);
        Look.fill(grid.control());
        Composite right = Look.column(sash);
        title = Look.across(Look.heading(right, ""));
        form = new Form(right, session).only(field -> field.kind() == Field.Kind.OBJECT);
        Look.fill(form.control());
        Look.weigh(sash, "soils", 67, 33);
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.RESULTS) {
            return;
        }
        grid.refresh();
        grid.showSelected(session.selection());
        List<Soil> chosen = Stream.of(
                        session.selected(Soil.class), session.project().getSoils())
                .flatMap(List::stream)
                .limit(1)
                .toList();
        title.setText(Words.label(
                chosen.isEmpty()
                        ? Words.text("traits")
                        : Text.concat(Words.text("traits"), ": ", Words.id(chosen.get(0)))));
        form.show(chosen);
    }

    @Override
    public void focus(EObject object, String key) {
        if (!grid.focus(object, key) && !form.focus(object, key)) {
            grid.focus(Copies.top(object), "");
        }
    }
}
