package org.osnova.calc;

import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** The platform's messages, to which a worksheet's fall back. */
final class Words {
    static final Messages MESSAGES = Messages.of(Words.class).or(Names.WORDS);

    private Words() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
