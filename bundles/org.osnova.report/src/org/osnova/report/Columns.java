package org.osnova.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/**
 * A table, or a run of its columns, fitted to the page.
 *
 * @param widths in mm
 * @param size the em of its text in mm
 */
record Columns(Part.Grid grid, List<Double> widths, double size) {

    /** Between a cell's edge and its text, in mm. */
    static final double PAD = 1.1;

    private static final double[] SIZES = {2.8, 2.55, 2.3};
    private static final Pattern NUMBER = Pattern.compile("[−–-]?[\\d.,]*(·10\\S+)?\\*?(\u00a0%)?");

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The whole table in the largest type that fits; failing that, in parts that each repeat its first column. */
    static List<Columns> fit(Part.Grid grid, Language language, double room) {
        int count = grid.rows().isEmpty()
                ? grid.head().size()
                : grid.rows().get(0).cells().size();
        double[] least = new double[count];
        double[] most = new double[count];
        for (Part.Row row : Stream.concat(
                        Stream.of(new Part.Row(grid.head(), Part.Tone.PLAIN)),
                        grid.rows().stream().limit(2000))
                .toList()) {
            Typeface face = row.tone() == Part.Tone.FAIL ? Typeface.BOLD : Typeface.REGULAR;
            for (int i = 0; i < row.cells().size(); i++) {
                List<Span> spans = row.cells().get(i).spans(language);
                least[i] = Math.max(least[i], Math.min(Lines.leastWidth(spans, face, 1), 16));
                most[i] = Math.max(most[i], Math.min(face.width(spans, 1), 60));
            }
        }
        for (double size : SIZES) {
            double needed = Arrays.stream(least).sum() * size + 2 * PAD * count;
            double wanted = Arrays.stream(most).sum() * size + 2 * PAD * count;
            if (needed <= (size == SIZES[SIZES.length - 1] ? room : 0.96 * room) || count <= 2) {
                double share = wanted <= room ? 1 : (room - needed) / (wanted - needed);
                return List.of(new Columns(
                        grid,
                        IntStream.range(0, count)
                                .mapToObj(i -> (least[i] + share * (most[i] - least[i])) * size + 2 * PAD)
                                .toList(),
                        size));
            }
        }
        int half = (count + 1) / 2;
        return Stream.of(
                        part(grid, grid.caption(), 1, half),
                        part(grid, Words.text("continued", grid.caption()), half, count))
                .flatMap(part -> fit(part, language, room).stream())
                .toList();
    }

    private static Part.Grid part(Part.Grid grid, Text caption, int from, int to) {
        UnaryOperator<List<Text>> cut = cells -> cells.isEmpty()
                ? cells
                : Stream.concat(Stream.of(cells.get(0)), cells.subList(from, to).stream())
                        .toList();
        return new Part.Grid(
                caption,
                cut.apply(grid.head()),
                grid.rows().stream()
                        .map(row -> new Part.Row(cut.apply(row.cells()), row.tone()))
                        .toList());
    }
}
