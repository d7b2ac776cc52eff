package org.osnova.workbench.internal.session;

import java.util.Locale;
import org.osnova.calc.result.Result;
import org.osnova.workbench.internal.Words;

/** The mark that an analysis, or anything that holds analyses, carries; from the least pressing to the most. */
public enum Verdict {
    NONE,
    CALCULATED,
    PASS,
    INCOMPLETE,
    PENDING,
    FAIL,
    ERROR;

    public static Verdict of(Result result) {
        return switch (result.status()) {
            case PASS -> result.checks().isEmpty() ? CALCULATED : PASS;
            case FAIL -> FAIL;
            case ERROR -> ERROR;
        };
    }

    public Verdict worst(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return Words.get("verdict." + key());
    }
}
