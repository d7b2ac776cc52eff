package org.osnova.exchange;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnova.model.ModelPackage;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Field;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Puts loads on foundations. A load replaces the one with its id or, having none, the next of its kind. */
final class LoadReader {

    private static final List<String> COMPONENTS =
            List.of("vertical", "momentLength", "shearLength", "momentWidth", "shearWidth");

    private final Draft draft;
    private final boolean updating;
    private final Set<Json> read = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Json.Members> touched = new LinkedHashMap<>();

    LoadReader(Draft draft) {
        this.draft = draft;
        this.updating = !draft.all("foundations").isEmpty();
    }

    void read(Cells cells, String id) {
        List<Layout.Column> byKind = cells.columns(Target.Entity.LOAD)
                .filter(column -> column.target().field().isEmpty())
                .toList();
        // A column for each kind of foundation makes a foundation of each.
        for (Layout.Column column : byKind) {
            String kind = column.target().key();
            Json.Members foundation = foundation(cells, kind + "-" + id, kind);
            if (cells.has(column)) {
                set(load(cells, foundation), "vertical", Optional.of(Json.of(cells.number(column))), kind + "-" + id);
            } else {
                draft.warn(Words.text("noLoadGiven", cells.place(column)));
            }
        }
        if (byKind.isEmpty()) {
            Json.Members load = load(cells, foundation(cells, id, "footing"));
            cells.columns(Target.Entity.LOAD)
                    .filter(column -> COMPONENTS.contains(column.target().key()))
                    .forEach(column -> set(load, column.target().key(), cells.value(column), id));
            if (load.map().get("vertical") instanceof Json.Numeral force && force.value() < 0) {
                draft.warn(Words.text("pullsUp", cells.place()));
            }
        }
    }

    private void set(Json.Members load, String key, Optional<Json> value, String foundation) {
        draft.set(
                load,
                load,
                key,
                value,
                Text.concat(foundation, ", ", load.word("id").orElse("")));
    }

    private Json.Members foundation(Cells cells, String id, String kind) {
        if (updating && !draft.all("foundations").containsKey(id)) {
            draft.warn(Words.text("foundationUnknown", cells.place(), id));
        }
        Json.Members foundation = draft.object("foundations", id, cells.place());
        if (foundation.find("kind").isEmpty()) {
            foundation
                    .put("kind", kind.equals("piles") ? "piles" : "footing")
                    .map()
                    .putAll(kind.equals("strip") ? Map.of("shape", Json.of(kind)) : Map.of());
        }
        touched.put(id, foundation);
        return foundation;
    }

    private Json.Members load(Cells cells, Json.Members foundation) {
        List<Json.Members> present = Draft.list(foundation, "loads").stream()
                .filter(Json.Members.class::isInstance)
                .map(Json.Members.class::cast)
                .toList();
        Field field = Field.find(ModelPackage.Literals.LOAD, "kind").orElseThrow();
        Optional<String> id = cells.word("load.id");
        Optional<String> stated = cells.column("load.kind", 0)
                .flatMap(cells::value)
                .map(word -> ((Json.Word) word).text())
                .or(() -> draft.answer(Question.Topic.KIND, ""))
                .or(() -> id.filter(word -> word.length() > 2)
                        .flatMap(word -> Cells.choice(field, word))
                        .map(Object::toString));
        Optional<Json.Members> old = present.stream()
                .filter(load -> id.isPresent()
                        ? load.word("id").equals(id)
                        : !read.contains(load) && load.word("kind").orElse("").equals(stated.orElse("service")))
                .findFirst();
        if (old.filter(read::contains).isPresent()) {
            throw new Refusal(Words.text("idRepeated", cells.place(), id.orElse("")));
        }
        Json.Members load = old.orElseGet(() -> draft.add(foundation, "loads")
                .put(
                        "id",
                        id.orElseGet(() -> IntStream.iterate(present.size() + 1, number -> number + 1)
                                .mapToObj(number -> "L" + number)
                                .filter(free -> present.stream()
                                        .noneMatch(other ->
                                                other.word("id").orElse("").equals(free)))
                                .findFirst()
                                .orElseThrow())));
        String owner = foundation.word("id").orElse("");
        if (old.isEmpty() && !draft.isFresh(foundation)) {
            draft.changed(Words.text("loadAdded", owner, load.word("id").orElse("")));
        }
        if (stated.isEmpty() && (id.isEmpty() || old.isEmpty())) {
            draft.warn(Words.text("kindTaken", cells.layout().table().name()));
        }
        if (stated.isPresent() || old.isEmpty()) {
            set(load, "kind", Optional.of(Json.of(stated.orElse("service"))), owner);
        }
        read.add(load);
        return load;
    }

    /** Says which old loads the table did not mention. */
    void finish() {
        touched.forEach((id, foundation) -> Draft.list(foundation, "loads").stream()
                .filter(load -> load instanceof Json.Members old && !read.contains(load) && !draft.isFresh(old))
                .forEach(load -> draft.warn(Words.text(
                        "loadKept", id, ((Json.Members) load).word("id").orElse("")))));
    }
}
