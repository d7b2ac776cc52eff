package org.osnova.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox for the command line or the workbench. Eclipse's own launcher is not used: it takes some of the user's options for itself,
 * and it shares one configuration folder between processes, which then race. Here each process has a private copy of a cached one.
 */
public final class Main {

    private static final Set<String> COMMANDS =
            Set.of("run", "report", "draw", "import", "export", "sweep", "methods", "schema", "plugin");
    private static final Pattern WINDOW_ONLY = Pattern.compile(
            ".*[._](ui|workbench|swt|jface|e4|nebula|batik|icu|jna|help|databinding|eclipse\\.collections|collections\\.link|jsvg|nl|urischeme)[._].*");

    private Main() {}

    public static void main(String[] arguments) {
        int status = 2;
        try {
            status = start(List.of(arguments));
        } catch (Exception e) {
            System.err.println("Osnova could not start: " + e);
        }
        System.exit(status);
    }

    private static int start(List<String> arguments) throws Exception {
        Path plugins = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        Folders folders = new Folders();
        boolean window = opensWindow(arguments);
        if (window
                && System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
            System.err.println("The workbench needs a display. For the command line, see: osnova --help");
            return 2;
        }
        List<Path> bundles = folders.bundles(plugins).stream()
                .filter(bundle -> window
                        || !WINDOW_ONLY.matcher(bundle.getFileName().toString()).matches())
                .toList();
        IntStream.range(0, arguments.size()).forEach(i -> System.setProperty("osnova.argument." + i, arguments.get(i)));
        System.setProperty("osnova.install", plugins.getParent().toString());
        System.setProperty("osnova.user", folders.user.toString());
        System.setProperty("java.awt.headless", "true");
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        Path cached = folders.cached(bundles);
        Path own = folders.privateCopy(cached);
        configure(plugins.getParent(), own, bundles);
        if (window) {
            System.setProperty("eclipse.product", "org.osnova.workbench.product");
            System.setProperty("osgi.instance.area", "file:" + folders.user.resolve("workspace") + "/");
            System.setProperty("osgi.nl", language(arguments, folders));
        } else {
            System.setProperty("eclipse.application", "org.osnova.cli.application");
            System.setProperty("osgi.instance.area", "@none");
        }
        try {
            EclipseStarter.startup(new String[0], null);
            int status = EclipseStarter.run(null) instanceof Integer code ? code : 0;
            // Stopping the framework writes its cache; a command that has one already can skip that.
            if (window || !Files.exists(cached)) {
                EclipseStarter.shutdown();
                Folders.publish(own, cached);
            }
            return status;
        } finally {
            Folders.delete(own);
        }
    }

    private static void configure(Path install, Path configuration, List<Path> bundles) {
        System.setProperty("osgi.install.area", "file:" + install + "/");
        System.setProperty("osgi.configuration.area", "file:" + configuration + "/");
        System.setProperty("osgi.bundles", bundles.stream().map(Main::entry).collect(Collectors.joining(",")));
        System.setProperty("osgi.noShutdown", "true");
        System.setProperty("osgi.locking", "none");
        System.setProperty("osgi.user.area", "@none");
        System.setProperty("osgi.compatibility.bootdelegation", "true");
        System.setProperty("eclipse.stateSaveDelayInterval", "-1");
    }

    private static String entry(Path bundle) {
        String name = bundle.getFileName().toString();
        boolean early = Stream.of("org.apache.felix.scr_", "org.eclipse.equinox.common_", "org.eclipse.equinox.event_")
                .anyMatch(name::startsWith);
        // Paths within the installation are relative to it, so that a comma or an @ in its own path does no harm.
        Path install = Path.of(System.getProperty("osnova.install"));
        return "reference:file:" + (bundle.startsWith(install) ? name : bundle)
                + (early ? "@2:start" : name.startsWith("org.eclipse.core.runtime_") ? "@4:start" : "@4");
    }

    private static boolean opensWindow(List<String> arguments) {
        List<String> rest = new ArrayList<>(arguments);
        int option = rest.indexOf("--lang");
        if (option >= 0 && option + 1 < rest.size()) {
            rest.subList(option, option + 2).clear();
        }
        rest.removeIf(argument -> argument.startsWith("--lang="));
        return rest.stream().noneMatch(COMMANDS::contains)
                && rest.stream().allMatch(argument -> argument.endsWith(".osnova") || new File(argument).isFile());
    }

    private static String language(List<String> arguments, Folders folders) throws IOException {
        Matcher asked = Pattern.compile("--lang[= ](en|ru)").matcher(String.join(" ", arguments));
        Path chosen = folders.user.resolve("language");
        String language = asked.find()
                ? asked.group(1)
                : Files.isRegularFile(chosen)
                        ? Files.readString(chosen).strip()
                        : Locale.getDefault().getLanguage();
        return language.equals("ru") ? "ru" : "en";
    }
}
