package org.osnova.workbench.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.Proposal;
import org.osnova.calc.Table;
import org.osnova.calc.result.Result;
import org.osnova.exchange.ResultTables;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.Analysis;
import org.osnova.report.Note;
import org.osnova.workbench.internal.HelpWindow;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Results;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.CheckBars;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Reader;

/** An analysis's checks, proposals, figures and working. It pales at an edit, until the new result is there. */
final class ResultPane {

    private final Session session;
    private final CheckBars checks;
    private final Button apply;
    private final Button tables;
    private final Reader reader;
    private final Background background = new Background();
    private List<Analysis> analyses = List.of();
    private List<Table> shownTables = List.of();

    ResultPane(Composite parent, Session session) {
        this.session = session;
        Composite column = Look.column(parent);
        checks = new CheckBars(column);
        apply = Look.across(Look.button(
                column,
                SWT.PUSH | SWT.WRAP,
                "applyProposals",
                () -> session.results().applyProposals(analyses)));
        reader = new Reader(column, "working");
        Look.fill(reader.control());
        Composite bar = Look.bar(column);
        Look.button(bar, "help", () -> analyses.stream().findFirst().ifPresent(HelpWindow::show));
        Look.button(
                bar,
                "selectAlike",
                () -> session.select(session.project().getAnalyses().stream()
                        .filter(analysis -> !analyses.isEmpty()
                                && analysis.eClass() == analyses.get(0).eClass())
                        .toList()));
        tables = Look.button(
                bar,
                "exportTables",
                () -> Dialogs.save(session.file(), "xlsx")
                        .ifPresent(file -> ResultTables.ofTables(shownTables, Words.LANGUAGE)
                                .write(file, Spreadsheet.Format.XLSX)));
        column.addListener(SWT.Dispose, event -> background.cancel());
    }

    void show(List<Analysis> chosen) {
        boolean same = !chosen.isEmpty() && !analyses.isEmpty() && chosen.get(0) == analyses.get(0);
        analyses = chosen;
        checks.markStale();
        reader.markStale();
        tables.setEnabled(false);
        if (chosen.isEmpty()) {
            background.cancel();
            checks.show(List.of(), false);
            reader.say(Words.text("analyses.hint"));
            return;
        }
        Snapshot snapshot = session.snapshot();
        Analysis copy = snapshot.copyOf(chosen.get(0), Analysis.class);
        record Shown(Result result, String html) {}
        background.run(
                monitor -> {
                    Result result = Workspace.ENGINE
                            .results(snapshot.survey(), List.of(copy), true, monitor)
                            .get(0);
                    return new Shown(result, Note.html(result, Workspace.ENGINE.catalogue(), Words.LANGUAGE));
                },
                found -> {
                    checks.show(List.of(found.result), false);
                    reader.show(found.html);
                    if (!same) {
                        reader.toTop();
                    }
                    shownTables = found.result.working().stream()
                            .filter(Table.class::isInstance)
                            .map(Table.class::cast)
                            .toList();
                    tables.setEnabled(!shownTables.isEmpty());
                },
                refusal -> reader.say(refusal.reason()));
    }

    void refreshProposals() {
        List<Optional<Results.Entry>> entries =
                analyses.stream().map(session.results()::entry).toList();
        boolean current = entries.stream().allMatch(Optional::isPresent);
        List<Proposal> open = entries.stream()
                .flatMap(Optional::stream)
                .flatMap(entry -> entry.result().proposals().stream())
                .filter(proposal -> !proposal.isMet())
                .toList();
        apply.setEnabled(current);
        if (current) {
            apply.setText(
                    open.size() == 1
                            ? Words.label(Words.text("applyOne", open.get(0).label()))
                            : Words.get("applyMany", open.size()));
            apply.setToolTipText(open.stream()
                    .limit(20)
                    .map(proposal -> Words.of(proposal.label()))
                    .collect(Collectors.joining("\n")));
            Look.include(apply, !open.isEmpty());
        }
    }
}
