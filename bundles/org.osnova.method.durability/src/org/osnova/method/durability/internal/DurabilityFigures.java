package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.YEAR;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Curve;
import org.osnova.method.durability.RebarCorrosion;
import org.osnova.text.Text;

/** The plots of corrosion and fire. */
final class DurabilityFigures {
    private DurabilityFigures() {}

    /** C across the cover at the end of the service life. */
    static Figure concentration(Worksheet sheet, RebarCorrosion analysis, double front) {
        DoubleUnaryOperator content = millimetres -> {
            double share = millimetres / 1000 / front;
            return share <= 1
                    ? analysis.getSurfaceConcentration()
                            * (1 - analysis.getProfileLinear() * share + analysis.getProfileQuadratic() * share * share)
                    : 0;
        };
        double cover = 1000 * analysis.getCover();
        return new Chart(Chart.title(sheet.text("fromFace"), MM), Text.symbol("C"))
                .include(0, 0)
                .curve(Text.EMPTY, Chart.sample(0, 1.25 * cover, content))
                .upright(cover, Pen.OUTLINE, sheet.text("bar"))
                .level(analysis.getCriticalConcentration(), Pen.LIMIT, Text.symbol("C_cr"))
                .figure();
    }

    /** The stress, in MPa, up to the end of the member's life. */
    static Figure stress(
            Worksheet sheet,
            double serviceLife,
            double life,
            DoubleUnaryOperator stress,
            String symbol,
            double strength) {
        return new Chart(Chart.title(sheet.text("time"), YEAR), Chart.title(sheet.text("stress"), MPA))
                .include(0, 0)
                .curve(Text.EMPTY, Chart.sample(0, life, time -> stress.applyAsDouble(time) / 1000))
                .level(strength / 1000, Pen.LIMIT, Text.equation(symbol, strength / 1000, MPA))
                .upright(serviceLife, Pen.AXIS, Text.equation("t", serviceLife, YEAR))
                .figure();
    }

    static Figure strength(Worksheet sheet, Curve curve, double ratio, double temperature) {
        return new Chart(Chart.title(sheet.text("temperature"), CELSIUS), sheet.text("strengthFactor"))
                .include(0, 0)
                .curve(
                        Text.EMPTY,
                        Arrays.stream(curve.xs())
                                .mapToObj(at -> new Point(at, curve.at(at)))
                                .toList())
                .level(ratio, Pen.LIMIT, Text.equation("η", ratio, NONE))
                .mark(temperature, curve.at(temperature), Text.equation("T_m", temperature, CELSIUS))
                .figure();
    }
}
