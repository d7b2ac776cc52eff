package org.osnova.figure.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.osnova.text.Span;

/** DejaVu Sans, in which figures and PDF notes are lettered. Its advances are read straight from the font, so that laying out needs no graphics library. */
public enum Typeface {
    REGULAR,
    BOLD,
    /** The regular face, slanted. */
    ITALIC;

    private static final int MEASURED = 0x2800;
    private static final double EM = 2048;

    private volatile char[] advances = {};

    private char[] advances() {
        if (advances.length == 0) {
            advances = read(ByteBuffer.wrap(bytes()));
        }
        return advances;
    }

    private static char[] read(ByteBuffer font) {
        char[] read = new char[MEASURED];
        int metrics = table(font, "hmtx");
        int count = font.getChar(table(font, "hhea") + 34);
        int map = unicodeMap(font);
        int segments = font.getChar(map + 6);
        Arrays.fill(read, (char) EM);
        for (int segment = 0; segment < segments; segment += 2) {
            int first = font.getChar(map + 16 + segments + segment);
            int ranges = map + 16 + 3 * segments + segment;
            for (int code = first; code <= font.getChar(map + 14 + segment) && code < MEASURED; code++) {
                int base = font.getChar(ranges) == 0
                        ? code
                        : font.getChar(ranges + font.getChar(ranges) + 2 * (code - first));
                int glyph = base + font.getChar(map + 16 + 2 * segments + segment) & 0xffff;
                read[code] = font.getChar(metrics + 4 * Math.min(glyph, count - 1));
            }
        }
        return read;
    }

    /** The TrueType file. */
    public byte[] bytes() {
        try (InputStream in = Objects.requireNonNull(
                Typeface.class.getResourceAsStream(this == BOLD ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double width(String text, double size) {
        char[] known = advances();
        double sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += text.charAt(i) < MEASURED ? known[text.charAt(i)] : EM;
        }
        return sum * size / EM;
    }

    public double width(List<Span> spans, double size) {
        double sum = 0;
        for (Span span : spans) {
            sum += width(span.text(), span.script() == Span.Script.NORMAL ? size : Mark.Words.SCRIPT * size);
        }
        return sum;
    }

    private static int table(ByteBuffer font, String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != wanted) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }

    /** The character map of format 4, which covers the basic plane. */
    private static int unicodeMap(ByteBuffer font) {
        int cmap = table(font, "cmap");
        int entry = cmap + 4;
        while (font.getChar(cmap + font.getInt(entry + 4)) != 4) {
            entry += 8;
        }
        return cmap + font.getInt(entry + 4);
    }
}
