package org.osnova.figure.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.text.Span;

/** Writes sheets side by side as DXF R2007: UTF-8, millimetres of paper, a layer for each role, and single-line text that CAD can edit. */
public final class Dxf {

    /** The height of DejaVu's capitals in ems, which is what CAD calls the height of text. */
    private static final double CAPITALS = 0.7;

    private static final int[] WEIGHTS = {13, 15, 18, 20, 25, 30, 35, 40, 50, 60, 70, 100};

    private final StringBuilder out = new StringBuilder();
    private int handle = 0x10;
    private String modelSpace = "";

    private Dxf() {}

    public static String of(List<Paper> sheets) {
        Dxf dxf = new Dxf();
        dxf.tables(sheets.get(0));
        dxf.put("0 SECTION|2 ENTITIES");
        double left = 0;
        for (Paper sheet : sheets) {
            for (Mark mark : sheet.marks()) {
                if (mark.moved(left, 0) instanceof Mark.Path path) {
                    dxf.path(path);
                } else {
                    dxf.words((Mark.Words) mark.moved(left, 0));
                }
            }
            left += sheet.width() + 30;
        }
        dxf.put("0 ENDSEC|0 SECTION|2 OBJECTS|0 DICTIONARY|5 C|330 0|100 AcDbDictionary|3 ACAD_GROUP|"
                + "350 D|0 DICTIONARY|5 D|330 C|100 AcDbDictionary|0 ENDSEC|0 EOF");
        return new Dxf()
                .put(
                        "0 SECTION|2 HEADER|9 $ACADVER|1 AC1021|9 $DWGCODEPAGE|3 ANSI_1251|9 $INSUNITS|70 4|"
                                + "9 $MEASUREMENT|70 1|9 $HANDSEED|5 ?|0 ENDSEC",
                        dxf.next())
                .out
                .append(dxf.out)
                .toString();
    }

    private void tables(Paper first) {
        put("0 SECTION|2 TABLES");
        table(
                "VPORT",
                "Viewport",
                List.of("*Active"),
                name -> put(
                        "10 0.0|20 0.0|11 1.0|21 1.0|12 ?|22 ?|40 ?|41 1.6",
                        first.width() / 2,
                        first.height() / 2,
                        1.1 * first.height()));
        table("LTYPE", "Linetype", List.of("ByBlock", "ByLayer", "Continuous", "DASHED", "CHAIN"), name -> {
            float[] pattern = name.equals(name.toUpperCase(Locale.ROOT))
                    ? Pen.Dash.valueOf(name).pattern()
                    : new float[0];
            put(
                    "3 |72 65|73 ?|40 ?",
                    pattern.length,
                    IntStream.range(0, pattern.length)
                            .mapToDouble(i -> pattern[i])
                            .sum());
            for (int i = 0; i < pattern.length; i++) {
                put("49 ?|74 0", (i % 2 == 0 ? 1.0 : -1.0) * pattern[i]);
            }
        });
        table(
                "LAYER",
                "Layer",
                Stream.concat(Stream.of("0"), Arrays.stream(Pen.Role.values()).map(Pen.Role::name))
                        .toList(),
                name -> put(
                        "62 ?|6 Continuous|370 -3|390 0",
                        name.equals("WATER") ? 5 : name.equals("HATCH") || name.equals("AXES") ? 8 : 7));
        table(
                "STYLE",
                "TextStyle",
                List.of("Standard"),
                name -> put("40 0.0|41 1.0|50 0.0|71 0|42 2.5|3 arial.ttf|4 "));
        for (String empty : List.of("VIEW", "UCS", "DIMSTYLE")) {
            table(empty, "", List.of(), name -> {});
        }
        table("APPID", "RegApp", List.of("ACAD"), name -> {});
        List<String> spaces = List.of("*Model_Space", "*Paper_Space");
        List<String> owners = table("BLOCK_RECORD", "Block", spaces, name -> {});
        modelSpace = owners.get(0);
        put("0 ENDSEC|0 SECTION|2 BLOCKS");
        for (int i = 0; i < 2; i++) {
            put(
                    "0 BLOCK|5 ?|330 ?|100 AcDbEntity|8 0|100 AcDbBlockBegin|2 ?|70 0|10 0.0|20 0.0|" + "30 0.0|3 ?|1 ",
                    next(),
                    owners.get(i),
                    spaces.get(i),
                    spaces.get(i));
            put("0 ENDBLK|5 ?|330 ?|100 AcDbEntity|8 0|100 AcDbBlockEnd", next(), owners.get(i));
        }
        put("0 ENDSEC");
    }

    private List<String> table(String type, String recordClass, List<String> names, Consumer<String> fields) {
        String table = next();
        List<String> handles = new ArrayList<>();
        put("0 TABLE|2 ?|5 ?|330 0|100 AcDbSymbolTable|70 ?", type, table, names.size());
        if (type.equals("DIMSTYLE")) {
            put("100 AcDbDimStyleTable");
        }
        for (String name : names) {
            handles.add(next());
            put(
                    "0 ?|5 ?|330 ?|100 AcDbSymbolTableRecord|100 ?|2 ?|70 0",
                    type,
                    handles.get(handles.size() - 1),
                    table,
                    "AcDb" + recordClass + "TableRecord",
                    name);
            fields.accept(name);
        }
        put("0 ENDTAB");
        return handles;
    }

    private void path(Mark.Path path) {
        // Tints are left out: on a dark CAD screen they would hide the lines. Concrete and white still mask the
        // hatching behind them.
        path.fill().filter(fill -> path.pen().width() > 0).ifPresent(fill -> {
            entity("HATCH", Pen.Role.HATCH)
                    .put(
                            "62 9|420 ?|100 AcDbHatch|10 0.0|20 0.0|30 0.0|210 0.0|220 0.0|230 1.0|2 SOLID|70 1|"
                                    + "71 0|91 ?",
                            fill.rgb(),
                            path.parts().size());
            for (List<Point> ring : path.parts()) {
                put("92 3|72 0|73 1|93 ?", ring.size()).points(ring).put("97 0");
            }
            put("75 0|76 1|98 0");
        });
        int weight = Arrays.stream(WEIGHTS)
                .filter(standard -> standard >= Math.round(path.pen().width() * 100))
                .findFirst()
                .orElse(100);
        for (List<Point> part : path.parts()) {
            if (path.pen().width() > 0 && part.size() > 1) {
                entity("LWPOLYLINE", path.pen().role())
                        .put(
                                "6 ?|370 ?|100 AcDbPolyline|90 ?|70 ?",
                                path.pen().dash() == Pen.Dash.SOLID
                                        ? "Continuous"
                                        : path.pen().dash().name(),
                                weight,
                                part.size(),
                                path.closed() ? 1 : 0)
                        .points(part);
            }
        }
    }

    private void words(Mark.Words words) {
        // Neighbouring spans on the line make one text, so that it can be searched for and edited whole.
        List<Point> starts = words.starts();
        for (int i = 0; i < starts.size(); ) {
            Span first = words.spans().get(i);
            Point start = starts.get(i);
            StringBuilder text = new StringBuilder();
            while (i < starts.size() && words.spans().get(i).script() == first.script()) {
                text.append(words.spans().get(i++).text());
            }
            if (!text.toString().isBlank()) {
                entity("TEXT", Pen.Role.TEXT)
                        .put(
                                "100 AcDbText|10 ?|20 ?|30 0.0|40 ?|1 ?|50 ?|7 Standard|100 AcDbText",
                                start.x(),
                                start.y(),
                                CAPITALS * words.size(first),
                                literal(text.toString()),
                                words.vertical() ? 90.0 : 0.0);
            }
        }
    }

    /** Single-line text knows no {@code \P}, but CAD still reads {@code %%c}, {@code ^J}, {@code \U+} and fields in it. */
    static String literal(String text) {
        String safe = text.contains("%%") || text.contains("%<") ? text.replace("%", "%%%") : text;
        return safe.replace("^", "^ ").replaceAll("\\\\(?=[UuMm]\\+)", "\\\\U+005C");
    }

    private Dxf entity(String type, Pen.Role layer) {
        return put("0 ?|5 ?|330 ?|100 AcDbEntity|8 ?", type, next(), modelSpace, layer.name());
    }

    private Dxf points(List<Point> points) {
        points.forEach(point -> put("10 ?|20 ?", point.x(), point.y()));
        return this;
    }

    private String next() {
        return Integer.toHexString(handle++).toUpperCase(Locale.ROOT);
    }

    /** Groups parted by bars, each a code, a space and a value; a question mark takes the next of the values. */
    private Dxf put(String groups, Object... values) {
        int next = 0;
        for (String group : groups.split("\\|")) {
            String[] parts = group.split(" ", 2);
            Object value = parts[1].equals("?") ? values[next++] : parts[1];
            out.append(parts[0])
                    .append("\r\n")
                    .append(
                            value instanceof Double number
                                    ? BigDecimal.valueOf(Math.round(number * 1000), 3)
                                            .toPlainString()
                                    : value)
                    .append("\r\n");
        }
        return this;
    }
}
