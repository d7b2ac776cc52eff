package org.osnova.geotech;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/**
 * The layers and the water at one place. Depths are in m from the ground, and the last layer goes on downward without end.
 *
 * <p>A profile is immutable. One that a solver gets reports to its worksheet when a calculation reaches below the
 * borehole or uses an assumed submerged weight; a search that looks deeper than its result should use {@link #quiet}.
 */
public final class Profile {

    /** The unit weight of water, kN/m³. */
    public static final double WATER = 10;

    /** A depth within this of a boundary, in m, lies on it. */
    public static final double TOUCH = 1e-9;

    /** A function of the depth from the ground and of the soil there. */
    @FunctionalInterface
    public interface Integrand {
        double at(double depth, Material soil);
    }

    private static final Consumer<Text> DEAF = warning -> {};

    private final List<Stratum> strata;
    private final double waterDepth;
    private final OptionalDouble elevation;
    private final Consumer<Text> warnings;
    private final Overburden overburden;

    /**
     * @param strata from the ground down, without gaps
     * @param waterDepth infinite for no water; water above the ground counts as at the ground
     */
    public Profile(List<Stratum> strata, double waterDepth, OptionalDouble elevation) {
        this(strata, waterDepth, elevation, DEAF);
    }

    private Profile(List<Stratum> strata, double waterDepth, OptionalDouble elevation, Consumer<Text> warnings) {
        this.strata = List.copyOf(strata);
        this.waterDepth = Math.max(waterDepth, 0);
        this.elevation = elevation;
        this.warnings = warnings;
        this.overburden = new Overburden(this.strata, this.waterDepth);
    }

    private Profile(Profile same, Consumer<Text> warnings) {
        this.strata = same.strata;
        this.waterDepth = same.waterDepth;
        this.elevation = same.elevation;
        this.overburden = same.overburden;
        this.warnings = warnings;
    }

    /** The same ground, telling the listener of its warnings. */
    public Profile reportingTo(Consumer<Text> listener) {
        return new Profile(this, listener);
    }

    /** The same ground, with no warnings. */
    public Profile quiet() {
        return warnings == DEAF ? this : reportingTo(DEAF);
    }

    public Profile withStrata(List<Stratum> others) {
        return new Profile(others, waterDepth, elevation, warnings);
    }

    public Profile withWaterDepth(double depth) {
        return new Profile(strata, depth, elevation, warnings);
    }

    /** With every soil changed, as by wetting. */
    public Profile withSoils(UnaryOperator<Material> change) {
        return withSoils(0, end(), change);
    }

    /** With the soils between two depths changed or replaced, as by a cushion. */
    public Profile withSoils(double from, double to, UnaryOperator<Material> change) {
        List<Stratum> changed = new ArrayList<>(cut(0, from));
        cut(from, to).forEach(part -> changed.add(new Stratum(change.apply(part.soil()), part.top(), part.bottom())));
        changed.addAll(cut(Math.max(from, to), end()));
        return withStrata(changed);
    }

    public List<Stratum> strata() {
        return strata;
    }

    /** d_w; infinite when no water was met. */
    public double waterDepth() {
        return waterDepth;
    }

    /** d_s, below which no soil is buoyant; infinite when no aquiclude holds the water. */
    public double seal() {
        return overburden.seal();
    }

    /** The depth at which the data ends. */
    public double end() {
        return strata.get(strata.size() - 1).bottom();
    }

    /** The elevation of the ground. */
    public OptionalDouble elevation() {
        return elevation;
    }

    /** The layer just below the depth. */
    public Stratum stratumAt(double depth) {
        for (Stratum stratum : strata) {
            if (depth < stratum.bottom() - TOUCH) {
                return stratum;
            }
        }
        return strata.get(strata.size() - 1);
    }

    /** The soil just below the depth. */
    public Material soilAt(double depth) {
        return stratumAt(depth).soil();
    }

    /** The parts of the layers between two depths. */
    public List<Stratum> between(double from, double to) {
        warnBelowEnd(to);
        return cut(from, to);
    }

    /** The parts of the layers between two depths, each divided into equal slices no thicker than the limit. */
    public List<Stratum> slices(double from, double to, double thickest) {
        List<Stratum> slices = new ArrayList<>();
        for (Stratum part : between(from, to)) {
            double count = Math.max(1, Math.ceil(part.thickness() / thickest - TOUCH));
            if (!(count <= 1e6)) {
                throw new Refusal(Words.text("tooManySlices", M.of(part.thickness()), M.of(thickest)));
            }
            for (int i = 0; i < count; i++) {
                double bottom = i + 1 == count ? part.bottom() : part.top() + part.thickness() * (i + 1) / count;
                slices.add(new Stratum(part.soil(), part.top() + part.thickness() * i / count, bottom));
            }
        }
        return slices;
    }

    /** σ_zg in kPa. It jumps at the seal, and has the upper value there. */
    public double overburden(double depth) {
        reach(depth);
        return overburden.at(depth);
    }

    /** The effective unit weight just below the depth. */
    public double unitWeightAt(double depth) {
        reach(depth + 2 * TOUCH);
        return overburden.weightBelow(depth);
    }

    /** The mean effective unit weight, without the water column on a seal. */
    public double meanUnitWeight(double from, double to) {
        if (to - from <= TOUCH) {
            return unitWeightAt(from);
        }
        reach(to);
        return overburden.weight(from, to) / (to - from);
    }

    /** The mean by thickness; over no thickness, the value at that depth. */
    public double mean(double from, double to, ToDoubleFunction<Material> value) {
        double sum = 0;
        double thickness = 0;
        for (Stratum part : between(from, to)) {
            sum += value.applyAsDouble(part.soil()) * part.thickness();
            thickness += part.thickness();
        }
        return thickness > 0 ? sum / thickness : value.applyAsDouble(soilAt(from));
    }

    /** The converged integral over depth, cut at the layers' boundaries. */
    public double integral(double from, double to, Integrand integrand) {
        double sum = 0;
        for (Stratum part : between(from, to)) {
            sum += Calculus.integral(depth -> integrand.at(depth, part.soil()), part.top(), part.bottom());
        }
        return sum;
    }

    /** Gives the warnings that belong to using the ground down to this depth. */
    public void reach(double depth) {
        if (warnings == DEAF) {
            return;
        }
        warnBelowEnd(depth);
        overburden.assumedAbove(depth, soil -> warnings.accept(Words.text("assumedSubmerged", soil.id())));
    }

    void warn(Text warning) {
        warnings.accept(warning);
    }

    private void warnBelowEnd(double depth) {
        if (depth > end() + 4 * TOUCH) {
            warnings.accept(
                    Words.text("belowBorehole", M.of(end()), soilAt(end()).id()));
        }
    }

    private List<Stratum> cut(double from, double to) {
        List<Stratum> parts = new ArrayList<>();
        for (int i = 0; i < strata.size(); i++) {
            Stratum layer = strata.get(i);
            double top = Math.max(from, layer.top());
            double bottom = i == strata.size() - 1 ? to : Math.min(to, layer.bottom());
            if (bottom - top > TOUCH) {
                parts.add(new Stratum(layer.soil(), top, bottom));
            }
        }
        return parts;
    }
}
