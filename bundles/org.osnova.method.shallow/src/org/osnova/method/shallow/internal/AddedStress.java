package org.osnova.method.shallow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.FootingSite;
import org.osnova.figure.Point;
import org.osnova.method.shallow.Surcharge;
import org.osnova.method.shallow.api.LoadedArea;

/** σ_x, the stress that neighbours and surcharges add under one footing: the direct sum over them all (SP 22.13330, 5.6.37–5.6.39). */
record AddedStress(FootingSite site, List<Neighbours.Neighbour> neighbours, List<Surcharge> surcharges) {

    boolean isEmpty() {
        return neighbours.isEmpty() && surcharges.isEmpty();
    }

    /** Under a point of the plan, against the depth below this footing's base. */
    DoubleUnaryOperator under(Point point) {
        List<DoubleUnaryOperator> parts = new ArrayList<>();
        neighbours.forEach(neighbour -> parts.add(from(neighbour, point)));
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
