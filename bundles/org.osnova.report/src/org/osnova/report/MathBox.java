package org.osnova.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.figure.paper.Typeface;
import org.osnova.text.Span;
import org.osnova.text.formula.MathNode;

/** A formula set with marks, in mm from the left end of its baseline. */
record MathBox(double width, double ascent, double descent, List<Mark> marks) {

    /** The em of a formula in a note, in mm. */
    static final double SIZE = 3.2;

    private static final Pen RULE = Pen.THIN.width(0.2);

    /** Cuts a formula before its operators into pieces no wider than this, where it can: first at the equals signs, then at the others. */
    static List<MathNode> pieces(MathNode math, double room) {
        List<MathNode> pieces = new ArrayList<>();
        for (MathNode side : cut(math, "=")) {
            for (MathNode term : fits(side, room) ? List.of(side) : cut(opened(side, room), "+−")) {
                pieces.addAll(fits(term, room) ? List.of(term) : cut(term, "·"));
            }
        }
        return pieces;
    }

    /** The pieces gathered into lines. */
    static List<MathNode> lines(MathNode math, double room) {
        List<MathNode> lines = new ArrayList<>();
        for (MathNode piece : pieces(math, room)) {
            if (!lines.isEmpty() && fits(MathNode.row(lines.get(lines.size() - 1), piece), room)) {
                lines.add(MathNode.row(lines.remove(lines.size() - 1), piece));
            } else {
                lines.add(piece);
            }
        }
        return lines;
    }

    private static boolean fits(MathNode math, double room) {
        return of(math, SIZE).width <= room;
    }

    private static List<MathNode> parts(MathNode math) {
        return math instanceof MathNode.Row row ? row.parts() : List.of(math);
    }

    /** With its wide brackets as plain signs, so that a line can break inside them. */
    private static MathNode opened(MathNode math, double room) {
        return MathNode.row(parts(math).stream()
                .map(part -> part instanceof MathNode.Fence fence && !fits(part, 0.6 * room)
                        ? MathNode.row(
                                new MathNode.Token(fence.open(), MathNode.Kind.WORD),
                                opened(fence.inner(), room),
                                new MathNode.Token(fence.close(), MathNode.Kind.WORD))
                        : part)
                .toArray(MathNode[]::new));
    }

    private static List<MathNode> cut(MathNode math, String operators) {
        List<MathNode> pieces = new ArrayList<>();
        for (MathNode part : parts(math)) {
            boolean starts = pieces.isEmpty()
                    || part instanceof MathNode.Token token
                            && token.kind() == MathNode.Kind.OPERATOR
                            && operators.contains(token.text());
            pieces.add(starts ? part : MathNode.row(pieces.remove(pieces.size() - 1), part));
        }
        return pieces;
    }

    static MathBox of(MathNode node, double size) {
        if (node instanceof MathNode.Token token) {
            return token(token, size);
        }
        if (node instanceof MathNode.Row row) {
            return row.parts().stream()
                    .map(part -> of(part, size))
                    .reduce((left, right) -> left.beside(right, 0))
                    .orElse(new MathBox(0, 0, 0, List.of()));
        }
        if (node instanceof MathNode.Sub sub) {
            return of(sub.base(), size).beside(of(sub.script(), 0.7 * size), -0.2 * size);
        }
        if (node instanceof MathNode.Sup sup) {
            MathBox base = of(sup.base(), size);
            MathBox script = of(sup.script(), 0.7 * size);
            return base.beside(script, base.ascent - 0.55 * size + script.descent);
        }
        if (node instanceof MathNode.Fraction fraction) {
            return fraction(of(fraction.over(), size), of(fraction.under(), size), size);
        }
        if (node instanceof MathNode.Root root) {
            return root(of(root.inner(), size), root.degree(), size);
        }
        MathNode.Fence fence = (MathNode.Fence) node;
        MathBox inner = of(fence.inner(), size);
        return bracket(fence.open(), inner, size).beside(inner, 0).beside(bracket(fence.close(), inner, size), 0);
    }

    private static MathBox token(MathNode.Token token, double size) {
        double pad = token.kind() != MathNode.Kind.OPERATOR
                ? 0.02 * size
                : token.text().equals("·") ? 0.06 * size : 0.22 * size;
        Mark.Words words = new Mark.Words(
                new Point(pad, 0),
                List.of(Span.of(token.text())),
                size,
                Colour.BLACK,
                false,
                token.kind() == MathNode.Kind.VARIABLE ? Typeface.ITALIC : Typeface.REGULAR);
        return new MathBox(words.width() + 2 * pad, 0.8 * size, 0.22 * size, List.of(words));
    }

    private MathBox beside(MathBox next, double rise) {
        return with(next, width, rise);
    }

    private MathBox with(MathBox other, double x, double y) {
        return new MathBox(
                Math.max(width, x + other.width),
                Math.max(ascent, other.ascent + y),
                Math.max(descent, other.descent - y),
                Stream.concat(marks.stream(), other.marks.stream().map(mark -> mark.moved(x, y)))
                        .toList());
    }

    private static MathBox fraction(MathBox over, MathBox under, double size) {
        double width = Math.max(over.width, under.width) + 0.4 * size;
        double axis = 0.31 * size;
        return new MathBox(
                        width,
                        0,
                        0,
                        List.of(Mark.Path.line(RULE, Point.list(0.1 * size, axis, width - 0.1 * size, axis))))
                .with(over, (width - over.width) / 2, axis + 0.1 * size + over.descent)
                .with(under, (width - under.width) / 2, axis - 0.14 * size - under.ascent);
    }

    private static MathBox root(MathBox inner, int degree, double size) {
        double top = inner.ascent + 0.12 * size;
        double hook = 0.3 * size - inner.descent + 0.15 * size;
        Mark sign = Mark.Path.line(
                RULE,
                Point.list(
                        0.05 * size,
                        hook - 0.08 * size,
                        0.2 * size,
                        hook,
                        0.4 * size,
                        -inner.descent,
                        0.7 * size,
                        top,
                        0.85 * size + inner.width,
                        top));
        MathBox box = new MathBox(0.9 * size + inner.width, top + 0.05 * size, inner.descent, List.of(sign))
                .with(inner, 0.75 * size, 0);
        return degree == 2
                ? box
                : box.with(
                        token(new MathNode.Token(Integer.toString(degree), MathNode.Kind.NUMBER), 0.55 * size),
                        0.08 * size,
                        hook + 0.2 * size);
    }

    /** A letter of the font around one line, and a drawn one around more. */
    private static MathBox bracket(String sign, MathBox inner, double size) {
        double height = inner.ascent + inner.descent;
        if (height < 1.5 * size) {
            return token(new MathNode.Token(sign, MathNode.Kind.WORD), size);
        }
        double outer = ("(⌈⌊".contains(sign) ? 0.12 : 0.33) * size;
        double tips = 0.45 * size - outer;
        List<Point> line = switch (sign) {
            case "(", ")" ->
                IntStream.rangeClosed(-6, 6)
                        .mapToObj(i -> new Point(
                                outer + (tips - outer) * i * i / 36.0, -inner.descent + height * (i + 6) / 12))
                        .toList();
            case "⌈", "⌉" -> Point.list(outer, -inner.descent, outer, inner.ascent, tips, inner.ascent);
            case "⌊", "⌋" -> Point.list(tips, -inner.descent, outer, -inner.descent, outer, inner.ascent);
            default -> Point.list(0.22 * size, -inner.descent, 0.22 * size, inner.ascent);
        };
        return new MathBox(0.45 * size, inner.ascent, inner.descent, List.of(Mark.Path.line(RULE.width(0.25), line)));
    }
}
