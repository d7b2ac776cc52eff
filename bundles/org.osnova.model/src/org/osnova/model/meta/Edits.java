package org.osnova.model.meta;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.model.Identified;

/** Changes to the model that keep it consistent. */
public final class Edits {

    private Edits() {}

    /** Sets or, given null, unsets a value, and forgets whatever unreadable value the file gave for it. */
    public static void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
        Inputs.unread(object, feature.getName()).ifPresent(EcoreUtil::remove);
        if (value == null) {
            object.eUnset(feature);
        } else {
            object.eSet(feature, value);
        }
    }

    /** Sets a single value or adds to a list, where it replaces an object of the same id. */
    public static void put(EObject object, EStructuralFeature feature, Object value) {
        if (!feature.isMany()) {
            set(object, feature, value);
            return;
        }
        List<Object> list = list(object, feature);
        int index = IntStream.range(0, list.size())
                .filter(i -> list.get(i) instanceof Identified old
                        && value instanceof Identified added
                        && Objects.equals(old.getId(), added.getId()))
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            list.add(value);
        } else {
            list.set(index, value);
        }
    }

    /** The live list of a many-valued feature. */
    @SuppressWarnings("unchecked") // EMF's reflective getter is untyped.
    public static List<Object> list(EObject object, EStructuralFeature feature) {
        return (List<Object>) object.eGet(feature);
    }

    /** Gives ids that the list does not have: the prefix and the least free number. */
    public static Supplier<String> ids(Collection<?> list, String prefix) {
        Set<String> taken = list.stream()
                .filter(Identified.class::isInstance)
                .map(item -> ((Identified) item).getId())
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(id -> !taken.contains(id))
                .iterator()::next;
    }
}
