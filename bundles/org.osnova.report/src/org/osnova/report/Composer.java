package org.osnova.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.Monitor;
import org.osnova.calc.Survey;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Method;
import org.osnova.calc.engine.Review;
import org.osnova.calc.engine.Sweeping;
import org.osnova.calc.engine.Variants;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.geotech.Basis;
import org.osnova.model.Analysis;
import org.osnova.model.Comparison;
import org.osnova.model.Project;
import org.osnova.model.Sweep;
import org.osnova.model.TitleBlock;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Selection;
import org.osnova.report.Part.Heading;
import org.osnova.report.Part.Paragraph;
import org.osnova.report.Part.Tone;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Puts a note together: the title, the summary, the ground, the analyses, and what they rest on. */
final class Composer {

    private final Project project;
    private final Engine engine;
    private final Note.Options options;
    private final Survey survey;
    private final Chapter chapter;
    private final List<Part> parts = new ArrayList<>();
    private int number;

    Composer(Project project, Engine engine, Note.Options options) {
        this.project = project;
        this.engine = engine;
        this.options = options;
        this.survey = engine.catalogue().survey(project);
        this.chapter = new Chapter(engine.catalogue(), options.language());
    }

    Note compose(Monitor monitor) {
        List<Analysis> chosen = Selection.of(project.getAnalyses(), options.only(), "Analysis");
        List<Result> results = engine.results(survey, chosen, true, monitor);
        List<Message> problems = Review.problems(project, engine.catalogue());
        List<Review.Advice> advice = Review.advice(survey, engine.catalogue(), monitor);
        Status status = Review.status(results, problems);
        title(results, status, advice.size());
        summary(results, problems, advice);
        heading("ground");
        parts.addAll(chapter.working(SiteData.ground(survey)));
        if (!project.getFoundations().isEmpty()) {
            heading("foundationsAndLoads");
            parts.addAll(chapter.working(SiteData.foundations(
                    project,
                    options.only().isEmpty()
                            ? project.getFoundations()
                            : chosen.stream()
                                    .map(Analysis::getFoundation)
                                    .filter(Objects::nonNull)
                                    .distinct()
                                    .toList())));
        }
        heading("analyses");
        for (int i = 0; i < results.size(); i++) {
            parts.add(new Heading(
                    2,
                    Text.concat(
                            number + "." + (i + 1) + " ",
                            chapter.title(results.get(i).analysis()))));
            parts.addAll(chapter.inNote(results.get(i), options.brief()));
        }
        studies(chosen, results, monitor);
        sources(results);
        return new Note(project, options, numbered(), results, problems);
    }

    private void heading(String key) {
        parts.add(new Heading(1, Text.concat(++number + " ", Words.text(key))));
    }

    private void title(List<Result> results, Status status, int missing) {
        parts.add(new Heading(0, Words.of(project.getName())));
        parts.add(new Heading(3, Words.text("note")));
        List<Part.Row> rows = new ArrayList<>(
                List.of(new Part.Row(List.of(Words.text("code"), Names.of(project.getCode())), Tone.PLAIN)));
        TitleBlock block = project.getTitleBlock();
        if (block != null) {
            Field.of(block.eClass())
                    .forEach(field -> field.value(block)
                            .ifPresent(value ->
                                    rows.add(new Part.Row(List.of(field.label(), field.show(value)), Tone.PLAIN))));
        }
        parts.add(new Part.Grid(Text.EMPTY, List.of(), rows));
        Function<Status, Long> count = wanted ->
                results.stream().filter(result -> result.status() == wanted).count();
        boolean checked = results.stream().anyMatch(result -> !result.checks().isEmpty());
        parts.add(
                status != Status.PASS
                        ? new Paragraph(
                                Words.text(
                                        "overall.bad",
                                        results.size(),
                                        count.apply(Status.FAIL),
                                        count.apply(Status.ERROR)),
                                Tone.FAIL)
                        : new Paragraph(
                                Words.text(checked ? "overall.good" : "overall.unchecked", results.size()),
                                checked ? Tone.PASS : Tone.WARNING));
        long warnings = results.stream().mapToLong(Composer::warnings).sum();
        if (warnings > 0) {
            parts.add(new Paragraph(Words.text("overall.warnings", warnings), Tone.WARNING));
        }
        if (missing > 0) {
            parts.add(new Paragraph(Words.text("overall.missing"), Tone.WARNING));
        }
        if (results.size() < project.getAnalyses().size()) {
            parts.add(new Paragraph(
                    Words.text(
                            "overall.part",
                            results.size(),
                            project.getAnalyses().size()),
                    Tone.WARNING));
        }
        parts.add(new Part.Contents(Words.text("contents")));
    }

    private static long warnings(Result result) {
        return result.messages().stream()
                .filter(message -> message.severity() == Message.Severity.WARNING)
                .count();
    }

    private void summary(List<Result> results, List<Message> problems, List<Review.Advice> advice) {
        heading("summary");
        List<Part.Row> rows = results.stream()
                .map(result -> new Part.Row(
                        List.of(
                                Words.of(result.analysis().getId()),
                                engine.catalogue().title(result.analysis()),
                                Text.of(Method.subjectIds(result.analysis())),
                                result.governing().map(Check::name).orElse(Text.of("–")),
                                result.governing().map(Check::percent).orElse(Text.of("–")),
                                Text.concat(
                                        Chapter.tone(result).sign, result.verdict(), warnings(result) > 0 ? " ⚠" : "")),
                        Chapter.tone(result)))
                .toList();
        parts.add(new Part.Grid(
                Words.text("verdicts"),
                Stream.of("id", "method", "subject", "governing", "utilisationShort", "verdict")
                        .map(Words::text)
                        .toList(),
                rows));
        problems.forEach(problem -> parts.add(Chapter.message(problem)));
        advice.forEach(missing -> parts.add(new Paragraph(missing.text(), Tone.WARNING)));
    }

    private void studies(List<Analysis> chosen, List<Result> results, Monitor monitor) {
        List<Sweep> sweeps = project.getSweeps().stream()
                .filter(sweep -> options.only().isEmpty() || chosen.contains(sweep.getAnalysis()))
                .toList();
        List<Comparison> comparisons = options.only().isEmpty() ? project.getComparisons() : List.of();
        if (sweeps.isEmpty() && comparisons.isEmpty()) {
            return;
        }
        heading("studies");
        sweeps.forEach(sweep -> study(
                Names.place(sweep), () -> Sweeping.run(sweep, engine, monitor).working()));
        comparisons.forEach(comparison -> study(
                comparison.getName() == null ? Names.place(comparison) : Text.of(comparison.getName()),
                () -> Variants.compare(comparison, results)));
    }

    private void study(Text title, Supplier<List<Block>> working) {
        parts.add(new Heading(2, title));
        try {
            parts.addAll(chapter.working(working.get()));
        } catch (Refusal refusal) {
            parts.add(Chapter.message(survey.explain(refusal)));
        }
    }

    private void sources(List<Result> results) {
        Map<Basis, List<String>> bases = new LinkedHashMap<>();
        results.forEach(result -> result.bases()
                .forEach(basis -> bases.computeIfAbsent(basis, key -> new ArrayList<>())
                        .add(Objects.toString(result.analysis().getId(), ""))));
        if (!bases.isEmpty()) {
            heading("restsOn");
            parts.add(new Part.Grid(
                    Words.text("bases"),
                    Stream.of("basis", "trust", "analyses").map(Words::text).toList(),
                    bases.entrySet().stream()
                            .sorted(Comparator.comparing(
                                    entry -> -entry.getKey().trust().ordinal()))
                            .map(entry -> new Part.Row(
                                    List.of(
                                            entry.getKey().what(),
                                            Result.trust(entry.getKey()),
                                            Text.from(entry.getValue())),
                                    Tone.PLAIN))
                            .toList()));
        }
        heading("sources");
        Stream<Clause> clauses = results.stream()
                .flatMap(result -> result.working().stream())
                .flatMap(block -> (block instanceof Block.Step step
                                ? step.clause()
                                : block instanceof Check check ? check.clause() : Optional.<Clause>empty())
                        .stream());
        List<String> documents = Stream.concat(
                        Stream.of(Names.of(project.getCode())),
                        clauses.filter(Clause::isDocument).map(Clause::document))
                .distinct()
                .map(document -> document.plain(options.language()))
                .distinct()
                .toList();
        for (int i = 0; i < documents.size(); i++) {
            parts.add(new Paragraph(Text.of((i + 1) + ". " + documents.get(i)), Tone.PLAIN));
        }
    }

    /** Gives each table and figure its number. */
    private List<Part> numbered() {
        AtomicInteger tables = new AtomicInteger();
        AtomicInteger figures = new AtomicInteger();
        return parts.stream()
                .map(part -> {
                    if (part instanceof Part.Grid grid && grid.caption() != Text.EMPTY) {
                        return new Part.Grid(
                                Words.text("tableCaption", tables.incrementAndGet(), grid.caption()),
                                grid.head(),
                                grid.rows());
                    }
                    return part instanceof Part.Picture picture
                            ? new Part.Picture(
                                    Words.text("figureCaption", figures.incrementAndGet(), picture.caption()),
                                    picture.figure(),
                                    picture.width())
                            : part;
                })
                .toList();
    }
}
