package org.osnova.geotech;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.osnova.text.Refusal;

/** The effective weight of a column of layers, cut at the water table and the seal. */
final class Overburden {

    /** @param stress σ_zg at the top without the water column; NaN, like the weight, below a soil whose weight is unknown */
    private record Band(Material soil, double top, double bottom, boolean buoyant, double weight, double stress) {
        double neededWeight() {
            return buoyant ? soil.submergedUnitWeight() : soil.unitWeight();
        }
    }

    private final Band[] bands;
    private final double water;
    private final double seal;

    Overburden(List<Stratum> strata, double water) {
        this.water = water;
        this.seal = seal(strata, water);
        List<Band> cut = new ArrayList<>();
        double stress = 0;
        for (int i = 0; i < strata.size(); i++) {
            Stratum layer = strata.get(i);
            double end = i == strata.size() - 1 ? Double.POSITIVE_INFINITY : layer.bottom();
            double top = layer.top();
            for (double bottom : new double[] {Math.min(water, end), end}) {
                if (bottom > top) {
                    boolean buoyant = top >= water && top < seal;
                    double weight = knownWeight(layer.soil(), buoyant);
                    cut.add(new Band(layer.soil(), top, bottom, buoyant, weight, stress));
                    stress += weight * (bottom - top);
                    top = bottom;
                }
            }
        }
        this.bands = cut.toArray(Band[]::new);
    }

    private static double seal(List<Stratum> strata, double water) {
        for (Stratum layer : strata) {
            if (layer.soil().isAquiclude() && layer.bottom() > water) {
                return Math.max(layer.top(), water);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** NaN stands for a weight that is refused if it is ever read. */
    private static double knownWeight(Material soil, boolean buoyant) {
        try {
            return buoyant ? soil.submergedUnitWeight() : soil.unitWeight();
        } catch (Refusal unknown) {
            return Double.NaN;
        }
    }

    double seal() {
        return seal;
    }

    double at(double depth) {
        if (depth <= 0) {
            return 0;
        }
        int i = 0;
        while (depth > bands[i].bottom + Profile.TOUCH) {
            i++;
        }
        double stress = bands[i].stress + bands[i].weight * (depth - bands[i].top);
        if (Double.isNaN(stress)) {
            stress = weight(0, depth);
        }
        return depth > seal + Profile.TOUCH / 2 ? stress + Profile.WATER * (seal - water) : stress;
    }

    double weight(double from, double to) {
        double sum = 0;
        for (Band band : bands) {
            double thickness = Math.min(to, band.bottom) - Math.max(from, band.top);
            if (thickness > Profile.TOUCH) {
                sum += band.neededWeight() * thickness;
            }
        }
        return sum;
    }

    double weightBelow(double depth) {
        int i = 0;
        while (i < bands.length - 1 && depth >= bands[i].bottom - Profile.TOUCH) {
            i++;
        }
        return bands[i].neededWeight();
    }

    void assumedAbove(double depth, Consumer<Material> listener) {
        for (Band band : bands) {
            if (band.buoyant
                    && band.top + Profile.TOUCH < depth
                    && band.soil.origin(Property.SUBMERGED_UNIT_WEIGHT).isEmpty()) {
                listener.accept(band.soil);
            }
        }
    }
}
