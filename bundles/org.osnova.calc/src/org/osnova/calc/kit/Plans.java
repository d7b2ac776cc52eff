package org.osnova.calc.kit;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.figure.Box;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.Pile;
import org.osnova.model.PileFoundation;
import org.osnova.model.PileSection;
import org.osnova.model.Shape;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** Foundations in plan, as filed. Nothing here refuses: a foundation with no size is drawn as a small square. */
public final class Plans {

    /** The side in m of the square that stands for an unknown size, and the length of a strip that has none. */
    private static final double UNKNOWN = 1;

    private Plans() {}

    /** The piles from the cap's centre; one at the centre if none is given. */
    public static List<Point> positions(PileFoundation group) {
        Pairs given = group.getPositions();
        return given == null || given.size() == 0
                ? Point.list(0, 0)
                : given.list().stream()
                        .map(pair -> new Point(pair.x(), pair.y()))
                        .toList();
    }

    /** D as filed, or 0.3 m for a pile that has none. */
    public static double pileSize(PileFoundation group) {
        return group.getPile() != null && group.getPile().getSize() > 0
                ? group.getPile().getSize()
                : 0.3;
    }

    /** The cap in the foundation's own axes: the piles' outline and 0.1 m all round. */
    public static Box cap(PileFoundation group) {
        return Box.around(positions(group)).grown(pileSize(group) / 2 + 0.1);
    }

    /** The outline of the base or the cap, in the site's coordinates. */
    public static List<Point> outline(Foundation foundation) {
        if (foundation instanceof PileFoundation group) {
            return onSite(group, cap(group).corners());
        }
        Footing footing = (Footing) foundation;
        double width = Objects.requireNonNullElse(footing.getWidth(), UNKNOWN);
        Point centre = new Point(footing.getX(), footing.getY());
        return footing.getShape() == Shape.CIRCLE
                ? centre.circle(width / 2)
                : centre.rectangle(
                        Objects.requireNonNullElse(
                                footing.getLength(), footing.getShape() == Shape.STRIP ? UNKNOWN : width),
                        width,
                        footing.getRotation());
    }

    /** The shape and the sizes in words. */
    public static Text size(Foundation foundation) {
        Messages words = Messages.of(Clause.class);
        Function<@Nullable Double, Object> known = size -> size == null ? "?" : size;
        if (foundation instanceof Footing footing) {
            return words.text(
                    "size." + footing.getShape().getName(),
                    known.apply(footing.getWidth()),
                    known.apply(footing.getLength()));
        }
        PileFoundation group = (PileFoundation) foundation;
        Pile pile = group.getPile();
        return pile == null
                ? words.text("size.noPile")
                : words.text(
                        "size." + pile.getSection().getName() + "Piles",
                        positions(group).size(),
                        pile.getSize(),
                        known.apply(pile.getLength()),
                        pile.isSetInstallation() ? Names.of(pile.getInstallation()) : "?");
    }

    /** Each pile's section, in the foundation's own axes. */
    public static List<List<Point>> piles(PileFoundation group) {
        double size = pileSize(group);
        boolean round = group.getPile() != null && group.getPile().getSection() == PileSection.CIRCLE;
        return positions(group).stream()
                .map(at -> round ? at.circle(size / 2) : at.rectangle(size, size, 0))
                .toList();
    }

    /** Points of the foundation's own axes in the site's coordinates. */
    public static List<Point> onSite(Foundation foundation, List<Point> points) {
        return points.stream()
                .map(point -> point.turned(foundation.getRotation()).plus(foundation.getX(), foundation.getY()))
                .toList();
    }

    /** A cap of these sides in its own axes, with each pile labelled. */
    public static Figure cap(PileFoundation group, double length, double width, IntFunction<Text> label) {
        Box cap = Box.around(cap(group).centre().rectangle(length, width, 0));
        Figure figure = new Figure().concrete(cap.corners());
        List<List<Point>> piles = piles(group);
        for (int i = 0; i < piles.size(); i++) {
            Box pile = Box.around(piles.get(i));
            figure.area(Pen.THIN, Colour.WHITE, piles.get(i))
                    .label(pile.centre().x(), pile.centre().y(), Side.CENTRE, Text.from(i + 1))
                    .label(pile.centre().x(), pile.bottom(), Side.BELOW, label.apply(i));
        }
        return figure.dimension(cap.left(), cap.top(), cap.right(), cap.top(), 6)
                .dimension(cap.left(), cap.bottom(), cap.left(), cap.top(), 6);
    }
}
