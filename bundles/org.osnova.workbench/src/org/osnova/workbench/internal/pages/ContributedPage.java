package org.osnova.workbench.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.Context;
import org.osnova.calc.Proposal;
import org.osnova.calc.engine.Method;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.figure.Colour;
import org.osnova.model.Analysis;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.text.Language;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.PageSite;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.CheckBars;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Look;

/** Hosts a plug-in's page, and is its site. A page that throws says so in its own tab, and harms nothing else. */
public final class ContributedPage implements Page, PageSite {

    private final Session session;
    private final MethodPage page;
    private final String plugin;
    private final Label failure;
    private final Background solving = new Background();
    private final Background computing = new Background();
    private final List<Runnable> choosers = new ArrayList<>();
    private final List<CheckBars> bars = new ArrayList<>();
    private Snapshot solved;

    public ContributedPage(Composite parent, Session session, MethodPage page, String plugin) {
        this.session = session;
        this.page = page;
        this.plugin = plugin;
        this.solved = session.snapshot();
        Composite column = Look.column(parent);
        failure = Look.across(Look.named(Look.label(column, ""), "failure"));
        failure.setForeground(Look.colour(Colour.RED));
        Look.include(failure, false);
        Composite body = Look.fill(new Composite(column, SWT.NONE));
        body.setLayout(new FillLayout());
        parent.addListener(SWT.Dispose, event -> cancel());
        guarded(() -> page.create(body, this));
    }

    private void cancel() {
        solving.cancel();
        computing.cancel();
    }

    private void guarded(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | LinkageError e) {
            failure.setText(Words.label(
                    e instanceof Refusal refusal
                            ? Message.of(Message.Severity.ERROR, refusal).text()
                            : Words.text("solverFailed", plugin, e.toString())));
            Look.include(failure, true);
        }
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.MODEL || change == Session.Change.SELECTION) {
            cancel();
            Look.include(failure, false);
            bars.forEach(CheckBars::markStale);
            choosers.forEach(Runnable::run);
            guarded(page::refresh);
        }
    }

    @Override
    public Project project() {
        return session.project();
    }

    @Override
    public Language language() {
        return Words.LANGUAGE;
    }

    @Override
    public void edit(Text label, Runnable change) {
        session.edit(label, change);
    }

    @Override
    public void drag(Text label, Runnable change) {
        session.amend(this, label, change);
    }

    @Override
    public void drop() {
        session.settle();
    }

    @Override
    public <T extends Identified> Supplier<Optional<T>> chooser(Composite parent, Supplier<List<T>> candidates) {
        List<T> listed = new ArrayList<>();
        Combo combo = Look.named(Look.combo(parent, List.of(), () -> {}), "chooser");
        Supplier<Optional<T>> chosen = () ->
                combo.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(listed.get(combo.getSelectionIndex()));
        if (parent.getLayout() instanceof GridLayout) {
            Look.across(combo);
        }
        combo.addListener(
                SWT.Selection, event -> session.select(chosen.get().stream().toList()));
        choosers.add(() -> {
            Optional<T> before = chosen.get();
            listed.clear();
            listed.addAll(candidates.get());
            Look.items(
                    combo,
                    listed.stream()
                            .map(object -> object instanceof Analysis analysis
                                    ? Words.of(Text.concat(
                                            Words.id(analysis),
                                            ". ",
                                            Workspace.ENGINE.catalogue().title(analysis),
                                            " ",
                                            Method.subjectIds(analysis)))
                                    : Words.id(object))
                            .toList());
            Stream<EObject> wanted = Stream.of(
                            session.selection().stream(),
                            session.selection().stream().limit(1).flatMap(object -> object.eCrossReferences().stream()),
                            before.stream())
                    .flatMap(objects -> objects);
            combo.select(wanted.mapToInt(listed::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(0));
        });
        return chosen;
    }

    @Override
    public Consumer<EObject> form(Composite parent) {
        Form form = new Form(parent, session);
        if (parent.getLayout() instanceof GridLayout) {
            Look.fill(form.control());
        }
        return object -> form.show(List.of(object));
    }

    @Override
    public Consumer<List<Result>> checks(Composite parent) {
        CheckBars checks = new CheckBars(parent);
        bars.add(checks);
        return results -> checks.show(results, true);
    }

    @Override
    public void solve(List<? extends Analysis> analyses, Consumer<List<Result>> receiver) {
        Snapshot snapshot = session.snapshot();
        List<Analysis> copies = analyses.stream()
                .map(analysis -> snapshot.copyOf(analysis, Analysis.class))
                .toList();
        solving.run(
                monitor -> Workspace.ENGINE.results(snapshot.survey(), copies, true, monitor),
                results -> {
                    solved = snapshot;
                    guarded(() -> receiver.accept(results));
                },
                refusal -> guarded(() -> {
                    throw refusal;
                }));
    }

    @Override
    public <T> void compute(Function<Context, T> work, Consumer<Optional<T>> receiver) {
        Snapshot snapshot = session.snapshot();
        computing.run(
                monitor -> work.apply(Context.of(snapshot.survey())),
                answer -> guarded(() -> receiver.accept(Optional.of(answer))),
                refusal -> guarded(() -> receiver.accept(Optional.empty())));
    }

    @Override
    public void apply(Proposal proposal) {
        if (solved == session.snapshot()) {
            session.edit(proposal.label(), () -> proposal.apply(solved::original));
        }
    }

    @Override
    public Optional<Analysis> analysis(String method, EObject subject) {
        Optional<Analysis> analysis =
                Workspace.ENGINE.catalogue().method(method).map(found -> found.create(subject));
        analysis.ifPresent(loose -> loose.setId(method));
        return analysis;
    }
}
