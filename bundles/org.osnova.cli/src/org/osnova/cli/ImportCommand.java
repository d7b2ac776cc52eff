package org.osnova.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.exchange.Import;
import org.osnova.exchange.Question;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.UnknownAnalysis;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova import}. */
@Command
final class ImportCommand implements Runnable {

    private final Osnova root;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT")
    private @Nullable Path output;

    @Option(names = "--unit", paramLabel = "HEADING=UNIT")
    private Map<String, String> units = new HashMap<>();

    @Option(names = "--column", paramLabel = "HEADING=KEY")
    private Map<String, String> columns = new HashMap<>();

    @Option(names = "--table", paramLabel = "SHEET=KIND")
    private Map<String, String> tables = new HashMap<>();

    @Option(names = "--where", paramLabel = "HEADING=VALUE")
    private Map<String, String> filters = new HashMap<>();

    @Option(names = "--decimal", paramLabel = "comma|point")
    private String decimal = "";

    @Option(names = "--encoding", paramLabel = "NAME")
    private String encoding = "";

    @Option(names = "--layers", paramLabel = "SOIL,SOIL")
    private String layers = "";

    @Option(names = "--kind", paramLabel = "service|ultimate|special")
    private String kind = "";

    ImportCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public void run() {
        Map<Boolean, List<Path>> projects = files.stream()
                .collect(Collectors.partitioningBy(file -> file.toString().matches("(?i).*\\.(osnova|json)")));
        if (projects.get(true).size() > 1) {
            throw new Refusal(Osnova.text("import.oneProject"));
        }
        Project project = projects.get(true).stream()
                .findFirst()
                .map(root::load)
                .orElseGet(ModelFactory.eINSTANCE::createProject);
        if (!projects.get(false).isEmpty()) {
            project = read(project, projects.get(false));
        }
        project.getAnalyses().stream()
                .filter(UnknownAnalysis.class::isInstance)
                .map(Names::tag)
                .distinct()
                .forEach(method -> root.tell(Osnova.text("notInstalled", method, method.split("\\.", 2)[0])));
        Path target = output;
        Project whole = project;
        if (target == null) {
            root.out.print(ProjectFile.print(whole));
        } else {
            Osnova.writing(target, () -> ExportCommand.save(whole, target, root.language));
        }
    }

    private Project read(Project base, List<Path> sources) {
        try {
            Import done =
                    Import.of(base, sources.stream().map(Import.Source::of).toList(), answers(), root.catalogue());
            done.understood().forEach(root::tell);
            done.changes().forEach(root::tell);
            done.warnings().forEach(warning -> root.tell(Osnova.text("warning", warning)));
            return done.project();
        } catch (Question question) {
            String subject =
                    question.key().subject().isEmpty() ? "" : question.key().subject() + "=";
            throw new Refusal(Osnova.text(
                    "import.settle",
                    question.text(),
                    question.key().topic().option() + " \"" + subject
                            + question.answers().get(0) + "\"",
                    question.answers()));
        }
    }

    private Map<Question.Key, String> answers() {
        if (!decimal.matches("|comma|point")) {
            throw new Refusal(Osnova.text("notAChoice", decimal, "comma, point"));
        }
        if (!kind.isEmpty() && LoadKind.get(kind) == null) {
            throw new Refusal(Osnova.text("notAChoice", kind, LoadKind.VALUES));
        }
        Map<Question.Key, String> answers = new HashMap<>();
        Map.of(
                        Question.Topic.UNIT,
                        units,
                        Question.Topic.COLUMN,
                        columns,
                        Question.Topic.TABLE,
                        tables,
                        Question.Topic.WHERE,
                        filters,
                        Question.Topic.DECIMAL,
                        Map.of("", decimal),
                        Question.Topic.ENCODING,
                        Map.of("", encoding),
                        Question.Topic.LAYERS,
                        Map.of("", layers),
                        Question.Topic.KIND,
                        Map.of("", kind))
                .forEach((topic, given) ->
                        given.forEach((subject, answer) -> answers.put(new Question.Key(topic, subject), answer)));
        answers.values().removeIf(String::isEmpty);
        return answers;
    }
}
