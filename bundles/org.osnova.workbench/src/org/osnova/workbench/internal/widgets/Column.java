package org.osnova.workbench.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.ModelPackage;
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
                .map(field -> new Column(Optional.empty(), field, field.isNumeric() ? 54 : 70))
                .toList();
    }

    /** A number is headed by its symbol, with its unit under it; its name is in the tooltip. */
    String heading() {
        String name = field.isNumeric() && !field.symbol().isEmpty()
                ? Words.of(Text.symbol(field.symbol()))
                : Words.of(field.label());
        String whole = Values.unit(field).isEmpty()
                ? name
                : name + (field.symbol().isEmpty() ? ", " : " ") + Values.unit(field);
        // Two lines, broken at the space nearest to the middle.
        return IntStream.range(0, whole.length())
                .filter(at -> whole.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - whole.length())))
                .map(at -> whole.substring(0, at) + "\n" + whole.substring(at + 1))
                .orElse(whole);
    }

    /** The words that the column must have room for. */
    Stream<String> samples() {
        Stream<String> choices = field.choices().stream()
                .map(word -> Words.of(field.show(word)))
                .map(word -> word.substring(0, Math.min(word.length(), 19)));
        return Stream.of(
                        heading().lines(),
                        choices,
                        Stream.of(Words.get("interpolatedShort"))
                                .filter(word -> field.feature() == ModelPackage.Literals.FOUNDATION__BOREHOLE))
                .flatMap(words -> words);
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
