package org.osnova.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.osnova.calc.engine.Method;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.testkit.Bench;

/**
 * Holds the promise that a program written against a release keeps working. {@code releng/api/} lists what has been promised, a line
 * an item. A line may never go; {@code -Dosnova.record=true} adds the lines of whatever is new.
 */
class ApiTest {

    private static void holds(String name, Set<String> present) throws IOException {
        Path file = Terminal.ROOT.resolve("releng/api").resolve(name);
        SortedSet<String> promised = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        assertEquals(
                List.of(),
                promised.stream()
                        .filter(line -> !present.contains(line))
                        .limit(30)
                        .toList(),
                "promised, and now gone");
        if (Boolean.getBoolean("osnova.record") && promised.addAll(present)) {
            Files.write(file, promised);
        }
        assertEquals(
                List.of(),
                present.stream()
                        .filter(line -> !promised.contains(line))
                        .limit(30)
                        .toList(),
                "new, and not yet recorded");
    }

    @Test
    void exportedPackages() throws Exception {
        Set<String> members = new TreeSet<>();
        for (Path manifest : Terminal.files("bundles", "META-INF/MANIFEST.MF")) {
            Path bundle = manifest.getParent().getParent();
            String exports = Objects.toString(
                    new Manifest(Files.newInputStream(manifest))
                            .getMainAttributes()
                            .getValue("Export-Package"),
                    "");
            for (String clause : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
                if (!clause.isBlank() && !clause.contains("x-friends") && !clause.contains("x-internal")) {
                    assertTrue(clause.contains("version="), clause);
                    describe(bundle, clause.split(";")[0].strip(), members);
                }
            }
        }
        holds("java.txt", members);
    }

    /** The generated packages are covered by the file's keys, from which they are made. */
    private static void describe(Path bundle, String name, Set<String> members) throws Exception {
        File[] sources = bundle.resolve("src")
                .resolve(name.replace('.', '/'))
                .toFile()
                .listFiles((folder, file) -> file.matches("[A-Z].*\\.java"));
        members.add("package " + name);
        for (File source : sources == null ? new File[0] : sources) {
            Class<?> type = Class.forName(
                    name + "." + source.getName().replace(".java", ""), false, ApiTest.class.getClassLoader());
            if (Modifier.isPublic(type.getModifiers())) {
                assertTrue(
                        Files.readString(source.toPath()).matches("(?s).*\\*/\\s*(@\\w+\\s*)*public .*"),
                        "Javadoc of " + type);
            }
            describe(type, members);
        }
    }

    private static void describe(Class<?> type, Set<String> members) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                                .contains(member.getName())
                        || !type.isRecord() && !type.isEnum())
                .forEach(member -> members.add(type.getName().replace("org.osnova.", "") + ": "
                        + member.toString()
                                .replaceAll("public |final |default |synchronized |\\b([a-z\\d]+\\.)+(?=[A-Z])", "")));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> describe(nested, members));
    }

    @Test
    void keysOfTheFileAndOfTheResults() throws IOException {
        Set<String> keys = new TreeSet<>();
        Stream.of(ModelPackage.Literals.PROJECT, ModelPackage.Literals.FOOTING, ModelPackage.Literals.PILE_FOUNDATION)
                .forEach(type -> describe(type, Names.tag(type), keys));
        Bench.catalogue().traits().forEach(trait -> describe(trait, "trait:" + Names.tag(trait), keys));
        for (Method method : Bench.catalogue().methods()) {
            describe(method.type(), method.id(), keys);
            method.outputs()
                    .forEach(output -> keys.add((method.id() + " gives " + output.key() + " "
                                    + output.unit().symbol())
                            .strip()));
        }
        Pattern.compile("\"(\\w+)\":")
                .matcher(Terminal.run("run", "--json", "--advice", Terminal.WAREHOUSE)
                        .out()
                        .replaceAll("\"values\": \\{[^}]*}", "\"values\":"))
                .results()
                .forEach(key -> keys.add("result " + key.group(1)));
        holds("keys.txt", keys);
    }

    private static void describe(EClass type, String path, Set<String> keys) {
        keys.add(path);
        for (Field field : Method.inputs(type)) {
            keys.add((path + "." + field.key() + " " + field.kind() + (field.isMany() ? "[] " : " ")
                                    + field.unit().symbol())
                            .strip()
                    + field.defaultValue().map(value -> " = " + value).orElse(""));
            field.choices().forEach(word -> keys.add(path + "." + field.key() + " may be " + word.getLiteral()));
            if (field.kind() == Field.Kind.OBJECT && !((EClass) field.feature().getEType()).isAbstract()) {
                describe((EClass) field.feature().getEType(), path + "." + field.key(), keys);
            }
        }
    }

    @Test
    void commandsOptionsAndExtensionPoints() throws IOException {
        Set<String> lines = new TreeSet<>();
        for (String command : List.of(
                "run",
                "report",
                "draw",
                "import",
                "export",
                "sweep",
                "methods",
                "schema",
                "plugin new",
                "plugin build",
                "plugin install",
                "plugin list",
                "plugin remove")) {
            Terminal help = Terminal.run((Object[]) (command + " --help").split(" "));
            assertEquals(0, help.status(), help.err());
            Pattern.compile("(?m)^ {2,6}(-\\w, )?(--[\\w-]+)")
                    .matcher(help.out())
                    .results()
                    .forEach(option ->
                            lines.add("osnova " + command + " " + option.group().strip()));
        }
        for (Path schema : Terminal.files("bundles", ".exsd")) {
            Pattern.compile("<(element|attribute) name=\"(\\w+)\"")
                    .matcher(Files.readString(schema))
                    .results()
                    .forEach(part -> lines.add(schema.getFileName() + " " + part.group(1) + " " + part.group(2)));
        }
        holds("commands.txt", lines);
    }
}
