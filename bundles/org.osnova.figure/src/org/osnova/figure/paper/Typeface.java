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

/** DejaVu Sans, in which every figure is lettered. Its advances are read straight from the font, so that laying out needs no graphics library. */
public final class Typeface {

    private static final char[] ADVANCES = new char[0x2800];
    private static final double EM = 2048;

    static {
        ByteBuffer font = ByteBuffer.wrap(bytes(false));
        int metrics = table(font, "hmtx");
        int count = font.getChar(table(font, "hhea") + 34);
        int map = unicodeMap(font);
        int segments = font.getChar(map + 6);
        Arrays.fill(ADVANCES, (char) (0.6 * EM));
        for (int segment = 0; segment < segments; segment += 2) {
            int first = font.getChar(map + 16 + segments + segment);
            int ranges = map + 16 + 3 * segments + segment;
            for (int code = first; code <= font.getChar(map + 14 + segment) && code < ADVANCES.length; code++) {
                int base = font.getChar(ranges) == 0
                        ? code
                        : font.getChar(ranges + font.getChar(ranges) + 2 * (code - first));
                int glyph = base + font.getChar(map + 16 + 2 * segments + segment) & 0xffff;
                ADVANCES[code] = font.getChar(metrics + 4 * Math.min(glyph, count - 1));
            }
        }
    }

    private Typeface() {}

    /** The TrueType file. */
    public static byte[] bytes(boolean bold) {
        try (InputStream in = Objects.requireNonNull(
                Typeface.class.getResourceAsStream(bold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double width(String text, double size) {
        return text.chars()
                        .mapToDouble(code -> code < ADVANCES.length ? ADVANCES[code] / EM : 1)
                        .sum()
                * size;
    }

    public static double width(List<Span> spans, double size) {
        return spans.stream()
                .mapToDouble(span ->
                        width(span.text(), span.script() == Span.Script.NORMAL ? size : Mark.Words.SCRIPT * size))
                .sum();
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
