package org.osnova.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.engine.Sweeping;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Status;
import org.osnova.exchange.ResultTables;
import org.osnova.exchange.Spreadsheet;
import org.osnova.figure.Figure;
import org.osnova.figure.paper.Svg;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.Sweep;
import org.osnova.model.file.Disk;
import org.osnova.model.meta.Selection;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova sweep}. */
@Command
final class SweepCommand implements Callable<Integer> {

    private final Osnova root;

    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--analysis", required = true, paramLabel = "ID")
    private String analysis = "";

    @Option(names = "--input", required = true, paramLabel = "NAME")
    private String input = "";

    @Option(names = "--from", required = true, paramLabel = "NUMBER")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "NUMBER")
    private String to = "";

    @Option(names = "--steps", paramLabel = "N")
    private int steps = 20;

    @Option(names = "--result", paramLabel = "KEY")
    private @Nullable String result;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT")
    private @Nullable Path output;

    SweepCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public Integer call() {
        Project project = root.load(file);
        Sweeping sweep =
                Osnova.about(file, () -> Sweeping.run(define(project), root.engine(), root.progress("solving")));
        Path target = output;
        if (target == null) {
            root.out.print(ResultTables.of(sweep, root.language).csv());
        } else {
            write(sweep, target);
        }
        root.out.flush();
        sweep.working().stream()
                .filter(Block.Remark.class::isInstance)
                .forEach(block -> root.tell(((Block.Remark) block).text()));
        return sweep.trials().stream().allMatch(trial -> trial.result().status() == Status.ERROR)
                ? Osnova.BAD_INPUT
                : 0;
    }

    private Sweep define(Project project) {
        Sweep sweep = ModelFactory.eINSTANCE.createSweep();
        sweep.setId(input);
        sweep.setAnalysis(Selection.of(project.getAnalyses(), List.of(analysis), "Analysis")
                .get(0));
        sweep.setInput(input);
        sweep.setFrom(number(from));
        sweep.setTo(number(to));
        sweep.setSteps(steps);
        sweep.setResult(result);
        project.getSweeps().add(sweep);
        return sweep;
    }

    private static double number(String typed) {
        return Numbers.parse(typed).orElseThrow(() -> new Refusal(Osnova.text("notANumber", typed)));
    }

    private void write(Sweeping sweep, Path target) {
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            Figure figure = sweep.working().stream()
                    .flatMap(block -> block instanceof Block.Picture picture
                            ? Stream.of(picture.figure())
                            : Stream.<Figure>empty())
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Osnova.text("nothingToPlot")));
            Osnova.writing(
                    target,
                    () -> Disk.write(
                            target,
                            out -> out.write(
                                    Svg.of(figure.fit(150, 95, root.language)).getBytes(StandardCharsets.UTF_8))));
        } else {
            Spreadsheet.Format format = Osnova.format(target, Spreadsheet.Format.values())
                    .orElseThrow(() -> Osnova.unknownFormat(target, "csv, xlsx, svg"));
            Osnova.writing(target, () -> ResultTables.of(sweep, root.language).write(target, format));
        }
    }
}
