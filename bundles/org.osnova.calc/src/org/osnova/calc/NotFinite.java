package org.osnova.calc;

import org.osnova.text.Text;

/** A solver produced NaN or an infinity. */
final class NotFinite extends ArithmeticException {

    private static final long serialVersionUID = 1L;

    private final transient Text name;

    NotFinite(Text name) {
        this.name = name;
    }

    Text name() {
        return name;
    }
}
