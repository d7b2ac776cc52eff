package org.osnova.text;

import java.util.Locale;

/** A language in which Osnova speaks. */
public enum Language {
    EN,
    RU;

    /** The ISO 639 code, as in {@code --lang}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Russian for a Russian locale, English for any other. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("ru") ? RU : EN;
    }
}
