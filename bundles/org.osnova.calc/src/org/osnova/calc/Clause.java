package org.osnova.calc;

import java.util.List;
import org.osnova.geotech.Edition;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Where a step comes from: a document and, if known, a place in it. */
public record Clause(Text document, Text place) implements Text {

    public static final Clause SP22 = of(Words.text("source.sp22"));
    public static final Clause SP24 = of(Words.text("source.sp24"));
    public static final Clause SNIP_BASES = of(Words.text("source.snipBases"));
    public static final Clause SNIP_PILES = of(Words.text("source.snipPiles"));
    public static final Clause DBN = of(Words.text("source.dbn"));

    /** Osnova's own caution or choice, which no code asks for. */
    public static final Clause OWN = of(Words.text("source.own"));

    /** Statics or geometry, which need no source. */
    public static final Clause MECHANICS = of(Words.text("source.mechanics"));

    /** A document by its short name. */
    public static Clause of(Text document) {
        return new Clause(document, Text.EMPTY);
    }

    /** The clause of SP 22.13330 under that edition; under another, that edition's own document. */
    public static Clause of(Edition edition, String clause) {
        return edition == Edition.SP ? SP22.at(clause) : edition == Edition.SNIP ? SNIP_BASES : DBN;
    }

    public Clause at(String clause) {
        return new Clause(document, Words.text("place.clause", new Lettered(clause)));
    }

    public Clause table(String number) {
        return new Clause(document, Words.text("place.table", new Lettered(number)));
    }

    public Clause formula(String number) {
        return new Clause(document, Words.text("place.formula", new Lettered(number)));
    }

    public Clause appendix(String number) {
        return new Clause(document, Words.text("place.appendix", new Lettered(number)));
    }

    /** Whether this names a document, to be listed among the sources. */
    public boolean isDocument() {
        return !document.equals(OWN.document) && !document.equals(MECHANICS.document);
    }

    @Override
    public List<Span> spans(Language language) {
        return (place == Text.EMPTY ? document : Text.concat(document, ", ", place)).spans(language);
    }

    /** A number that may start with the letter of an appendix, which is written in Latin and shown in Russian as the code has it: G.1 is Г.1. */
    private record Lettered(String number) implements Text {
        private static final String LATIN = "ABVGDEIKLMNPRSTU";
        private static final String RUSSIAN = "АБВГДЕИКЛМНПРСТУ";

        @Override
        public List<Span> spans(Language language) {
            int letter = language == Language.RU && number.matches("[A-Z](\\.\\d.*)?")
                    ? LATIN.indexOf(number.charAt(0))
                    : -1;
            return List.of(Span.of(letter < 0 ? number : RUSSIAN.charAt(letter) + number.substring(1)));
        }
    }
}
