package org.osnova.calc.kit;

import static org.osnova.text.Unit.M;

import org.osnova.calc.Clause;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Hatch;
import org.osnova.figure.Pen;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.SoilType;
import org.osnova.model.SoilKind;
import org.osnova.model.meta.Names;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** How soils are named and drawn. */
public final class Soils {

    private Soils() {}

    /** The type's name, in lower case. */
    public static Text name(SoilType type) {
        return Names.of(SoilKind.get(type.key()));
    }

    /** The soil's id, with its type unless the id says as much. */
    public static Text name(Material soil) {
        return language -> soil.findType()
                .map(Soils::name)
                .filter(type -> !type.plain(language).replace(" ", "").equalsIgnoreCase(soil.id()))
                .map(type -> Text.concat(soil.id(), " – ", type))
                .orElse(Text.of(soil.id()))
                .spans(language);
    }

    public static Hatch hatch(Material soil) {
        return soil.findType()
                .map(type -> switch (type) {
                    case COARSE_FRAGMENT, GRAVELLY_SAND -> Hatch.GRAVEL;
                    case COARSE_SAND, MEDIUM_SAND, FINE_SAND, SILTY_SAND -> Hatch.SAND;
                    default -> Hatch.valueOf(type.name());
                })
                .orElse(Hatch.UNKNOWN);
    }

    /** A chart against depth, growing downward, with the layers as bands and the water table. Add curves of points (value, depth). */
    public static Chart depthChart(Profile ground, double depth, Text valueTitle) {
        Messages words = Messages.of(Clause.class).or(Names.WORDS);
        Chart chart = new Chart(valueTitle, Chart.title(words.text("depth"), M))
                .downward()
                .include(0, 0)
                .include(0, depth);
        ground.quiet()
                .between(0, depth)
                .forEach(layer -> chart.band(
                        layer.top(),
                        layer.bottom(),
                        hatch(layer.soil()).tint().mixed(Colour.WHITE, 0.4),
                        Text.of(layer.soil().id())));
        return ground.waterDepth() < depth
                ? chart.level(ground.waterDepth(), Pen.WATER, words.text("waterLevel"))
                : chart;
    }
}
