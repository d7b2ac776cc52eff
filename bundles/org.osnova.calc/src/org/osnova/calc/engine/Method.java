package org.osnova.calc.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Solver;
import org.osnova.model.Analysis;
import org.osnova.model.Identified;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/**
 * An installed calculation.
 *
 * @param bundle the symbolic name of its plug-in
 */
public record Method(EClass type, Solver<?> solver, String bundle) {

    /** A value that the method publishes. */
    public record Output(String key, Text name, Unit unit) {}

    /** What an analysis is of: the detail {@code subject} of its class lists these words, with {@code ?} after an optional one. */
    public enum Subject {
        FOOTING(ModelPackage.Literals.FOOTING),
        PILES(ModelPackage.Literals.PILE_FOUNDATION),
        FOUNDATION(ModelPackage.Literals.FOUNDATION),
        BOREHOLE(ModelPackage.Literals.BOREHOLE),
        BUILDING(ModelPackage.Literals.BUILDING),
        SOIL(ModelPackage.Literals.SOIL);

        private final EClass type;

        Subject(EClass type) {
            this.type = type;
        }

        public EClass type() {
            return type;
        }

        /** The reference by which an analysis names it. */
        public EReference reference() {
            return ModelPackage.Literals.ANALYSIS.getEReferences().stream()
                    .filter(reference -> reference.getEReferenceType().isSuperTypeOf(type))
                    .findFirst()
                    .orElseThrow();
        }

        /** The project's objects of this kind. */
        public List<Identified> in(Project project) {
            return project.eContents().stream()
                    .filter(type::isInstance)
                    .map(Identified.class::cast)
                    .toList();
        }
    }

    private static final Messages WORDS = Messages.of(Solver.class);

    /** Finds the Ecore class from the solver's type argument, through the generated package beside it. */
    static Method of(Solver<?> solver, String bundle) throws ReflectiveOperationException {
        for (java.lang.reflect.Type face : solver.getClass().getGenericInterfaces()) {
            if (face instanceof ParameterizedType generic
                    && generic.getRawType() == Solver.class
                    && generic.getActualTypeArguments()[0] instanceof Class<?> analysis) {
                String folder = analysis.getPackageName();
                String last = folder.substring(folder.lastIndexOf('.') + 1);
                Class<?> generated = Class.forName(
                        folder + "." + last.substring(0, 1).toUpperCase(Locale.ROOT) + last.substring(1) + "Package",
                        true,
                        analysis.getClassLoader());
                return new Method(
                        (EClass) ((EPackage) generated.getField("eINSTANCE").get(null))
                                .getEClassifier(analysis.getSimpleName()),
                        solver,
                        bundle);
            }
        }
        throw new ClassNotFoundException(
                solver.getClass().getName() + " must itself implement Solver<AnAnalysisClass>");
    }

    public String id() {
        return Names.tag(type);
    }

    public Text title() {
        return Names.of(type);
    }

    /** What it answers: the message {@code Class.help}. */
    public Text description() {
        return Names.messages(type).text(type.getName() + ".help");
    }

    /** Why a subject needs it: the message {@code Class.advice}. */
    public Text advice() {
        return Names.messages(type).text(type.getName() + ".advice");
    }

    /** The plug-in's name: its message {@code plugin}. */
    public Text plugin() {
        return Names.messages(type).text("plugin");
    }

    /** The detail {@code family} of its package. */
    public String family() {
        return Names.detail(type.getEPackage(), "family");
    }

    /** The message {@code family.NAME}; a plug-in with no family is its own. */
    public Text familyName() {
        Messages messages = WORDS.or(Names.messages(type));
        return messages.has("family." + family()) ? messages.text("family." + family()) : plugin();
    }

    /** The plug-in's page of the manual: {@code help.md} beside its messages, in Russian if it has {@code help_ru.md}. */
    public Optional<String> page(Language language) {
        Class<?> anchor = type.getInstanceClass();
        String local = "help_" + language.code() + ".md";
        try (InputStream in = anchor.getResourceAsStream(anchor.getResource(local) == null ? "help.md" : local)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What its analyses may name; the first is what they are chiefly of. */
    public List<Subject> subjects() {
        return words("subject")
                .map(word -> Subject.valueOf(word.replace("?", "").toUpperCase(Locale.ROOT)))
                .toList();
    }

    public boolean requires(Subject subject) {
        return words("subject").anyMatch(subject.name()::equalsIgnoreCase);
    }

    /** The methods that an analysis by this one makes needless for its subject: the detail {@code covers}. */
    public List<String> covers() {
        return words("covers").toList();
    }

    private Stream<String> words(String detail) {
        return Arrays.stream(Names.detail(type, detail).split(" ")).filter(word -> !word.isEmpty());
    }

    /** Its own inputs: all but the id, the name and the references to a subject. */
    public List<Field> inputs() {
        return inputs(type);
    }

    /** The same for any class, whose other fields are all its own. */
    public static List<Field> inputs(EClass type) {
        return Field.of(type).stream()
                .filter(field -> !ModelPackage.Literals.ANALYSIS
                        .getEAllStructuralFeatures()
                        .contains(field.feature()))
                .toList();
    }

    /** From the {@code osnova/values} annotations of its class and superclasses: a key and a unit each. */
    public List<Output> outputs() {
        Map<String, Output> outputs = new LinkedHashMap<>();
        Stream.concat(type.getEAllSuperTypes().stream(), Stream.of(type))
                .map(each -> each.getEAnnotation("osnova/values"))
                .filter(Objects::nonNull)
                .flatMap(note -> note.getDetails().stream())
                .forEach(entry -> {
                    Text name = Names.member(type, "value." + entry.getKey())
                            .or(() -> Names.member(type, entry.getKey()))
                            .orElse(WORDS.text(entry.getKey()));
                    outputs.put(
                            entry.getKey(),
                            new Output(entry.getKey(), name, new Unit(Objects.toString(entry.getValue(), ""))));
                });
        return List.copyOf(outputs.values());
    }

    /** A new analysis with no id, of this subject if it is one that the method takes. */
    public Analysis create(@Nullable EObject subject) {
        Analysis analysis = (Analysis) EcoreUtil.create(type);
        subjects().stream()
                .filter(kind -> kind.type().isInstance(subject))
                .findFirst()
                .ifPresent(kind -> analysis.eSet(kind.reference(), subject));
        return analysis;
    }

    /** Whether each word of the query is in its id, name, description, plug-in or family, in either language. */
    public boolean matches(String query) {
        return matches(query, Text.join(" ", List.of(id(), title(), description(), plugin(), familyName())));
    }

    /** The same for its id and name alone, which makes it the likelier match. */
    public boolean isNamed(String query) {
        return matches(query, Text.concat(id(), " ", title()));
    }

    private static boolean matches(String query, Text all) {
        String text = fold(all.plain(Language.EN) + " " + all.plain(Language.RU));
        // Russian words change their endings, so a long one is looked for without its last two letters.
        return Arrays.stream(fold(query).split("\\s+"))
                .allMatch(
                        word -> text.contains(word.matches("[а-я]{6,}") ? word.substring(0, word.length() - 2) : word));
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }

    /** Whether its solver can say when it is needed. */
    boolean advises() {
        return Arrays.stream(solver.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("isNeeded") && !method.isDefault());
    }

    /** Adds an analysis of each subject, or one of none. */
    public List<Analysis> addTo(Project project, List<? extends EObject> subjects) {
        List<Analysis> added = subjects.isEmpty()
                ? List.of(create(null))
                : subjects.stream().map(this::create).toList();
        Supplier<String> ids = Edits.ids(project.getAnalyses(), "A");
        added.forEach(analysis -> analysis.setId(ids.get()));
        project.getAnalyses().addAll(added);
        return added;
    }

    /** The ids of what the analysis is of. */
    public static String subjectIds(Analysis analysis) {
        return Stream.of(analysis.getFoundation(), analysis.getBuilding(), analysis.getBorehole(), analysis.getSoil())
                .filter(Objects::nonNull)
                .map(subject -> Objects.toString(subject.getId(), ""))
                .collect(Collectors.joining(", "));
    }
}
