package org.osnova.calc;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Summation;
import org.osnova.model.Basement;
import org.osnova.model.Footing;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;

/** A footing in its ground. The {@code with} methods give a trial or a treated variant; the project is not changed. */
public final class FootingSite extends Site {

    private final Footing footing;
    private final @Nullable Base trial;

    FootingSite(Context context, Footing footing) {
        super(context, footing);
        Inputs.check(footing, ModelPackage.Literals.FOOTING__SHAPE, ModelPackage.Literals.FOOTING__BASEMENT);
        this.footing = footing;
        this.trial = null;
    }

    private FootingSite(FootingSite same, @Nullable Profile ground, @Nullable Base trial) {
        super(same, ground);
        this.footing = same.footing;
        this.trial = trial;
    }

    @Override
    public Footing foundation() {
        return footing;
    }

    /** The same footing with another size. A pit in the file is widened to it where it is smaller. */
    public FootingSite withBase(Base base) {
        return new FootingSite(this, null, base);
    }

    /** The same footing on wetted, treated or otherwise changed ground. */
    public FootingSite withGround(Profile ground) {
        return new FootingSite(this, ground, trial);
    }

    /** The same footing, with ground that gives no warnings: for the trials of a search. */
    public FootingSite quiet() {
        return withGround(ground().quiet());
    }

    /** The shape, known even when the sizes are not. */
    public Base.Form form() {
        return trial != null
                ? trial.form()
                : Base.Form.valueOf(footing.getShape().name());
    }

    /** The base; refused when a size is absent or wrong. */
    public Base base() {
        if (trial != null) {
            return trial;
        }
        double width = Inputs.number(footing, ModelPackage.Literals.FOOTING__WIDTH);
        return switch (form()) {
            case STRIP -> Base.strip(width);
            case CIRCLE -> Base.circle(width);
            case RECTANGLE -> Base.rectangle(width, Inputs.number(footing, ModelPackage.Literals.FOOTING__LENGTH));
        };
    }

    /** The pit: a rectangle when its length is given, and otherwise of the base's shape. */
    public Base pit() {
        Base base = base();
        double width = Inputs.optional(footing, ModelPackage.Literals.FOOTING__PIT_WIDTH)
                .orElse(base.width());
        OptionalDouble length = Inputs.optional(footing, ModelPackage.Literals.FOOTING__PIT_LENGTH);
        if (trial != null) {
            width = Math.max(width, base.width());
        }
        return length.isEmpty()
                ? base.resized(width, base.length())
                : Base.rectangle(
                        width, trial == null ? length.getAsDouble() : Math.max(length.getAsDouble(), base.length()));
    }

    /** The basement as the file gives it. */
    public Optional<Basement> basement() {
        return Optional.ofNullable(footing.getBasement()).map(Inputs::checked);
    }

    @Override
    Optional<Setting.Cellar> cellar() {
        return basement().map(basement -> {
            double floor = Inputs.number(basement, ModelPackage.Literals.BASEMENT__FLOOR_THICKNESS);
            if (Compare.above(basement.getDepth() + floor, depth())) {
                throw new Refusal(
                        Words.text("basementBelowBase", M.of(basement.getDepth() + floor), M.of(depth())),
                        basement,
                        "depth");
            }
            OptionalDouble width = edition() == Edition.SP
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Inputs.number(basement, ModelPackage.Literals.BASEMENT__WIDTH));
            return new Setting.Cellar(
                    basement.getDepth(),
                    width,
                    floor,
                    Inputs.number(basement, ModelPackage.Literals.BASEMENT__FLOOR_UNIT_WEIGHT));
        });
    }

    /** G, the weight of the footing and its backfill, in kN (per metre for a strip). */
    public double weight() {
        return fillUnitWeight() * depth() * base().area();
    }

    /** The mean pressure under one load, whatever its sign. */
    public double pressure(Load load) {
        return load.getVertical() / base().area() + fillUnitWeight() * depth();
    }

    /** The mean pressure under the greatest load of this kind; refused when any load of the kind pulls the footing out of the ground. */
    public double meanPressure(LoadKind kind) {
        double greatest = 0;
        for (Load load : loads(kind)) {
            if (Compare.atMost(pressure(load), 0)) {
                throw new Refusal(Words.text("pulledOut", KPA.of(pressure(load))), load, "vertical");
            }
            greatest = Math.max(greatest, pressure(load));
        }
        return greatest;
    }

    /** R for this base, with its building and basement. */
    public Resistance resistance() {
        return Resistance.of(ground(), setting(), base().equivalentWidth());
    }

    /** Layer summation for this footing alone, in its pit, under a mean pressure. */
    public Summation summation(double pressure) {
        return Summation.of(edition(), ground(), base(), depth(), pressure).withPit(pit());
    }
}
