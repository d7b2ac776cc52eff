package org.osnova.model.meta;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.model.Analysis;
import org.osnova.model.Foundation;
import org.osnova.model.Identified;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.SoilTrait;
import org.osnova.model.UnknownAnalysis;
import org.osnova.model.UnknownTrait;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** What the model's classes and objects are called: in files, and in the user's language. */
public final class Names {

    /** The source of the annotations that Osnova reads. */
    public static final String ANNOTATION = "osnova";

    /** The model's own messages, to which every plug-in's fall back. */
    public static final Messages WORDS = Messages.of(ModelPackage.class);

    private Names() {}

    /** A detail of the {@code osnova} annotation, or empty. */
    public static String detail(EModelElement element, String key) {
        return Objects.toString(EcoreUtil.getAnnotation(element, ANNOTATION, key), "");
    }

    /** The messages beside the class's generated code. */
    public static Messages messages(EClassifier type) {
        return Messages.of(type.getInstanceClass());
    }

    /** The word that picks the class in a file: {@code shallow.pressure} for an analysis, the {@code kind} for the rest. */
    public static String tag(EClass type) {
        String given = detail(type, "kind");
        String own = given.isEmpty()
                ? type.getName().substring(0, 1).toLowerCase(Locale.ROOT)
                        + type.getName().substring(1)
                : given;
        return ModelPackage.Literals.ANALYSIS.isSuperTypeOf(type)
                ? type.getEPackage().getName() + "." + own
                : own;
    }

    /** The object's {@code method} or {@code kind}, whether or not its plug-in is installed. */
    public static String tag(EObject object) {
        if (object instanceof UnknownAnalysis unknown) {
            return Objects.toString(unknown.getMethod(), "");
        }
        return object instanceof UnknownTrait unknown ? Objects.toString(unknown.getKind(), "") : tag(object.eClass());
    }

    /** The version of a plug-in's model: the detail {@code version} of its package, or 1. */
    public static int version(EPackage model) {
        return detail(model, "version").isEmpty() ? 1 : Integer.parseInt(detail(model, "version"));
    }

    /** The message named as the class. */
    public static Text of(EClass type) {
        return messages(type).text(type.getName());
    }

    /** The message {@code Enum.word}. */
    public static Text of(EEnum type, Enumerator word) {
        return messages(type).text(type.getName() + "." + word.getName());
    }

    /** The message {@code Enum.word} for a generated enum's constant. */
    public static Text of(Enumerator word) {
        return Messages.of(word.getClass()).text(word.getClass().getSimpleName() + "." + word.getName());
    }

    /** The message {@code Class.key} of the class or a superclass, or else the message {@code key} beside one of them. */
    public static Optional<Text> member(EClass type, String key) {
        List<EClass> line = new ArrayList<>(type.getEAllSuperTypes());
        line.add(type);
        Collections.reverse(line);
        for (EClass each : line) {
            if (messages(each).has(each.getName() + "." + key)) {
                return Optional.of(messages(each).text(each.getName() + "." + key));
            }
        }
        return Stream.concat(line.stream().map(Names::messages), Stream.of(WORDS))
                .filter(messages -> messages.has(key))
                .findFirst()
                .map(messages -> messages.text(key));
    }

    /** Where the object is, such as <i>Foundation “F1”, Load “L1”</i>. */
    public static Text place(EObject object) {
        EObject parent = object.eContainer();
        Text own = of(
                object instanceof Analysis
                        ? ModelPackage.Literals.ANALYSIS
                        : object instanceof Foundation ? ModelPackage.Literals.FOUNDATION : object.eClass());
        if (object instanceof Identified named && named.getId() != null) {
            own = WORDS.text("named", own, named.getId());
        } else if (object instanceof SoilTrait) {
            own = WORDS.text("named", of(ModelPackage.Literals.SOIL_TRAIT), tag(object));
        } else if (parent != null && parent.eGet(object.eContainingFeature()) instanceof List<?> list) {
            own = Text.concat(own, " ", list.indexOf(object) + 1);
        }
        return parent == null || parent instanceof Project ? own : Text.concat(place(parent), ", ", own);
    }

    /** The object, the field and the cause in one sentence. */
    public static Text explain(EObject object, String key, Text cause) {
        if (key.isEmpty()) {
            return Text.concat(place(object), ": ", cause);
        }
        Text field = Field.find(object.eClass(), key)
                .map(known -> Text.concat(known.label(), " (", key, ")"))
                .orElse(Text.of(key));
        return Text.concat(place(object), ", ", field, ": ", cause);
    }

    /** The candidate that a misspelt word most likely stands for. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        ToIntFunction<String> slips =
                candidate -> distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        return word.length() > 100
                ? Optional.empty()
                : candidates.stream()
                        .filter(candidate -> slips.applyAsInt(candidate) <= Math.max(2, word.length() / 3))
                        .min(Comparator.comparingInt(slips));
    }

    /** The words "did you mean", or nothing. */
    public static Text suggestion(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(near -> Text.concat("; ", WORDS.text("didYouMean", near)))
                .orElse(Text.EMPTY);
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length(); j++) {
                int best = Math.min(
                        Math.min(row[j], row[j - 1]) + 1,
                        diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                diagonal = row[j];
                row[j] = best;
            }
        }
        return row[other.length()];
    }
}
