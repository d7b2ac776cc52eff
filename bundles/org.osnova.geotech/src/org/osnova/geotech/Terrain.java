package org.osnova.geotech;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.osnova.text.Text;

/** The ground between boreholes: one model for the foundations and for the geological section. */
public final class Terrain {

    /** A borehole at its place. */
    public record Sounding(String id, double x, double y, Profile profile) {}

    /** How much a borehole counts at a point. */
    public record Share(Sounding sounding, double weight) {}

    /**
     * The ground at one point.
     *
     * @param thicknesses one for each of {@link #units}; 0 where the unit pinches out or nothing is known of it
     */
    public record Column(Profile profile, List<Share> shares, List<Double> thicknesses, List<Text> warnings) {}

    private static final double FARTHEST = 25;

    private final List<Sounding> soundings;
    private final Stratigraphy stratigraphy;
    private final Mesh mesh;

    /** @param soundings at least one */
    public Terrain(List<Sounding> soundings) {
        this.soundings = List.copyOf(soundings);
        this.stratigraphy =
                new Stratigraphy(soundings.stream().map(Sounding::profile).toList());
        this.mesh = new Mesh(this.soundings);
    }

    public List<Sounding> soundings() {
        return soundings;
    }

    /** The shortest sequence of soils that holds every borehole's in order. */
    public List<Material> units() {
        return stratigraphy.units();
    }

    public Column at(double x, double y) {
        Mesh.Weights weights = mesh.weigh(x, y);
        List<Share> shares = weights.byIndex().entrySet().stream()
                .map(entry -> new Share(soundings.get(entry.getKey()), entry.getValue()))
                .toList();
        List<Text> warnings = new ArrayList<>();
        if (Compare.above(weights.outside(), FARTHEST)) {
            warnings.add(Words.text("farFromBoreholes", M.of(weights.outside())));
        }
        List<Double> thicknesses = new ArrayList<>();
        List<Stratum> strata = new ArrayList<>();
        double top = 0;
        for (int unit = 0; unit < units().size(); unit++) {
            double thickness = stratigraphy.thickness(unit, weights.byIndex());
            thicknesses.add(thickness);
            if (thickness > Profile.TOUCH) {
                strata.add(new Stratum(units().get(unit), top, top + thickness));
                top += thickness;
            }
        }
        boolean levelled = shares.stream()
                .allMatch(share -> share.sounding().profile().elevation().isPresent());
        OptionalDouble elevation = levelled
                ? OptionalDouble.of(mean(shares, profile -> profile.elevation().getAsDouble()))
                : OptionalDouble.empty();
        return new Column(new Profile(strata, waterDepth(shares, warnings), elevation), shares, thicknesses, warnings);
    }

    private static double waterDepth(List<Share> shares, List<Text> warnings) {
        List<String> dry = shares.stream()
                .map(Share::sounding)
                .filter(hole -> Double.isInfinite(hole.profile().waterDepth()))
                .map(Sounding::id)
                .toList();
        if (dry.size() == shares.size()) {
            return Double.POSITIVE_INFINITY;
        }
        if (!dry.isEmpty()) {
            warnings.add(Words.text("dryBorehole", dry));
        }
        return mean(shares, profile -> Double.isInfinite(profile.waterDepth()) ? profile.end() : profile.waterDepth());
    }

    private static double mean(List<Share> shares, ToDoubleFunction<Profile> value) {
        return shares.stream()
                .mapToDouble(share ->
                        share.weight() * value.applyAsDouble(share.sounding().profile()))
                .sum();
    }
}
