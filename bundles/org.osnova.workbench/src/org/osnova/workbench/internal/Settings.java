package org.osnova.workbench.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.osnova.calc.engine.Installed;
import org.osnova.model.file.Disk;
import org.osnova.text.Language;
import org.osnova.text.Refusal;

/** What the workbench remembers for its user between starts. */
public final class Settings {

    private static final Path FILE = Installed.userFolder().resolve("workbench.properties");
    private static final Properties VALUES = load();

    private Settings() {}

    private static Properties load() {
        Properties values = new Properties();
        try (BufferedReader in = Files.newBufferedReader(FILE)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException firstStart) {
            values.clear();
        }
        return values;
    }

    public static String get(String key, String fallback) {
        return VALUES.getProperty(key, fallback);
    }

    public static void set(String key, String value) {
        VALUES.setProperty(key, value);
        store(FILE, out -> VALUES.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
    }

    public static List<Path> files(String key) {
        return get(key, "").lines().map(Path::of).toList();
    }

    public static void setFiles(String key, Collection<Path> files) {
        set(key, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** The launcher reads it at the next start. */
    public static void setLanguage(Language language) {
        store(FILE.resolveSibling("language"), out -> out.write(language.code().getBytes(StandardCharsets.UTF_8)));
    }

    /** Where new projects and copies of the examples go, until the user picks another folder. */
    public static Path projectFolder() {
        Path user = Installed.userFolder();
        return Path.of(get(
                "folder",
                (user.endsWith(".osnova") ? user.resolveSibling("Osnova") : user.resolve("projects")).toString()));
    }

    /** A file in the user's folder that the workbench can do without; a failure is logged. */
    public static void store(Path file, Disk.Content content) {
        try {
            file.toAbsolutePath().getParent().toFile().mkdirs();
            Disk.write(file, content);
        } catch (Refusal refusal) {
            ILog.of(Settings.class).warn(file + ": " + refusal.getMessage());
        }
    }
}
