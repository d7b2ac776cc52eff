package org.osnova.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osnova.calc.Survey;
import org.osnova.report.Drawings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova draw}. */
@Command
final class DrawCommand implements Runnable {

    private final Osnova root;

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT")
    private Path output = Path.of("");

    @Option(names = "--section", split = ",", paramLabel = "BOREHOLE")
    private List<String> section = new ArrayList<>();

    DrawCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public void run() {
        Drawings.Format format = Osnova.format(output, Drawings.Format.values())
                .orElseThrow(() -> Osnova.unknownFormat(output, "svg, pdf, dxf"));
        Survey survey = root.catalogue().survey(root.load(file));
        Drawings drawings = Osnova.about(file, () -> new Drawings(survey, section, root.language));
        List<Path> written = Osnova.about(output, () -> drawings.write(output, format));
        drawings.warnings().forEach(root::tell);
        if (written.size() > 1) {
            root.tell(Osnova.text("sheets", written));
        }
    }
}
