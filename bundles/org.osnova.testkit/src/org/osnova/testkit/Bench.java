package org.osnova.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnova.calc.Monitor;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Plugin;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.model.file.Decoded;
import org.osnova.model.file.Disk;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.text.Language;

/** Runs projects without OSGi, with the plug-ins on the class path. */
public final class Bench {

    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");
    private static final Catalogue CATALOGUE = new Catalogue(plugins(), List.of());

    private Bench() {}

    public static Catalogue catalogue() {
        return CATALOGUE;
    }

    /** A project file, such as {@code cases/name.osnova}. Tests may change it through the model's setters. */
    public static Project load(String path) {
        return ProjectFile.load(Path.of(path), CATALOGUE);
    }

    /** A project from JSON in which single quotes stand for double ones, and {@code format} may be left out. */
    public static Project parse(String json) {
        Json.Members project = (Json.Members) Json.parse(json.replace('\'', '"'));
        project.map().putIfAbsent("format", Json.of(ProjectFile.FORMAT));
        return ProjectFile.parse(project.line(), CATALOGUE);
    }

    /** The object with this id in one of the project's lists. */
    public static <T extends Identified> T find(Project project, Class<T> type, String id) {
        return project.eContents().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(object -> id.equals(object.getId()))
                .findFirst()
                .orElseThrow();
    }

    /** Solves one analysis, recording its working. */
    public static Result run(Project project, String analysis) {
        return run(project, find(project, Analysis.class, analysis), true);
    }

    static Result run(Project project, Analysis analysis, boolean recording) {
        return new Engine(CATALOGUE)
                .results(CATALOGUE.survey(project), List.of(analysis), recording, Monitor.NONE)
                .get(0);
    }

    /** The result's messages in English, one a line. */
    public static String messages(Result result) {
        return result.messages().stream()
                .map(message -> message.text().plain(Language.EN))
                .collect(Collectors.joining("\n"));
    }

    /** Reads the component descriptions that the build wrote for OSGi. */
    private static List<Plugin> plugins() {
        Map<String, List<String>> classes = new TreeMap<>();
        for (String entry : System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"))
                .split(File.pathSeparator)) {
            for (String name : components(Path.of(entry))) {
                if (name.contains(".internal.") && !name.startsWith("org.eclipse")) {
                    classes.computeIfAbsent(name.substring(0, name.indexOf(".internal.")), key -> new ArrayList<>())
                            .add(name);
                }
            }
        }
        return classes.entrySet().stream()
                .map(bundle -> new Plugin(
                        bundle.getKey(),
                        () -> bundle.getValue().stream()
                                .distinct()
                                .map(Bench::create)
                                .toList()))
                .toList();
    }

    private static List<String> components(Path entry) {
        if (!entry.toString().endsWith(".jar") || !Files.isRegularFile(entry)) {
            return described(entry.resolve("OSGI-INF"));
        }
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
            return Files.isDirectory(jar.getPath("model")) ? described(jar.getPath("OSGI-INF")) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> described(Path folder) {
        return files(folder, ".xml").stream()
                .flatMap(file -> IMPLEMENTATION.matcher(read(file)).results())
                .map(match -> match.group(1))
                .toList();
    }

    private static Object create(String name) {
        try {
            return Class.forName(name).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    name + " needs to be public, with a public constructor that takes nothing", e);
        }
    }

    /** The files under a folder whose names end so, in order. */
    static List<Path> files(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        return Decoded.of(Disk.read(file)).text();
    }
}
