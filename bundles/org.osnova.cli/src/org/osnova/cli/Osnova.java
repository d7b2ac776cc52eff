package org.osnova.cli;

import static org.osnova.text.Unit.PERCENT;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Monitor;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.result.Message;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line's root: its common options, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "osnova",
        version = "Osnova 1.0.0",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Osnova {

    static final int BAD_INPUT = 2;

    private static final Messages OWN = Messages.of(Osnova.class);
    private static final Messages WORDS = OWN.or(Messages.of(Clause.class)).or(Names.WORDS);

    final PrintWriter out;
    private final PrintWriter err;
    private final Supplier<Catalogue> source;
    private @Nullable Engine engine;

    @Option(names = "--lang", paramLabel = "en|ru", scope = CommandLine.ScopeType.INHERIT)
    Language language;

    private Osnova(Supplier<Catalogue> source, OutputStream out, OutputStream err, Language language) {
        this.source = source;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.language = language;
    }

    /** Runs one command and gives its exit status. */
    public static int execute(
            List<String> arguments, Supplier<Catalogue> catalogue, OutputStream out, OutputStream err) {
        Matcher asked = Pattern.compile("(?i)--lang[= ](en|ru)\\b").matcher(String.join(" ", arguments));
        Osnova root = new Osnova(
                catalogue,
                out,
                err,
                asked.find()
                        ? Language.valueOf(asked.group(1).toUpperCase(Locale.ROOT))
                        : Language.of(Locale.getDefault()));
        CommandLine line = new CommandLine(root);
        Map<String, Supplier<Object>> commands = root.commands();
        // Reading a command's annotations takes time, so the others are left out once one is named.
        boolean named = !arguments.isEmpty() && commands.containsKey(arguments.get(0));
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments.get(0))) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setResourceBundle(root.usage())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(root.out)
                .setErr(root.err)
                .setExecutionExceptionHandler((error, command, parsed) -> root.failed(error));
        try {
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            root.tell(text("outOfMemory", "OSNOVA_OPTS=-Xmx4g"));
            return BAD_INPUT;
        } finally {
            root.out.flush();
        }
    }

    private Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("run", () -> new RunCommand(this));
        commands.put("report", () -> new ReportCommand(this));
        commands.put("draw", () -> new DrawCommand(this));
        commands.put("import", () -> new ImportCommand(this));
        commands.put("export", () -> new ExportCommand(this));
        commands.put("sweep", () -> new SweepCommand(this));
        commands.put("methods", () -> new MethodsCommand(this));
        commands.put("schema", () -> new SchemaCommand(this));
        commands.put("plugin", () -> new PluginCommand(this));
        return commands;
    }

    private ResourceBundle usage() {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return OWN.patterns(language).entrySet().stream()
                        .map(entry -> new Object[] {entry.getKey(), entry.getValue()})
                        .toArray(Object[][]::new);
            }
        };
    }

    private int failed(Exception error) {
        tell(
                error instanceof Refusal refusal
                        ? Message.of(Message.Severity.ERROR, refusal).text()
                        : text("internal", error.toString()));
        return BAD_INPUT;
    }

    static Text text(String key, Object... arguments) {
        return WORDS.text(key, arguments);
    }

    Engine engine() {
        Engine known = engine;
        if (known == null) {
            known = new Engine(source.get());
            engine = known;
        }
        return known;
    }

    Catalogue catalogue() {
        return engine().catalogue();
    }

    Project load(Path file) {
        return about(file, () -> ProjectFile.load(file, catalogue()));
    }

    /** Does some work on a file, whose name then starts any refusal. */
    static <T> T about(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal(Text.concat(
                    file, ": ", Message.of(Message.Severity.ERROR, refusal).text()));
        }
    }

    static void writing(Path file, Runnable work) {
        about(file, () -> {
            work.run();
            return file;
        });
    }

    /** Text for a terminal, on which a user's control characters must not act. */
    String plain(Text text) {
        return text.plain(language).replaceAll("[\\p{Cc}\u00a0]", " ");
    }

    /** On standard error, since standard output holds the result alone. */
    void tell(Text message) {
        err.println(plain(message));
    }

    /** Shows the progress of work that has taken over two seconds. */
    Monitor progress(String key) {
        return new Monitor() {
            private long last = System.nanoTime();

            @Override
            public void progress(double share) {
                if (System.nanoTime() - last > 2_000_000_000L) {
                    last = System.nanoTime();
                    tell(text(key, PERCENT.of(100 * share).decimals(0)));
                }
            }
        };
    }

    /** Prints rows with their columns aligned. */
    void table(List<List<Text>> rows) {
        List<List<String>> cells =
                rows.stream().map(row -> row.stream().map(this::plain).toList()).toList();
        int[] widths = IntStream.range(0, cells.get(0).size())
                .map(i -> cells.stream()
                        .mapToInt(row -> Math.min(row.get(i).length(), 70))
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : cells) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(i -> row.get(i)
                            + " ".repeat(Math.max(0, widths[i] - row.get(i).length())))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    /** The format that the file's extension names, if it is one of these. */
    static <F extends Enum<F>> Optional<F> format(Path file, F[] formats) {
        return Arrays.stream(formats)
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst();
    }

    static Refusal unknownFormat(Path file, String extensions) {
        return new Refusal(text("unknownFormat", file, extensions));
    }
}
