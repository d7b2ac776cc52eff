package org.osnova.model.meta;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osnova.model.Identified;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Picks objects by the ids that a user gave. */
public final class Selection {

    private Selection() {}

    /** Those with these ids, in the order given if that is a list; all of them for no ids. An id that is not there is refused. */
    public static <T extends Identified> List<T> of(List<T> all, Collection<String> ids, String kindKey) {
        Map<String, T> byId = new HashMap<>();
        all.forEach(object -> byId.put(Objects.toString(object.getId(), ""), object));
        for (String id : ids) {
            if (!byId.containsKey(id)) {
                throw new Refusal(Text.concat(
                        Names.WORDS.text("unknownReference", "“" + id + "”", Names.WORDS.text(kindKey)),
                        Names.suggestion(id, byId.keySet())));
            }
        }
        return ids instanceof List<?> && !ids.isEmpty()
                ? ids.stream().map(byId::get).toList()
                : all.stream()
                        .filter(object -> ids.isEmpty() || ids.contains(object.getId()))
                        .toList();
    }
}
