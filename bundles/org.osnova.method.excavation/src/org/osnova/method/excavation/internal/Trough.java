package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.Arrays;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.Neighbour;
import org.osnova.method.excavation.TroughShape;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;

/** The settlement of the ground behind the wall, in mm: Hsieh and Ou's shape for the wall's deflection, and a given curve. */
record Trough(double pitDepth, double peak, TroughShape shape, Curve given) {
    private static final Curve CONCAVE = Curve.of(0, 0.5, 0.5, 1, 2, 0.1, 4, 0);
    private static final Curve SPANDREL = Curve.of(0, 1, Math.sqrt(2), 0.1, 2, 0);
    private static final double STEP = 0.05;

    /** @param reach the x of the building's last point */
    static Trough of(Worksheet sheet, Neighbour analysis, double reach) {
        Pairs pairs = analysis.getGroundSettlement();
        Curve given = pairs == null ? Curve.of(0, 0) : Context.curve(pairs);
        if (given.firstX() != 0) {
            throw sheet.refuse(analysis, Literals.NEIGHBOUR__GROUND_SETTLEMENT, "curveStart");
        }
        if (Compare.below(given.lastX(), reach) && Compare.atLeast(given.at(reach), 1)) {
            throw sheet.refuse(
                    analysis, Literals.NEIGHBOUR__GROUND_SETTLEMENT, "curveShort", M.of(given.lastX()), M.of(reach));
        }
        double peak = 0;
        if (analysis.getWallDeflection() > 0) {
            Inputs.required(analysis, Literals.NEIGHBOUR__TROUGH_SHAPE);
            sheet.cite(Clause.of(sheet.text("source.hsiehOu")))
                    .say("trough." + analysis.getTroughShape().getLiteral());
            sheet.restsOn(Trust.RECALLED, "basis.trough");
            peak = sheet.calc(
                    "troughPeak", "s_max = k_δ*δ", MM, analysis.getSettlementRatio(), analysis.getWallDeflection());
        } else if (Arrays.stream(given.ys()).allMatch(settlement -> settlement == 0)) {
            throw sheet.refuse(analysis, Literals.NEIGHBOUR__WALL_DEFLECTION, "noMovement");
        }
        return new Trough(analysis.getPitDepth(), peak, analysis.getTroughShape(), given);
    }

    double at(double x) {
        double share = shape == TroughShape.CONCAVE ? CONCAVE.at(x / pitDepth) : SPANDREL.at(Math.sqrt(x / pitDepth));
        return peak * share + (Compare.above(x, given.lastX()) ? 0 : given.at(x));
    }

    /** The greatest x at which the ground settles by 1 mm or more. */
    double radius() {
        int step = (int) Math.ceil(Math.max(4 * pitDepth, given.lastX()) / STEP);
        while (step > 0 && Compare.below(at(step * STEP), 1)) {
            step--;
        }
        return Compare.rounded(step * STEP);
    }
}
