package org.osnova.calc.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osnova.calc.SoilSource;
import org.osnova.calc.Solver;
import org.osnova.model.file.Migration;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** What the running product holds. The launcher passes on its arguments and folders as system properties. */
public final class Installed {

    private static final Messages WORDS = Messages.of(Solver.class);

    private Installed() {}

    /** The user's arguments. They do not go through Equinox, which would take some for itself. */
    public static List<String> arguments() {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> System.getProperty("osnova.argument." + i))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    /** The installation's folder, which may be read-only. */
    public static Path home() {
        return Path.of(System.getProperty("osnova.install", ""));
    }

    /** The user's own folder, for settings and added plug-ins. */
    public static Path userFolder() {
        return Path.of(System.getProperty("osnova.user", ""));
    }

    /** The product's version, such as 1.0.0. */
    public static String version() {
        return FrameworkUtil.getBundle(Installed.class).getVersion().toString().replaceFirst("\\.[^.]*$", "");
    }

    static BundleContext framework() {
        return FrameworkUtil.getBundle(Installed.class)
                .adapt(BundleWiring.class)
                .getRequiredWires("osgi.ee")
                .get(0)
                .getProvider()
                .getBundle()
                .getBundleContext();
    }

    /** The services of every bundle, the product's own first. No plug-in's classes are loaded yet. */
    public static Catalogue catalogue() {
        BundleContext context = framework();
        List<String> contracts = List.of(Solver.class.getName(), SoilSource.class.getName(), Migration.class.getName());
        List<Plugin> plugins = new ArrayList<>();
        List<Text> faults = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            List<ServiceReference<?>> references = Stream.ofNullable(bundle.getRegisteredServices())
                    .flatMap(Arrays::stream)
                    .filter(reference -> Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS))
                            .anyMatch(contracts::contains))
                    .toList();
            if (!references.isEmpty()) {
                plugins.add(new Plugin(
                        bundle.getSymbolicName(),
                        () -> references.stream()
                                .map(reference -> service(context, reference))
                                .toList()));
            }
            fault(bundle).ifPresent(faults::add);
        }
        return new Catalogue(plugins, faults);
    }

    /** Why a bundle does not resolve, in the framework's words, which it gives only when asked to start it. */
    static Optional<Text> fault(Bundle bundle) {
        if (bundle.getState() != Bundle.INSTALLED || bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null) {
            return Optional.empty();
        }
        try {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            return Optional.empty();
        } catch (BundleException e) {
            return Optional.of(WORDS.text(
                    "notResolved",
                    bundle.getSymbolicName(),
                    e.getMessage().replaceFirst("^[^\n]*\n", "").strip().replaceAll("\\s+", " ")));
        }
    }

    private static Object service(BundleContext context, ServiceReference<?> reference) {
        return Objects.requireNonNull(
                context.getService(reference), () -> reference.getProperty("component.name") + " could not be created");
    }
}
