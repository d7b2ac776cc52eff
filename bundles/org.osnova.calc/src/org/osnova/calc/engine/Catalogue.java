package org.osnova.calc.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osnova.calc.SoilSource;
import org.osnova.calc.Solver;
import org.osnova.calc.Survey;
import org.osnova.model.Analysis;
import org.osnova.model.Project;
import org.osnova.model.UnknownAnalysis;
import org.osnova.model.file.Migration;
import org.osnova.model.file.Vocabulary;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** The installed methods and soil traits. */
public final class Catalogue implements Vocabulary {

    private static final Messages WORDS = Messages.of(Solver.class);

    private final Map<String, Plugin> plugins = new LinkedHashMap<>();
    private final List<Text> rejections;

    /**
     * @param candidates in order of precedence: of two with one id, the first stands
     * @param faults what is already known to be wrong with other plug-ins
     */
    public Catalogue(List<Plugin> candidates, List<Text> faults) {
        rejections = new ArrayList<>(faults);
        for (Plugin plugin : candidates) {
            Plugin first = plugins.putIfAbsent(plugin.id(), plugin);
            if (first != null) {
                rejections.add(WORDS.text("takenId", plugin.bundle(), plugin.id(), first.bundle()));
            }
        }
    }

    /** Every method, by plug-in and in the order of its model. It loads every plug-in. */
    public List<Method> methods() {
        return plugins.values().parallelStream()
                .sorted(Comparator.comparing(Plugin::id))
                .flatMap(plugin -> plugin.contents().methods().stream())
                .toList();
    }

    /** The methods by family, the platform's families first and in its order. */
    public Map<Text, List<Method>> families() {
        List<String> order = List.of(WORDS.text("families").plain(Language.EN).split(" "));
        return methods().stream()
                .sorted(Comparator.comparingInt(
                        method -> order.contains(method.family()) ? order.indexOf(method.family()) : order.size()))
                .collect(Collectors.collectingAndThen(
                        Collectors.groupingBy(
                                method -> method.familyName().plain(Language.EN),
                                LinkedHashMap::new,
                                Collectors.toList()),
                        byName -> {
                            Map<Text, List<Method>> families = new LinkedHashMap<>();
                            byName.values()
                                    .forEach(methods ->
                                            families.put(methods.get(0).familyName(), methods));
                            return families;
                        }));
    }

    public Optional<Method> method(String id) {
        return Optional.ofNullable(plugins.get(id.split("\\.", 2)[0]))
                .flatMap(plugin -> plugin.contents().methods().stream()
                        .filter(method -> method.id().equals(id))
                        .findFirst());
    }

    /** Empty for an analysis whose plug-in is not installed. */
    public Optional<Method> method(Analysis analysis) {
        return analysis instanceof UnknownAnalysis ? Optional.empty() : method(Names.tag(analysis));
    }

    /** The name of the analysis's method, or its id if it is not installed. */
    public Text title(Analysis analysis) {
        return method(analysis).map(Method::title).orElse(Text.of(Names.tag(analysis)));
    }

    public List<EClass> traits() {
        return plugins.values().stream()
                .flatMap(plugin -> plugin.contents().traits().stream())
                .toList();
    }

    /** Why plug-ins are not working, as far as is known without loading more of them. */
    public List<Text> faults() {
        List<Text> faults = new ArrayList<>(rejections);
        Map<String, String> owners = new HashMap<>();
        for (Plugin plugin : plugins.values().stream().filter(Plugin::isLoaded).toList()) {
            faults.addAll(plugin.contents().faults());
            for (EClass trait : plugin.contents().traits()) {
                String first = owners.putIfAbsent(Names.tag(trait), plugin.bundle());
                if (first != null) {
                    faults.add(WORDS.text("takenId", plugin.bundle(), Names.tag(trait), first));
                }
            }
        }
        return faults;
    }

    @Override
    public Optional<EClass> analysis(String method) {
        return method(method).map(Method::type);
    }

    @Override
    public Optional<EClass> trait(String kind) {
        for (Plugin plugin : plugins.values()) {
            for (EClass trait : plugin.contents().traits()) {
                if (Names.tag(trait).equals(kind)) {
                    return Optional.of(trait);
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Migration> migration(EClass type) {
        return services(type, Migration.class).findFirst();
    }

    /** The project's ground, completed by the plug-ins whose traits its soils have. */
    public Survey survey(Project project) {
        return new Survey(
                project,
                soil -> soil.getTraits().stream()
                        .flatMap(trait -> services(trait.eClass(), SoilSource.class))
                        .distinct()
                        .toList());
    }

    private <T> Stream<T> services(EClass owned, Class<T> type) {
        return Stream.ofNullable(plugins.get(owned.getEPackage().getName()))
                .flatMap(plugin -> plugin.contents().services().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Why the analysis has no method. */
    Text absence(Analysis analysis) {
        String id = Names.tag(analysis);
        String plugin = id.split("\\.", 2)[0];
        if (id.isEmpty()) {
            return Names.WORDS.text("required");
        }
        if (method(id).isPresent()) {
            return WORDS.text("otherVersion", id, plugin);
        }
        return Text.concat(
                WORDS.text(plugins.containsKey(plugin) ? "noSuchMethod" : "notInstalled", id, plugin),
                Names.suggestion(id, methods().stream().map(Method::id).toList()));
    }
}
