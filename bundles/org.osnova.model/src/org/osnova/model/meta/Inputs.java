package org.osnova.model.meta;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.osnova.model.Borehole;
import org.osnova.model.Element;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.Layer;
import org.osnova.model.ModelPackage;
import org.osnova.model.Shape;
import org.osnova.model.UnknownAnalysis;
import org.osnova.model.UnknownTrait;
import org.osnova.model.Unread;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Checks objects against their annotations. Every fault is a {@link Refusal} that points to an object and a key. */
public final class Inputs {

    private static final Messages WORDS = Names.WORDS;

    private Inputs() {}

    /** Every fault of the object and of what it contains. */
    public static List<Refusal> faults(EObject object) {
        List<Refusal> faults = new ArrayList<>(strayKeys(object));
        for (Field field : Field.of(object.eClass())) {
            fault(object, field).ifPresent(faults::add);
            if (field.kind() == Field.Kind.OBJECT && field.appliesTo(object)) {
                field.values(object).forEach(child -> faults.addAll(faults((EObject) child)));
            }
        }
        return faults;
    }

    /** Refuses at the first fault of the object or of what it contains. */
    public static <T extends EObject> T checked(T object) {
        List<Refusal> faults = faults(object);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        return object;
    }

    /** Refuses a key that the object should not have, or a fault in one of these fields. */
    public static void check(EObject object, EStructuralFeature... features) {
        List<Refusal> strays = strayKeys(object);
        if (!strays.isEmpty()) {
            throw strays.get(0);
        }
        for (EStructuralFeature feature : features) {
            Optional<Refusal> fault = fault(object, Field.of(object, feature));
            if (fault.isPresent()) {
                throw fault.get();
            }
        }
    }

    /** A number that is optional in the model but needed here: refused when absent or wrong. */
    public static double number(EObject object, EStructuralFeature feature) {
        return ((Number) required(object, feature)).doubleValue();
    }

    /** A value that is optional in the model but needed here: refused when absent or wrong. */
    public static Object required(EObject object, EStructuralFeature feature) {
        check(object, feature);
        return Field.of(object, feature)
                .value(object)
                .orElseThrow(() -> new Refusal(WORDS.text("required"), object, feature.getName()));
    }

    /** An optional number: refused when wrong. */
    public static OptionalDouble optional(EObject object, EStructuralFeature feature) {
        check(object, feature);
        return Field.of(object, feature).value(object).orElse("") instanceof Number number
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }

    /** The keys that the file gave and the class does not have. Those of a plug-in that is not installed are no fault. */
    public static List<Refusal> strayKeys(EObject object) {
        if (!(object instanceof Element element)
                || !element.eIsSet(ModelPackage.Literals.ELEMENT__UNREAD)
                || object instanceof UnknownAnalysis
                || object instanceof UnknownTrait) {
            return List.of();
        }
        List<String> keys = Field.of(object.eClass()).stream().map(Field::key).toList();
        return element.getUnread().stream()
                .filter(entry -> !keys.contains(entry.getKey()))
                .map(entry -> {
                    boolean kind =
                            object instanceof Foundation && entry.getKey().equals("kind");
                    return new Refusal(
                            kind
                                    ? WORDS.text("notAChoice", entry.getJson(), "footing, piles")
                                    : Text.concat(WORDS.text("unknownKey"), Names.suggestion(entry.getKey(), keys)),
                            object,
                            entry.getKey());
                })
                .toList();
    }

    /** What the file gave for this key, if it could not be read. */
    public static Optional<Unread> unread(EObject object, String key) {
        if (!(object instanceof Element element) || !element.eIsSet(ModelPackage.Literals.ELEMENT__UNREAD)) {
            return Optional.empty();
        }
        return element.getUnread().stream()
                .filter(entry -> entry.getKey().equals(key))
                .findFirst();
    }

    /** The fault of one field, not counting the objects that it contains. */
    public static Optional<Refusal> fault(EObject object, Field field) {
        return cause(object, field).map(cause -> new Refusal(cause, object, field.key()));
    }

    private static Optional<Text> cause(EObject object, Field field) {
        Optional<Unread> unread = unread(object, field.key());
        if (unread.isPresent()) {
            return Optional.of(misread(field, unread.get().getJson()));
        }
        if (!field.appliesTo(object)) {
            return Optional.empty();
        }
        if (!object.eIsSet(field.feature())) {
            return field.isRequired() && field.defaultValue().isEmpty()
                    ? Optional.of(WORDS.text("required"))
                    : Optional.empty();
        }
        if (field.isNumeric() || field.isPairs()) {
            for (Object value : field.values(object)) {
                Optional<Text> cause = objection(field, value);
                if (cause.isPresent()) {
                    return cause;
                }
            }
        }
        if (object instanceof Layer layer
                && field.feature() == ModelPackage.Literals.LAYER__BOTTOM
                && layer.eContainer() instanceof Borehole hole) {
            int index = hole.getLayers().indexOf(layer);
            double above = index == 0 ? 0 : hole.getLayers().get(index - 1).getBottom();
            if (layer.getBottom() <= above + 1e-9) {
                return Optional.of(WORDS.text("layerOrder", M.of(layer.getBottom()), M.of(above)));
            }
        }
        if (object instanceof Footing footing
                && field.feature() == ModelPackage.Literals.FOOTING__LENGTH
                && footing.getShape() == Shape.RECTANGLE
                && footing.getWidth() != null
                && footing.getLength() < footing.getWidth()) {
            return Optional.of(WORDS.text("shortLength", M.of(footing.getLength()), M.of(footing.getWidth())));
        }
        return Optional.empty();
    }

    /** Why the field cannot take this value, if it cannot. */
    public static Optional<Text> objection(Field field, Object value) {
        if (value instanceof Number number) {
            return outside(field.range(), number.doubleValue(), field.unit());
        }
        if (!(value instanceof Pairs pairs)) {
            return Optional.empty();
        }
        if (pairs.size() == 0) {
            return field.kind() == Field.Kind.CURVE || field.isRequired()
                    ? Optional.of(WORDS.text("noPoints"))
                    : Optional.empty();
        }
        for (int i = 0; i < pairs.size(); i++) {
            Pairs.Pair pair = pairs.list().get(i);
            Optional<Text> cause = outside(field.xRange(), pair.x(), field.xUnit())
                    .or(() -> outside(field.range(), pair.y(), field.unit()));
            if (cause.isEmpty()
                    && field.kind() == Field.Kind.CURVE
                    && i > 0
                    && pair.x() <= pairs.list().get(i - 1).x()) {
                cause = Optional.of(WORDS.text("notRising"));
            }
            if (cause.isPresent()) {
                return Optional.of(WORDS.text("atPoint", i + 1, cause.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Text> outside(Range range, double value, Unit unit) {
        if (!Range.ANY.contains(value)) {
            return Optional.of(WORDS.text("tooLarge"));
        }
        return range.contains(value)
                ? Optional.empty()
                : Optional.of(WORDS.text("outOfRange", unit.of(value).digits(10), range));
    }

    private static Text misread(Field field, String json) {
        String given = json.length() > 60 ? json.substring(0, 60) + "…" : json;
        List<String> words =
                field.choices().stream().map(Enumerator::getLiteral).toList();
        if (field.kind() == Field.Kind.CHOICE) {
            return Text.concat(
                    WORDS.text("notAChoice", given, words), Names.suggestion(given.replace("\"", ""), words));
        }
        if (field.kind() == Field.Kind.REFERENCE) {
            return WORDS.text(
                    "unknownReference", given, Names.of((EClass) field.feature().getEType()));
        }
        Text wanted = WORDS.text("wanted." + field.kind().name().toLowerCase(Locale.ROOT));
        return WORDS.text(field.isMany() ? "wrongList" : "wrongType", given, wanted);
    }

    /** The object's own values that are in range but look like a slip of units. */
    public static List<Refusal> doubts(EObject object) {
        List<Refusal> doubts = new ArrayList<>();
        for (Field field : Field.of(object.eClass())) {
            if (field.kind() == Field.Kind.NUMBER
                    && field.usual() != Range.ANY
                    && object.eIsSet(field.feature())
                    && object.eGet(field.feature()) instanceof Double value
                    && field.range().contains(value)
                    && field.isUnusual(object, value)) {
                doubts.add(new Refusal(
                        WORDS.text(
                                "unusual",
                                field.unit().of(value),
                                field.usual(),
                                field.unit().equals(Unit.NONE) ? WORDS.text("fraction") : field.unit()),
                        object,
                        field.key()));
            }
        }
        return doubts;
    }
}
