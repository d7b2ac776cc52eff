package org.osnova.workbench.internal.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.engine.Method;
import org.osnova.model.Analysis;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Results;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Removal;

/** The analyses, the form of those chosen, and the result of the first: its checks, its figures and its working. */
public final class AnalysesPage implements Page {

    private final Session session;
    private final Listing<Analysis> list;
    private final org.eclipse.swt.widgets.Text filter;
    private final AdviceBar advice;
    private final Label title;
    private final Form form;
    private final ResultPane result;
    private List<Analysis> shown = List.of();

    public AnalysesPage(Composite parent, Session session) {
        this.session = session;
        Results results = session.results();
        Composite whole = Look.column(parent);
        advice = new AdviceBar(whole, session);
        SashForm sash = Look.fill(new SashForm(whole, SWT.HORIZONTAL));
        Composite left = Look.column(sash);
        Composite bar = Look.bar(left);
        filter = Look.search(left, "filter", () -> refresh(Session.Change.SELECTION));
        list = new Listing<Analysis>(left, "analyses")
                .icon(analysis -> Look.icon(results.verdict(analysis)))
                .column("subject", 80, Method::subjectIds)
                .utilisation(results::governing)
                .column(
                        "method",
                        260,
                        analysis -> Words.of(Workspace.ENGINE.catalogue().title(analysis)))
                .column("id", 70, Words::id)
                .on(SWT.Selection, session::select);
        list.table().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                Removal.delete(session, list.selected());
            }
        });
        Look.button(bar, "addAnalysis", () -> new CatalogueDialog(session).open());
        Look.button(bar, "delete", () -> Removal.delete(session, list.selected()));
        Composite middle = Look.column(sash);
        title = Look.across(Look.heading(middle, ""));
        form = new Form(middle, session);
        Look.fill(form.control());
        result = new ResultPane(sash, session);
        Look.weigh(sash, "analyses", 26, 33, 41);
    }

    @Override
    public void refresh(Session.Change change) {
        advice.refresh();
        List<String> words = List.of(filter.getText().toLowerCase(Locale.ROOT).split("\\s+"));
        list.show(session.project().getAnalyses().stream()
                .filter(analysis ->
                        filter.getText().isBlank() || words.stream().allMatch(searchable(analysis)::contains))
                .toList());
        List<Analysis> chosen = chosen();
        list.select(chosen);
        if (change != Session.Change.RESULTS) {
            title.setText(
                    chosen.isEmpty()
                            ? Words.get("noAnalyses")
                            : Words.label(Workspace.ENGINE.catalogue().title(chosen.get(0))));
            title.getParent().layout();
            form.show(chosen);
        }
        if (change == Session.Change.MODEL || !chosen.equals(shown)) {
            result.show(chosen);
        }
        shown = chosen;
        result.refreshProposals();
    }

    /** The analysis whose result is shown. */
    public Optional<Analysis> shown() {
        return shown.stream().findFirst();
    }

    private String searchable(Analysis analysis) {
        return Words.of(Text.join(
                        " ",
                        List.of(
                                Words.id(analysis),
                                Method.subjectIds(analysis),
                                Names.tag(analysis),
                                Workspace.ENGINE.catalogue().title(analysis),
                                session.results().verdict(analysis).words())))
                .toLowerCase(Locale.ROOT);
    }

    /** The selected analyses; failing those, the first of a selected object; failing that, the one shown last or the first of all. */
    private List<Analysis> chosen() {
        if (!session.selected(Analysis.class).isEmpty()) {
            return session.selected(Analysis.class);
        }
        Set<EObject> selection = new HashSet<>(session.selection());
        return Stream.of(
                        list.rows().stream()
                                .filter(analysis ->
                                        analysis.eCrossReferences().stream().anyMatch(selection::contains)),
                        shown.stream().filter(analysis -> analysis.eContainer() != null),
                        list.rows().stream())
                .flatMap(analyses -> analyses)
                .limit(1)
                .toList();
    }

    @Override
    public void focus(EObject object, String key) {
        if (!list.rows().contains(Copies.top(object))) {
            filter.setText("");
        }
        list.table().showSelection();
        if (!form.focus(object, key)) {
            list.table().setFocus();
        }
    }
}
