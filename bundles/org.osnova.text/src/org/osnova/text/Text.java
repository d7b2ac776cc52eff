package org.osnova.text;

import java.util.Collection;
import java.util.List;

/** Words that are not yet in a language. Solvers make texts; writers choose the language. */
@FunctionalInterface
public interface Text {

    Text EMPTY = language -> List.of();

    List<Span> spans(Language language);

    default String plain(Language language) {
        return Span.plain(spans(language));
    }

    /** A user's text, such as an id or a name: shown as it is in every language. */
    static Text of(String literal) {
        return new Literal(literal);
    }

    /** A symbol or a relation with subscripts, such as {@code p_max ≤ 1.2R}. Its decimal points follow the language. */
    static Text symbol(String markup) {
        return language -> Span.parse(language == Language.RU ? markup.replaceAll("(?<=\\d)\\.(?=\\d)", ",") : markup);
    }

    /** A label such as {@code H_c = 3.74 m}. */
    static Text equation(String symbol, double value, Unit unit) {
        return concat(symbol(symbol), " = ", unit.of(value));
    }

    /** The parts one after another, each read as by {@link #from}. */
    static Text concat(Object... parts) {
        return join("", List.of(parts));
    }

    static Text join(String separator, Collection<?> parts) {
        return new Joined(separator, parts.stream().map(Text::from).toList());
    }

    /** A text as it is, a number in the language's form, a collection with commas, anything else literally. */
    static Text from(Object value) {
        if (value instanceof Text text) {
            return text;
        }
        if (value instanceof Double number) {
            return Unit.NONE.of(number);
        }
        if (value instanceof Collection<?> list) {
            return join(list.stream().anyMatch(Double.class::isInstance) ? "; " : ", ", list);
        }
        return of(value.toString());
    }
}
