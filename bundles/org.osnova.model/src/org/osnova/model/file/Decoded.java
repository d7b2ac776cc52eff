package org.osnova.model.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;

/**
 * A file's text, and the encoding in which it was read.
 *
 * @param assumed whether the encoding is a guess, the bytes being neither marked nor valid Unicode
 */
public record Decoded(String text, Charset charset, boolean assumed) {

    /** By the byte-order mark; else UTF-16 or UTF-8 if the bytes are that; else Windows-1251. */
    public static Decoded of(byte[] bytes) {
        return of(bytes, Charset.forName("windows-1251"));
    }

    /** The same, with another single-byte encoding to fall back to. */
    public static Decoded of(byte[] bytes, Charset fallback) {
        Charset marked = marked(bytes);
        try {
            return new Decoded(
                    withoutMark(
                            marked.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()),
                    marked,
                    false);
        } catch (CharacterCodingException e) {
            if (marked != StandardCharsets.UTF_8) {
                throw new Refusal(Names.WORDS.text("badEncoding", marked.name()));
            }
            int start = starts(bytes, 0xEF, 0xBB) && bytes.length > 2 ? 3 : 0;
            return new Decoded(new String(bytes, start, bytes.length - start, fallback), fallback, true);
        }
    }

    private static Charset marked(byte[] bytes) {
        if (starts(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (starts(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        // Unmarked UTF-16 shows by its high bytes: 0 for Latin and 4 for Cyrillic.
        int[] high = new int[2];
        int sample = Math.min(bytes.length, 400);
        for (int i = 0; i < sample; i++) {
            high[i % 2] += bytes[i] == 0 || bytes[i] == 4 ? 1 : 0;
        }
        return high[1] > sample / 4
                ? StandardCharsets.UTF_16LE
                : high[0] > sample / 4 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean starts(byte[] bytes, int first, int second) {
        return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    private static String withoutMark(String text) {
        return text.replaceFirst("^\\x{FEFF}+", "");
    }
}
