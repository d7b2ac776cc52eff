package org.osnova.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.engine.PluginFolder;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code osnova plugin}. */
@Command
final class PluginCommand {

    private final Osnova root;
    private final PluginFolder folder = new PluginFolder();

    PluginCommand(Osnova root) {
        this.root = root;
    }

    @Command(name = "new")
    void create(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "DIR")
                    @Nullable
                    Path output) {
        Path target = output == null ? Path.of(name) : output;
        PluginTemplate.write(name, target);
        root.tell(Osnova.text("plugin.written", target));
    }

    @Command(name = "build")
    int build(@Parameters(paramLabel = "DIR", defaultValue = ".") Path source)
            throws IOException, InterruptedException {
        Optional<Path> jar = new PluginBuilder(source.toAbsolutePath().normalize()).build();
        jar.ifPresentOrElse(root.out::println, () -> root.tell(Osnova.text("plugin.notBuilt")));
        return jar.isPresent() ? 0 : Osnova.BAD_INPUT;
    }

    @Command(name = "install")
    void install(@Parameters(paramLabel = "JAR|SITE") String source) {
        if (source.matches("(?i)https?:.*")) {
            throw new Refusal(Osnova.text("plugin.remote"));
        }
        root.tell(PluginFolder.CAUTION);
        folder.install(Path.of(source.replaceFirst("^file:(//)?", "")))
                .forEach(name -> root.out.println(root.plain(Osnova.text("plugin.installed", name))));
    }

    @Command(name = "list")
    void list() {
        List<PluginFolder.Entry> entries = folder.list();
        if (!entries.isEmpty()) {
            root.table(entries.stream()
                    .map(entry -> List.of(
                            Text.of(entry.name()),
                            Text.of(entry.version()),
                            entry.origin(),
                            entry.fault().orElse(Text.EMPTY)))
                    .toList());
        }
        root.catalogue().methods();
        root.catalogue().faults().forEach(root::tell);
    }

    @Command(name = "remove")
    void remove(@Parameters(paramLabel = "NAME") String name) {
        root.out.println(root.plain(Osnova.text("plugin.removed", folder.remove(name))));
    }
}
