package org.osnova.method.piles.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;

/** Piles under a rigid cap, and the way in which they share a load (SP 24.13330, 7.1.12). */
public final class PileLayout {
    /**
     * One load shared out. Moments are about the piles' centroid, and the slopes are k_x and k_y in kN/m.
     *
     * @param loads in kN, in the order of the positions
     * @param unresisted the moment that a line of piles or a lone pile is left to take in bending
     */
    public record Share(
            double vertical,
            double momentX,
            double momentY,
            double slopeX,
            double slopeY,
            List<Double> loads,
            double unresisted) {
        public double max() {
            return Collections.max(loads);
        }

        public double min() {
            return Collections.min(loads);
        }
    }

    private final Point centroid;
    private final List<Point> arms;
    private final double sumXx;
    private final double sumYy;
    private final double sumXy;

    /** @param positions from the column's axis; at least one */
    public PileLayout(List<Point> positions) {
        Point centre = new Point(
                positions.stream().mapToDouble(Point::x).average().orElseThrow(),
                positions.stream().mapToDouble(Point::y).average().orElseThrow());
        centroid = centre;
        arms = positions.stream().map(at -> at.plus(-centre.x(), -centre.y())).toList();
        sumXx = arms.stream().mapToDouble(arm -> arm.x() * arm.x()).sum();
        sumYy = arms.stream().mapToDouble(arm -> arm.y() * arm.y()).sum();
        sumXy = arms.stream().mapToDouble(arm -> arm.x() * arm.y()).sum();
    }

    public int count() {
        return arms.size();
    }

    /** The least distance between two piles; empty for a lone one. */
    public OptionalDouble leastDistance() {
        return IntStream.range(0, count())
                .boxed()
                .flatMapToDouble(i -> arms.subList(0, i).stream().mapToDouble(arms.get(i)::distance))
                .min();
    }

    private double determinant() {
        return sumXx * sumYy - sumXy * sumXy;
    }

    private boolean isPoint() {
        return sumXx + sumYy < 1e-12;
    }

    // The second bound keeps rounding from turning a long slanting row into a plane.
    private boolean isLine() {
        return determinant() <= Math.max(1e-9, 1e-13 * sumXx * sumYy);
    }

    /** Shares a force and its moments about the column's axis, and adds each pile's own weight. */
    public Share share(double vertical, double momentLength, double momentWidth, double pileWeight) {
        double momentX = momentLength - vertical * centroid.x();
        double momentY = momentWidth - vertical * centroid.y();
        double slopeX = slope(momentX, momentY, sumYy);
        double slopeY = slope(momentY, momentX, sumXx);
        double unresisted = isLine()
                ? Math.hypot(momentX - slopeX * sumXx - slopeY * sumXy, momentY - slopeX * sumXy - slopeY * sumYy)
                : 0;
        return new Share(
                vertical,
                momentX,
                momentY,
                slopeX,
                slopeY,
                arms.stream()
                        .map(arm -> vertical / count() + slopeX * arm.x() + slopeY * arm.y() + pileWeight)
                        .toList(),
                Compare.rounded(unresisted));
    }

    private double slope(double moment, double otherMoment, double otherSum) {
        if (isPoint()) {
            return 0;
        }
        return isLine() ? moment / (sumXx + sumYy) : (moment * otherSum - otherMoment * sumXy) / determinant();
    }

    /** Writes out the load of the heaviest or the lightest pile of a share. */
    void explain(Worksheet sheet, Share share, double pileWeight, boolean heaviest) {
        double load = heaviest ? share.max() : share.min();
        Point arm = arms.get(share.loads.indexOf(load));
        String key = heaviest ? "maxLoad" : "minLoad";
        String symbol = heaviest ? "N_max" : "N_min";
        if (Compare.rounded(Math.hypot(share.slopeX, share.slopeY)) == 0) {
            sheet.show(key, load, symbol + " = N/n + W_d", KN, share.vertical, count(), pileWeight);
            return;
        }
        sheet.say(
                "centroid",
                M.of(Compare.rounded(centroid.x())),
                M.of(Compare.rounded(centroid.y())),
                KN_M.of(share.momentX),
                KN_M.of(share.momentY));
        if (isLine()) {
            sheet.show("slopeX", share.slopeX, "k_x = M_x/(S_xx + S_yy)", KN_PER_M, share.momentX, sumXx, sumYy);
            sheet.show("slopeY", share.slopeY, "k_y = M_y/(S_xx + S_yy)", KN_PER_M, share.momentY, sumXx, sumYy);
        } else if (Math.abs(sumXy) < 1e-12) {
            sheet.show("slopeX", share.slopeX, "k_x = M_x/S_xx", KN_PER_M, share.momentX, sumXx);
            sheet.show("slopeY", share.slopeY, "k_y = M_y/S_yy", KN_PER_M, share.momentY, sumYy);
        } else {
            sheet.show(
                    "slopeX",
                    share.slopeX,
                    "k_x = (M_x*S_yy - M_y*S_xy)/(S_xx*S_yy - S_xy^2)",
                    KN_PER_M,
                    share.momentX,
                    sumYy,
                    share.momentY,
                    sumXy,
                    sumXx);
            sheet.show(
                    "slopeY",
                    share.slopeY,
                    "k_y = (M_y*S_xx - M_x*S_xy)/(S_xx*S_yy - S_xy^2)",
                    KN_PER_M,
                    share.momentY,
                    sumXx,
                    share.momentX,
                    sumXy,
                    sumYy);
        }
        sheet.show(
                key,
                load,
                symbol + " = N/n + k_x*x + k_y*y + W_d",
                KN,
                share.vertical,
                count(),
                share.slopeX,
                arm.x(),
                share.slopeY,
                arm.y(),
                pileWeight);
    }
}
