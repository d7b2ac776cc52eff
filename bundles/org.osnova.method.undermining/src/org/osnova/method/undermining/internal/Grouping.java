package org.osnova.method.undermining.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.undermining.ForecastInputs;
import org.osnova.method.undermining.Group;
import org.osnova.method.undermining.StepGroup;
import org.osnova.method.undermining.UnderminingPackage;
import org.osnova.text.Text;

/**
 * The rank of each forecast deformation, from 0 for none to 5 for beyond the code's table.
 */
record Grouping(int strain, int slope, int radius, int step) {
    /** The worst rank that the code covers. */
    static final int WORST = 4;

    /** What must be passed to reach ranks 1 to 5. */
    private static final double[] STRAINS = {0, 0.003, 0.005, 0.008, 0.012};

    private static final double[] SLOPES = {0, 0.005, 0.007, 0.010, 0.020};
    private static final double[] RADII = {20_000, 12_000, 7000, 3000, 1000};
    private static final double[] STEPS = {0, 50, 100, 150, 250};

    static Clause textbook(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    static Grouping of(Worksheet sheet, ForecastInputs inputs) {
        if (inputs.getStrain() == null
                && inputs.getSlope() == null
                && inputs.getRadius() == null
                && inputs.getStep() == null) {
            throw sheet.refuse(inputs, UnderminingPackage.Literals.FORECAST_INPUTS__STRAIN, "noForecast");
        }
        double radius = Objects.requireNonNullElse(inputs.getRadius(), Double.POSITIVE_INFINITY);
        sheet.section("group", textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.groups");
        return new Grouping(
                exceeded(inputs.getStrain(), STRAINS),
                exceeded(inputs.getSlope(), SLOPES),
                (int) Arrays.stream(RADII)
                        .filter(limit -> Compare.below(radius, limit))
                        .count(),
                exceeded(inputs.getStep(), STEPS));
    }

    private static int exceeded(@Nullable Double value, double[] limits) {
        return value == null
                ? 0
                : (int) Arrays.stream(limits)
                        .filter(limit -> Compare.above(value, limit))
                        .count();
    }

    Group group() {
        return Group.get(Math.max(strain, Math.max(slope, radius)));
    }

    StepGroup stepGroup() {
        return StepGroup.get(step);
    }

    /** The code's table, with the deciding cells marked. */
    void tabulate(Worksheet sheet) {
        Table table = sheet.table("groups")
                .column("group")
                .symbol("ε", NONE)
                .symbol("i", NONE)
                .symbol("R", M)
                .column("stepGroup")
                .symbol("h", MM);
        int deciding = group().getValue();
        for (int rank = STRAINS.length; rank > 0; rank--) {
            int i = rank - 1;
            boolean here = rank == deciding;
            table.row(
                    Group.get(rank),
                    cell("> ", STRAINS[i], here && strain == rank),
                    cell("> ", SLOPES[i], here && slope == rank),
                    cell("< ", RADII[i], here && radius == rank),
                    StepGroup.get(rank),
                    cell("> ", STEPS[i], step == rank));
        }
    }

    private static Text cell(String relation, double limit, boolean marked) {
        return Text.concat(marked ? "► " : "", relation, limit);
    }
}
