package org.osnova.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The words of one bundle: {@code messages.properties} and {@code messages_ru.properties}, in UTF-8, beside a class.
 * A message may hold subscripts ({@code H_c}) and arguments (<code>{0}</code>), which are read as by {@link Text#from}.
 */
public final class Messages {

    private static final Pattern ARGUMENT = Pattern.compile("(?<![_^])\\{(\\d)}");
    private static final Map<Package, Messages> LOADED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Function<Language, Map<String, String>> entries;
    private final @Nullable Messages fallback;
    private final Map<Messages, Messages> chains = new ConcurrentHashMap<>();

    private Messages(Function<Language, Map<String, String>> entries, @Nullable Messages fallback) {
        this.entries = entries;
        this.fallback = fallback;
    }

    /** The messages in the package of the class. They are read when first shown. */
    public static Messages of(Class<?> anchor) {
        return LOADED.computeIfAbsent(anchor.getPackage(), key -> {
            Map<Language, Map<String, String>> read = new ConcurrentHashMap<>();
            return new Messages(language -> read.computeIfAbsent(language, wanted -> read(anchor, wanted)), null);
        });
    }

    /** These messages, and the other's for the keys that these lack. */
    public Messages or(Messages other) {
        Messages next = fallback;
        return chains.computeIfAbsent(other, key -> new Messages(entries, next == null ? other : next.or(other)));
    }

    public boolean has(String key) {
        return pattern(key, Language.EN) != null;
    }

    /** This bundle's own keys and patterns, without those of a fallback. */
    public Map<String, String> patterns(Language language) {
        return Collections.unmodifiableMap(entries.apply(language));
    }

    /** The message; a key that has none shows as {@code ⟦key⟧}, which the test kit reports. */
    public Text text(String key, Object... arguments) {
        return new Phrase(this, key, Arrays.stream(arguments).map(Text::from).toList());
    }

    /** A record, so that a warning given twice can be told from two warnings. */
    private record Phrase(Messages messages, String key, List<Text> values) implements Text {
        @Override
        public List<Span> spans(Language language) {
            String pattern = messages.pattern(key, language);
            return pattern == null ? List.of(Span.of("⟦" + key + "⟧")) : fill(pattern, values, language);
        }
    }

    private @Nullable String pattern(String key, Language language) {
        String pattern = entries.apply(language)
                .getOrDefault(key, entries.apply(Language.EN).get(key));
        Messages next = fallback;
        return pattern != null || next == null ? pattern : next.pattern(key, language);
    }

    private static List<Span> fill(String pattern, List<Text> values, Language language) {
        List<Span> spans = new ArrayList<>();
        Matcher argument = ARGUMENT.matcher(pattern);
        int at = 0;
        while (argument.find()) {
            spans.addAll(Span.parse(pattern.substring(at, argument.start())));
            int index = Integer.parseInt(argument.group(1));
            spans.addAll(
                    index < values.size() ? values.get(index).spans(language) : List.of(Span.of("⟦" + index + "⟧")));
            at = argument.end();
        }
        spans.addAll(Span.parse(pattern.substring(at)));
        return spans;
    }

    private static Map<String, String> read(Class<?> anchor, Language language) {
        String name = language == Language.EN ? "messages.properties" : "messages_" + language.code() + ".properties";
        Map<String, String> entries = new HashMap<>();
        try (InputStream stream = anchor.getResourceAsStream(name)) {
            if (stream != null) {
                Properties properties = new Properties();
                properties.load(new InputStreamReader(stream, StandardCharsets.UTF_8));
                properties.forEach((key, value) -> entries.put((String) key, (String) value));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
