package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.method.retrofit.BuildingTilt;
import org.osnova.method.retrofit.RetrofitPackage;
import org.osnova.method.retrofit.SurveyMark;
import org.osnova.text.Unit;

/**
 * The plane of settlement through levelled marks, by least squares.
 *
 * @param level its settlement in mm at the marks' centroid
 * @param slope g_x and g_y in mm/m
 */
record TiltPlane(Point centroid, double level, Point slope) {

    /** Refuses marks on one line. */
    static TiltPlane through(BuildingTilt analysis, Worksheet sheet) {
        List<SurveyMark> marks = analysis.getMarks();
        ToDoubleFunction<ToDoubleFunction<SurveyMark>> sum =
                term -> marks.stream().mapToDouble(term).sum();
        double x = sum.applyAsDouble(SurveyMark::getX) / marks.size();
        double y = sum.applyAsDouble(SurveyMark::getY) / marks.size();
        double level = sum.applyAsDouble(SurveyMark::getSettlement) / marks.size();
        double xx = sum.applyAsDouble(mark -> Math.pow(mark.getX() - x, 2));
        double yy = sum.applyAsDouble(mark -> Math.pow(mark.getY() - y, 2));
        double xy = sum.applyAsDouble(mark -> (mark.getX() - x) * (mark.getY() - y));
        double xs = sum.applyAsDouble(mark -> (mark.getX() - x) * (mark.getSettlement() - level));
        double ys = sum.applyAsDouble(mark -> (mark.getY() - y) * (mark.getSettlement() - level));
        if (xx * yy - xy * xy <= 1e-6 * Math.pow(xx + yy, 2)) {
            throw sheet.refuse(analysis, RetrofitPackage.Literals.BUILDING_TILT__MARKS, "inOneLine");
        }
        sheet.say("planeRule", M.of(x), M.of(y), MM.of(level));
        Unit unit = new Unit("mm/m");
        return new TiltPlane(
                new Point(x, y),
                level,
                new Point(
                        sheet.calc(
                                "slopeX",
                                "g_x = (S_xs*S_yy - S_ys*S_xy)/(S_xx*S_yy - S_xy^2)",
                                unit,
                                xs,
                                yy,
                                ys,
                                xy,
                                xx),
                        sheet.calc(
                                "slopeY",
                                "g_y = (S_ys*S_xx - S_xs*S_xy)/(S_xx*S_yy - S_xy^2)",
                                unit,
                                ys,
                                xx,
                                xs,
                                xy,
                                yy)));
    }

    static Point place(SurveyMark mark) {
        return new Point(mark.getX(), mark.getY());
    }

    /** w in mm. */
    double at(Point point) {
        return level + slope.x() * (point.x() - centroid.x()) + slope.y() * (point.y() - centroid.y());
    }

    /** Toward the low side, from 0 up to 360°; 0 with no tilt. */
    double direction() {
        return (Math.toDegrees(Math.atan2(Compare.rounded(slope.y()) + 0.0, Compare.rounded(slope.x()) + 0.0)) + 360)
                % 360;
    }
}
