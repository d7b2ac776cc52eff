package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Typeface;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.TitleBlock;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** A title block after GOST 21.101: 185 mm wide, in rows of 5 mm. */
final class Stamp {

    /** A cell: its left edge and width in mm, its first row from the top, how many rows it spans, and its em in mm. */
    record Cell(int left, int width, int row, int rows, Text text, double size) {}

    static final int WIDTH = 185;
    static final int ROW = 5;

    private final List<Cell> cells = new ArrayList<>();
    private final TitleBlock data;
    private final int rows;

    private Stamp(Project project, int rows) {
        this.data = Objects.requireNonNullElseGet(project.getTitleBlock(), ModelFactory.eINSTANCE::createTitleBlock);
        this.rows = rows;
    }

    /** Form 3, for a sheet of drawings. */
    static Stamp ofSheet(Project project, Text title, int sheet, int sheets) {
        Stamp stamp = new Stamp(project, 11).revisions(5).signatures(5);
        stamp.add(65, 120, 0, 2, Words.of(stamp.data.getDesignation()), 4.5)
                .add(65, 120, 2, 3, Words.of(stamp.data.getAddress()), 3.2);
        return stamp.add(65, 70, 5, 3, Words.of(project.getName()), 3.2)
                .add(65, 70, 8, 3, title, 3.2)
                .counts(5, 2, Text.from(sheet), Text.from(sheets));
    }

    /** Form 5, for the first page of a text. */
    static Stamp ofNote(Project project, Text page, Text pages) {
        Stamp stamp = new Stamp(project, 8).revisions(3).signatures(3);
        return stamp.add(65, 120, 0, 3, Words.of(stamp.data.getDesignation()), 4.5)
                .add(65, 70, 3, 5, Text.concat(Words.of(project.getName()), "\n", Words.text("note")), 3.2)
                .counts(3, 1, page, pages);
    }

    /** Form 6, for the pages that follow. */
    static Stamp ofNextPage(Project project, Text page) {
        Stamp stamp = new Stamp(project, 3).revisions(3);
        return stamp.add(65, 110, 0, 3, Words.of(stamp.data.getDesignation()), 4.5)
                .add(175, 10, 0, 1, Words.text("stamp.sheet"), 2.3)
                .add(175, 10, 1, 2, page, 3);
    }

    List<Cell> cells() {
        return cells;
    }

    int rows() {
        return rows;
    }

    double height() {
        return ROW * rows;
    }

    private Stamp add(int left, int width, int row, int span, Text text, double size) {
        cells.add(new Cell(left, width, row, span, text, size));
        return this;
    }

    private Stamp revisions(int count) {
        int[] edges = {0, 10, 20, 30, 40, 55, 65};
        List<String> keys = List.of("change", "parts", "sheet", "document", "signature", "date");
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < keys.size(); i++) {
                add(
                        edges[i],
                        edges[i + 1] - edges[i],
                        row,
                        1,
                        row == count - 1 ? Words.text("stamp." + keys.get(i)) : Text.EMPTY,
                        2.1);
            }
        }
        return this;
    }

    private Stamp signatures(int first) {
        List<Text> roles =
                List.of(Words.text("stamp.author"), Words.text("stamp.checker"), Words.text("stamp.approver"));
        List<Text> names =
                List.of(Words.of(data.getAuthor()), Words.of(data.getChecker()), Words.of(data.getApprover()));
        for (int row = first; row < rows; row++) {
            int role = row == rows - 1 ? 2 : row - first < 2 ? row - first : -1;
            add(0, 20, row, 1, role < 0 ? Text.EMPTY : roles.get(role), 2.3)
                    .add(20, 20, row, 1, role < 0 ? Text.EMPTY : names.get(role), 2.3)
                    .add(40, 15, row, 1, Text.EMPTY, 2)
                    .add(55, 10, row, 1, role == 0 ? Words.of(data.getDate()) : Text.EMPTY, 1.5);
        }
        return this;
    }

    private Stamp counts(int row, int span, Text sheet, Text sheets) {
        add(135, 15, row, 1, Words.text("stage"), 2.3)
                .add(150, 15, row, 1, Words.text("stamp.sheet"), 2.3)
                .add(165, 20, row, 1, Words.text("stamp.sheets"), 2.3);
        add(135, 15, row + 1, span, Words.of(data.getStage()), 2.8)
                .add(150, 15, row + 1, span, sheet, 2.8)
                .add(165, 20, row + 1, span, sheets, 2.8);
        return add(135, 50, row + 1 + span, 3, Words.of(data.getOrganisation()), 3);
    }

    /** The frame of a page, 20 mm from its left edge and 5 mm from the others, with this block in its corner. */
    List<Mark> withFrame(double width, double height, Language language) {
        Pen frame = Pen.OUTLINE.as(Pen.Role.FRAME);
        double left = width - 5 - WIDTH;
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.Path.ring(frame, Point.box(20, 5, width - 5, height - 5), Optional.empty()),
                Mark.Path.ring(frame, Point.box(left, 5, width - 5, 5 + height()), Optional.empty())));
        for (Cell cell : cells) {
            Box box = new Box(
                    left + cell.left,
                    5 + height() - ROW * (cell.row + cell.rows),
                    left + cell.left + cell.width,
                    5 + height() - ROW * cell.row);
            marks.add(Mark.Path.ring(frame.width(cell.left < 65 ? 0.18 : 0.45), box.corners(), Optional.empty()));
            marks.addAll(lettered(cell.text.spans(language), box, cell.size));
        }
        return marks;
    }

    /** Text centred in a box, in smaller type if it does not fit, and cut short if it still does not. */
    static List<Mark> lettered(List<Span> spans, Box box, double largest) {
        double size = largest;
        while (size > 1.5
                && (Lines.of(spans, Typeface.REGULAR, size, box.width() - 1).size() * 1.15 * size > box.height()
                        || Lines.leastWidth(spans, Typeface.REGULAR, size) > box.width() - 1)) {
            size *= 0.93;
        }
        List<List<Span>> lines = Lines.of(spans, Typeface.REGULAR, size, box.width() - 1).stream()
                .limit((long) (box.height() / (1.15 * size)))
                .toList();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < lines.size() && !Span.plain(spans).isBlank(); i++) {
            marks.add(Mark.Words.centred(
                    box.centre().plus(0, 1.15 * size * ((lines.size() - 1) / 2.0 - i)),
                    lines.get(i),
                    size,
                    Colour.BLACK,
                    false));
        }
        return marks;
    }
}
