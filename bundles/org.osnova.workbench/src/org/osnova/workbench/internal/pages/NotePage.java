package org.osnova.workbench.internal.pages;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.Monitor;
import org.osnova.exchange.ResultTables;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.Analysis;
import org.osnova.report.Note;
import org.osnova.text.Language;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Reader;

/** The calculation note: its options, a preview, and its export. */
public final class NotePage implements Page {

    /** The preview stops here, since the screen is slow with more; an export has them all. */
    private static final int PREVIEWED = 60;

    private final Session session;
    private final Combo language;
    private final Button selected;
    private final Button brief;
    private final Button framed;
    private final Reader reader;
    private final Background background = new Background();

    public NotePage(Composite parent, Session session) {
        this.session = session;
        Composite column = Look.column(parent);
        Composite bar = Look.bar(column);
        language = Look.combo(bar, List.of("English", "Русский"), this::preview);
        language.select(Words.LANGUAGE.ordinal());
        selected = Look.button(bar, SWT.CHECK, "note.selected", this::preview);
        brief = Look.button(bar, SWT.CHECK, "note.brief", this::preview);
        framed = Look.button(bar, SWT.CHECK, "note.framed", () -> {});
        for (Note.Format format : Note.Format.values()) {
            exportButton(bar, format, (note, file) -> monitor -> note.write(file, format, monitor));
        }
        for (Spreadsheet.Format format : Spreadsheet.Format.values()) {
            exportButton(
                    bar,
                    format,
                    (note, file) ->
                            monitor -> ResultTables.of(note.results(), Workspace.ENGINE.catalogue(), note.language())
                                    .write(file, format));
        }
        reader = new Reader(column, "note");
        Look.fill(reader.control());
        parent.addListener(SWT.Dispose, event -> background.cancel());
    }

    private void exportButton(Composite bar, Enum<?> format, BiFunction<Note, Path, Consumer<Monitor>> writer) {
        Look.named(
                        Look.button(
                                bar,
                                "export",
                                () -> Dialogs.save(session.file(), format.name().toLowerCase(Locale.ROOT))
                                        .ifPresent(file -> {
                                            Snapshot snapshot = session.snapshot();
                                            Note.Options options = options(Integer.MAX_VALUE);
                                            Dialogs.about(
                                                    file,
                                                    () -> Dialogs.working(monitor -> {
                                                        writer.apply(
                                                                        Note.of(
                                                                                snapshot.project(),
                                                                                Workspace.ENGINE,
                                                                                options,
                                                                                monitor),
                                                                        file)
                                                                .accept(monitor);
                                                        return file;
                                                    }));
                                        })),
                        "export." + format)
                .setText(format + "…");
    }

    /** The selection stands for its analyses: those selected, and those of a selected object. */
    private Note.Options options(int most) {
        Set<EObject> selection = new HashSet<>(session.selection());
        List<Analysis> all = session.project().getAnalyses();
        List<Analysis> chosen = all.stream()
                .filter(analysis -> !selected.getSelection()
                        || selection.contains(analysis)
                        || analysis.eCrossReferences().stream().anyMatch(selection::contains))
                .toList();
        List<Analysis> included =
                (chosen.isEmpty() ? all : chosen).stream().limit(most).toList();
        return new Note.Options(
                Language.values()[language.getSelectionIndex()],
                included.size() == all.size()
                        ? Set.of()
                        : included.stream().map(Words::id).collect(Collectors.toSet()),
                brief.getSelection(),
                framed.getSelection());
    }

    private void preview() {
        Snapshot snapshot = session.snapshot();
        Note.Options options = options(PREVIEWED);
        String remark = options.equals(options(Integer.MAX_VALUE))
                ? ""
                : "<p class=\"warning\">" + Words.get("note.previewed", PREVIEWED) + "</p>";
        reader.markStale();
        background.run(
                monitor -> Note.of(snapshot.project(), Workspace.ENGINE, options, monitor)
                        .html()
                        .replaceFirst("<body>", "<body>" + remark),
                reader::show,
                refusal -> reader.say(refusal.reason()));
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.MODEL || change == Session.Change.SELECTION && selected.getSelection()) {
            preview();
        }
    }
}
