package org.osnova.text;

import java.util.ArrayList;
import java.util.List;

/** Texts one after another. */
record Joined(String separator, List<Text> parts) implements Text {
    @Override
    public List<Span> spans(Language language) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && !separator.isEmpty()) {
                spans.add(Span.of(separator));
            }
            spans.addAll(parts.get(i).spans(language));
        }
        return spans;
    }
}
