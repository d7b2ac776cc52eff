package org.osnova.calc.result;

import java.util.List;
import java.util.Locale;
import org.osnova.calc.Clause;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** The verdict on an analysis, from the best to the worst. Its ordinal is the command line's exit status. */
public enum Status implements Text {
    PASS,
    FAIL,
    ERROR;

    /** The word in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Status worst(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public List<Span> spans(Language language) {
        return Messages.of(Clause.class).text("status." + key()).spans(language);
    }
}
