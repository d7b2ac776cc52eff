package org.osnova.figure.paper;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.text.Language;

/** Writes papers as the pages of a PDF, with embedded fonts and vector paths. */
public final class Pdf implements Closeable {

    /** An entry of the outline, at a height in mm on a page counted from 0. A level of 1 is the top. */
    public record Bookmark(String title, int level, int page, double y) {}

    private static final float POINTS = 72 / 25.4f;
    private static final double SLANT = 0.2;

    private final PDDocument document = new PDDocument();
    private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);
    private final Map<Typeface, CmapLookup> glyphs = new EnumMap<>(Typeface.class);

    public Pdf(String title, Language language) {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Osnova");
        document.getDocumentCatalog().setLanguage(language.code());
    }

    public int pages() {
        return document.getNumberOfPages();
    }

    /** Adds a page at this index. */
    public void insert(int index, Paper paper) throws IOException {
        PDPage page = new PDPage(new PDRectangle((float) paper.width() * POINTS, (float) paper.height() * POINTS));
        if (index == pages()) {
            document.addPage(page);
        } else {
            document.getPages().insertBefore(page, document.getPage(index));
        }
        try (PDPageContentStream out = new PDPageContentStream(document, page)) {
            out.transform(Matrix.getScaleInstance(POINTS, POINTS));
            out.setLineJoinStyle(1);
            for (Mark mark : paper.marks()) {
                if (mark instanceof Mark.Path path) {
                    path(out, path);
                } else {
                    words(out, (Mark.Words) mark);
                }
            }
        }
    }

    public void save(OutputStream out, List<Bookmark> bookmarks) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode parent = outline;
        List<PDPage> pages = new ArrayList<>();
        document.getPages().forEach(pages::add);
        for (Bookmark bookmark : bookmarks) {
            PDPageXYZDestination place = new PDPageXYZDestination();
            place.setPage(pages.get(bookmark.page));
            place.setTop((int) (bookmark.y * POINTS));
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(bookmark.title);
            item.setDestination(place);
            (bookmark.level == 1 ? outline : parent).addLast(item);
            parent = bookmark.level == 1 ? item : parent;
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private static void path(PDPageContentStream out, Mark.Path path) throws IOException {
        boolean stroked = path.pen().width() > 0;
        if (!stroked && path.fill().isEmpty() || path.parts().stream().allMatch(List::isEmpty)) {
            return;
        }
        if (stroked) {
            Colour ink = path.pen().colour();

            out.setStrokingColor(ink.red() / 255f, ink.green() / 255f, ink.blue() / 255f);
            out.setLineWidth((float) path.pen().width());
            out.setLineDashPattern(path.pen().dash().pattern(), 0);
        }
        if (path.fill().isPresent()) {
            fill(out, path.fill().get());
        }
        for (List<Point> part : path.parts()) {
            for (int i = 0; i < part.size(); i++) {
                float x = Math.round(part.get(i).x() * 64) / 64f;
                float y = Math.round(part.get(i).y() * 64) / 64f;
                if (i == 0) {
                    out.moveTo(x, y);
                } else {
                    out.lineTo(x, y);
                }
            }
            if (path.closed()) {
                out.closePath();
            }
        }
        if (path.fill().isEmpty()) {
            out.stroke();
        } else if (stroked) {
            out.fillAndStrokeEvenOdd();
        } else {
            out.fillEvenOdd();
        }
    }

    private static void fill(PDPageContentStream out, Colour colour) throws IOException {
        out.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
    }

    private void words(PDPageContentStream out, Mark.Words words) throws IOException {
        Typeface face = words.face() == Typeface.BOLD ? Typeface.BOLD : Typeface.REGULAR;
        PDType0Font font = font(face);
        CmapLookup known = glyphs.get(face);
        float slant = words.face() == Typeface.ITALIC ? (float) SLANT : 0;
        List<Point> starts = words.starts();
        fill(out, words.colour());
        out.beginText();
        for (int i = 0; i < starts.size(); i++) {
            float x = (float) starts.get(i).x();
            float y = (float) starts.get(i).y();
            out.setFont(font, (float) words.size(words.spans().get(i)));
            out.setTextMatrix(words.vertical() ? new Matrix(0, 1, -1, 0, x, y) : new Matrix(1, 0, slant, 1, x, y));
            StringBuilder shown = new StringBuilder();
            words.spans()
                    .get(i)
                    .text()
                    .codePoints()
                    .forEach(code -> shown.appendCodePoint(known.getGlyphId(code) == 0 ? 0xFFFD : code));
            out.showText(shown.toString());
        }
        out.endText();
    }

    private PDType0Font font(Typeface face) throws IOException {
        if (!fonts.containsKey(face)) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
            // Ligatures would change the measured widths, and spoil copying and searching.
            file.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(file);
            glyphs.put(face, file.getUnicodeCmapLookup());
            fonts.put(face, PDType0Font.load(document, file, true));
        }
        return fonts.get(face);
    }
}
