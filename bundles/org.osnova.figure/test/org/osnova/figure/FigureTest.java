package org.osnova.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osnova.figure.paper.Dxf;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Pdf;
import org.osnova.figure.paper.Svg;
import org.osnova.text.Language;
import org.osnova.text.Text;

class FigureTest {

    @Test
    void labelsNeverOverlap() {
        Random random = new Random(1);
        Figure figure = new Figure().outline(Pen.THIN, Point.box(0, 0, 10, 10));
        for (int i = 0; i < 150; i++) {
            figure.label(
                    random.nextInt(4) + 3,
                    random.nextInt(4) + 3,
                    Side.values()[random.nextInt(9)],
                    Text.of("Ф" + random.nextInt(100_000)));
        }
        List<Box> boxes = figure.fit(100, 100, Language.EN).marks().stream()
                .filter(Mark.Words.class::isInstance)
                .map(Mark::box)
                .toList();
        assertEquals(150, boxes.size());
        boxes.forEach(
                box -> assertEquals(1, boxes.stream().filter(box::overlaps).count()));
    }

    @Test
    void aScaleIsTrue() {
        Paper paper = new Figure().line(Pen.THIN, 0, 0, 6, 0).scaled(1000.0 / 200, 1000.0 / 200, Language.EN);
        assertEquals(30, paper.marks().get(0).box().width(), 1e-9);
    }

    @Test
    void aContourOfAConeIsACircle() {
        double[] axis =
                IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 10.0).toArray();
        double[][] cone = Arrays.stream(axis)
                .mapToObj(y -> Arrays.stream(axis).map(x -> -Math.hypot(x, y)).toArray())
                .toArray(double[][]::new);
        List<List<Point>> rings = new Contours(axis, axis, cone).rings(-2.05);
        assertEquals(1, rings.size());
        rings.get(0).forEach(point -> assertEquals(2.05, point.distance(new Point(0, 0)), 0.005));
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        Paper paper = new Figure()
                .label(0, 0, Side.CENTRE, Text.of("<b>&%%c\n\\U+0041 漢"))
                .fit(50, 50, Language.EN);
        assertTrue(Svg.of(paper).contains("&lt;b&gt;&amp;%%c \\U+0041"));
        assertTrue(Dxf.of(List.of(paper)).contains("\r\n<b>&%%%%%%c \\U+005CU+0041 漢\r\n"));
        try (Pdf pdf = new Pdf("", Language.EN)) {
            pdf.insert(0, paper);
            assertEquals(1, pdf.pages());
        }
    }
}
