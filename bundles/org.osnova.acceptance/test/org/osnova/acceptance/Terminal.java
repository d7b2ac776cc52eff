package org.osnova.acceptance;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osnova.cli.Osnova;
import org.osnova.testkit.Bench;

/** One call of the command line, in this process. */
record Terminal(int status, String out, String err) {

    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path WAREHOUSE = ROOT.resolve("product/examples/warehouse.osnova");

    static Terminal run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words =
                new ArrayList<>(Arrays.stream(arguments).map(Object::toString).toList());
        if (!words.contains("--lang")) {
            words.add("--lang=en");
        }
        int status = Osnova.execute(words, Bench::catalogue, out, err);
        return new Terminal(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The project's files under a folder, without what the build made. */
    static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)
                            && !ROOT.relativize(file).toString().matches(".*/(target|src-gen)/.*"))
                    .sorted()
                    .toList();
        }
    }
}
