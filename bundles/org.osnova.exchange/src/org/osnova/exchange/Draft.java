package org.osnova.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.text.Text;

/** The project as the import has it so far, as the file's JSON, and what the import has to tell. */
final class Draft {

    private static final int MOST_LINES = 2000;

    private final Json.Members root;
    private final Map<Question.Key, String> answers;
    private final Map<String, Map<String, Json.Members>> byId = new HashMap<>();
    private final Set<Json.Members> fresh = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<List<String>, Text> origins = new HashMap<>();
    private final Set<Text> understood = new LinkedHashSet<>();
    private final Set<Text> warnings = new LinkedHashSet<>();
    private final List<Text> changes = new ArrayList<>();

    Draft(Project base, Map<Question.Key, String> answers) {
        this.root = (Json.Members) Json.parse(ProjectFile.print(base));
        this.answers = answers;
    }

    Json.Members root() {
        return root;
    }

    /** The answers to a topic, by subject. */
    Map<String, String> answers(Question.Topic topic) {
        Map<String, String> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        answers.forEach((key, answer) -> found.putAll(key.topic() == topic ? Map.of(key.subject(), answer) : Map.of()));
        return found;
    }

    Optional<String> answer(Question.Topic topic, String subject) {
        Question.Key key = new Question.Key(topic, subject);
        return Optional.ofNullable(answers.get(key))
                .or(() -> Optional.ofNullable(answers(topic).get(key.subject())));
    }

    /** The list under a key, made if there is none. */
    static List<Json> list(Json.Members owner, String key) {
        if (!(owner.map().get(key) instanceof Json.Items items && items.list() instanceof ArrayList)) {
            owner.map().put(key, new Json.Items(new ArrayList<>()));
        }
        return ((Json.Items) owner.map().get(key)).list();
    }

    /** The objects of one of the project's lists, by id. */
    Map<String, Json.Members> all(String list) {
        return byId.computeIfAbsent(list, key -> {
            Map<String, Json.Members> objects = new LinkedHashMap<>();
            list(root, list).stream()
                    .filter(Json.Members.class::isInstance)
                    .map(Json.Members.class::cast)
                    .forEach(object -> objects.put(object.word("id").orElse(""), object));
            return objects;
        });
    }

    /** The object with this id, added if there is none. */
    Json.Members object(String list, String id, Text origin) {
        origins.putIfAbsent(List.of(list, id), origin);
        return all(list).computeIfAbsent(id, key -> add(root, list).put("id", id));
    }

    Json.Members add(Json.Members owner, String list) {
        Json.Members object = new Json.Members();
        fresh.add(object);
        list(owner, list).add(object);
        return object;
    }

    /** Whether the import made the object. */
    boolean isFresh(Json.Members object) {
        return fresh.contains(object);
    }

    /** Where the import first met one of the project's objects. */
    Optional<Text> origin(Identified object) {
        return Optional.ofNullable(
                origins.get(List.of(object.eContainingFeature().getName(), Objects.toString(object.getId(), ""))));
    }

    /** Sets or removes a value; that is a change unless its holder is new. */
    void set(Json.Members holder, Json.Members object, String key, Optional<Json> value, Text owner) {
        Optional<Json> old = object.find(key);
        boolean same = old.equals(value)
                || old.orElse(Json.Constant.NULL) instanceof Json.Numeral one
                        && value.orElse(Json.Constant.NULL) instanceof Json.Numeral other
                        && one.value() == other.value();
        if (!same && !isFresh(holder)) {
            changed(Words.text(
                    "changed",
                    owner,
                    key,
                    old.map(Json::line).orElse("–"),
                    value.map(Json::line).orElse("–")));
        }
        value.ifPresentOrElse(
                present -> object.put(key, present), () -> object.map().remove(key));
    }

    void changed(Text change) {
        changes.add(change);
    }

    void understood(Text line) {
        understood.add(line);
    }

    void warn(Text warning) {
        warnings.add(warnings.size() < MOST_LINES ? warning : Words.text("moreMessages"));
    }

    List<Text> understood() {
        return List.copyOf(understood);
    }

    List<Text> warnings() {
        return List.copyOf(warnings);
    }

    List<Text> changes() {
        return List.copyOf(changes);
    }
}
