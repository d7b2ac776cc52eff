package org.osnova.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osnova.calc.Monitor;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Png;
import org.osnova.figure.paper.Svg;
import org.osnova.text.Language;

/** Writes a note as DOCX. The XML is written directly: POI's small schema set has no equations, and its tree would not hold a long note. */
final class Docx {

    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final String SPACES =
            " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:m=\"" + OFFICE
                    + "math\" xmlns:r=\"" + OFFICE + "relationships\" xmlns:wp=\"" + DRAWING
                    + "wordprocessingDrawing\" xmlns:a=\"" + DRAWING + "main\" xmlns:pic=\"" + DRAWING
                    + "picture\" xmlns:v=\"urn:schemas-microsoft-com:vml\"";
    private static final String PAGE_BREAK = "<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>";
    private static final List<String> PARTS = List.of("styles", "settings", "header", "footer", "footerFirst");
    private static final int BATCH = 64;

    private record Image(Paper size, byte[] png) {}

    private final Note note;
    private final ZipOutputStream zip;
    private final WordMl word;
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder links = new StringBuilder();

    private Docx(Note note, ZipOutputStream zip) {
        this.note = note;
        this.zip = zip;
        this.word = new WordMl(note.options.language());
    }

    static void write(Note note, OutputStream out, Monitor monitor) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            Docx docx = new Docx(note, zip);
            docx.packaging();
            for (int from = 0; from < note.parts.size(); from += BATCH) {
                monitor.check();
                monitor.progress((double) from / note.parts.size());
                docx.batch(from, Math.min(from + BATCH, note.parts.size()));
            }
            docx.finish();
        }
    }

    /** The figures of a run of parts are painted side by side, since that is most of the work. */
    private void batch(int from, int to) throws IOException {
        Map<Integer, Image> images = IntStream.range(from, to)
                .parallel()
                .filter(i -> note.parts.get(i) instanceof Part.Picture)
                .boxed()
                .collect(Collectors.toMap(i -> i, i -> {
                    Paper paper = ((Part.Picture) note.parts.get(i)).paper(note.options.language());
                    return new Image(paper, Png.of(paper));
                }));
        for (int i = from; i < to; i++) {
            Part part = note.parts.get(i);
            if (part instanceof Part.Heading heading) {
                body.append(word.paragraph(
                        heading.level() == 0 ? "Title" : "Heading" + heading.level(),
                        "<w:bookmarkStart w:id=\"%1$s\" w:name=\"_Toc%1$s\"/>%2$s<w:bookmarkEnd w:id=\"%1$s\"/>"
                                .formatted(i, word.runs(heading.text(), ""))));
            } else if (part instanceof Part.Paragraph paragraph) {
                body.append(word.paragraph(
                        paragraph.tone() == Part.Tone.PLAIN
                                ? "Normal"
                                : paragraph.tone().name(),
                        word.runs(paragraph.signed(), "")));
            } else if (part instanceof Part.Equation equation) {
                body.append(word.equation(equation));
            } else if (part instanceof Part.Grid grid) {
                Columns.fit(grid, note.options.language(), Note.WIDTH)
                        .forEach(columns -> body.append(word.table(columns)));
            } else if (part instanceof Part.Picture picture) {
                picture(i, picture, images.get(i));
            } else if (part instanceof Part.Contents contents) {
                contents(contents);
            }
        }
    }

    /** A real field with its entries filled in; Word adds the page numbers when it is updated. */
    private void contents(Part.Contents contents) {
        body.append(PAGE_BREAK).append(word.paragraph("TOCHeading", word.runs(contents.title(), "")));
        String start =
                "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> TOC \\o \"1-2\" \\h </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>";
        for (int i = 0; i < note.parts.size(); i++) {
            if (note.parts.get(i) instanceof Part.Heading heading && heading.isListed()) {
                body.append(word.paragraph(
                        "TOC" + heading.level(),
                        start + "<w:hyperlink w:anchor=\"_Toc" + i + "\">" + word.runs(heading.text(), "")
                                + "<w:r><w:tab/></w:r>" + WordMl.field("PAGEREF _Toc" + i + " \\h", "")
                                + "</w:hyperlink>"));
                start = "";
            }
        }
        body.append("<w:p><w:r><w:fldChar w:fldCharType=\"end\"/></w:r></w:p>").append(PAGE_BREAK);
    }

    private void picture(int id, Part.Picture picture, Image image) throws IOException {
        entry("word/media/figure" + id + ".png", image.png);
        links.append(link("figure" + id, "image", "media/figure" + id + ".png"));
        String extent = "cx=\"" + Math.round(image.size.width() * 36_000) + "\" cy=\""
                + Math.round(image.size.height() * 36_000) + "\"";
        String described = "id=\"" + id + "\" name=\"figure" + id + "\" descr=\""
                + Svg.escape(picture.caption().plain(note.options.language())) + "\"";
        body.append(
                word.paragraph(
                        "Figure",
                        "<w:r><w:drawing><wp:inline><wp:extent " + extent + "/><wp:docPr " + described
                                + "/><a:graphic><a:graphicData uri=\"" + DRAWING
                                + "picture\"><pic:pic><pic:nvPicPr><pic:cNvPr " + described
                                + "/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"figure" + id
                                + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext "
                                + extent
                                + "/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"));
        body.append(word.paragraph("Caption", word.runs(picture.caption(), "")));
    }

    private void packaging() throws IOException {
        String type =
                "<Override PartName=\"/word/%s.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml.%s+xml\"/>";
        xml(
                "[Content_Types].xml",
                "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"png\" ContentType=\"image/png\"/>"
                        + type.formatted("document", "document.main")
                        + PARTS.stream()
                                .map(part -> type.formatted(part, part.replace("First", "")))
                                .collect(Collectors.joining())
                        + "</Types>");
        xml("_rels/.rels", relationships(link("document", "officeDocument", "word/document.xml")));
        try (InputStream styles = Objects.requireNonNull(Docx.class.getResourceAsStream("styles.xml"))) {
            entry(
                    "word/styles.xml",
                    new String(styles.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("en-GB", note.options.language() == Language.RU ? "ru-RU" : "en-GB")
                            .getBytes(StandardCharsets.UTF_8));
        }
        // Only Word knows where its pages will break, so it is asked to fill in the contents' page numbers.
        xml("word/settings.xml", "<w:settings" + SPACES + "><w:updateFields w:val=\"true\"/></w:settings>");
        PARTS.forEach(part -> links.append(link(part, part.replace("First", ""), part + ".xml")));
    }

    private void finish() throws IOException {
        boolean framed = note.options.framed();
        String frame =
                "<w:r><w:pict><v:rect style=\"position:absolute;margin-left:20mm;margin-top:5mm;width:185mm;height:287mm;z-index:-1;mso-position-horizontal-relative:page;mso-position-vertical-relative:page\" filled=\"f\" strokeweight=\"1.25pt\"/></w:pict></w:r>";
        xml("word/header.xml", "<w:hdr" + SPACES + "><w:p>" + (framed ? frame : "") + "</w:p></w:hdr>");
        xml(
                "word/footerFirst.xml",
                "<w:ftr" + SPACES + ">"
                        + (framed ? word.stamp(Stamp.ofNote(note.project, WordMl.PAGE, WordMl.PAGES)) : "<w:p/>")
                        + "</w:ftr>");
        xml(
                "word/footer.xml",
                "<w:ftr" + SPACES + ">"
                        + (framed
                                ? word.stamp(Stamp.ofNextPage(note.project, WordMl.PAGE))
                                : word.paragraph("Caption", WordMl.field("PAGE", "")))
                        + "</w:ftr>");
        xml(
                "word/document.xml",
                "<w:document" + SPACES + "><w:body>" + body
                        + "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:headerReference w:type=\"first\" r:id=\"header\"/>"
                        + "<w:footerReference w:type=\"default\" r:id=\"footer\"/><w:footerReference w:type=\"first\" r:id=\"footerFirst\"/><w:pgSz w:w=\"11906\" w:h=\"16838\"/>"
                        + "<w:pgMar w:top=\"760\" w:right=\"567\" w:bottom=\"%s\" w:left=\"1417\" w:header=\"300\" w:footer=\"%s\" w:gutter=\"0\"/><w:titlePg/></w:sectPr></w:body></w:document>"
                                .formatted(framed ? 1350 : 1020, framed ? 255 : 450));
        xml("word/_rels/document.xml.rels", relationships(links.toString()));
    }

    private static String relationships(String links) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + links
                + "</Relationships>";
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + OFFICE + "relationships/" + type + "\" Target=\"" + target
                + "\"/>";
    }

    private void xml(String name, String content) throws IOException {
        entry(
                name,
                ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + content)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private void entry(String name, byte[] bytes) throws IOException {
        zip.setLevel(name.endsWith(".png") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
    }
}
