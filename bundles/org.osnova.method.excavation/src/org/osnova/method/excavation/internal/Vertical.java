package org.osnova.method.excavation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;

/** The Gauss–Legendre nodes of one vertical. Stresses are proportional to the load and constant in time, so they are found once. */
record Vertical(List<Panel> panels) {
    /** The roots and weights of the 8-point rule on [−1, 1]. */
    private static final double[] ROOTS = {
        -0.9602898564975363,
        -0.7966664774136267,
        -0.5255324099163290,
        -0.1834346424956498,
        0.1834346424956498,
        0.5255324099163290,
        0.7966664774136267,
        0.9602898564975363
    };

    private static final double[] WEIGHTS = {
        0.1012285362903763,
        0.2223810344533745,
        0.3137066458778873,
        0.3626837833783620,
        0.3626837833783620,
        0.3137066458778873,
        0.2223810344533745,
        0.1012285362903763
    };

    /** A point that stands for a length of the vertical, in m. */
    record Node(double depth, double length, Material soil, double overburden, Stresses stresses) {
        Node times(double factor) {
            return new Node(depth, length, soil, overburden, stresses.times(factor));
        }
    }

    /** A slice of one soil, with its nodes. */
    record Panel(Stratum slice, List<Node> nodes) {
        double mean(ToDoubleFunction<Node> value) {
            return nodes.stream()
                            .mapToDouble(node -> node.length * value.applyAsDouble(node))
                            .sum()
                    / slice.thickness();
        }
    }

    /** Panels that grow with depth from an eighth of the footing's width, cut at the layers and the water table. */
    static Vertical of(Section section, ElasticField field, double x, double footingWidth) {
        Profile ground = section.ground();
        ground.reach(section.sumBottom());
        double water = Math.max(section.top(), Math.min(ground.waterDepth(), section.sumBottom()));
        List<Stratum> pieces = new ArrayList<>(ground.between(section.top(), water));
        pieces.addAll(ground.between(water, section.sumBottom()));
        List<Panel> panels = new ArrayList<>();
        for (Stratum piece : pieces) {
            double top = piece.top();
            while (piece.bottom() - top > Profile.TOUCH) {
                double bottom = Math.min(
                        piece.bottom(),
                        top
                                + Math.max(
                                        Math.max(footingWidth, top - section.top()) / 8,
                                        ElasticField.SKIN + Math.ulp(top)));
                panels.add(panel(ground.quiet(), field, x, new Stratum(piece.soil(), top, bottom)));
                top = bottom;
            }
        }
        return new Vertical(panels);
    }

    private static Panel panel(Profile ground, ElasticField field, double x, Stratum slice) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < ROOTS.length; i++) {
            double z = slice.middle() + ROOTS[i] * slice.thickness() / 2;
            nodes.add(new Node(
                    z, WEIGHTS[i] * slice.thickness() / 2, slice.soil(), ground.overburden(z), field.at(x, z)));
        }
        return new Panel(slice, nodes);
    }

    Stream<Node> nodes() {
        return panels.stream().flatMap(panel -> panel.nodes.stream());
    }

    /** The settlement in mm, in its two parts, with all strips multiplied by the factor. */
    Parts settlement(Function<Node, Parts> strain, double factor) {
        double shear = 0;
        double volume = 0;
        for (Panel panel : panels) {
            for (Node node : panel.nodes) {
                Parts parts = strain.apply(node.times(factor));
                shear += 1000 * node.length * parts.shear();
                volume += 1000 * node.length * parts.volume();
            }
        }
        return new Parts(shear, volume);
    }
}
