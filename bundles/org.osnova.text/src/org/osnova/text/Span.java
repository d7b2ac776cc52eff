package org.osnova.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of text on the line, below it or above it. It holds no markup. */
public record Span(String text, Script script) {

    /** Where a span stands. */
    public enum Script {
        NORMAL,
        SUB,
        SUP
    }

    private static final Pattern SCRIPT = Pattern.compile("([_^])(?:\\{([^}]*)}|([\\p{L}\\d]+(?:,[\\p{L}\\d]+)*))");

    public static Span of(String text) {
        return new Span(text, Script.NORMAL);
    }

    /** Reads our own markup: {@code s_sl,g}, <code>a_{i+1}</code>, {@code b^2}. Never pass it a user's text. */
    public static List<Span> parse(String markup) {
        List<Span> spans = new ArrayList<>();
        Matcher script = SCRIPT.matcher(markup);
        int at = 0;
        while (script.find()) {
            if (script.start() > at) {
                spans.add(of(markup.substring(at, script.start())));
            }
            spans.add(new Span(
                    script.group(script.start(2) < 0 ? 3 : 2), script.group(1).equals("_") ? Script.SUB : Script.SUP));
            at = script.end();
        }
        if (at < markup.length()) {
            spans.add(of(markup.substring(at)));
        }
        return spans;
    }

    /** The spans for a terminal, with {@code _} and {@code ^} before the scripts. */
    public static String plain(List<Span> spans) {
        StringBuilder line = new StringBuilder();
        for (Span span : spans) {
            line.append(span.script == Script.SUB ? "_" : span.script == Script.SUP ? "^" : "")
                    .append(span.text);
        }
        return line.toString();
    }
}
