package org.osnova.workbench.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.kit.Plans;
import org.osnova.calc.result.Check;
import org.osnova.model.Foundation;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.text.Text;
import org.osnova.workbench.internal.ProjectEditor;
import org.osnova.workbench.internal.Units;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Results;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.widgets.Column;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;

/** The project's data and buildings, and every foundation with its governing check. */
public final class OverviewPage implements Page {

    private final Session session;
    private final Form form;
    private final Grid buildings;
    private final Listing<Foundation> foundations;
    private final org.eclipse.swt.widgets.Text filter;
    private final Button failing;
    private final AdviceBar advice;

    public OverviewPage(Composite parent, Session session) {
        this.session = session;
        Project project = session.project();
        Results results = session.results();
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        form = new Form(sash, session).only(field -> !field.isMany());
        SashForm right = new SashForm(sash, SWT.VERTICAL);
        Composite top = Look.column(right);
        advice = new AdviceBar(top, session);
        Composite filters = Look.across(new Composite(top, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(filters);
        filter = Look.search(filters, "filter", this::list);
        failing = Look.button(filters, SWT.CHECK, "onlyFailing", this::list);
        foundations = new Listing<Foundation>(top, "overview")
                .icon(foundation -> Look.icon(results.verdict(foundation)))
                .column("foundation", 110, Words::id)
                .column("sizes", 160, foundation -> Words.of(Plans.size(foundation)))
                .column(
                        "verdict",
                        140,
                        foundation -> results.verdict(foundation).words(),
                        Comparator.comparing(results::verdict))
                .utilisation(results::governing)
                .column(
                        "governing",
                        240,
                        foundation -> results.governing(foundation)
                                .map(Units::shown)
                                .map(check -> Words.of(Text.concat(check.name(), ": ", check.comparison())))
                                .orElse(""))
                .on(SWT.Selection, session::select)
                .on(SWT.DefaultSelection, chosen -> ProjectEditor.reveal(session, worstAnalysis(chosen.get(0)), ""));
        Composite bottom = Look.column(right);
        Look.heading(bottom, Words.get("buildings"));
        EClass type = ModelPackage.Literals.BUILDING;
        buildings = new Grid(
                bottom,
                "buildings",
                session,
                List.of(
                        Column.of(type, "id", 90),
                        Column.of(type, "name", 130),
                        Column.of(type, "type", 260),
                        Column.of(type, "rigid", 70),
                        Column.of(type, "length", 60),
                        Column.of(type, "height", 60)),
                project::getBuildings,
                () -> Optional.of(
                        Newcomers.add(project.getBuildings(), ModelFactory.eINSTANCE.createBuilding(), "building")));
        Look.fill(buildings.control());
        Look.weigh(right, "overview.right", 68, 32);
        Look.weigh(sash, "overview", 32, 68);
    }

    private EObject worstAnalysis(Foundation foundation) {
        return session.project().getAnalyses().stream()
                .filter(analysis -> analysis.getFoundation() == foundation)
                .map(EObject.class::cast)
                .max(Comparator.comparing(session.results()::verdict)
                        .thenComparingDouble(analysis -> session.results()
                                .governing(analysis)
                                .map(Check::severity)
                                .orElse(0.0)))
                .orElse(foundation);
    }

    private void list() {
        String query = filter.getText().toLowerCase(Locale.ROOT);
        Results results = session.results();
        foundations.show(session.project().getFoundations().stream()
                .filter(foundation ->
                        !failing.getSelection() || results.verdict(foundation).compareTo(Verdict.PASS) > 0)
                .filter(foundation -> query.isEmpty()
                        || (Words.id(foundation) + " " + Objects.toString(foundation.getName(), "") + " "
                                        + results.governing(foundation)
                                                .map(check -> Words.of(check.name()))
                                                .orElse(""))
                                .toLowerCase(Locale.ROOT)
                                .contains(query))
                .toList());
    }

    @Override
    public void refresh(Session.Change change) {
        form.show(List.of(session.project()));
        buildings.refresh();
        advice.refresh();
        list();
        foundations.select(session.selected(Foundation.class));
    }

    @Override
    public void focus(EObject object, String key) {
        if (!buildings.focus(object, key)) {
            form.focus(object, key);
        }
    }
}
