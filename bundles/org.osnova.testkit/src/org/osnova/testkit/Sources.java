package org.osnova.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.formula.Formula;

/** Reads a plug-in's sources for the slips that only a rare branch would show: a missing message, or a formula with the wrong number of operands. */
final class Sources {

    private static final Pattern CALL = Pattern.compile(
            "(\\b\\w*[sS]heet|\\))\\s*\\.(calc|show|given|section|say|table|figure|warn|note|text|propose|check|refuse|restsOn|column)\\(");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"");

    private Sources() {}

    static List<String> audit(Path folder, Messages own) {
        Messages messages = own.or(Messages.of(Clause.class)).or(Names.WORDS);
        List<String> faults = new ArrayList<>();
        for (Path file : Bench.files(folder, ".java")) {
            String source = Bench.read(file);
            CALL.matcher(source).results().forEach(call -> {
                List<String> arguments = arguments(source, call.end());
                Stream.of(key(call.group(2), arguments, messages), formula(call.group(2), arguments))
                        .flatMap(Optional::stream)
                        .forEach(fault -> faults.add(file.getFileName() + ": " + fault));
            });
        }
        return faults;
    }

    private static Optional<String> key(String call, List<String> arguments, Messages messages) {
        int index = call.equals("refuse") ? 2 : call.equals("restsOn") ? 1 : 0;
        return literal(arguments, index)
                .filter(key -> key.matches("[a-z][\\w.-]*"))
                .map(key -> call.equals("check") ? "check." + key : key)
                .filter(key -> !messages.has(key))
                .map(key -> "no message " + key);
    }

    private static Optional<String> formula(String call, List<String> arguments) {
        int index = call.equals("calc") ? 1 : call.equals("show") ? 2 : arguments.size();
        try {
            int given = arguments.size() - index - 2;
            return literal(arguments, index)
                    .map(Formula::of)
                    .filter(formula -> formula.symbols().size() != given)
                    .map(formula -> formula + " takes " + formula.symbols() + " but has " + given + " operands");
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static Optional<String> literal(List<String> arguments, int index) {
        return arguments.stream()
                .skip(index)
                .findFirst()
                .map(LITERAL::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }

    private static List<String> arguments(String source, int from) {
        List<String> arguments = new ArrayList<>();
        int start = from;
        int depth = 0;
        boolean quoted = false;
        for (int at = from; at < source.length() && depth >= 0; at++) {
            char c = source.charAt(at);
            quoted ^= c == '"' && source.charAt(at - 1) != '\\';
            depth += quoted ? 0 : "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
            if (!quoted && (depth < 0 || depth == 0 && c == ',')) {
                arguments.add(source.substring(start, at).strip());
                start = at + 1;
            }
        }
        return arguments;
    }
}
