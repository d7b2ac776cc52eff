package org.osnova.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.osnova.calc.result.Status;
import org.osnova.exchange.ResultTables;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.Project;
import org.osnova.report.Note;
import org.osnova.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova report}. */
@Command
final class ReportCommand implements Callable<Integer> {

    private final Osnova root;

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT")
    private Path output = Path.of("");

    @Option(names = "--only", split = ",", paramLabel = "ID")
    private Set<String> only = new HashSet<>();

    @Option(names = "--brief")
    private boolean brief;

    @Option(names = "--frame")
    private boolean frame;

    ReportCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public Integer call() {
        Optional<Spreadsheet.Format> table = Osnova.format(output, Spreadsheet.Format.values());
        Optional<Note.Format> text = Osnova.format(output, Note.Format.values());
        if (table.isEmpty() && text.isEmpty()) {
            throw Osnova.unknownFormat(output, "html, docx, pdf, xlsx, csv");
        }
        Project project = root.load(file);
        Note note = Osnova.about(
                file,
                () -> Note.of(
                        project,
                        root.engine(),
                        new Note.Options(root.language, only, brief, frame),
                        root.progress("solving")));
        Osnova.writing(
                output,
                () -> table.ifPresentOrElse(
                        format -> ResultTables.of(note.results(), root.catalogue(), root.language)
                                .write(output, format),
                        () -> note.write(output, text.get(), root.progress("writing"))));
        note.errors().forEach(error -> root.tell(Text.concat(file, ": ", error)));
        if (note.status() != Status.PASS) {
            root.tell(Osnova.text("noteNotClean", output));
        }
        return note.status().ordinal();
    }
}
