package org.osnova.calc.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnova.calc.Solver;
import org.osnova.model.file.Disk;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Adds plug-ins to the user's own folder and takes them out. A change takes effect at the next start. */
public final class PluginFolder {

    /** Where a plug-in comes from. */
    public enum Origin implements Text {
        PRODUCT,
        USER,
        SWITCHED_OFF;

        @Override
        public List<Span> spans(Language language) {
            return WORDS.text("origin." + name()).spans(language);
        }
    }

    /** A plug-in, and what is wrong with it. */
    public record Entry(String name, String version, Origin origin, Optional<Text> fault) {}

    private record Jar(Path file, String name, String version, boolean solves, List<String> requires) {
        String id() {
            return name.substring(name.lastIndexOf('.') + 1);
        }
    }

    /** To be shown whenever a plug-in is installed. */
    public static final Text CAUTION = Messages.of(Solver.class).text("plugin.caution");

    private static final Messages WORDS = Messages.of(Solver.class);

    private final Path product = Installed.home().resolve("plugins");
    private final Path own = Installed.userFolder().resolve("plugins");

    /** The product's methods and everything that the user has added. */
    public List<Entry> list() {
        List<Entry> entries = new ArrayList<>();
        jars(product).stream()
                .filter(Jar::solves)
                .forEach(jar ->
                        entries.add(entry(jar, Files.exists(marker(jar.name)) ? Origin.SWITCHED_OFF : Origin.PRODUCT)));
        for (Path file : files(own)) {
            entries.add(read(file)
                    .map(jar -> entry(jar, Origin.USER))
                    .orElse(new Entry(
                            file.getFileName().toString(),
                            "",
                            Origin.USER,
                            Optional.of(WORDS.text("plugin.notABundle", file)))));
        }
        return entries;
    }

    private static Entry entry(Jar jar, Origin origin) {
        return new Entry(
                jar.name,
                jar.version,
                origin,
                Arrays.stream(Installed.framework().getBundles())
                        .filter(bundle -> jar.name.equals(bundle.getSymbolicName()))
                        .findFirst()
                        .flatMap(Installed::fault));
    }

    /**
     * Installs a jar, or what an update site (a folder or its zip) holds and the product lacks. The name of one of the product's own
     * plug-ins switches it on again. Nothing is installed if any of it is refused.
     *
     * @return the names installed
     */
    public List<String> install(Path source) {
        if (source.getNameCount() == 1 && marker(source.toString()).toFile().delete()) {
            return List.of(source.toString());
        }
        if (!Files.exists(source)) {
            throw new Refusal(Text.concat(source, ": ", Names.WORDS.text("noSuchFile")));
        }
        if (!source.toString().endsWith(".zip")) {
            return install(
                    source,
                    Files.isDirectory(source)
                            ? site(source)
                            : List.of(read(source)
                                    .orElseThrow(() -> new Refusal(WORDS.text("plugin.notABundle", source)))));
        }
        try (FileSystem zip = FileSystems.newFileSystem(source)) {
            return install(source, site(zip.getPath("/")));
        } catch (IOException | ProviderNotFoundException e) {
            throw new Refusal(WORDS.text("plugin.notABundle", source));
        }
    }

    /** A site may hold libraries for other systems, so only its plug-ins and what they require are taken. */
    private List<Jar> site(Path folder) {
        List<Jar> all = jars(Files.isDirectory(folder.resolve("plugins")) ? folder.resolve("plugins") : folder);
        Set<String> wanted =
                all.stream().filter(Jar::solves).map(Jar::name).collect(Collectors.toCollection(HashSet::new));
        Set<String> present = jars(product).stream()
                .map(Jar::name)
                .filter(name -> !Files.exists(marker(name)))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(jar -> !present.contains(jar.name)
                        && (wanted.contains(jar.name) || !jar.name.startsWith("org.eclipse.")))
                .toList();
    }

    private List<String> install(Path source, List<Jar> added) {
        if (added.isEmpty()) {
            throw new Refusal(WORDS.text("plugin.nothingNew", source));
        }
        List<Jar> shipped = jars(product);
        List<Jar> all =
                Stream.of(shipped, jars(own), added).flatMap(List::stream).toList();
        for (Jar jar : added) {
            Optional<Jar> rival = all.stream()
                    .filter(other -> other.name.equals(jar.name)
                            ? shipped.contains(other) && !Files.exists(marker(jar.name))
                            : jar.solves && other.solves && other.id().equals(jar.id()))
                    .findFirst();
            if (rival.isPresent()) {
                throw new Refusal(WORDS.text("plugin.taken", jar.name, jar.id(), rival.get().name));
            }
            List<String> missing = jar.requires.stream()
                    .filter(name -> all.stream().noneMatch(other -> other.name.equals(name)))
                    .toList();
            if (!missing.isEmpty()) {
                throw new Refusal(WORDS.text("plugin.needs", jar.name, missing));
            }
        }
        own.toFile().mkdirs();
        for (Jar jar : added) {
            if (!marker(jar.name).toFile().delete()) {
                Disk.write(own.resolve(jar.name + ".jar"), out -> Files.copy(jar.file, out));
            }
        }
        return added.stream().map(Jar::name).toList();
    }

    /**
     * Deletes a plug-in that the user added, or switches one of the product's off for this user; its editor twin goes with it.
     *
     * @param name the bundle's name, or the first part of its methods' ids
     * @return the bundle's name
     */
    public String remove(String name) {
        Entry entry = list().stream()
                .filter(each -> each.origin != Origin.SWITCHED_OFF
                        && (each.name.equals(name) || each.name.endsWith("." + name)))
                .reduce((first, later) -> later)
                .orElseThrow(() -> new Refusal(WORDS.text("plugin.unknown", name)));
        own.toFile().mkdirs();
        if (entry.origin == Origin.PRODUCT) {
            Disk.write(marker(entry.name), out -> {});
        }
        for (Path file : files(own)) {
            String found = read(file).map(Jar::name).orElse(file.getFileName().toString());
            if ((found.equals(entry.name) || found.equals(entry.name + ".ui"))
                    && !file.toFile().delete()) {
                throw new Refusal(Text.concat(file, ": ", Names.WORDS.text("accessDenied")));
            }
        }
        return entry.name;
    }

    private Path marker(String name) {
        return own.resolve(name + ".off");
    }

    private static List<Jar> jars(Path folder) {
        return files(folder).stream().flatMap(file -> read(file).stream()).toList();
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static Optional<Jar> read(Path file) {
        try (FileSystem jar = FileSystems.newFileSystem(file);
                InputStream in = Files.newInputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            String name = Objects.toString(headers.getValue("Bundle-SymbolicName"), "")
                    .split(";")[0]
                    .strip();
            String required =
                    Objects.toString(headers.getValue("Require-Bundle"), "").replaceAll("\"[^\"]*\"", "");
            List<String> requires = Arrays.stream(required.split(","))
                    .filter(clause -> !clause.isBlank() && !clause.contains("optional"))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
            boolean solves = headers.getValue("Service-Component") != null
                    && (required + headers.getValue("Import-Package")).contains("org.osnova.calc");
            return name.matches("\\w[\\w.-]*")
                    ? Optional.of(new Jar(
                            file, name, Objects.toString(headers.getValue("Bundle-Version"), ""), solves, requires))
                    : Optional.empty();
        } catch (IOException | ProviderNotFoundException notAJar) {
            return Optional.empty();
        }
    }
}
