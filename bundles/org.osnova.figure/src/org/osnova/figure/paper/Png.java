package org.osnova.figure.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.osnova.figure.Point;
import org.osnova.text.Span;

/** Paints paper as a PNG, for Word. Letters are drawn from the font's outlines, so no system font is needed. */
public final class Png {

    private static final double PIXELS_PER_MM = 200 / 25.4;
    private static final Map<Integer, GeneralPath> OUTLINES = new HashMap<>();
    private static final TrueTypeFont FONT = load();

    private Png() {}

    public static byte[] of(Paper paper) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(paper.width() * PIXELS_PER_MM),
                (int) Math.ceil(paper.height() * PIXELS_PER_MM),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.transform(new AffineTransform(PIXELS_PER_MM, 0, 0, -PIXELS_PER_MM, 0, image.getHeight()));
        for (Mark mark : paper.marks()) {
            if (mark instanceof Mark.Path path) {
                path(canvas, path);
            } else {
                words(canvas, (Mark.Words) mark);
            }
        }
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            ImageWriteParam quick = writer.getDefaultWriteParam();
            quick.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            // Deflate's second level: quicker than the default, for a file a quarter larger.
            quick.setCompressionQuality(0.75f);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quick);
            writer.dispose();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void path(Graphics2D canvas, Mark.Path path) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> part : path.parts()) {
            for (int i = 0; i < part.size(); i++) {
                if (i == 0) {
                    shape.moveTo(part.get(i).x(), part.get(i).y());
                } else {
                    shape.lineTo(part.get(i).x(), part.get(i).y());
                }
            }
            if (path.closed() && !part.isEmpty()) {
                shape.closePath();
            }
        }
        path.fill().ifPresent(fill -> {
            canvas.setColor(new Color(fill.rgb()));
            canvas.fill(shape);
        });
        if (path.pen().width() > 0) {
            float[] dash = path.pen().dash().pattern();
            canvas.setColor(new Color(path.pen().colour().rgb()));
            canvas.setStroke(new BasicStroke(
                    (float) path.pen().width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_BEVEL,
                    1,
                    dash.length == 0 ? null : dash,
                    0));
            canvas.draw(shape);
        }
    }

    private static void words(Graphics2D canvas, Mark.Words words) {
        canvas.setColor(new Color(words.colour().rgb()));
        List<Point> starts = words.starts();
        for (int i = 0; i < starts.size(); i++) {
            Span span = words.spans().get(i);
            AffineTransform place = AffineTransform.getTranslateInstance(
                    starts.get(i).x(), starts.get(i).y());
            place.quadrantRotate(words.vertical() ? 1 : 0);
            place.scale(words.size(span) / 2048, words.size(span) / 2048);
            span.text().codePoints().forEach(code -> {
                canvas.fill(place.createTransformedShape(outline(code)));
                place.translate(Typeface.REGULAR.width(Character.toString(code), 2048), 0);
            });
        }
    }

    private static synchronized GeneralPath outline(int code) {
        return OUTLINES.computeIfAbsent(code, key -> {
            try {
                return FONT.getGlyph()
                        .getGlyph(FONT.getUnicodeCmapLookup().getGlyphId(code))
                        .getPath();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static TrueTypeFont load() {
        try {
            return new TTFParser().parse(new RandomAccessReadBuffer(Typeface.REGULAR.bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
