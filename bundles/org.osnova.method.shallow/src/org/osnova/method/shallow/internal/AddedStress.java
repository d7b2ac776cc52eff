package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.calc.kit.LoadedArea;
import org.osnova.figure.Point;
import org.osnova.method.shallow.Surcharge;
import org.osnova.model.Foundation;

/** σ_x, the stress that neighbours and surcharges add under one footing (SP 22.13330, 5.6.37–5.6.39). */
record AddedStress(FootingSite site, Neighbours all, List<Surcharge> surcharges) {
    /** Up to so many neighbours, the direct sum is the quicker. */
    private static final int FEW = 4;

    List<Neighbours.Neighbour> neighbours() {
        return all.around(site.foundation()).toList();
    }

    boolean isEmpty() {
        return surcharges.isEmpty() && all.around(site.foundation()).findAny().isEmpty();
    }

    /** The tree can leave out only what lies at the footing's own centre, which the original of a variant need not. */
    boolean isDirect() {
        Foundation original = site.foundation().getVariantOf();
        return all.count() <= FEW
                || original != null && !Common.centre(original).equals(Common.centre(site.foundation()));
    }

    /** Under a point of the plan, against the depth below this footing's base. */
    DoubleUnaryOperator under(Point point) {
        return isDirect() ? direct(point) : under(point, 1e-5);
    }

    /** The same from the tree, to about this tolerance in kPa and a twentieth of it as a share of the stress. */
    DoubleUnaryOperator under(Point point, double tolerance) {
        List<DoubleUnaryOperator> parts =
                surcharges.stream().map(surcharge -> from(surcharge, point)).toList();
        return new DepthCurve(
                depths -> {
                    double[] stresses = all.stresses(site, point, depths, tolerance);
                    parts.forEach(part -> Arrays.setAll(stresses, i -> stresses[i] + part.applyAsDouble(depths[i])));
                    return stresses;
                },
                2 * tolerance,
                tolerance / 20);
    }

    /** The same as the sum of every source's corner points. */
    DoubleUnaryOperator direct(Point point) {
        List<DoubleUnaryOperator> parts = new ArrayList<>();
        neighbours().forEach(neighbour -> parts.add(from(neighbour, point)));
        surcharges.forEach(surcharge -> parts.add(from(surcharge, point)));
        return z -> {
            double sum = 0;
            for (DoubleUnaryOperator part : parts) {
                sum += part.applyAsDouble(z);
            }
            return sum;
        };
    }

    DoubleUnaryOperator from(Neighbours.Neighbour neighbour, Point point) {
        OptionalDouble own = site.ground().elevation();
        double rise = own.isPresent() && neighbour.elevation().isPresent()
                ? neighbour.elevation().getAsDouble() - own.getAsDouble()
                : 0;
        double drop = site.depth() - neighbour.footing().getDepth() + rise;
        return neighbour.area().stressUnder(point).compose(z -> z + drop);
    }

    DoubleUnaryOperator from(Surcharge surcharge, Point point) {
        double drop = site.depth() - surcharge.getDepth();
        double pressure = surcharge.getPressure();
        if (surcharge.getWidth() == null) {
            return z -> z + drop < 0 ? 0 : pressure;
        }
        double length = Objects.requireNonNullElse(surcharge.getLength(), LoadedArea.ENDLESS);
        return new LoadedArea(
                        new Point(surcharge.getX(), surcharge.getY()),
                        surcharge.getRotation(),
                        length,
                        surcharge.getWidth(),
                        pressure)
                .stressUnder(point)
                .compose(z -> z + drop);
    }
}
