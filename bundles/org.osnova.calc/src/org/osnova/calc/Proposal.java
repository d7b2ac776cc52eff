package org.osnova.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.text.Text;

/** Changes to the project that the user may apply with one click, such as a footing's size. */
public final class Proposal {

    /** One change; a value for a list is added to it. */
    private record Change(EObject target, EStructuralFeature feature, Object value) {}

    private final Text label;
    private final List<Change> changes = new ArrayList<>();

    Proposal(Text label) {
        this.label = label;
    }

    /** Sets a feature or, if it is a list, adds to it. An object with an id replaces the one in the list that has the same. */
    public Proposal set(EObject target, EStructuralFeature feature, Object value) {
        changes.add(new Change(target, feature, value));
        return this;
    }

    public Text label() {
        return label;
    }

    /** Whether applying it would change nothing. */
    public boolean isMet() {
        return changes.stream()
                .allMatch(change -> Field.of(change.target, change.feature).values(change.target).stream()
                        .anyMatch(present -> present.equals(change.value)
                                || present instanceof EObject one
                                        && change.value instanceof EObject other
                                        && EcoreUtil.equals(one, other)));
    }

    /** @param original gives, for an object of the copy that was solved, the object to change */
    public void apply(UnaryOperator<EObject> original) {
        for (Change change : changes) {
            Object value = change.value;
            if (value instanceof EObject object) {
                value = object.eContainer() == null ? EcoreUtil.copy(object) : original.apply(object);
            }
            Edits.put(original.apply(change.target), change.feature, value);
        }
    }
}
