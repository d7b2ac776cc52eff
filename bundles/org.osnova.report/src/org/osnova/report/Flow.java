package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Pdf;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Lays parts out down A4 pages. */
final class Flow {

    /** Takes each page as it is finished, by its index from 0. */
    @FunctionalInterface
    interface Pages {
        void accept(int index, List<Mark> marks);
    }

    static final double LEFT = 25;
    static final double TOP = 284;

    private static final double TEXT = 3.2;
    private static final double LEADING = 1.38;
    private static final double[] HEADINGS = {7, 4.6, 3.7, 3.3};
    private static final Pen RULE = new Pen(new Colour(0xa8adb3), 0.15, Pen.Dash.SOLID, Pen.Role.FRAME);

    private final Language language;
    private final IntToDoubleFunction bottom;
    private final Pages pages;
    private final List<Pdf.Bookmark> bookmarks = new ArrayList<>();
    private List<Mark> marks = new ArrayList<>();
    private int page;
    private double y = TOP;

    /** @param bottom gives the lowest y of the text on a page */
    Flow(Language language, int firstPage, IntToDoubleFunction bottom, Pages pages) {
        this.language = language;
        this.page = firstPage;
        this.bottom = bottom;
        this.pages = pages;
    }

    List<Pdf.Bookmark> bookmarks() {
        return bookmarks;
    }

    /** Ends the page, and gives the index of the next. */
    int turn() {
        pages.accept(page, marks);
        marks = new ArrayList<>();
        y = TOP;
        return ++page;
    }

    private double room() {
        return y - bottom.applyAsDouble(page);
    }

    private void need(double height) {
        if (room() < height && y < TOP) {
            turn();
        }
    }

    void add(Part part) {
        if (part instanceof Part.Heading heading) {
            heading(heading);
        } else if (part instanceof Part.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (part instanceof Part.Equation equation) {
            equation(equation);
        } else if (part instanceof Part.Grid grid) {
            Columns.fit(grid, language, Note.WIDTH).forEach(this::table);
        } else if (part instanceof Part.Picture picture) {
            picture(picture);
        }
    }

    private void heading(Part.Heading heading) {
        y -= heading.level() == 0 ? 55 : y == TOP ? 0 : 8.5 - 2.2 * heading.level();
        need(heading.level() == 3 ? 26 : 40);
        if (heading.isListed()) {
            bookmarks.add(new Pdf.Bookmark(heading.text().plain(language), heading.level(), page, y));
        }
        write(heading.text(), Typeface.BOLD, HEADINGS[heading.level()], Part.Tone.PLAIN, 0);
        y -= 1;
    }

    private void paragraph(Part.Paragraph paragraph) {
        Part.Tone tone = paragraph.tone();
        write(
                paragraph.signed(),
                tone == Part.Tone.FAIL ? Typeface.BOLD : Typeface.REGULAR,
                tone == Part.Tone.QUIET ? 0.85 * TEXT : TEXT,
                tone,
                0);
    }

    /** @param align 0 for the left, 0.5 for the middle */
    private void write(Text text, Typeface face, double size, Part.Tone tone, double align) {
        for (List<Span> line : Lines.of(text.spans(language), face, size, Note.WIDTH)) {
            need(LEADING * size);
            if (tone.isLoud()) {
                marks.add(Mark.Path.ring(
                        Pen.NONE,
                        Point.box(LEFT - 1, y, LEFT + Note.WIDTH + 1, y - LEADING * size),
                        Optional.of(tone.background())));
            }
            marks.add(new Mark.Words(
                    new Point(LEFT + align * (Note.WIDTH - face.width(line, size)), y - size),
                    line,
                    size,
                    tone.colour,
                    false,
                    face));
            y -= LEADING * size;
        }
        y -= 1;
    }

    /** A line of the contents. */
    void entry(Part.Heading heading, int number) {
        double indent = 5 * (heading.level() - 1);
        for (List<Span> line :
                Lines.of(heading.text().spans(language), Typeface.REGULAR, 3, Note.WIDTH - indent - 12)) {
            need(4.6);
            y -= 4.6;
            marks.add(new Mark.Words(new Point(LEFT + indent, y + 1), line, 3, Colour.BLACK, false, Typeface.REGULAR));
        }
        String digits = Integer.toString(number);
        marks.add(new Mark.Words(
                new Point(LEFT + Note.WIDTH - Typeface.REGULAR.width(digits, 3), y + 1),
                List.of(Span.of(digits)),
                3,
                Colour.BLACK,
                false,
                Typeface.REGULAR));
        marks.add(Mark.Path.line(Pen.GRID, Point.list(LEFT + indent, y, LEFT + Note.WIDTH, y)));
    }

    private void equation(Part.Equation equation) {
        List<Span> name = equation.name().spans(language);
        List<Span> clause = equation.clause().spans(language);
        List<MathBox> lines = MathBox.lines(equation.math(), Note.WIDTH - 8).stream()
                .map(line -> MathBox.of(line, MathBox.SIZE))
                .toList();
        double named = Typeface.REGULAR.width(name, TEXT);
        double cited = Typeface.REGULAR.width(clause, 0.75 * TEXT);
        boolean inline = equation.inline() && named + 3 + lines.get(0).width() + cited < Note.WIDTH;
        need(inline ? 6 : 8 + lines.get(0).ascent() + lines.get(0).descent());
        boolean beside = inline || named + cited < Note.WIDTH;
        if (beside) {
            marks.add(new Mark.Words(
                    new Point(LEFT + Note.WIDTH - cited, y - TEXT),
                    clause,
                    0.75 * TEXT,
                    Part.Tone.QUIET.colour,
                    false,
                    Typeface.REGULAR));
        }
        if (inline) {
            place(lines.get(0).marks(), LEFT + named + 3, y - TEXT);
        }
        write(
                Text.concat(equation.name(), beside ? "" : equation.clause(), inline ? ":" : ""),
                Typeface.REGULAR,
                TEXT,
                Part.Tone.PLAIN,
                0);
        for (MathBox line : inline ? List.<MathBox>of() : lines) {
            double shrink = Math.min(1, (Note.WIDTH - 8) / line.width());
            need(line.ascent() + line.descent());
            place(
                    line.marks().stream().map(mark -> mark.scaled(shrink)).toList(),
                    LEFT + 8,
                    y - shrink * line.ascent());
            y -= shrink * (line.ascent() + line.descent()) + 1.8;
        }
    }

    private void place(List<Mark> placed, double x, double at) {
        placed.forEach(mark -> marks.add(mark.moved(x, at)));
    }

    private void picture(Part.Picture picture) {
        Paper paper = picture.paper(language);
        need(paper.height() + 13);
        y -= paper.height() + 2;
        place(paper.marks(), LEFT + (Note.WIDTH - paper.width()) / 2, y);
        write(picture.caption(), Typeface.REGULAR, 0.92 * TEXT, Part.Tone.PLAIN, 0.5);
        y -= 1.5;
    }

    private void table(Columns columns) {
        Part.Grid grid = columns.grid();
        need(28);
        y -= 1;
        if (grid.caption() != Text.EMPTY) {
            write(grid.caption(), Typeface.REGULAR, 0.92 * TEXT, Part.Tone.PLAIN, 0);
        }
        Runnable head = () -> {
            if (!grid.head().isEmpty()) {
                row(columns, new Part.Row(grid.head(), Part.Tone.QUIET), () -> {});
            }
        };
        head.run();
        grid.rows().forEach(row -> row(columns, row, head));
        y -= 3;
    }

    /** A row that is taller than a page goes on over several. */
    private void row(Columns columns, Part.Row row, Runnable head) {
        Typeface face = row.tone() == Part.Tone.FAIL ? Typeface.BOLD : Typeface.REGULAR;
        List<List<List<Span>>> cells = IntStream.range(0, row.cells().size())
                .mapToObj(i -> Lines.of(
                        row.cells().get(i).spans(language),
                        face,
                        columns.size(),
                        columns.widths().get(i) - 2 * Columns.PAD))
                .toList();
        int lines = cells.stream().mapToInt(List::size).max().orElse(1);
        double pitch = 1.3 * columns.size();
        for (int from = 0; from < lines; ) {
            if (room() < Math.min(lines - from, 12) * pitch + 1.2) {
                turn();
                head.run();
            }
            int count = Math.max(1, Math.min(lines - from, (int) ((room() - 1.2) / pitch)));
            double x = LEFT;
            for (int i = 0; i < cells.size(); i++) {
                double width = columns.widths().get(i);
                double align = row.tone() == Part.Tone.QUIET
                        ? 0.5
                        : Columns.isNumber(row.cells().get(i).plain(language)) ? 1 : 0;
                marks.add(Mark.Path.ring(
                        RULE,
                        Point.box(x, y, x + width, y - count * pitch - 1.2),
                        row.tone().isLoud() || row.tone() == Part.Tone.QUIET
                                ? Optional.of(row.tone().background())
                                : Optional.empty()));
                for (int line = from; line < Math.min(from + count, cells.get(i).size()); line++) {
                    List<Span> spans = cells.get(i).get(line);
                    Point start = new Point(
                            x + Columns.PAD + align * (width - 2 * Columns.PAD - face.width(spans, columns.size())),
                            y - 0.5 - columns.size() - (line - from) * pitch);
                    marks.add(new Mark.Words(
                            start,
                            spans,
                            columns.size(),
                            row.tone().isLoud() ? row.tone().colour : Colour.BLACK,
                            false,
                            face));
                }
                x += width;
            }
            y -= count * pitch + 1.2;
            from += count;
        }
    }
}
