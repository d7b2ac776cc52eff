package org.osnova.workbench.internal.session;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Method;
import org.osnova.calc.engine.Review;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Building;
import org.osnova.model.Foundation;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.meta.Copies;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Units;
import org.osnova.workbench.internal.Words;

/** The results that hold for a project as it now is. An edit drops those that depend on it, and they are found again in the background. */
public final class Results {

    /** A result, with the copy of the project that it refers to. */
    public record Entry(Result result, boolean wide, boolean interpolated, Snapshot snapshot) {}

    /** What is wrong apart from the results, and what is missing. */
    private record Findings(List<Message> problems, List<Review.Advice> advice, Snapshot snapshot) {}

    /** A message about a live object. */
    public record Problem(
            Session session, Message.Severity severity, Text text, EObject object, String key, String analysis) {
        /** Whether it is a check that fails, rather than something that could not be done. */
        public boolean isCheck() {
            return object instanceof Analysis && session.results().verdict(object) == Verdict.FAIL;
        }
    }

    private final Session session;
    private final Background background = new Background();
    private final Map<Analysis, Entry> entries = new HashMap<>();
    private final Set<Analysis> slow = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<EObject, Verdict> verdicts = new HashMap<>();
    private final Map<EObject, Check> governing = new HashMap<>();
    private Optional<Findings> findings = Optional.empty();

    Results(Session session) {
        this.session = session;
    }

    public Optional<Entry> entry(Analysis analysis) {
        return Optional.ofNullable(entries.get(analysis));
    }

    /** Of an analysis, of what analyses are of, or of the project. */
    public Verdict verdict(EObject object) {
        return verdicts.getOrDefault(object, Verdict.NONE);
    }

    public Optional<Check> governing(EObject object) {
        return Optional.ofNullable(governing.get(object));
    }

    public List<Review.Advice> advice() {
        return findings.map(Findings::advice).orElse(List.of());
    }

    public Background background() {
        return background;
    }

    /** Whether everything has been found. */
    public boolean isComplete() {
        return findings.isPresent();
    }

    /** @param changed members of the project's lists, or the project itself for a change that touches everything */
    void invalidate(Set<EObject> changed, boolean listsChanged) {
        Project project = session.project();
        Set<EObject> affected = new HashSet<>(changed);
        for (EObject object : project.eContents()) {
            if (!affected.isEmpty() && Copies.references(object).stream().anyMatch(affected::contains)) {
                affected.add(object);
            }
        }
        boolean site = listsChanged
                || changed.stream()
                        .anyMatch(object -> object instanceof Soil
                                || object instanceof Borehole
                                || object instanceof Building
                                || object instanceof Foundation);
        boolean ground = listsChanged
                || changed.stream().anyMatch(object -> object instanceof Soil || object instanceof Borehole);
        entries.entrySet()
                .removeIf(entry -> changed.contains(project)
                        || entry.getKey().eContainer() == null
                        || affected.contains(entry.getKey())
                        || site && entry.getValue().wide
                        || ground && entry.getValue().interpolated);
        findings = Optional.empty();
        resume();
        summarise();
    }

    /** Finds whatever is missing: first what depends on little, then what reads the whole site, then the advice. */
    public void resume() {
        Snapshot snapshot = session.snapshot();
        Map<Boolean, List<Analysis>> missing = session.project().getAnalyses().stream()
                .filter(analysis -> !entries.containsKey(analysis))
                .collect(Collectors.partitioningBy(slow::contains));
        List<Analysis> next = missing.get(missing.get(false).isEmpty());
        List<Analysis> copies = next.stream()
                .map(analysis -> snapshot.copyOf(analysis, Analysis.class))
                .toList();
        Catalogue catalogue = Workspace.ENGINE.catalogue();
        Consumer<Refusal> failed = refusal ->
                publish(new Findings(List.of(Message.of(Message.Severity.ERROR, refusal)), List.of(), snapshot));
        if (next.isEmpty()) {
            background.run(
                    monitor -> new Findings(
                            Review.problems(snapshot.project(), catalogue),
                            Review.advice(snapshot.survey(), catalogue, monitor),
                            snapshot),
                    this::publish,
                    failed);
            return;
        }
        background.run(
                monitor -> Workspace.ENGINE.run(snapshot.survey(), copies, false, monitor),
                solved -> {
                    for (int i = 0; i < next.size(); i++) {
                        entries.put(
                                next.get(i),
                                new Entry(
                                        solved.get(i).result(),
                                        solved.get(i).wide(),
                                        solved.get(i).interpolated(),
                                        snapshot));
                        if (solved.get(i).wide() && next.get(i).getFoundation() == null) {
                            slow.add(next.get(i));
                        }
                    }
                    resume();
                    summarise();
                    session.tell(Session.Change.RESULTS);
                },
                failed);
    }

    private void publish(Findings found) {
        findings = Optional.of(found);
        summarise();
        session.tell(Session.Change.RESULTS);
    }

    private void summarise() {
        verdicts.clear();
        governing.clear();
        Project project = session.project();
        for (Analysis analysis : project.getAnalyses()) {
            Optional<Result> result = entry(analysis).map(Entry::result);
            Building building = analysis.getFoundation() == null
                    ? null
                    : analysis.getFoundation().getBuilding();
            Stream.of(
                            analysis,
                            analysis.getFoundation(),
                            analysis.getBorehole(),
                            analysis.getSoil(),
                            analysis.getBuilding(),
                            building,
                            project)
                    .filter(Objects::nonNull)
                    .forEach(holder -> {
                        verdicts.merge(holder, result.map(Verdict::of).orElse(Verdict.PENDING), Verdict::worst);
                        result.flatMap(Result::governing)
                                .ifPresent(check -> governing.merge(
                                        holder,
                                        check,
                                        BinaryOperator.maxBy(Comparator.comparingDouble(Check::severity))));
                    });
        }
        if (findings.isEmpty()) {
            verdicts.merge(project, Verdict.PENDING, Verdict::worst);
        }
        findings.ifPresent(found -> {
            found.advice.forEach(advice -> Stream.concat(
                            advice.subjects().stream().map(found.snapshot::original), Stream.of(project))
                    .forEach(subject -> verdicts.merge(subject, Verdict.INCOMPLETE, Verdict::worst)));
            found.problems.stream()
                    .filter(problem -> problem.severity() == Message.Severity.ERROR)
                    .forEach(problem -> Stream.of(
                                    project,
                                    Copies.top(problem.object()
                                            .map(found.snapshot::original)
                                            .orElse(project)))
                            .forEach(object -> verdicts.put(object, Verdict.ERROR)));
        });
    }

    /** Every error, failed check, warning and missing analysis, each once. */
    public List<Problem> problems() {
        Map<String, Problem> problems = new LinkedHashMap<>();
        Consumer<Problem> add = problem -> problems.putIfAbsent(
                problem.object instanceof Analysis ? problem.analysis + Words.of(problem.text) : Words.of(problem.text),
                problem);
        for (Analysis analysis : session.project().getAnalyses()) {
            entry(analysis).ifPresent(entry -> {
                entry.result.messages().stream()
                        .filter(message -> message.severity() != Message.Severity.INFO)
                        .forEach(message -> add.accept(new Problem(
                                session,
                                message.severity(),
                                message.text(),
                                message.object().map(entry.snapshot::original).orElse(analysis),
                                message.key(),
                                Words.id(analysis))));
                entry.result.checks().stream()
                        .filter(check -> !check.holds())
                        .forEach(check -> add.accept(new Problem(
                                session,
                                Message.Severity.ERROR,
                                Words.text(
                                        "failedCheck",
                                        Method.subjectIds(analysis),
                                        check.name(),
                                        Units.shown(check).comparison()),
                                analysis,
                                "",
                                Words.id(analysis))));
            });
        }
        findings.ifPresent(found -> {
            found.problems.forEach(message -> add.accept(new Problem(
                    session,
                    message.severity(),
                    message.text(),
                    message.object().map(found.snapshot::original).orElse(session.project()),
                    message.key(),
                    "")));
            found.advice.forEach(advice -> add.accept(
                    new Problem(session, Message.Severity.WARNING, advice.text(), session.project(), "analyses", "")));
        });
        return List.copyOf(problems.values());
    }

    /** Adds every missing analysis as one step of undo. */
    public void addAdvised() {
        findings.ifPresent(found -> session.edit(
                Words.text("addAdvised"),
                () -> found.advice.forEach(advice -> advice.apply(session.project(), found.snapshot::original))));
    }

    /** Applies the proposals of these analyses as one step of undo. */
    public void applyProposals(List<Analysis> analyses) {
        List<Entry> found =
                analyses.stream().flatMap(analysis -> entry(analysis).stream()).toList();
        session.edit(
                Words.text("applyProposals"),
                () -> found.forEach(entry ->
                        entry.result.proposals().forEach(proposal -> proposal.apply(entry.snapshot::original))));
    }
}
