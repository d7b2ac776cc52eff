package org.osnova.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.Element;
import org.osnova.model.Identified;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Unread;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Refusal;

/** Turns JSON into the model. What cannot be read stays on its object as {@link Unread}, to be reported and written back. */
final class ProjectReader {

    static final String MODEL_VERSION = "modelVersion";

    private record Link(Element owner, Field field, Json ids) {}

    private final Vocabulary vocabulary;
    private final List<Link> links = new ArrayList<>();

    private ProjectReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static Project read(Json.Members json, Vocabulary vocabulary) {
        ProjectReader reader = new ProjectReader(vocabulary);
        Project project = ModelFactory.eINSTANCE.createProject();
        reader.fill(project, json);
        reader.resolve(project);
        return project;
    }

    private void fill(Element object, Json.Members json) {
        json.map().forEach((key, value) -> {
            Optional<Field> field = Field.find(object.eClass(), key);
            if (field.isEmpty() || value != Json.Constant.NULL && !set(object, field.get(), value)) {
                keep(object, key, value);
            }
        });
    }

    private boolean set(Element object, Field field, Json json) {
        if (field.kind() == Field.Kind.REFERENCE) {
            return links.add(new Link(object, field, json));
        }
        if (!assign(object, field, json, item -> convert(field, item))) {
            return false;
        }
        if (field.isMany() && field.kind() == Field.Kind.OBJECT) {
            Set<String> ids = new HashSet<>();
            for (Object child : field.values(object)) {
                if (child instanceof Identified named && named.getId() != null && !ids.add(named.getId())) {
                    throw new Refusal(Names.WORDS.text("repeatedId", named.getId(), field.key()), named, "id");
                }
            }
        }
        return true;
    }

    private static boolean assign(Element object, Field field, Json json, Function<Json, Optional<?>> conversion) {
        if (!field.isMany()) {
            Optional<?> value = conversion.apply(json);
            value.ifPresent(present -> object.eSet(field.feature(), present));
            return value.isPresent();
        }
        if (!(json instanceof Json.Items items)) {
            return false;
        }
        List<Object> values = new ArrayList<>();
        for (Json item : items.list()) {
            conversion.apply(item).ifPresent(values::add);
        }
        if (values.size() < items.list().size()) {
            return false;
        }
        object.eSet(field.feature(), field.feature().isUnique() ? List.copyOf(new LinkedHashSet<>(values)) : values);
        return true;
    }

    private Optional<?> convert(Field field, Json json) {
        return switch (field.kind()) {
            case NUMBER -> number(json);
            case INTEGER ->
                number(json).filter(value -> value == value.intValue()).map(Double::intValue);
            case BOOLEAN ->
                json == Json.Constant.TRUE || json == Json.Constant.FALSE
                        ? Optional.of(json == Json.Constant.TRUE)
                        : Optional.empty();
            case TEXT -> json instanceof Json.Word word ? Optional.of(word.text()) : Optional.empty();
            case CHOICE ->
                field.choices().stream()
                        .filter(choice -> json.equals(new Json.Word(choice.getLiteral()))
                                || json.equals(new Json.Numeral(choice.getLiteral())))
                        .findFirst();
            case CURVE, POINTS -> pairs(json);
            default ->
                json instanceof Json.Members members
                        ? Optional.of(object((EClass) field.feature().getEType(), members))
                        : Optional.empty();
        };
    }

    private static Optional<Double> number(Json json) {
        return json instanceof Json.Numeral numeral
                ? Optional.of(numeral.value()).filter(Double::isFinite)
                : Optional.empty();
    }

    private static Optional<Pairs> pairs(Json json) {
        if (!(json instanceof Json.Items items)) {
            return Optional.empty();
        }
        List<Pairs.Pair> pairs = new ArrayList<>();
        for (Json item : items.list()) {
            if (!(item instanceof Json.Items pair)
                    || pair.list().size() != 2
                    || pair.list().stream().anyMatch(part -> number(part).isEmpty())) {
                return Optional.empty();
            }
            pairs.add(new Pairs.Pair(
                    number(pair.list().get(0)).get(), number(pair.list().get(1)).get()));
        }
        return Optional.of(new Pairs(pairs));
    }

    private Element object(EClass declared, Json.Members json) {
        Element object;
        if (declared == ModelPackage.Literals.ANALYSIS) {
            object = contributed(json, "method", vocabulary::analysis)
                    .orElseGet(ModelFactory.eINSTANCE::createUnknownAnalysis);
        } else if (declared == ModelPackage.Literals.SOIL_TRAIT) {
            object = contributed(json, "kind", vocabulary::trait).orElseGet(ModelFactory.eINSTANCE::createUnknownTrait);
        } else if (declared == ModelPackage.Literals.FOUNDATION) {
            object = foundation(json);
        } else {
            object = (Element) EcoreUtil.create(declared);
        }
        fill(object, json);
        return object;
    }

    /** Empty when the plug-in is absent, or is older than the one that wrote the object. */
    private Optional<Element> contributed(Json.Members json, String key, Function<String, Optional<EClass>> classes) {
        Optional<EClass> found = json.word(key).flatMap(classes);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int current = Names.version(found.get().getEPackage());
        double written = json.find(MODEL_VERSION)
                .map(version -> number(version).orElse(0.0))
                .orElse(1.0);
        Optional<Migration> migration = written < current ? vocabulary.migration(found.get()) : Optional.empty();
        if (written < 1 || written != (int) written || written != current && migration.isEmpty()) {
            return Optional.empty();
        }
        for (int version = (int) written; version < current; version++) {
            migration.get().upgrade(json, version);
        }
        json.map().remove(key);
        json.map().remove(MODEL_VERSION);
        return Optional.of((Element) EcoreUtil.create(found.get()));
    }

    private static Element foundation(Json.Members json) {
        String kind = json.word("kind").orElse("");
        if (kind.equals("piles") || kind.equals("footing")) {
            json.map().remove("kind");
        } else {
            json.map().putIfAbsent("kind", Json.Constant.NULL);
        }
        return kind.equals("piles")
                ? ModelFactory.eINSTANCE.createPileFoundation()
                : ModelFactory.eINSTANCE.createFooting();
    }

    private void resolve(Project project) {
        Map<EClassifier, Map<Json, Identified>> targets = new HashMap<>();
        for (Link link : links) {
            Map<Json, Identified> byId = targets.computeIfAbsent(
                    link.field.feature().getEType(),
                    type -> project.eContents().stream()
                            .filter(type::isInstance)
                            .map(Identified.class::cast)
                            .filter(target -> target.getId() != null)
                            .collect(Collectors.toMap(
                                    target -> new Json.Word(target.getId()),
                                    target -> target,
                                    (first, second) -> first)));
            if (!assign(link.owner, link.field, link.ids, id -> Optional.ofNullable(byId.get(id)))) {
                keep(link.owner, link.field.key(), link.ids);
            }
        }
    }

    private static void keep(Element object, String key, Json value) {
        Unread unread = ModelFactory.eINSTANCE.createUnread();
        unread.setKey(key);
        unread.setJson(value.line());
        object.getUnread().add(unread);
    }
}
