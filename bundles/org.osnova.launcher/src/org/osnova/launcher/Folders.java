package org.osnova.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The user's folders, the bundles to start, and Equinox's cache. Nothing is ever written to the installation. */
final class Folders {

    private static final Duration KEPT = Duration.ofDays(30);

    /** Settings and added plug-ins: {@code OSNOVA_USER_HOME}, or {@code .osnova} in the home folder. */
    final Path user;

    Folders() {
        Map<String, String> environment = System.getenv();
        String home = File.separatorChar == '/'
                ? environment.getOrDefault("HOME", System.getProperty("user.home"))
                : System.getProperty("user.home");
        user = Path.of(environment.getOrDefault(
                        "OSNOVA_USER_HOME", Path.of(home, ".osnova").toString()))
                .toAbsolutePath();
    }

    /** The installation's bundles, but for those that the user has switched off, and then the user's own. */
    List<Path> bundles(Path plugins) throws IOException {
        List<Path> added = list(user.resolve("plugins"));
        List<Path> bundles = new ArrayList<>(list(plugins).stream()
                .filter(bundle -> {
                    String name = bundle.getFileName().toString().replaceFirst("_\\d+\\..*", "");
                    return !name.equals("org.eclipse.osgi")
                            && !name.equals("org.osnova.launcher")
                            && !added.contains(user.resolve("plugins").resolve(name + ".off"));
                })
                .toList());
        added.stream().filter(file -> file.toString().endsWith(".jar")).forEach(bundles::add);
        return bundles;
    }

    /** Where the cache for exactly these files is, or will be. */
    Path cached(List<Path> bundles) {
        long hash = Runtime.version().feature();
        for (Path bundle : bundles) {
            hash = 1_000_003 * hash
                    + bundle.toString().hashCode()
                    + 31 * bundle.toFile().lastModified()
                    + bundle.toFile().length();
        }
        return user.resolve("cache").resolve(Long.toHexString(hash));
    }

    /** A folder for this process alone, starting from the cache if there is one. */
    Path privateCopy(Path cached) throws IOException {
        File cache = cached.getParent().toFile();
        cache.mkdirs();
        Path own = Files.createDirectories(
                (cache.canWrite() ? cache.toPath() : Path.of(System.getProperty("java.io.tmpdir")))
                        .resolve("osnova-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
        if (!Files.isDirectory(cached)) {
            list(cache.toPath()).stream()
                    .filter(old -> System.currentTimeMillis() - old.toFile().lastModified() > KEPT.toMillis())
                    .forEach(Folders::delete);
            return own;
        }
        try (Stream<Path> files = Files.walk(cached)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, own.resolve(cached.relativize(file)));
            }
        } catch (IOException | UncheckedIOException pruned) {
            list(own).forEach(Folders::delete);
        }
        return own;
    }

    /** A rename either makes the whole cache appear or, if another process was first, fails. */
    static void publish(Path own, Path cached) {
        if (!Files.exists(cached)) {
            own.toFile().renameTo(cached.toFile());
        }
    }

    static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(child -> delete(child.toPath()));
        }
        path.toFile().delete();
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
