package org.osnova.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Trust;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Field;
import org.osnova.text.Language;

/** The headings that we know: the model's keys, labels and symbols, and the customary words of {@code headings.csv}. */
final class Dictionary {

    static final List<Target> TARGETS = new ArrayList<>();

    private static final Map<String, Set<Target>> BY_WORD = new HashMap<>();
    private static final String LOOKALIKES = "аеосрхуквмнт";

    static {
        for (Target.Entity entity : Target.Entity.values()) {
            Field.of(entity.type).forEach(field -> add(entity, "", field));
        }
        Field.of(ModelPackage.Literals.BASEMENT).forEach(field -> add(Target.Entity.FOUNDATION, "basement", field));
        Field.of(ModelPackage.Literals.PILE).forEach(field -> add(Target.Entity.FOUNDATION, "pile", field));
        add(
                Target.Entity.FOUNDATION,
                "",
                Field.find(ModelPackage.Literals.PILE_FOUNDATION, "positions").orElseThrow());
        for (CodeTable.Row row :
                CodeTable.load(Dictionary.class, "headings", Trust.CHECKED).rows()) {
            String[] path = row.word("target").split("\\.");
            Target target = TARGETS.stream()
                    .filter(known -> known.is(row.word("target")))
                    .findFirst()
                    .orElseGet(() -> new Target(
                            Target.Entity.valueOf(path[0].toUpperCase(Locale.ROOT)), "", path[1], Optional.empty()));
            if (!TARGETS.contains(target)) {
                TARGETS.add(target);
            }
            Arrays.stream(row.word("headings").split("\\|")).forEach(word -> learn(word, target));
        }
        TARGETS.forEach(target -> Arrays.stream(Language.values())
                .forEach(language -> learn(target.label().plain(language), target)));
    }

    private Dictionary() {}

    private static void add(Target.Entity entity, String holder, Field field) {
        if (field.kind() == Field.Kind.OBJECT) {
            return;
        }
        Target target = new Target(entity, holder, field.key(), Optional.of(field));
        TARGETS.add(target);
        learn(holder + field.key(), target);
        // H, h, D and L mean different things to different people.
        if (holder.isEmpty() && !field.isPairs() && !field.symbol().matches("[Hh]?")) {
            learn(field.symbol(), target);
        }
    }

    private static void learn(String word, Target target) {
        BY_WORD.computeIfAbsent(fold(word), key -> new LinkedHashSet<>()).add(target);
    }

    /** Small letters and digits alone. In a short symbol, Cyrillic letters that look Latin count as Latin. */
    static String fold(String text) {
        String bare = java.text.Normalizer.normalize(text.replace("№", "no"), java.text.Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е')
                .replace('ϒ', 'γ')
                .replace('ɣ', 'γ')
                .replaceAll("[^\\p{L}\\d]", "");
        return bare.length() > 3
                ? bare
                : bare.chars()
                        .mapToObj(letter -> Character.toString(
                                LOOKALIKES.indexOf(letter) < 0
                                        ? letter
                                        : "aeocpxykbmht".charAt(LOOKALIKES.indexOf(letter))))
                        .collect(Collectors.joining());
    }

    /** What the word may mean in this kind of table: the targets of the likeliest kind of object that has any. */
    static List<Target> find(String word, Target.Table table) {
        Set<Target> all = BY_WORD.getOrDefault(fold(word), Set.of());
        boolean bareId = table == Target.Table.LOADS && fold(word).equals("id");
        return (bareId ? List.of(Target.Entity.FOUNDATION) : table.entities)
                .stream()
                        .map(entity -> all.stream()
                                .filter(target -> target.entity() == entity)
                                .toList())
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    static boolean knows(String cell) {
        return cell.length() < 120
                && Arrays.stream(Target.Table.values())
                        .anyMatch(table ->
                                !Heading.of(List.of(cell), table).targets().isEmpty());
    }
}
