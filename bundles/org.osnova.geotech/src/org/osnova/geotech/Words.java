package org.osnova.geotech;

import org.osnova.text.Messages;
import org.osnova.text.Text;

/** This bundle's messages. */
final class Words {
    private static final Messages MESSAGES = Messages.of(Words.class);

    private Words() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
