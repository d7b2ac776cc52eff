package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Span;

/** Breaks text into lines. */
final class Lines {

    private Lines() {}

    /** At spaces and line breaks; inside a word only when it is wider than the line. */
    static List<List<Span>> of(List<Span> spans, Typeface face, double size, double room) {
        List<List<Span>> lines = new ArrayList<>();
        List<Span> line = new ArrayList<>();
        double used = 0;
        for (List<Span> word : words(spans)) {
            boolean broken = word.get(0).text().equals("\n");
            for (List<Span> part : visibleWidth(word, face, size) > room + 0.01 ? letters(word) : List.of(word)) {
                if (broken || !line.isEmpty() && used + visibleWidth(part, face, size) > room + 0.01) {
                    lines.add(line);
                    line = new ArrayList<>();
                    used = 0;
                }
                if (!broken) {
                    used += face.width(part, size);
                    for (Span span : part) {
                        append(line, span);
                    }
                }
            }
        }
        lines.add(line);
        return lines;
    }

    /** The width of the longest word. */
    static double leastWidth(List<Span> spans, Typeface face, double size) {
        return words(spans).stream()
                .mapToDouble(word -> visibleWidth(word, face, size))
                .max()
                .orElse(0);
    }

    private static double visibleWidth(List<Span> word, Typeface face, double size) {
        return face.width(word, size) - (word.get(word.size() - 1).text().endsWith(" ") ? face.width(" ", size) : 0);
    }

    private static void append(List<Span> line, Span span) {
        boolean joins = !line.isEmpty() && line.get(line.size() - 1).script() == span.script();
        line.add(joins ? new Span(line.remove(line.size() - 1).text() + span.text(), span.script()) : span);
    }

    private static List<List<Span>> letters(List<Span> word) {
        return word.stream()
                .flatMap(span -> span.text()
                        .codePoints()
                        .mapToObj(code -> List.of(new Span(Character.toString(code), span.script()))))
                .toList();
    }

    /** Each word with its space after it; a line break is a word of its own. */
    private static List<List<Span>> words(List<Span> spans) {
        List<List<Span>> words = new ArrayList<>();
        boolean open = false;
        for (Span span : spans) {
            String text = span.text().replace("\r\n", "\n");
            for (int start = 0, at = 0; at < text.length(); at++) {
                boolean ends = text.charAt(at) == ' ' || text.charAt(at) == '\n';
                if (ends || at + 1 == text.length() || text.charAt(at + 1) == '\n') {
                    if (!open || text.charAt(start) == '\n') {
                        words.add(new ArrayList<>());
                    }
                    words.get(words.size() - 1).add(new Span(text.substring(start, at + 1), span.script()));
                    open = !ends;
                    start = at + 1;
                }
            }
        }
        return words;
    }
}
