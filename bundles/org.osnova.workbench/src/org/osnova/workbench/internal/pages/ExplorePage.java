package org.osnova.workbench.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.Table;
import org.osnova.calc.engine.Sweeping;
import org.osnova.calc.engine.Variants;
import org.osnova.calc.result.Block;
import org.osnova.exchange.ResultTables;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.Analysis;
import org.osnova.model.Comparison;
import org.osnova.model.Foundation;
import org.osnova.model.Identified;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Price;
import org.osnova.model.Project;
import org.osnova.model.Sweep;
import org.osnova.model.meta.Names;
import org.osnova.report.Note;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Column;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Form;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Reader;
import org.osnova.workbench.internal.widgets.Removal;

/** Sweeps of any input, and variants side by side with the office's prices. Both are saved with the project and go into its note. */
public final class ExplorePage implements Page {

    private final Session session;
    private final Listing<Identified> list;
    private final Form form;
    private final Grid prices;
    private final Reader reader;
    private final Button export;
    private final Background background = new Background();
    private Optional<Spreadsheet> table = Optional.empty();

    public ExplorePage(Composite parent, Session session) {
        this.session = session;
        Project project = session.project();
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = Look.column(sash);
        Composite bar = Look.bar(left);
        Look.button(bar, "addSweep", this::addSweep);
        Look.button(bar, "addComparison", this::addComparison);
        SashForm stack = Look.fill(new SashForm(left, SWT.VERTICAL));
        list = new Listing<Identified>(stack, "studies")
                .column("name", 380, study -> Words.of(Names.place(study)))
                .on(SWT.Selection, session::select);
        Look.button(bar, "delete", () -> Removal.delete(session, list.selected()));
        form = new Form(stack, session);
        Composite lower = Look.column(stack);
        Look.heading(lower, Words.get("prices"));
        prices = new Grid(
                lower,
                "prices",
                session,
                List.of(
                        Column.of(ModelPackage.Literals.PRICE, "item", 200),
                        Column.of(ModelPackage.Literals.PRICE, "price", 120)),
                project::getPrices,
                () -> {
                    Price price = ModelFactory.eINSTANCE.createPrice();
                    project.getPrices().add(price);
                    return Optional.of(price);
                });
        Look.fill(prices.control());
        Composite right = Look.column(sash);
        reader = new Reader(right, "study");
        Look.fill(reader.control());
        export = Look.button(
                Look.bar(right),
                "exportCsv",
                () -> table.ifPresent(found -> Dialogs.save(session.file(), "csv")
                        .ifPresent(file -> found.write(file, Spreadsheet.Format.CSV))));
        Look.weigh(stack, "explore.left", 20, 48, 32);
        Look.weigh(sash, "explore", 38, 62);
        parent.addListener(SWT.Dispose, event -> background.cancel());
    }

    private void addSweep() {
        Sweep sweep = ModelFactory.eINSTANCE.createSweep();
        Stream.of(session.selected(Analysis.class), session.project().getAnalyses())
                .flatMap(List::stream)
                .findFirst()
                .ifPresent(sweep::setAnalysis);
        session.edit(
                Words.text("addSweep"), () -> Newcomers.add(session.project().getSweeps(), sweep, "sweep"));
        session.select(List.of(sweep));
    }

    /** Of the selected foundations, with those that are their variants. */
    private void addComparison() {
        Comparison comparison = ModelFactory.eINSTANCE.createComparison();
        List<Foundation> chosen = session.selected(Foundation.class);
        session.project().getFoundations().stream()
                .filter(foundation -> chosen.contains(foundation)
                        || foundation.getVariantOf() != null && chosen.contains(foundation.getVariantOf()))
                .limit(12)
                .forEach(comparison.getVariants()::add);
        session.edit(
                Words.text("addComparison"),
                () -> Newcomers.add(session.project().getComparisons(), comparison, "comparison"));
        session.select(List.of(comparison));
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.RESULTS) {
            return;
        }
        List<Identified> studies = Stream.<Identified>concat(
                        session.project().getSweeps().stream(), session.project().getComparisons().stream())
                .toList();
        list.show(studies);
        List<Identified> chosen = Stream.of(session.selected(Identified.class), list.selected(), studies)
                .flatMap(List::stream)
                .filter(studies::contains)
                .limit(1)
                .toList();
        list.select(chosen);
        form.show(chosen);
        prices.refresh();
        export.setEnabled(false);
        background.cancel();
        if (chosen.isEmpty()) {
            reader.say(Words.text("explore.hint"));
        } else {
            solve(session.snapshot(), session.snapshot().copyOf(chosen.get(0), Identified.class));
        }
    }

    private void solve(Snapshot snapshot, Identified study) {
        record Found(List<Block> working, Spreadsheet table) {}
        reader.markStale();
        background.run(
                monitor -> {
                    if (study instanceof Sweep sweep) {
                        Sweeping sweeping = Sweeping.run(sweep, Workspace.ENGINE, monitor);
                        return new Found(sweeping.working(), ResultTables.of(sweeping, Words.LANGUAGE));
                    }
                    List<Analysis> analyses = snapshot.project().getAnalyses().stream()
                            .filter(analysis ->
                                    ((Comparison) study).getVariants().contains(analysis.getFoundation()))
                            .toList();
                    List<Block> working = Variants.compare(
                            (Comparison) study, Workspace.ENGINE.results(snapshot.survey(), analyses, false, monitor));
                    return new Found(working, ResultTables.ofTables(List.of((Table) working.get(0)), Words.LANGUAGE));
                },
                found -> {
                    reader.show(Note.html(found.working, Workspace.ENGINE.catalogue(), Words.LANGUAGE));
                    table = Optional.of(found.table);
                    export.setEnabled(true);
                },
                refusal -> reader.say(snapshot.survey().explain(refusal).text()));
    }

    @Override
    public void focus(EObject object, String key) {
        if (!prices.focus(object, key)) {
            form.focus(object, key);
        }
    }
}
