package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osnova.calc.engine.Method;
import org.osnova.model.file.Disk;
import org.osnova.testkit.Bench;

class ArchitectureTest {

    /** A bundle may use only those of a lower layer. Methods stand on calc, and their twins on the workbench. */
    private static final List<String> LAYERS =
            List.of("text", "geotech|figure|model", "calc", "report|exchange|testkit", "cli|workbench");

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> bundle.matches("org\\.osnova\\.(" + LAYERS.get(i) + ")"))
                .findFirst()
                .orElse(-1);
    }

    private static String bundle(Path file) {
        return Terminal.ROOT.relativize(file).getName(1).toString();
    }

    private static List<Path> shipped(String ending) throws IOException {
        return Terminal.files("bundles", ending).stream()
                .filter(file -> !file.toString().matches(".*(/test/|\\.tests/|\\.acceptance/).*"))
                .toList();
    }

    @Test
    void importsRunOneWay() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path file : shipped(".java")) {
            String own = bundle(file);
            boolean method = own.startsWith("org.osnova.method.");
            for (MatchResult found : Pattern.compile("(?m)^import (?:static )?((org\\.\\w+\\.\\w+)[\\w.]*)")
                    .matcher(Files.readString(file))
                    .results()
                    .toList()) {
                String type = found.group(1);
                String other = found.group(2);
                boolean window = own.endsWith(".ui") || own.endsWith(".workbench");
                boolean allowed = !type.startsWith("org.osnova.") || type.startsWith(own + ".")
                        ? (window || !type.matches("org\\.eclipse\\.(swt|jface|ui)\\..*"))
                                && !(own.matches(".*\\.(text|geotech|figure)")
                                        && type.matches("org\\.eclipse\\.(?!jdt).*"))
                        : method
                                ? other.equals("org.osnova.method")
                                        || (layer(other) <= 2 || window && other.endsWith(".workbench"))
                                                && !type.matches(".*\\.(engine|internal|paper)\\..*")
                                : layer(other) >= 0 && layer(other) < layer(own);
                if (!allowed) {
                    faults.add(own + " imports " + type);
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void noPlatformBundleNamesAMethod() throws IOException {
        Pattern ids = Pattern.compile("org\\.osnova\\.method\\.|"
                + Bench.catalogue().methods().stream()
                        .map(Method::id)
                        .filter(id -> !id.startsWith("soil."))
                        .map(id -> Pattern.quote('"' + id + '"'))
                        .collect(Collectors.joining("|"))
                + "|\"soil\\.(classify|tabulated|summary|statistics|shearStatistics)\"");
        for (Path file : Stream.of(shipped(".java"), shipped(".MF"), shipped(".properties"))
                .flatMap(List::stream)
                .filter(file -> layer(bundle(file)) >= 0)
                .toList()) {
            assertFalse(ids.matcher(Files.readString(file)).find(), file.toString());
        }
    }

    @Test
    void everyMessageIsInBothLanguages() throws IOException {
        Function<Path, Map<String, Set<String>>> placeholders =
                file -> new String(Disk.read(file), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains(" = "))
                        .collect(Collectors.toMap(
                                line -> line.split(" = ")[0],
                                line -> Pattern.compile("(?<![_^])\\{\\d}")
                                        .matcher(line)
                                        .results()
                                        .map(MatchResult::group)
                                        .collect(Collectors.toSet())));
        for (Path file : shipped("messages.properties")) {
            assertEquals(
                    placeholders.apply(file),
                    placeholders.apply(file.resolveSibling("messages_ru.properties")),
                    file.toString());
        }
    }

    @Test
    void everyKeyThatThePlatformNamesHasAMessage() throws IOException {
        Map<String, String> own = new HashMap<>();
        for (Path file : shipped("messages.properties")) {
            own.put(bundle(file), "\n" + Files.readString(file));
        }
        List<String> missing = new ArrayList<>();
        for (Path file : shipped(".java").stream()
                .filter(source -> layer(bundle(source)) >= 0)
                .toList()) {
            String known =
                    own.getOrDefault(bundle(file), "") + own.get("org.osnova.calc") + own.get("org.osnova.model");
            Pattern.compile(
                            "(?:(?:WORDS|Words|Osnova|sheet)\\s*\\.(?:text|get|say|table|warn)\\(|Look\\.(?:button|item|search)\\(\\s*\\w+,\\s*(?:SWT\\.\\w+,\\s*)?|\\.column\\((?!\"\\w+\\.\\w+\", \\w+\\)))\\s*\"([\\w.]+)\"[,)]")
                    .matcher(Files.readString(file))
                    .results()
                    .map(found -> found.group(1))
                    .filter(key -> !known.contains("\n" + key + " = "))
                    .forEach(key -> missing.add(file.getFileName() + ": " + key));
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void everyPluginIsInAFeatureAndHasItsExampleAndItsPages() throws IOException {
        StringBuilder features = new StringBuilder();
        for (Path file : Terminal.files("features", "feature.xml")) {
            features.append(Files.readString(file));
        }
        for (Path manifest : shipped("MANIFEST.MF")) {
            assertTrue(features.indexOf('"' + bundle(manifest) + '"') >= 0, bundle(manifest));
        }
        for (Path model : shipped(".ecore").stream()
                .filter(file -> bundle(file).contains(".method."))
                .toList()) {
            String plugin = model.getFileName().toString().replace(".ecore", "");
            Stream.of("product/examples/%s.osnova", "docs/methods/%s.md", "docs/methods/ru/%s.md")
                    .forEach(path -> assertTrue(
                            Files.exists(Terminal.ROOT.resolve(path.formatted(plugin))), path.formatted(plugin)));
            assertTrue(
                    Bench.catalogue().methods().stream()
                            .anyMatch(method -> method.bundle().equals(bundle(model))),
                    plugin + " must be in this bundle's manifest");
            assertTrue(
                    Files.readString(model.resolveSibling(plugin + ".genmodel"))
                            .contains("binaryCompatibleReflectiveMethods=\"true\""),
                    plugin);
        }
    }
}
