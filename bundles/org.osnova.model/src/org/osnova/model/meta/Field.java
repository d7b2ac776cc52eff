package org.osnova.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.osnova.model.Identified;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/**
 * One input of a class, as its {@code osnova} annotation describes it. Validation, forms, notes and the schema all read this.
 *
 * <p>The annotation's details are {@code symbol}, {@code unit}, {@code range} (for a curve, two symbols and units parted by a
 * comma, and {@code xRange}), {@code group}, {@code when}, and {@code usual} with {@code usualWhen}, outside which a value draws a warning.
 * The default is Ecore's own, and a lower bound of 1 makes the input required where it applies.
 */
public final class Field {

    /** What the input holds. */
    public enum Kind {
        NUMBER,
        INTEGER,
        BOOLEAN,
        TEXT,
        CHOICE,
        CURVE,
        POINTS,
        REFERENCE,
        OBJECT
    }

    /** One part of a condition: an input, and the words of which it must be one; with no words, it must be given and not false. */
    private record Term(boolean negated, String key, List<String> words) {}

    private static final Map<EClass, List<Field>> FIELDS = new ConcurrentHashMap<>();

    private final EClass owner;
    private final EStructuralFeature feature;
    private final Kind kind;
    private final Range range;
    private final Range usual;
    private final String when;
    private final List<Term> terms;
    private final Unit unit;

    private Field(EClass owner, EStructuralFeature feature) {
        this.owner = owner;
        this.feature = feature;
        this.kind = kindOf(feature);
        this.range = Range.parse(Names.detail(feature, "range"));
        this.usual = Range.parse(Names.detail(feature, "usual"));
        this.when = Names.detail(feature, "when");
        this.terms = terms(when);
        this.unit = new Unit(part("unit", 1));
    }

    /** The class's inputs in their order, inherited ones first. */
    public static List<Field> of(EClass type) {
        return FIELDS.computeIfAbsent(
                type,
                key -> type.getEAllStructuralFeatures().stream()
                        .filter(feature -> feature != ModelPackage.Literals.ELEMENT__UNREAD)
                        .map(feature -> new Field(type, feature))
                        .toList());
    }

    public static Optional<Field> find(EClass type, String key) {
        for (Field field : of(type)) {
            if (field.key().equals(key)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    public static Field of(EObject object, EStructuralFeature feature) {
        List<Field> fields = of(object.eClass());
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).feature == feature) {
                return fields.get(i);
            }
        }
        return find(object.eClass(), feature.getName()).orElseThrow();
    }

    private static Kind kindOf(EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            return reference.isContainment() ? Kind.OBJECT : Kind.REFERENCE;
        }
        EClassifier type = feature.getEType();
        if (type instanceof EEnum) {
            return Kind.CHOICE;
        }
        return switch (type.getName()) {
            case "EDouble", "EDoubleObject" -> Kind.NUMBER;
            case "EInt", "EIntegerObject" -> Kind.INTEGER;
            case "EBoolean", "EBooleanObject" -> Kind.BOOLEAN;
            case "EString" -> Kind.TEXT;
            case "Curve" -> Kind.CURVE;
            case "Points" -> Kind.POINTS;
            default ->
                throw new IllegalArgumentException(
                        "The input " + feature.getName() + " has the unsupported type " + type.getName());
        };
    }

    public EStructuralFeature feature() {
        return feature;
    }

    /** Its key in the file. */
    public String key() {
        return feature.getName();
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER;
    }

    public boolean isPairs() {
        return kind == Kind.CURVE || kind == Kind.POINTS;
    }

    public boolean isMany() {
        return feature.isMany();
    }

    public boolean isRequired() {
        return feature.isRequired();
    }

    public Text label() {
        return Names.member(owner, key()).orElseGet(() -> Text.of("⟦" + key() + "⟧"));
    }

    /** What the input means, and what an absent value stands for. */
    public Optional<Text> help() {
        return Names.member(owner, key() + ".help");
    }

    /** The symbol in our markup, or empty; for pairs, that of y. */
    public String symbol() {
        return part("symbol", 1);
    }

    /** For pairs, the unit of y. */
    public Unit unit() {
        return unit;
    }

    /** For pairs, the range of y. */
    public Range range() {
        return range;
    }

    public String xSymbol() {
        return part("symbol", 0);
    }

    public Unit xUnit() {
        return new Unit(part("unit", 0));
    }

    public Range xRange() {
        return Range.parse(Names.detail(feature, "xRange"));
    }

    private String part(String detail, int axis) {
        String whole = Names.detail(feature, detail);
        String[] parts = whole.split(",", 2);
        return isPairs() ? axis < parts.length ? parts[axis].strip() : "" : whole;
    }

    /** The name of the group in which a form shows it, or empty. */
    public String group() {
        return Names.detail(feature, "group");
    }

    public Text groupLabel() {
        return Names.member(owner, "group." + group()).orElseGet(() -> Text.of("⟦group." + group() + "⟧"));
    }

    /** The value that stands when none is given. */
    public Optional<Object> defaultValue() {
        return feature.getDefaultValueLiteral() == null ? Optional.empty() : Optional.of(feature.getDefaultValue());
    }

    /** The words of a choice. */
    public List<Enumerator> choices() {
        return feature.getEType() instanceof EEnum type
                ? type.getELiterals().stream().map(EEnumLiteral::getInstance).toList()
                : List.of();
    }

    /** The given value, or else the default; empty where there is neither. */
    public Optional<Object> value(EObject object) {
        return object.eIsSet(feature) ? Optional.ofNullable(object.eGet(feature)) : defaultValue();
    }

    /** The value as a list: empty, one, or many. */
    public List<Object> values(EObject object) {
        if (isMany()) {
            return Edits.list(object, feature);
        }
        Optional<Object> value = value(object);
        return value.isPresent() ? List.of(value.get()) : List.of();
    }

    /** The condition under which the input applies, as the annotation writes it, or empty. */
    public String condition() {
        return when;
    }

    public boolean appliesTo(EObject object) {
        return terms.isEmpty() || holds(terms, object);
    }

    /** Whether the value is likely to be in the wrong unit. */
    boolean isUnusual(EObject object, double value) {
        return value != 0 && !usual.contains(value) && holds(terms(Names.detail(feature, "usualWhen")), object);
    }

    /** The range outside which a value looks like a slip of units. */
    public Range usual() {
        return usual;
    }

    /** {@code heated}, {@code !heated}, {@code shape=strip|circle}; several are joined by {@code ;} and must all hold. */
    private static List<Term> terms(String condition) {
        List<Term> terms = new ArrayList<>();
        for (String term : condition.isEmpty() ? new String[0] : condition.split(";")) {
            boolean negated = term.startsWith("!");
            String[] sides = term.substring(negated ? 1 : 0).split("=");
            terms.add(new Term(negated, sides[0], sides.length == 1 ? List.of() : List.of(sides[1].split("\\|"))));
        }
        return terms;
    }

    private static boolean holds(List<Term> condition, EObject object) {
        for (Term term : condition) {
            Optional<Object> value = find(object.eClass(), term.key)
                    .orElseThrow(() -> new IllegalArgumentException("Unknown input in a condition: " + term.key))
                    .value(object);
            boolean met = value.isPresent()
                    && (term.words.isEmpty()
                            ? !Boolean.FALSE.equals(value.get())
                            : term.words.contains(value.get().toString()));
            if (met == term.negated) {
                return false;
            }
        }
        return true;
    }

    /** One value in words, without its unit. */
    public Text show(Object value) {
        if (value instanceof Enumerator word) {
            return Names.of((EEnum) feature.getEType(), word);
        }
        if (value instanceof Boolean yes) {
            return Names.WORDS.text(yes ? "yes" : "no");
        }
        if (value instanceof Identified target) {
            return Text.of(Objects.toString(target.getId(), ""));
        }
        if (value instanceof Pairs pairs) {
            return Text.join(
                    "  ",
                    pairs.list().stream()
                            .map(pair -> Text.concat("(", show(pair.x()), "; ", show(pair.y()), ")"))
                            .toList());
        }
        return value instanceof Double number ? Unit.NONE.of(number).digits(10) : Text.from(value);
    }
}
