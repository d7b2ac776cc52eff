package org.osnova.workbench.internal.widgets;

import static org.osnova.text.Unit.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.calc.engine.Knob;
import org.osnova.figure.Chart;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.Sweep;
import org.osnova.model.Unread;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;
import org.osnova.model.meta.Range;
import org.osnova.text.Language;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.text.Unit;
import org.osnova.workbench.internal.Units;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;

/** A field's value as the user reads and types it, in the units of the screen. Forms and tables both go through here. */
public final class Values {

    private Values() {}

    /** The name, the symbol and the unit. */
    public static String heading(Field field) {
        return Words.of(Text.concat(
                field.label(),
                symbol(field).isEmpty() ? "" : " " + symbol(field),
                unit(field).isEmpty() ? "" : ", " + unit(field)));
    }

    public static String symbol(Field field) {
        String symbol = Words.of(Text.symbol(field.symbol()));
        return field.isPairs()
                ? "(" + Words.of(Text.symbol(field.xSymbol())) + "; " + symbol + ")"
                : Words.of(field.label()).endsWith(" " + symbol) ? "" : symbol;
    }

    public static String unit(Field field) {
        return Stream.of(field.isPairs() ? field.xUnit() : NONE, field.unit())
                .map(unit -> Words.of(Units.shown(unit).unit()))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** What the field means and takes. */
    public static String help(Field field) {
        Text range = field.range().hasLow() || field.range().hasHigh()
                ? Words.text("range", field.range(), field.unit())
                : Text.EMPTY;
        return Stream.of(
                        heading(field),
                        field.help().map(Words::of).orElse(""),
                        Words.of(range),
                        Words.get("fileKey", field.key()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The given value; empty if there is none. One that could not be read is shown as the file has it. */
    public static String text(EObject object, Field field) {
        if (!object.eIsSet(field.feature())) {
            return Inputs.unread(object, field.key()).map(Unread::getJson).orElse("");
        }
        return field.values(object).stream()
                .map(value -> text(object, field, value))
                .collect(Collectors.joining("; "));
    }

    /** What stands in grey when no value is given: the default, or what the soil's other values give. */
    public static String standIn(Session session, EObject object, Field field) {
        if (object instanceof Soil soil && field.isNumeric() && soil.eContainer() != null) {
            try {
                Material material =
                        session.snapshot().survey().material(session.snapshot().copyOf(soil, Soil.class));
                return Arrays.stream(Property.values())
                        .filter(property -> property.key().equals(field.key()))
                        .flatMapToDouble(property -> material.peek(property).stream())
                        .mapToObj(value -> Numbers.format(
                                        value / Units.shown(field.unit()).factor(), 3, Words.LANGUAGE)
                                .replace('−', '-'))
                        .findFirst()
                        .orElse("");
            } catch (Refusal listedAmongTheProblems) {
                return "";
            }
        }
        return field.feature() == ModelPackage.Literals.FOUNDATION__BOREHOLE
                ? Words.get("interpolatedShort")
                : field.defaultValue().map(value -> text(object, field, value)).orElse("");
    }

    private static String text(EObject object, Field field, Object value) {
        if (value instanceof Double number) {
            return number(number, field.unit());
        }
        if (value instanceof Pairs pairs) {
            return pairs.list().stream()
                    .map(pair -> number(pair.x(), field.xUnit()) + "\t" + number(pair.y(), field.unit()))
                    .collect(Collectors.joining("\n"));
        }
        return value instanceof String word
                ? choices(object, field).getOrDefault(word, word)
                : Words.of(field.show(value));
    }

    private static String number(double value, Unit unit) {
        double factor = Units.shown(unit).factor();
        return Numbers.exact(
                factor == 1
                        ? value
                        : new BigDecimal(value / factor)
                                .round(new MathContext(6))
                                .doubleValue(),
                Words.LANGUAGE);
    }

    /** The values that the field may take, with their names; empty if it takes any. */
    public static Map<Object, String> choices(EObject object, Field field) {
        Map<Object, String> choices = new LinkedHashMap<>();
        if (field.kind() == Field.Kind.BOOLEAN || field.kind() == Field.Kind.CHOICE) {
            (field.kind() == Field.Kind.BOOLEAN ? List.<Object>of(true, false) : List.<Object>copyOf(field.choices()))
                    .forEach(word -> choices.put(word, Words.of(field.show(word))));
        } else if (field.kind() == Field.Kind.REFERENCE) {
            EcoreUtil.getRootContainer(object).eContents().stream()
                    .filter(target ->
                            target != object && field.feature().getEType().isInstance(target))
                    .forEach(target -> choices.put(target, Words.id(target)));
        } else if (field.feature() == ModelPackage.Literals.BUILDING__TYPE) {
            Limits.types().forEach(type -> choices.put(type, Words.of(Limits.name(type))));
        } else if (object instanceof Sweep sweep
                && sweep.getAnalysis() != null
                && field.feature() == ModelPackage.Literals.SWEEP__INPUT) {
            Knob.of(sweep.getAnalysis())
                    .forEach(knob -> choices.put(
                            knob.path(),
                            Words.of(Chart.title(knob.label(), knob.field().unit()))));
        } else if (object instanceof Sweep sweep
                && sweep.getAnalysis() != null
                && field.feature() == ModelPackage.Literals.SWEEP__RESULT) {
            Workspace.ENGINE
                    .catalogue()
                    .method(sweep.getAnalysis())
                    .ifPresent(method ->
                            method.outputs().forEach(output -> choices.put(output.key(), Words.of(output.name()))));
        }
        return choices;
    }

    /** Sets the field from typed text, inside an edit; empty text unsets it. */
    public static void set(EObject object, Field field, String typed) {
        if (typed.equals(text(object, field))) {
            return;
        }
        Optional<Object> value = parse(object, field, typed);
        if (field.feature() == ModelPackage.Literals.IDENTIFIED__ID && object.eContainer() instanceof Project project) {
            String list = object.eContainingFeature().getName() + ".";
            String old = list + Words.id(object) + ".";
            project.getSweeps().stream()
                    .filter(sweep ->
                            sweep.getInput() != null && sweep.getInput().startsWith(old))
                    .forEach(sweep -> sweep.setInput(
                            list + typed.strip() + "." + sweep.getInput().substring(old.length())));
        }
        Edits.set(object, field.feature(), value.isPresent() ? value.get() : null);
    }

    /** @throws Refusal if the field cannot take the text */
    public static Optional<Object> parse(EObject object, Field field, String typed) {
        String text = typed.strip();
        boolean id = field.feature() == ModelPackage.Literals.IDENTIFIED__ID;
        if (id
                && (text.isEmpty()
                        || object.eContainer() != null
                                && Edits.list(object.eContainer(), object.eContainingFeature()).stream()
                                        .anyMatch(other -> other != object
                                                && Words.id((EObject) other).equals(text)))) {
            throw new Refusal(Words.text(text.isEmpty() ? "required" : "idTaken", text));
        }
        if (text.isEmpty() || field.kind() != Field.Kind.TEXT && text.matches("[-–—]")) {
            return Optional.empty();
        }
        if (!field.isMany()) {
            return Optional.of(one(object, field, text));
        }
        Stream<Object> values = Arrays.stream(text.split(field.isNumeric() ? "[;\\s]+" : "\\s*[;,\\n]\\s*"))
                .map(item -> one(object, field, item));
        return Optional.of((field.feature().isUnique() ? values.distinct() : values).toList());
    }

    private static Object one(EObject object, Field field, String text) {
        Map<Object, String> choices = choices(object, field);
        Object value = field.isPairs()
                ? pairs(field, text)
                : field.isNumeric()
                        ? (Object) number(text, field.unit())
                        : field.kind() == Field.Kind.TEXT && choices.isEmpty() ? text : choose(field, choices, text);
        if (field.kind() == Field.Kind.INTEGER) {
            if ((Double) value != ((Double) value).intValue()) {
                throw new Refusal(Words.text("wrongType", text, Words.text("wanted.integer")));
            }
            value = ((Double) value).intValue();
        }
        Optional<Text> objection = Inputs.objection(field, value);
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
        return value;
    }

    private static double number(String text, Unit unit) {
        double typed = Numbers.parse(text).orElseThrow(() -> new Refusal(Words.text("notANumber", text)));
        double factor = Units.shown(unit).factor();
        return factor == 1 || !Range.ANY.contains(typed)
                ? typed
                : new BigDecimal(typed * factor).round(new MathContext(12)).doubleValue();
    }

    /** By the name in either language or the file's word; failing that, by the start of the name if only one starts so. */
    private static Object choose(Field field, Map<Object, String> choices, String text) {
        List<Predicate<Map.Entry<Object, String>>> rules = List.of(
                choice -> choice.getValue().equals(text),
                choice -> Stream.of(
                                choice.getValue(),
                                choice.getKey().toString(),
                                field.show(choice.getKey()).plain(Language.EN),
                                field.show(choice.getKey()).plain(Language.RU))
                        .anyMatch(text::equalsIgnoreCase),
                choice -> field.kind() != Field.Kind.REFERENCE
                        && choice.getValue().regionMatches(true, 0, text, 0, text.length()));
        return rules.stream()
                .map(rule -> choices.entrySet().stream().filter(rule).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .map(found -> found.get(0).getKey())
                .orElseThrow(() -> new Refusal(Words.text(
                        "notAChoice",
                        "“" + text + "”",
                        choices.values().stream().limit(15).toList())));
    }

    /** A pair a line; or, as a spreadsheet often has them, all the x in one line and all the y in the next. */
    private static Pairs pairs(Field field, String text) {
        List<String[]> lines = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("[;\\s]+"))
                .toList();
        boolean across = lines.size() == 2 && lines.get(0).length > 2 && lines.get(0).length == lines.get(1).length;
        if (!across && lines.stream().anyMatch(line -> line.length != 2)) {
            throw new Refusal(Words.text("twoNumbers"));
        }

        return new Pairs(IntStream.range(0, across ? lines.get(0).length : lines.size())
                .mapToObj(i -> new Pairs.Pair(
                        number(across ? lines.get(0)[i] : lines.get(i)[0], field.xUnit()),
                        number(across ? lines.get(1)[i] : lines.get(i)[1], field.unit())))
                .toList());
    }
}
