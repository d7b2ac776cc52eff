package org.osnova.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.figure.paper.Svg;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;
import org.osnova.text.formula.MathNode;

/** Word's markup for text, equations and tables. */
record WordMl(Language language) {

    /** Stand for the fields of the page number and the page count in a title block. */
    static final Text PAGE = any -> List.of(Span.of("PAGE"));

    static final Text PAGES = any -> List.of(Span.of("NUMPAGES"));

    private static final String QUIET = "<w:color w:val=\"5F6368\"/><w:sz w:val=\"16\"/>";
    private static final String AFTER_TABLE =
            "<w:p><w:pPr><w:spacing w:after=\"0\" w:line=\"%s\" w:lineRule=\"exact\"/></w:pPr></w:p>";

    String paragraph(String style, String content) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/></w:pPr>" + content + "</w:p>";
    }

    static String field(String code, String format) {
        return "<w:fldSimple w:instr=\" " + code + " \"><w:r><w:rPr>" + format + "</w:rPr><w:t/></w:r></w:fldSimple>";
    }

    String runs(Text text, String format) {
        if (text == PAGE || text == PAGES) {
            return field(text.plain(language), format);
        }
        StringBuilder runs = new StringBuilder();
        for (Span span : text.spans(language)) {
            String script = span.script() == Span.Script.NORMAL
                    ? ""
                    : "<w:vertAlign w:val=\"" + (span.script() == Span.Script.SUB ? "subscript" : "superscript")
                            + "\"/>";
            if (!span.text().isEmpty()) {
                runs.append("<w:r><w:rPr>")
                        .append(format)
                        .append(script)
                        .append("</w:rPr><w:t xml:space=\"preserve\">")
                        .append(Svg.escape(span.text()).replaceAll("\\R", "</w:t><w:br/><w:t xml:space=\"preserve\">"))
                        .append("</w:t></w:r>");
            }
        }
        return runs.toString();
    }

    String equation(Part.Equation equation) {
        if (equation.inline()) {
            return paragraph(
                    "Normal",
                    runs(Text.concat(equation.name(), ": "), "") + "<m:oMath>" + math(equation.math()) + "</m:oMath>"
                            + runs(equation.clause(), QUIET));
        }
        // Word breaks long equations itself, but LibreOffice does not; and it reads a line that starts with a sign as
        // an error, so an empty text goes first.
        return paragraph("Step", runs(equation.name(), "") + runs(equation.clause(), QUIET))
                + MathBox.lines(equation.math(), Note.WIDTH - 35).stream()
                        .map(line -> paragraph(
                                "Formula",
                                "<m:oMath>" + math(MathNode.row(new MathNode.Token("\u200b", MathNode.Kind.WORD), line))
                                        + "</m:oMath>" + runs(Text.of(" "), "")))
                        .collect(Collectors.joining());
    }

    private static String math(MathNode node) {
        if (node instanceof MathNode.Token token) {
            boolean text = token.kind() == MathNode.Kind.WORD
                    || token.kind() == MathNode.Kind.NUMBER && !token.text().matches("[\\d.]+")
                    || token.kind() == MathNode.Kind.VARIABLE && !token.text().matches("\\p{L}");
            return "<m:r>" + (text ? "<m:rPr><m:nor/></m:rPr>" : "")
                    + "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>"
                    + (text && token.kind() == MathNode.Kind.VARIABLE ? "<w:i/>" : "")
                    + "</w:rPr><m:t xml:space=\"preserve\">"
                    + Svg.escape(token.text().equals("·") ? "⋅" : token.text()) + "</m:t></m:r>";
        }
        if (node instanceof MathNode.Row row) {
            return row.parts().stream().map(WordMl::math).collect(Collectors.joining());
        }
        if (node instanceof MathNode.Fraction fraction) {
            return "<m:f>" + in("num", fraction.over()) + in("den", fraction.under()) + "</m:f>";
        }
        if (node instanceof MathNode.Sub sub) {
            return "<m:sSub>" + in("e", sub.base()) + in("sub", sub.script()) + "</m:sSub>";
        }
        if (node instanceof MathNode.Sup sup) {
            return "<m:sSup>" + in("e", sup.base()) + in("sup", sup.script()) + "</m:sSup>";
        }
        if (node instanceof MathNode.Root root) {
            return "<m:rad>"
                    + (root.degree() == 2
                            ? "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>"
                            : in("deg", new MathNode.Token("" + root.degree(), MathNode.Kind.NUMBER)))
                    + in("e", root.inner()) + "</m:rad>";
        }
        MathNode.Fence fence = (MathNode.Fence) node;
        return "<m:d><m:dPr><m:begChr m:val=\"" + fence.open() + "\"/><m:endChr m:val=\"" + fence.close()
                + "\"/></m:dPr>" + in("e", fence.inner()) + "</m:d>";
    }

    private static String in(String tag, MathNode node) {
        return "<m:" + tag + ">" + math(node) + "</m:" + tag + ">";
    }

    String table(Columns columns) {
        Part.Grid grid = columns.grid();
        StringBuilder xml = new StringBuilder(
                        grid.caption() == Text.EMPTY ? "" : paragraph("Step", runs(grid.caption(), "")))
                .append(open(columns.widths(), 0, Columns.PAD));
        if (!grid.head().isEmpty()) {
            row(xml, columns, new Part.Row(grid.head(), Part.Tone.QUIET));
        }
        grid.rows().forEach(row -> row(xml, columns, row));
        return xml.append("</w:tbl>").append(AFTER_TABLE.formatted(140)).toString();
    }

    private void row(StringBuilder xml, Columns columns, Part.Row row) {
        boolean head = row.tone() == Part.Tone.QUIET;
        String shade = head || row.tone().isLoud()
                ? "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%06X\"/>"
                        .formatted(row.tone().background().rgb())
                : "";
        String format = (row.tone().isLoud()
                        ? "<w:b/><w:color w:val=\"%06X\"/>"
                                .formatted(row.tone().colour.rgb())
                        : "")
                + size(columns.size());
        xml.append(head ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>" : "<w:tr>");
        for (int i = 0; i < row.cells().size(); i++) {
            Text text = row.cells().get(i);
            xml.append(cell(
                    columns.widths().get(i),
                    shade,
                    head ? "center" : Columns.isNumber(text.plain(language)) ? "right" : "left",
                    runs(text, format)));
        }
        xml.append("</w:tr>");
    }

    String stamp(Stamp stamp) {
        List<Integer> edges = Stream.concat(stamp.cells().stream().map(Stamp.Cell::left), Stream.of(Stamp.WIDTH))
                .distinct()
                .sorted()
                .toList();
        StringBuilder xml = new StringBuilder(open(
                        IntStream.range(1, edges.size())
                                .mapToObj(i -> (double) edges.get(i) - edges.get(i - 1))
                                .toList(),
                        -5,
                        0)
                .replace("Grid\"/>", "Stamp\"/>"));
        for (int row = 0; row < stamp.rows(); row++) {
            int at = row;
            xml.append("<w:tr><w:trPr><w:trHeight w:val=\"")
                    .append(twips(Stamp.ROW))
                    .append("\" w:hRule=\"exact\"/></w:trPr>");
            stamp.cells().stream()
                    .filter(cell -> cell.row() <= at && at < cell.row() + cell.rows())
                    .sorted(Comparator.comparingInt(Stamp.Cell::left))
                    .forEach(cell -> {
                        String merge = "<w:gridSpan w:val=\""
                                + (edges.indexOf(cell.left() + cell.width()) - edges.indexOf(cell.left())) + "\"/>"
                                + (cell.rows() == 1
                                        ? ""
                                        : cell.row() == at ? "<w:vMerge w:val=\"restart\"/>" : "<w:vMerge/>");
                        xml.append(cell(
                                cell.width(),
                                merge + "<w:vAlign w:val=\"center\"/>",
                                "center",
                                cell.row() == at ? runs(cell.text(), size(cell.size())) : ""));
                    });
            xml.append("</w:tr>");
        }
        return xml.append("</w:tbl>").append(AFTER_TABLE.formatted(20)).toString();
    }

    private static String open(List<Double> widths, double indent, double pad) {
        return "<w:tbl><w:tblPr><w:tblStyle w:val=\"Grid\"/><w:tblW w:w=\""
                + twips(widths.stream().mapToDouble(width -> width).sum()) + "\" w:type=\"dxa\"/><w:tblInd w:w=\""
                + twips(indent + pad) + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>"
                + "<w:tblCellMar><w:left w:w=\"%1$s\" w:type=\"dxa\"/><w:right w:w=\"%1$s\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>"
                        .formatted(twips(0.8 * pad))
                + widths.stream()
                        .map(width -> "<w:gridCol w:w=\"" + twips(width) + "\"/>")
                        .collect(Collectors.joining())
                + "</w:tblGrid>";
    }

    private static String cell(double width, String properties, String align, String content) {
        return "<w:tc><w:tcPr><w:tcW w:w=\"" + twips(width) + "\" w:type=\"dxa\"/>" + properties
                + "</w:tcPr><w:p><w:pPr><w:pStyle w:val=\"Cell\"/><w:jc w:val=\"" + align + "\"/></w:pPr>" + content
                + "</w:p></w:tc>";
    }

    private static String size(double millimetres) {
        return "<w:sz w:val=\"" + Math.round(millimetres * 144 / 25.4) + "\"/>";
    }

    private static long twips(double millimetres) {
        return Math.round(millimetres * 1440 / 25.4);
    }
}
