package org.osnova.method.permafrost.api;

import static org.osnova.text.Unit.KPA;

import java.util.List;
import org.osnova.calc.PileSite;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Side;
import org.osnova.text.Text;

/** The parts of a section that the drawings of foundations in cold ground share. */
public final class FrozenSections {
    private FrozenSections() {}

    /** One pile of the foundation under its cap, in ground drawn to this depth. */
    public static GroundSection pile(PileSite site, double depth) {
        return new GroundSection(site.ground(), depth, site.size())
                .block(0, site.size(), site.depth(), site.tipDepth())
                .block(0, 4 * site.size(), site.depth() - 0.5, site.depth());
    }

    /** A diagram of the stress on a shaft, if there are any slices. */
    public static void stresses(
            GroundSection section, Side side, List<ShaftFriction> slices, Text name, Colour colour) {
        if (!slices.isEmpty()) {
            section.diagram(
                    side,
                    slices.get(0).slice().top(),
                    slices.get(slices.size() - 1).slice().bottom(),
                    depth -> ShaftFriction.at(slices, depth),
                    name,
                    KPA,
                    colour);
        }
    }
}
