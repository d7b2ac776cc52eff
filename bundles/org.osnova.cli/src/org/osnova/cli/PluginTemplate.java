package org.osnova.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnova.calc.engine.Installed;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Writes a new plug-in from the installation's template, which is a working plug-in named {@code com.example.sample}. */
final class PluginTemplate {

    private PluginTemplate() {}

    static void write(String name, Path target) {
        if (!name.matches("([a-z][a-z0-9]*\\.)+[a-z][a-z0-9]*")
                || !javax.lang.model.SourceVersion.isName(name)
                || name.matches("org\\.osnova\\..*|java\\..*|.*\\.(ui|model|internal)")) {
            throw new Refusal(Osnova.text("plugin.badName", name));
        }
        String[] present = target.toFile().list();
        if (present == null ? Files.exists(target) : present.length > 0) {
            throw new Refusal(Osnova.text("plugin.notEmpty", target));
        }
        String id = name.substring(name.lastIndexOf('.') + 1);
        Map<String, String> words = Map.of(
                "com.example.sample",
                name,
                "com/example/sample",
                name.replace('.', '/'),
                "com.example",
                name.substring(0, name.lastIndexOf('.')),
                "sample",
                id,
                "Sample",
                id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1),
                "@INSTALLATION@",
                Installed.home().toString());
        UnaryOperator<String> renamed =
                text -> Pattern.compile("com[./]example[./]sample|com\\.example|[sS]ample|@INSTALLATION@")
                        .matcher(text)
                        .replaceAll(match -> Matcher.quoteReplacement(words.get(match.group())));
        Path template = Installed.home().resolve("sdk/template");
        try (Stream<Path> files = Files.walk(template)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(
                        renamed.apply(template.relativize(file).toString().replace('\\', '/')));
                Files.createDirectories(copy.toAbsolutePath().getParent());
                Files.writeString(copy, renamed.apply(Files.readString(file)));
            }
        } catch (IOException e) {
            throw new Refusal(Text.concat(target, ": ", Osnova.text("cannotWrite", e.toString())));
        }
        target.resolve("build").toFile().setExecutable(true, false);
    }
}
