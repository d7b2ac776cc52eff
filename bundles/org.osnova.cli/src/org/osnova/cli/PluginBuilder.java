package org.osnova.cli;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnova.calc.SoilSource;
import org.osnova.calc.Solver;
import org.osnova.calc.engine.Installed;
import org.osnova.model.file.Migration;
import org.osnova.text.Refusal;

/** Builds a plug-in's folder against this installation, with a JDK alone: generates its model, compiles it, packs it and audits it. */
final class PluginBuilder {

    private static final Pattern COMPONENT =
            Pattern.compile("(?s)@Component\\b.*?\\bclass\\s+\\w+[^{]*?\\bimplements\\s+(\\w+)");
    private static final Map<String, Class<?>> SERVICES =
            Map.of("Solver", Solver.class, "SoilSource", SoilSource.class, "Migration", Migration.class);

    private final Path folder;
    private final Path target;
    private final Path classes;
    private final Path sdk = Installed.home().resolve("sdk");
    private final List<Path> installed;

    PluginBuilder(Path folder) throws IOException {
        this.folder = folder;
        this.target = folder.resolve("target");
        this.classes = target.resolve("classes");
        this.installed = new ArrayList<>(files(Installed.home().resolve("plugins"), ".jar"));
    }

    /** The jar; empty if a step failed, which has then said why. */
    Optional<Path> build() throws IOException, InterruptedException {
        if (!Files.isRegularFile(folder.resolve(JarFile.MANIFEST_NAME))) {
            throw new Refusal(Osnova.text("plugin.noManifest", folder));
        }
        if (java.util.spi.ToolProvider.findFirst("javac").isEmpty()) {
            throw new Refusal(Osnova.text("plugin.noCompiler"));
        }
        Manifest manifest = new Manifest(new ByteArrayInputStream(
                (Files.readString(folder.resolve(JarFile.MANIFEST_NAME)) + "\n").getBytes(StandardCharsets.UTF_8)));
        String name = Objects.toString(manifest.getMainAttributes().getValue("Bundle-SymbolicName"), "")
                .split(";")[0]
                .strip();
        files(Installed.userFolder().resolve("plugins"), ".jar").stream()
                .filter(jar -> !jar.endsWith(name + ".jar"))
                .forEach(installed::add);
        for (Path stale : List.of(classes, folder.resolve("src-gen"))) {
            for (Path file : files(stale, "")) {
                Files.delete(file);
            }
        }
        boolean hasModel = Files.isDirectory(folder.resolve("model"));
        if (hasModel && !generate() || !compile()) {
            return Optional.empty();
        }
        Path jar = target.resolve(name + "-" + manifest.getMainAttributes().getValue("Bundle-Version") + ".jar");
        pack(manifest, jar);
        if (hasModel
                && !java(List.of(
                        "-cp",
                        path(Stream.concat(Stream.of(jar), installed.stream())),
                        "org.osnova.testkit.Audit",
                        name))) {
            Files.delete(jar);
            return Optional.empty();
        }
        return Optional.of(jar);
    }

    private boolean generate() throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "-cp",
                path(Stream.concat(files(sdk, ".jar").stream(), installed.stream())),
                sdk.resolve("GenerateEmf.java").toString(),
                folder.toString()));
        installed.forEach(jar -> arguments.add(jar.toString()));
        return java(arguments);
    }

    private boolean compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                "17",
                "-g",
                "-nowarn",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                path(Stream.concat(installed.stream(), files(sdk, ".jar").stream()))));
        for (String root : List.of("src", "src-gen")) {
            files(folder.resolve(root), ".java").forEach(source -> arguments.add(source.toString()));
        }
        return java.util.spi.ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.err, System.err, arguments.toArray(String[]::new))
                == 0;
    }

    private void pack(Manifest manifest, Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path file : files(classes, "")) {
            entries.put(entry(classes, file), Files.readAllBytes(file));
        }
        for (Path file : Stream.concat(
                        files(folder.resolve("model"), "").stream(), files(folder.resolve("plugin.xml"), "").stream())
                .toList()) {
            entries.put(entry(folder, file), Files.readAllBytes(file));
        }
        for (Path file : files(folder.resolve("src"), "")) {
            String entry = entry(folder.resolve("src"), file);
            if (entry.endsWith(".java")) {
                describe(entry.replaceFirst("\\.java$", "").replace('/', '.'), Files.readString(file), entries);
            } else {
                entries.put(entry, Files.readAllBytes(file));
            }
        }
        if (entries.keySet().stream().anyMatch(entry -> entry.startsWith("OSGI-INF/"))) {
            manifest.getMainAttributes().putValue("Service-Component", "OSGI-INF/*.xml");
        }
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    /** The description by which OSGi registers a class marked {@code @Component} as a service. */
    private static void describe(String type, String source, Map<String, byte[]> entries) {
        Matcher component = COMPONENT.matcher(source);
        if (component.find() && SERVICES.containsKey(component.group(1))) {
            String xml =
                    "<scr:component xmlns:scr=\"http://www.osgi.org/xmlns/scr/v1.3.0\" name=\"%1$s\"><service><provide interface=\"%2$s\"/></service><implementation class=\"%1$s\"/></scr:component>\n";
            entries.put(
                    "OSGI-INF/" + type + ".xml",
                    xml.formatted(type, SERVICES.get(component.group(1)).getName())
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    private boolean java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getInputStream().transferTo(System.err);
        return process.waitFor() == 0;
    }

    private static String entry(Path root, Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    private static String path(Stream<Path> jars) {
        return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<Path> files(Path root, String ending) throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
