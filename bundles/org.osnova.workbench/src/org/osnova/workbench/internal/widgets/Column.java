package org.osnova.workbench.internal.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;

/**
 * A column of an editable table.
 *
 * @param holder the single object inside a row that has the field, such as a foundation's pile; it is made when first typed into
 */
public record Column(Optional<EReference> holder, Field field, int width) {

    public static Column of(EClass type, String key, int width) {
        return new Column(Optional.empty(), Field.find(type, key).orElseThrow(), width);
    }

    public static Column inside(EReference holder, String key, int width) {
        return new Column(
                Optional.of(holder), Field.find(holder.getEReferenceType(), key).orElseThrow(), width);
    }

    /** A column for each of the class's plain fields. */
    public static List<Column> all(EClass type) {
        return Field.of(type).stream()
                .filter(field -> field.kind() != Field.Kind.OBJECT)
                .map(field -> new Column(
                        Optional.empty(),
                        field,
                        field.isNumeric()
                                ? 62
                                : field.kind() == Field.Kind.CHOICE
                                                || field.key().equals("name")
                                        ? 150
                                        : 90))
                .toList();
    }

    /** A number is headed by its symbol, with its unit under it; its name is in the tooltip. */
    String heading() {
        String name = field.isNumeric() && !field.symbol().isEmpty()
                ? Words.of(Text.symbol(field.symbol()))
                : Words.of(field.label());
        return Values.unit(field).isEmpty()
                ? name
                : name + (field.symbol().isEmpty() ? ", " : "\n") + Values.unit(field);
    }

    boolean appliesTo(EObject row) {
        return holder.map(EStructuralFeature.class::cast)
                        .orElse(field.feature())
                        .getEContainingClass()
                        .isInstance(row)
                && (holder.isPresent() || field.appliesTo(row));
    }

    Optional<EObject> owner(EObject row) {
        return !appliesTo(row)
                ? Optional.empty()
                : holder.isEmpty() ? Optional.of(row) : Optional.ofNullable((EObject) row.eGet(holder.get()));
    }

    String text(EObject row) {
        return owner(row).map(owner -> Values.text(owner, field)).orElse("");
    }

    /** Inside an edit. */
    void set(EObject row, String typed) {
        if (!appliesTo(row) || typed.isBlank() && owner(row).isEmpty()) {
            return;
        }
        if (owner(row).isEmpty()) {
            Edits.set(row, holder.get(), EcoreUtil.create(holder.get().getEReferenceType()));
        }
        Values.set(owner(row).get(), field, typed);
    }
}
