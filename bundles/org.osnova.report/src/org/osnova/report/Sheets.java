package org.osnova.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Typeface;
import org.osnova.model.Project;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** Packs views onto A3 sheets, in rows from the top, clear of the title block. */
final class Sheets {

    private static final Box FIELD = new Box(24, 8, 412, 289);
    private static final Box STAMP = new Box(227, 0, 420, 62);
    private static final double GAP = 6;

    private record Sheet(Set<Text> titles, List<Mark> marks, List<Box> taken) {}

    private final Language language;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean open;

    Sheets(Language language) {
        this.language = language;
    }

    /** What is added next starts a sheet. */
    void turn() {
        open = false;
    }

    void add(Text title, Paper view) {
        Optional<Box> place = open ? room(sheets.get(sheets.size() - 1), view) : Optional.empty();
        if (place.isEmpty()) {
            sheets.add(new Sheet(new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>(List.of(STAMP))));
        }
        Sheet sheet = sheets.get(sheets.size() - 1);
        Box box = place.or(() -> room(sheet, view))
                .orElse(new Box(FIELD.left(), FIELD.top() - view.height(), FIELD.left() + view.width(), FIELD.top()));
        open = true;
        sheet.titles.add(title);
        sheet.taken.add(box);
        view.marks().forEach(mark -> sheet.marks.add(mark.moved(box.left(), box.bottom())));
    }

    private static Optional<Box> room(Sheet sheet, Paper view) {
        List<Double> lefts = Stream.concat(
                        Stream.of(FIELD.left()), sheet.taken.stream().map(box -> box.right() + GAP))
                .sorted()
                .toList();
        return Stream.concat(Stream.of(FIELD.top()), sheet.taken.stream().map(box -> box.bottom() - GAP))
                .sorted(Comparator.reverseOrder())
                .flatMap(top ->
                        lefts.stream().map(left -> new Box(left, top - view.height(), left + view.width(), top)))
                .filter(box -> box.right() <= FIELD.right()
                        && box.bottom() >= FIELD.bottom()
                        && sheet.taken.stream().noneMatch(box::overlaps))
                .findFirst();
    }

    List<Paper> framed(Project project) {
        List<Paper> papers = new ArrayList<>();
        for (Sheet sheet : sheets) {
            sheet.marks.addAll(Stamp.ofSheet(project, Text.join(". ", sheet.titles), papers.size() + 1, sheets.size())
                    .withFrame(420, 297, language));
            papers.add(new Paper(420, 297, sheet.marks));
        }
        return papers;
    }

    static Paper captioned(Paper view, List<Span> caption) {
        double width = Math.max(view.width(), Typeface.REGULAR.width(caption, 3.6));
        List<Mark> marks = new ArrayList<>(view.marks().stream()
                .map(mark -> mark.moved((width - view.width()) / 2, 0))
                .toList());
        marks.add(Mark.Words.centred(new Point(width / 2, view.height() + 3.5), caption, 3.6, Colour.BLACK, false));
        return new Paper(width, view.height() + 7, marks);
    }
}
