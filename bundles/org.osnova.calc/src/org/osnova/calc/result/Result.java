package org.osnova.calc.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osnova.calc.Clause;
import org.osnova.calc.Proposal;
import org.osnova.geotech.Basis;
import org.osnova.model.Analysis;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Quantity;
import org.osnova.text.Text;

/**
 * What an analysis gave. One in error has no values, checks or proposals.
 *
 * @param values by key: numbers, words, booleans and lists of these
 * @param working empty unless it was recorded
 */
public record Result(
        Analysis analysis,
        Map<String, Object> values,
        List<Check> checks,
        List<Message> messages,
        List<Block> working,
        List<Basis> bases,
        List<Proposal> proposals,
        List<Amount> amounts) {

    /** A quantity of work or material, priced by its {@code item}. */
    public record Amount(String item, Text name, Quantity quantity) {}

    /** The result of an analysis that could not run. */
    public static Result error(Analysis analysis, List<Message> messages) {
        return new Result(analysis, Map.of(), List.of(), messages, List.of(), List.of(), List.of(), List.of());
    }

    public Status status() {
        if (messages.stream().anyMatch(message -> message.severity() == Message.Severity.ERROR)) {
            return Status.ERROR;
        }
        return checks.stream().allMatch(Check::holds) ? Status.PASS : Status.FAIL;
    }

    /** The status in words; a result that checks nothing is not called a pass. */
    public Text verdict() {
        return status() == Status.PASS && checks.isEmpty()
                ? Messages.of(Clause.class).text("status.calculated")
                : status();
    }

    /** How far a basis can be relied on, in words. */
    public static Text trust(Basis basis) {
        return Messages.of(Clause.class).text("trust." + basis.trust().name());
    }

    /** The worst check. */
    public Optional<Check> governing() {
        return checks.stream().max(Comparator.comparingDouble(Check::severity));
    }

    /** A value that is known to be a number. */
    public double number(String key) {
        if (values.get(key) instanceof Number number) {
            return number.doubleValue();
        }
        throw new NoSuchElementException(key + " is not among " + values.keySet()
                + messages.stream()
                        .map(message -> "; " + message.text().plain(Language.EN))
                        .collect(Collectors.joining()));
    }
}
