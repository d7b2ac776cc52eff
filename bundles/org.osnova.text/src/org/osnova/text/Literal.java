package org.osnova.text;

import java.util.List;

/** A user's text. */
record Literal(String text) implements Text {
    @Override
    public List<Span> spans(Language language) {
        return List.of(Span.of(text));
    }
}
