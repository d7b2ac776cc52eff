package org.osnova.model.file;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnova.model.meta.Pairs;

/** A JSON value. An object keeps the order of its keys, and a number the digits that the file gave. */
public sealed interface Json {

    /** An object. Its map may be changed, which is how a migration works. */
    record Members(Map<String, Json> map) implements Json {
        public Members() {
            this(new LinkedHashMap<>());
        }

        /** Sets the key to the value, read as by {@link Json#of}. */
        public Members put(String key, Object value) {
            map.put(key, Json.of(value));
            return this;
        }

        /** The string under the key, if that is what it holds. */
        public Optional<String> word(String key) {
            return map.get(key) instanceof Word word ? Optional.of(word.text()) : Optional.empty();
        }

        /** The value under the key. */
        public Optional<Json> find(String key) {
            return Optional.ofNullable(map.get(key));
        }
    }

    /** An array. */
    record Items(List<Json> list) implements Json {}

    /** A string. */
    record Word(String text) implements Json {}

    /** A number. */
    record Numeral(String digits) implements Json {
        public double value() {
            return Double.parseDouble(digits);
        }
    }

    /** {@code true}, {@code false} or {@code null}. */
    enum Constant implements Json {
        TRUE,
        FALSE,
        NULL
    }

    /** The JSON for a finite number, a boolean, a collection, or anything else as a string. */
    static Json of(Object value) {
        if (value instanceof Json json) {
            return json;
        }
        if (value instanceof Boolean yes) {
            return yes ? Constant.TRUE : Constant.FALSE;
        }
        if (value instanceof Collection<?> list) {
            return new Items(list.stream().map(Json::of).toList());
        }
        if (value instanceof Pairs pairs) {
            return of(pairs.list().stream()
                    .map(pair -> List.of(pair.x(), pair.y()))
                    .toList());
        }
        if (!(value instanceof Number number)) {
            return new Word(value.toString());
        }
        BigDecimal exact = BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros();
        return new Numeral(Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString());
    }

    /** @throws Refusal for broken JSON or a repeated key, with the line and column */
    static Json parse(String text) {
        return JsonReader.read(text);
    }

    /** On one line. */
    default String line() {
        return JsonWriter.write(this, false);
    }

    /** With each object of a list on a line of its own, so that files diff well. */
    default String pretty() {
        return JsonWriter.write(this, true) + "\n";
    }
}
