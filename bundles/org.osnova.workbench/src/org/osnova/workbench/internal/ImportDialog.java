package org.osnova.workbench.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osnova.exchange.Import;
import org.osnova.exchange.Question;
import org.osnova.model.LoadKind;
import org.osnova.model.Project;
import org.osnova.model.meta.Names;
import org.osnova.report.Note;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Prompt;
import org.osnova.workbench.internal.widgets.Reader;

/** The import's wizard. It shows what was understood, asks where a guess would matter, and changes the project in one step of undo at the very end. */
public final class ImportDialog {

    private static final List<String> ENCODINGS =
            List.of("UTF-8", "windows-1251", "windows-1252", "IBM866", "KOI8-R", "UTF-16");

    private final Session session;
    private final Prompt prompt = new Prompt("import");
    private final Composite questions;
    private final Reader preview;
    private final Map<Question.Key, String> answers = new HashMap<>();
    private final Background background = new Background();
    private Supplier<List<Import.Source>> sources = List::of;
    private Optional<Import> ready = Optional.empty();

    private ImportDialog(Session session) {
        this.session = session;
        Composite column = Look.column(prompt.body());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(900, 500)
                .applyTo(column);
        Composite bar = Look.bar(column);
        Look.button(bar, "import.files", () -> {
            List<Path> files = Dialogs.open("xlsx", "xls", "csv", "tsv", "txt", "ags");
            if (!files.isEmpty()) {
                choose(() -> files.stream().map(Import.Source::of).toList());
            }
        });
        Look.button(bar, "import.clipboard", () -> {
            Import.Source pasted = new Import.Source(
                    Words.get("import.clipboardName"), Grid.clipboard().getBytes(StandardCharsets.UTF_8));
            choose(() -> List.of(pasted));
        });
        choice(
                bar,
                new Question.Key(Question.Topic.ENCODING, ""),
                "import.encoding",
                ENCODINGS,
                UnaryOperator.identity());
        choice(
                bar,
                new Question.Key(Question.Topic.KIND, ""),
                "import.kind",
                LoadKind.VALUES.stream().map(LoadKind::getLiteral).toList(),
                kind -> Words.of(Names.of(LoadKind.get(kind))));
        Composite filters = Look.bar(column);
        typed(filters, "import.where", text -> {
            answers.keySet().removeIf(key -> key.topic() == Question.Topic.WHERE);
            if (text.matches(".+=.+")) {
                answers.put(new Question.Key(Question.Topic.WHERE, text.split("=")[0]), text.split("=", 2)[1].strip());
            }
        });
        typed(
                filters,
                "import.layers",
                text -> answers.compute(
                        new Question.Key(Question.Topic.LAYERS, ""),
                        (key, old) -> text.isBlank() ? null : text.strip()));
        questions = Look.across(new Composite(column, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(questions);
        preview = new Reader(column, "import.preview");
        Look.fill(preview.control());
        preview.say(Words.text("import.hint"));
        column.addListener(SWT.Dispose, event -> background.cancel());
    }

    public static void open(Session session) {
        ImportDialog dialog = new ImportDialog(session);
        dialog.prompt.open(
                "import.apply",
                () -> session.replace(
                        Words.text("import.apply"),
                        dialog.ready
                                .orElseThrow(() -> new Refusal(Words.text("import.notReady")))
                                .project()));
    }

    private void typed(Composite bar, String key, Consumer<String> take) {
        org.eclipse.swt.widgets.Text field = Look.named(new org.eclipse.swt.widgets.Text(bar, SWT.BORDER), key);
        field.setMessage(Words.get(key));
        field.setLayoutData(new RowData(410, SWT.DEFAULT));
        field.addListener(SWT.Modify, event -> {
            take.accept(field.getText());
            read();
        });
    }

    private void choice(
            Composite parent, Question.Key key, String noneKey, List<String> options, UnaryOperator<String> name) {
        Combo combo = Look.named(
                Look.combo(
                        parent,
                        Stream.concat(
                                        Stream.of(Words.get(noneKey)),
                                        options.stream().map(name))
                                .toList(),
                        () -> {}),
                noneKey);
        combo.setData(key);
        combo.addListener(SWT.Selection, event -> {
            answers.compute(
                    key,
                    (same, old) -> combo.getSelectionIndex() == 0 ? null : options.get(combo.getSelectionIndex() - 1));
            read();
        });
    }

    private void choose(Supplier<List<Import.Source>> chosen) {
        sources = chosen;
        for (Control control : questions.getChildren()) {
            answers.remove(control.getData());
            control.dispose();
        }
        questions.getParent().layout(true, true);
        read();
    }

    private void read() {
        Supplier<List<Import.Source>> chosen = sources;
        Map<Question.Key, String> given = Map.copyOf(answers);
        Project base = session.snapshot().project();
        ready = Optional.empty();
        preview.markStale();
        background.<Runnable>run(
                monitor -> {
                    try {
                        List<Import.Source> files = chosen.get();
                        Import done = Import.of(base, files, given, Workspace.ENGINE.catalogue());
                        String html = files.isEmpty()
                                ? ""
                                : Note.preview(
                                        done.project(),
                                        Workspace.ENGINE.catalogue(),
                                        Words.LANGUAGE,
                                        Stream.concat(done.understood().stream(), done.changes().stream())
                                                .toList(),
                                        done.warnings());
                        return () -> {
                            ready = Optional.of(done).filter(found -> !files.isEmpty());
                            preview.show(html);
                        };
                    } catch (Question question) {
                        return () -> ask(question);
                    }
                },
                Runnable::run,
                refusal -> preview.fail(refusal.reason()));
    }

    private void ask(Question question) {
        preview.fail(question.text());
        if (Arrays.stream(questions.getChildren())
                .noneMatch(control -> question.key().equals(control.getData()))) {
            Look.label(
                    questions,
                    Words.label(Words.text(
                            "import.topic." + question.key().topic(),
                            question.key().subject())));
            choice(
                    questions,
                    question.key(),
                    "import.choose",
                    question.answers(),
                    answer -> Words.of(question.name(answer)));
            questions.getParent().layout(true, true);
        }
    }
}
