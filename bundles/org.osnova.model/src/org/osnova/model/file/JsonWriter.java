package org.osnova.model.file;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Locale;
import java.util.function.ObjIntConsumer;

/** Writes JSON whose layout depends on its shape alone, so that a changed value changes one line. */
final class JsonWriter {

    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;

    private JsonWriter(boolean pretty) {
        this.pretty = pretty;
    }

    static String write(Json value, boolean pretty) {
        JsonWriter writer = new JsonWriter(pretty);
        writer.value(value, 0);
        return writer.out.toString();
    }

    private void value(Json value, int level) {
        if (value instanceof Json.Members members) {
            sequence('{', members.map().entrySet(), '}', level == 0, level, (entry, inner) -> {
                string(entry.getKey());
                out.append(": ");
                value(entry.getValue(), inner);
            });
        } else if (value instanceof Json.Items items) {
            sequence(
                    '[',
                    items.list(),
                    ']',
                    items.list().stream().anyMatch(Json.Members.class::isInstance),
                    level,
                    this::value);
        } else if (value instanceof Json.Word word) {
            string(word.text());
        } else {
            out.append(
                    value instanceof Json.Numeral numeral
                            ? numeral.digits()
                            : value.toString().toLowerCase(Locale.ROOT));
        }
    }

    private <T> void sequence(
            char open, Collection<T> parts, char close, boolean tall, int level, ObjIntConsumer<T> writer) {
        boolean broken = pretty && tall && !parts.isEmpty();
        out.append(open);
        boolean first = true;
        for (T part : parts) {
            out.append(first ? "" : broken ? "," : ", ").append(broken ? "\n" + "  ".repeat(level + 1) : "");
            writer.accept(part, broken ? level + 1 : Math.max(level, 1));
            first = false;
        }
        out.append(broken ? "\n" + "  ".repeat(level) : "").append(close);
    }

    private void string(String text) {
        out.append('"');
        // Half of a surrogate pair has no UTF-8 form, so it is escaped too.
        new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .codePoints()
                .forEach(point -> {
                    if (Character.getType(point) == Character.SURROGATE) {
                        out.append("\\u").append(Integer.toHexString(point));
                    } else {
                        out.appendCodePoint(point);
                    }
                });
        out.append('"');
    }
}
