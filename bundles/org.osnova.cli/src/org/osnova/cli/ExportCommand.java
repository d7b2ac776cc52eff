package org.osnova.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.exchange.ProjectWorkbook;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova export}. */
@Command
final class ExportCommand implements Runnable {

    private final Osnova root;

    @Parameters(arity = "0..1", paramLabel = "FILE")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT")
    private Path output = Path.of("");

    ExportCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public void run() {
        if (!isWorkbook(output)) {
            throw Osnova.unknownFormat(output, "xlsx");
        }
        Path source = file;
        Spreadsheet book = source == null
                ? ProjectWorkbook.template(root.language)
                : ProjectWorkbook.of(root.load(source), root.language);
        Osnova.writing(output, () -> book.write(output, Spreadsheet.Format.XLSX));
    }

    private static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** As a workbook if the file's name asks for one, and otherwise as a project. */
    static void save(Project project, Path file, Language language) {
        if (isWorkbook(file)) {
            ProjectWorkbook.of(project, language).write(file, Spreadsheet.Format.XLSX);
        } else {
            ProjectFile.save(project, file);
        }
    }
}
