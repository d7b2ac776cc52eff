package org.osnova.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.osnova.calc.Monitor;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Pdf;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Writes a note as PDF. The body is written first, page by page, so that the contents can name its pages. */
final class PdfNote {

    private final Note note;
    private final Pdf pdf;
    private final Language language;
    private int total;

    private PdfNote(Note note, Pdf pdf) {
        this.note = note;
        this.pdf = pdf;
        this.language = note.options.language();
    }

    static void write(Note note, OutputStream out, Monitor monitor) throws IOException {
        try (Pdf pdf = new Pdf(note.title(), note.options.language())) {
            pdf.save(out, new PdfNote(note, pdf).pages(monitor));
        }
    }

    private List<Pdf.Bookmark> pages(Monitor monitor) {
        int contents = IntStream.range(0, note.parts.size())
                .filter(i -> note.parts.get(i) instanceof Part.Contents)
                .findFirst()
                .orElseThrow();
        int frontPages = front(contents, (index, marks) -> {}, entry -> 0);
        Flow body = new Flow(language, frontPages, this::bottom, (index, marks) -> page(pdf.pages(), index, marks));
        for (int i = contents + 1; i < note.parts.size(); i++) {
            monitor.check();
            monitor.progress((double) i / note.parts.size());
            body.add(note.parts.get(i));
        }
        total = body.turn();
        front(
                contents,
                (index, marks) -> page(index, index, marks),
                entry -> body.bookmarks().get(entry).page() + 1);
        return body.bookmarks();
    }

    /** The title page and the contents; gives how many pages they take. */
    private int front(int contents, Flow.Pages pages, IntUnaryOperator pageOfEntry) {
        Flow flow = new Flow(language, 0, this::bottom, pages);
        note.parts.subList(0, contents).forEach(flow::add);
        flow.turn();
        flow.add(new Part.Heading(1, ((Part.Contents) note.parts.get(contents)).title()));
        int entry = 0;
        for (Part part : note.parts) {
            if (part instanceof Part.Heading heading && heading.isListed()) {
                flow.entry(heading, pageOfEntry.applyAsInt(entry++));
            }
        }
        return flow.turn();
    }

    private Stamp stamp(int index) {
        return index == 0
                ? Stamp.ofNote(note.project, Text.of("1"), Text.from(total))
                : Stamp.ofNextPage(note.project, Text.from(index + 1));
    }

    private double bottom(int index) {
        return note.options.framed() ? stamp(index).height() + 10 : 18;
    }

    private void page(int position, int index, List<Mark> marks) {
        if (note.options.framed()) {
            marks.addAll(stamp(index).withFrame(210, 297, language));
        } else if (index > 0) {
            marks.add(Mark.Words.centred(
                    new Point(Flow.LEFT + Note.WIDTH / 2, 10),
                    List.of(Span.of(Integer.toString(index + 1))),
                    3,
                    Colour.BLACK,
                    false));
        }
        try {
            pdf.insert(position, new Paper(210, 297, marks));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
