package org.osnova.calc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.Calculation;
import org.osnova.calc.Monitor;
import org.osnova.calc.Solver;
import org.osnova.calc.Survey;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Building;
import org.osnova.model.Identified;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.UnknownTrait;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** What is wrong with a project apart from its analyses' results, and which analyses it lacks. */
public final class Review {

    /** A method that some subjects need and do not have; a method that takes no subject has none. */
    public record Advice(Method method, List<Identified> subjects) {

        /** The reason, and the first few subjects. */
        public Text text() {
            List<String> ids = subjects.stream()
                    .limit(8)
                    .map(subject -> Objects.toString(subject.getId(), ""))
                    .toList();
            Text which = subjects.isEmpty()
                    ? Text.EMPTY
                    : Text.concat(
                            " (",
                            ids,
                            subjects.size() > ids.size() ? WORDS.text("andMore", subjects.size() - ids.size()) : "",
                            ")");
            return WORDS.text("advice", method.title(), which, method.advice());
        }

        /** Adds the analyses to the project of these subjects' originals. */
        public void apply(Project project, UnaryOperator<EObject> original) {
            method.addTo(project, subjects.stream().map(original).toList());
        }
    }

    private static final Messages WORDS = Messages.of(Solver.class);

    private Review() {}

    /**
     * What could not be read is an error. A value out of range is a warning here, since it spoils only the analyses that use it; so are a
     * likely slip of units, a trait whose plug-in is absent, and a plug-in that does not work.
     */
    public static List<Message> problems(Project project, Catalogue catalogue) {
        List<Message> problems = new ArrayList<>();
        catalogue.faults().forEach(fault -> problems.add(new Message(Message.Severity.WARNING, fault)));
        inspect(project, catalogue, problems);
        return problems;
    }

    /** The worst verdict of a project: that of its results, or an error if some of it could not be read. */
    public static Status status(List<Result> results, List<Message> problems) {
        return results.stream()
                .map(Result::status)
                .reduce(
                        problems.stream().anyMatch(problem -> problem.severity() == Message.Severity.ERROR)
                                ? Status.ERROR
                                : Status.PASS,
                        Status::worst);
    }

    private static void inspect(EObject object, Catalogue catalogue, List<Message> problems) {
        Inputs.strayKeys(object).forEach(stray -> problems.add(Message.of(Message.Severity.ERROR, stray)));
        Inputs.doubts(object).forEach(doubt -> problems.add(Message.of(Message.Severity.WARNING, doubt)));
        if (object instanceof UnknownTrait) {
            String kind = Names.tag(object);
            problems.add(Message.about(
                    Message.Severity.WARNING,
                    object,
                    "",
                    Text.concat(
                            WORDS.text("unknownTrait"),
                            Names.suggestion(
                                    kind,
                                    catalogue.traits().stream().map(Names::tag).toList()))));
        }
        for (Field field : Field.of(object.eClass())) {
            Inputs.fault(object, field)
                    .ifPresent(fault -> problems.add(Message.of(
                            Inputs.unread(object, field.key()).isPresent()
                                    ? Message.Severity.ERROR
                                    : Message.Severity.WARNING,
                            fault)));
            if (field.kind() == Field.Kind.OBJECT && field.feature() != ModelPackage.Literals.PROJECT__ANALYSES) {
                field.values(object).forEach(child -> inspect((EObject) child, catalogue, problems));
            }
        }
    }

    /** The methods that say they apply and that the project lacks. */
    public static List<Advice> advice(Survey survey, Catalogue catalogue, Monitor monitor) {
        Map<String, Set<EObject>> served = new HashMap<>();
        for (Analysis analysis : survey.project().getAnalyses()) {
            catalogue
                    .method(analysis)
                    .ifPresent(method -> Stream.concat(Stream.of(method.id()), method.covers().stream())
                            .forEach(id -> served.computeIfAbsent(id, key -> new HashSet<>())
                                    .addAll(servedBy(analysis, method, survey.project()))));
        }
        List<Advice> advice = new ArrayList<>();
        for (Method method :
                catalogue.methods().stream().filter(Method::advises).toList()) {
            monitor.check();
            Set<EObject> done = served.getOrDefault(method.id(), Set.of());
            Predicate<EObject> needs = subject ->
                    !done.contains(subject) && Calculation.isNeeded(method.solver(), method.create(subject), survey);
            List<Identified> subjects = method.subjects().stream()
                    .limit(1)
                    .flatMap(kind -> kind.in(survey.project()).stream())
                    .filter(needs)
                    .toList();
            if (!subjects.isEmpty() || method.subjects().isEmpty() && needs.test(survey.project())) {
                advice.add(new Advice(method, subjects));
            }
        }
        return advice;
    }

    /** The project, the analysis's subjects, its foundation's borehole and, for an analysis of a building, that building's foundations. */
    private static Set<EObject> servedBy(Analysis analysis, Method method, Project project) {
        Set<EObject> served = new HashSet<>(analysis.eCrossReferences());
        served.add(project);
        if (analysis.getFoundation() != null) {
            served.addAll(analysis.getFoundation().eCrossReferences().stream()
                    .filter(Borehole.class::isInstance)
                    .toList());
        } else if (method.subjects().contains(Method.Subject.BUILDING)) {
            Building building =
                    analysis.getBuilding() == null && project.getBuildings().size() == 1
                            ? project.getBuildings().get(0)
                            : analysis.getBuilding();
            project.getFoundations().stream()
                    .filter(foundation -> building != null
                            && foundation.getBuilding() == building
                            && foundation.getVariantOf() == null)
                    .forEach(served::add);
            served.addAll(Stream.ofNullable(building).toList());
        }
        return served;
    }
}
