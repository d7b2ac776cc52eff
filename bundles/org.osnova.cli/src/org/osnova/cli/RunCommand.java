package org.osnova.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osnova.calc.Monitor;
import org.osnova.calc.Survey;
import org.osnova.calc.engine.Review;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Project;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Selection;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova run}. */
@Command
final class RunCommand implements Callable<Integer> {

    private final Osnova root;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json")
    private boolean json;

    @Option(names = "--only", split = ",", paramLabel = "ID")
    private Set<String> only = new HashSet<>();

    @Option(names = "--apply")
    private boolean apply;

    @Option(names = "--advice")
    private boolean advice;

    @Option(names = "--add-advised")
    private boolean addAdvised;

    RunCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public Integer call() {
        Status worst = Status.PASS;
        for (Path file : files) {
            try {
                worst = worst.worst(Osnova.about(file, () -> run(file)));
            } catch (Refusal refusal) {
                root.tell(refusal.reason());
                if (json) {
                    root.out.println(new ResultJson(root.language)
                            .of(file, List.of(), List.of(new Message(Message.Severity.ERROR, refusal.reason())))
                            .line());
                }
                worst = Status.ERROR;
            }
        }
        return worst.ordinal();
    }

    private Status run(Path file) {
        Project project = ProjectFile.load(file, root.catalogue());
        if (apply || addAdvised) {
            change(file, project);
        }
        Survey survey = root.catalogue().survey(project);
        // The advice needs every plug-in, which the other core can load meanwhile.
        CompletableFuture<List<Review.Advice>> missing = advice || !json
                ? CompletableFuture.supplyAsync(() -> Review.advice(survey, root.catalogue(), Monitor.NONE))
                : CompletableFuture.completedFuture(List.of());
        List<Result> results = solve(survey);
        List<Review.Advice> advised = missing.join();
        List<Message> problems = Review.problems(project, root.catalogue());
        if (json) {
            ResultJson writer = new ResultJson(root.language);
            Json.Members line = writer.of(file, results, problems);
            root.out.println((advice
                            ? line.put(
                                    "advice", advised.stream().map(writer::of).toList())
                            : line)
                    .line());
        } else {
            new Summary(root).print(file, results, problems, advised);
        }
        root.out.flush();
        Stream.concat(problems.stream(), results.stream().flatMap(result -> result.messages().stream()))
                .filter(message -> message.severity() == Message.Severity.ERROR)
                .map(message -> root.plain(message.text()))
                .distinct()
                .forEach(text -> root.tell(Text.concat(file, ": ", text)));
        return Review.status(results, problems);
    }

    private List<Result> solve(Survey survey) {
        return root.engine()
                .results(
                        survey,
                        Selection.of(survey.project().getAnalyses(), only, "Analysis"),
                        false,
                        root.progress("solving"));
    }

    private void change(Path file, Project project) {
        String before = ProjectFile.print(project);
        for (Review.Advice missing : addAdvised
                ? Review.advice(root.catalogue().survey(project), root.catalogue(), Monitor.NONE)
                : List.<Review.Advice>of()) {
            missing.apply(project, UnaryOperator.identity());
            root.tell(Osnova.text(
                    "added",
                    missing.method().id(),
                    Math.max(1, missing.subjects().size())));
        }
        for (Result result : apply ? solve(root.catalogue().survey(project)) : List.<Result>of()) {
            result.proposals().stream().filter(proposal -> !proposal.isMet()).forEach(proposal -> {
                proposal.apply(UnaryOperator.identity());
                root.tell(Osnova.text("applied", result.analysis().getId(), proposal.label()));
            });
        }
        if (!before.equals(ProjectFile.print(project))) {
            ProjectFile.save(project, file);
        }
    }
}
