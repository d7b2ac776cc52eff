package org.osnova.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnova.calc.engine.Method;
import org.osnova.calc.engine.Review;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** Prints a file's results for a person. */
record Summary(Osnova root) {

    void print(Path file, List<Result> results, List<Message> problems, List<Review.Advice> advice) {
        root.out.println(root.plain(Text.from(file)));
        List<List<Text>> rows = new ArrayList<>(
                List.of(Stream.of("column.id", "method", "column.subject", "verdict", "column.used", "governing")
                        .map(Osnova::text)
                        .toList()));
        for (Result result : results) {
            Optional<Check> check = result.governing();
            rows.add(List.of(
                    Text.of(Objects.toString(result.analysis().getId(), "")),
                    Text.of(Names.tag(result.analysis())),
                    Text.of(Method.subjectIds(result.analysis())),
                    result.verdict(),
                    check.map(Check::percent).orElse(Text.EMPTY),
                    check.map(worst -> Text.concat(worst.name(), ": ", worst.comparison()))
                            .orElseGet(() -> headline(result))));
        }
        root.table(rows);
        Map<String, List<String>> messages = new LinkedHashMap<>();
        for (Result result : results) {
            List<Text> lines = new ArrayList<>(result.messages().stream()
                    .filter(message -> message.severity() != Message.Severity.INFO)
                    .map(Summary::labelled)
                    .toList());
            result.proposals().stream()
                    .filter(proposal -> !proposal.isMet())
                    .forEach(proposal -> lines.add(Osnova.text("proposal", proposal.label())));
            lines.forEach(line -> messages.computeIfAbsent(root.plain(line), key -> new ArrayList<>())
                    .add(Objects.toString(result.analysis().getId(), "")));
        }
        problems.forEach(problem -> messages.putIfAbsent(root.plain(labelled(problem)), List.of()));
        advice.forEach(missing -> messages.put(root.plain(missing.text()), List.of()));
        root.out.println();
        messages.forEach((text, ids) -> root.out.println(root.plain(Text.concat(
                ids.stream().limit(6).toList(), ids.size() > 6 ? ", …" : "", ids.isEmpty() ? "" : ": ", text))));
        Function<Status, Long> count = status ->
                results.stream().filter(result -> result.status() == status).count();
        root.out.println(root.plain(
                Osnova.text("totals", count.apply(Status.PASS), count.apply(Status.FAIL), count.apply(Status.ERROR))));
    }

    /** The first value of an analysis that checks nothing. */
    private Text headline(Result result) {
        return root.catalogue().method(result.analysis()).stream()
                .flatMap(method -> method.outputs().stream())
                .filter(output -> result.values().get(output.key()) instanceof Double)
                .findFirst()
                .map(output -> Text.concat(output.name(), ": ", output.unit().of(result.number(output.key()))))
                .orElse(Text.EMPTY);
    }

    private static Text labelled(Message message) {
        return Osnova.text(message.severity() == Message.Severity.ERROR ? "error" : "warning", message.text());
    }
}
