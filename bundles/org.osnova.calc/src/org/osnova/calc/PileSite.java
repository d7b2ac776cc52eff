package org.osnova.calc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Point;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Setting;
import org.osnova.model.Installation;
import org.osnova.model.ModelPackage;
import org.osnova.model.Pile;
import org.osnova.model.PileFoundation;
import org.osnova.model.PileSection;
import org.osnova.model.meta.Inputs;

/** A group of piles in its ground. The {@code with} methods give a trial or a changed variant; the project is not changed. */
public final class PileSite extends Site {

    private final PileFoundation group;
    private final OptionalDouble trial;

    PileSite(Context context, PileFoundation group) {
        super(context, group);
        this.group = group;
        this.trial = OptionalDouble.empty();
    }

    private PileSite(PileSite same, @Nullable Profile ground, OptionalDouble trial) {
        super(same, ground);
        this.group = same.group;
        this.trial = trial;
    }

    @Override
    public PileFoundation foundation() {
        return group;
    }

    public PileSite withLength(double length) {
        return new PileSite(this, null, OptionalDouble.of(length));
    }

    public PileSite withGround(Profile ground) {
        return new PileSite(this, ground, trial);
    }

    /** The same piles, with ground that gives no warnings: for the trials of a search. */
    public PileSite quiet() {
        return withGround(ground().quiet());
    }

    @Override
    Optional<Setting.Cellar> cellar() {
        return Optional.empty();
    }

    /** The pile as the file gives it. */
    public Pile pile() {
        return (Pile) Inputs.required(group, ModelPackage.Literals.PILE_FOUNDATION__PILE);
    }

    /** D in m: the side or the diameter. */
    public double size() {
        return Inputs.number(pile(), ModelPackage.Literals.PILE__SIZE);
    }

    public boolean isRound() {
        return Inputs.required(pile(), ModelPackage.Literals.PILE__SECTION) == PileSection.CIRCLE;
    }

    public boolean isDriven() {
        return Inputs.required(pile(), ModelPackage.Literals.PILE__INSTALLATION) == Installation.DRIVEN;
    }

    /** L in m, below the cap; refused if the tip lies at or below the borehole's end. */
    public double length() {
        double length = trial.orElseGet(() -> Inputs.number(pile(), ModelPackage.Literals.PILE__LENGTH));
        requireAbove(ground(), depth() + length, pile(), "length");
        return length;
    }

    /** h = d + L. */
    public double tipDepth() {
        return depth() + length();
    }

    /** Of the section, in m². */
    public double area() {
        return (isRound() ? Math.PI / 4 : 1) * size() * size();
    }

    public double perimeter() {
        return (isRound() ? Math.PI : 4) * size();
    }

    /** From the cap's centre, x along its length; one pile at the centre if none is given. */
    public List<Point> positions() {
        Inputs.check(group, ModelPackage.Literals.PILE_FOUNDATION__POSITIONS);
        return Plans.positions(group);
    }

    /** The box around the piles' outer faces. */
    public Box outline() {
        return Box.around(positions()).grown(size() / 2);
    }
}
