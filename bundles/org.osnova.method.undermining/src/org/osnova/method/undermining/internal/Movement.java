package org.osnova.method.undermining.internal;

import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.undermining.Compartment;
import org.osnova.method.undermining.Forecast;
import org.osnova.method.undermining.UnderminingPackage.Literals;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/**
 * The design deformations of the ground under a compartment.
 *
 * @param curvature κ in 1/m
 */
record Movement(double strain, double slope, double curvature) {
    /** @param length the compartment's, in m */
    static Movement of(Worksheet sheet, Compartment analysis, double length) {
        sheet.section("section.design", Clause.of(sheet.text("source.code")));
        boolean expected = analysis.getForecast() == Forecast.EXPECTED;
        int size = Compare.below(length, 15) ? 0 : Compare.atMost(length, 30) ? 1 : 2;
        double overload = expected ? 1.4 : 1.2;
        double service = new double[] {1, 0.85, 0.7}[size];
        double strain = sheet.calc(
                "designStrain",
                "ε_d = k_ε*ε",
                NONE,
                factor(sheet, analysis, Literals.COMPARTMENT__STRAIN_FACTOR, "k_ε", overload, service),
                Objects.requireNonNullElse(analysis.getStrain(), 0.0));
        Double slope = analysis.getSlope();
        Double radius = analysis.getRadius();
        return new Movement(
                sheet.value("designStrain", strain),
                sheet.value(
                        "designSlope",
                        slope == null
                                ? 0
                                : sheet.calc(
                                        "designSlope",
                                        "i_d = k_i*i",
                                        NONE,
                                        factor(
                                                sheet,
                                                analysis,
                                                Literals.COMPARTMENT__SLOPE_FACTOR,
                                                "k_i",
                                                overload,
                                                service),
                                        slope)),
                sheet.value(
                        "designCurvature",
                        radius == null
                                ? 0
                                : sheet.calc(
                                        "designCurvature",
                                        "κ = k_ρ/R",
                                        new Unit("1/m"),
                                        factor(
                                                sheet,
                                                analysis,
                                                Literals.COMPARTMENT__CURVATURE_FACTOR,
                                                "k_ρ",
                                                expected ? 1.8 : 1.4,
                                                new double[] {1, 0.7, 0.55}[size]),
                                        radius)));
    }

    private static double factor(
            Worksheet sheet, Compartment analysis, EAttribute input, String symbol, double overload, double service) {
        return Inputs.optional(analysis, input).orElseGet(() -> {
            sheet.restsOn(Trust.RECALLED, "basis.factors");
            return sheet.calc(input.getName(), symbol + " = n*m", NONE, overload, service);
        });
    }

    /** In mm, at x m from the centre. */
    double vertical(double x) {
        return 1000 * curvature * x * x / 2;
    }

    /** In mm. */
    double horizontal(double x) {
        return 1000 * strain * Math.abs(x);
    }

    double rotation(double x) {
        return curvature * Math.abs(x);
    }
}
