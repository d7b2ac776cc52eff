package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.ShearSeries;
import org.osnova.method.soil.ShearStatistics;
import org.osnova.method.soil.ShearTests;
import org.osnova.method.soil.SoilPackage;
import org.osnova.method.soil.internal.Sample.Confidence;
import org.osnova.model.ModelPackage;
import org.osnova.model.Soil;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Design φ and c from shear tests (GOST 20522, section 7). */
@Component
public final class ShearStatisticsSolver implements Solver<ShearStatistics> {

    /** τ = σ·tan φ + c. */
    private record Envelope(double friction, double cohesion) {
        List<Point> upTo(double stress) {
            return Point.list(0, cohesion, stress, cohesion + friction * stress);
        }
    }

    private record Fit(int number, Pairs points, Envelope line) {}

    @Override
    public void solve(ShearStatistics analysis, Context context, Worksheet sheet) {
        Clause standard = Clause.of(sheet.text("source.statistics")).at("7");
        sheet.section("section.fits", standard);
        List<Fit> fits = fits(analysis, context, sheet);
        List<Fit> kept = Sample.withoutOutliers(
                sheet,
                analysis.getSoil(),
                fits,
                List.of(fit -> fit.line.friction, fit -> fit.line.cohesion),
                fit -> sheet.text("seriesNumber", fit.number));
        sheet.value("count", kept.size());
        sheet.restsOn(Trust.NOT_COVERED, "basis.pooled");

        sheet.section("section.friction", standard);
        Sample friction = Sample.of(kept, fit -> fit.line.friction);
        double frictionVariation = sheet.value("frictionVariation", friction.variation(sheet, NONE));
        if (!sheet.check("variation", "V ≤ V_u", frictionVariation, 0.30, NONE)) {
            sheet.note("splitStratum");
        }
        double serviceFriction = design(sheet, friction, frictionVariation, Confidence.SERVICE, NONE);
        double ultimateFriction = design(sheet, friction, frictionVariation, Confidence.ULTIMATE, NONE);
        angle(sheet, "frictionAngleNormative", "φ_n = atan(X_n)*180/π", friction.mean());
        double serviceAngle = angle(sheet, "frictionAngle", "φ_II = atan(X_II)*180/π", serviceFriction);
        double ultimateAngle = angle(sheet, "frictionAngleUltimate", "φ_I = atan(X_I)*180/π", ultimateFriction);

        sheet.section("cohesion", standard);
        Sample cohesion = Sample.of(kept, fit -> fit.line.cohesion);
        sheet.value("cohesionNormative", cohesion.mean());
        double cohesionVariation = sheet.value("cohesionVariation", cohesion.variation(sheet, KPA));
        if (Compare.above(cohesionVariation, 0.30)) {
            sheet.warn("scatteredCohesion", cohesionVariation);
        }
        Envelope service = new Envelope(
                serviceFriction,
                sheet.value("cohesion", design(sheet, cohesion, cohesionVariation, Confidence.SERVICE, KPA)));
        Envelope ultimate = new Envelope(
                ultimateFriction,
                sheet.value("cohesionUltimate", design(sheet, cohesion, cohesionVariation, Confidence.ULTIMATE, KPA)));

        Soil soil = analysis.getSoil();
        sheet.propose("copyStrength")
                .set(soil, ModelPackage.Literals.SOIL__FRICTION_ANGLE, serviceAngle)
                .set(soil, ModelPackage.Literals.SOIL__COHESION, service.cohesion)
                .set(soil, ModelPackage.Literals.SOIL__FRICTION_ANGLE_ULTIMATE, ultimateAngle)
                .set(soil, ModelPackage.Literals.SOIL__COHESION_ULTIMATE, ultimate.cohesion)
                .set(soil, ModelPackage.Literals.SOIL__STRENGTH_TESTED, true);
        sheet.figure(
                "figure.shear",
                () -> plot(sheet, fits, kept, new Envelope(friction.mean(), cohesion.mean()), service, ultimate));
    }

    private static List<Fit> fits(ShearStatistics analysis, Context context, Worksheet sheet) {
        List<ShearSeries> series = context.traits(context.soil(), ShearTests.class).stream()
                .flatMap(tests -> tests.getSeries().stream())
                .toList();
        if (series.isEmpty()) {
            throw sheet.refuse(analysis.getSoil(), ModelPackage.Literals.SOIL__TRAITS, "noShearTests");
        }
        sheet.say("leastSquares");
        List<Fit> fits = IntStream.range(0, series.size())
                .mapToObj(i -> new Fit(i + 1, series.get(i).getPoints(), fit(series.get(i), sheet)))
                .toList();
        Table table = sheet.table("table.fits")
                .column("number")
                .symbol("σ", KPA)
                .symbol("τ", KPA)
                .column("tangent")
                .symbol("c_j", KPA);
        fits.forEach(fit -> table.row(
                fit.number,
                fit.points.list().stream().map(Pairs.Pair::x).toList(),
                fit.points.list().stream().map(Pairs.Pair::y).toList(),
                fit.line.friction,
                fit.line.cohesion));
        return fits;
    }

    private static Envelope fit(ShearSeries series, Worksheet sheet) {
        List<Pairs.Pair> points = series.getPoints().list();
        if (points.stream()
                        .mapToDouble(point -> Compare.rounded(point.x()))
                        .distinct()
                        .count()
                < 3) {
            throw sheet.refuse(series, SoilPackage.Literals.SHEAR_SERIES__POINTS, "fewStresses");
        }
        double stress = Sample.of(points, Pairs.Pair::x).mean();
        double strength = Sample.of(points, Pairs.Pair::y).mean();
        double friction = slope(points, stress, strength);
        if (Compare.below(friction, 0)) {
            throw sheet.refuse(series, SoilPackage.Literals.SHEAR_SERIES__POINTS, "fallingStrength");
        }
        double cohesion = Compare.rounded(strength - friction * stress);
        return cohesion <= 0 ? new Envelope(slope(points, 0, 0), 0) : new Envelope(Math.max(friction, 0), cohesion);
    }

    /** Of the least-squares line through the point (σ, τ). */
    private static double slope(List<Pairs.Pair> points, double stress, double strength) {
        return points.stream()
                        .mapToDouble(point -> (point.x() - stress) * (point.y() - strength))
                        .sum()
                / points.stream()
                        .mapToDouble(point -> Math.pow(point.x() - stress, 2))
                        .sum();
    }

    private static double design(Worksheet sheet, Sample sample, double variation, Confidence confidence, Unit unit) {
        return sample.lower(sheet, sample.accuracy(sheet, variation, confidence), confidence, unit);
    }

    private static double angle(Worksheet sheet, String key, String formula, double tangent) {
        return sheet.value(key, sheet.calc(key, formula, DEGREE, tangent));
    }

    private static Figure plot(
            Worksheet sheet, List<Fit> fits, List<Fit> kept, Envelope normative, Envelope service, Envelope ultimate) {
        double greatest = points(fits).stream().mapToDouble(Point::x).max().orElseThrow();
        Chart chart = new Chart(Chart.title(Text.symbol("σ"), KPA), Chart.title(Text.symbol("τ"), KPA))
                .include(0, 0)
                .curve(sheet.text("normative"), normative.upTo(greatest))
                .curve(sheet.text("service"), service.upTo(greatest))
                .curve(sheet.text("ultimate"), ultimate.upTo(greatest));
        return SoilFigures.dots(
                        sheet,
                        chart,
                        points(kept),
                        points(fits.stream().filter(fit -> !kept.contains(fit)).toList()))
                .figure();
    }

    private static List<Point> points(List<Fit> fits) {
        return fits.stream()
                .flatMap(fit -> fit.points.list().stream())
                .map(pair -> new Point(pair.x(), pair.y()))
                .toList();
    }
}
