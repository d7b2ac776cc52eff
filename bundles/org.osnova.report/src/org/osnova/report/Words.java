package org.osnova.report;

import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** This bundle's messages, then the platform's. */
final class Words {
    private static final Messages MESSAGES =
            Messages.of(Words.class).or(Messages.of(Clause.class)).or(Names.WORDS);

    private Words() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }

    /** A user's text that may be absent. */
    static Text of(@Nullable String text) {
        return Text.of(text == null ? "" : text);
    }
}
