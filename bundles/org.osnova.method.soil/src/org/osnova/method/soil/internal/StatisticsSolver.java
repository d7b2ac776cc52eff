package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Point;
import org.osnova.method.soil.Measured;
import org.osnova.method.soil.Statistics;
import org.osnova.method.soil.TestResults;
import org.osnova.method.soil.internal.Sample.Confidence;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The normative and design values of one quantity (GOST 20522, section 6). */
@Component
public final class StatisticsSolver implements Solver<Statistics> {

    private static final Set<Measured> MECHANICAL =
            Set.of(Measured.MODULUS, Measured.UNDRAINED_STRENGTH, Measured.COMPRESSIVE_STRENGTH);

    /** The design value of any other quantity is its normative one (SP 22.13330, 5.3.16). */
    private static final Set<Measured> REDUCED =
            Set.of(Measured.UNIT_WEIGHT, Measured.UNDRAINED_STRENGTH, Measured.COMPRESSIVE_STRENGTH);

    @Override
    public void solve(Statistics analysis, Context context, Worksheet sheet) {
        Measured quantity = analysis.getQuantity();
        Unit unit = unit(quantity);
        List<Double> results = context.traits(context.soil(), TestResults.class).stream()
                .filter(tests -> tests.getQuantity() == quantity)
                .flatMap(tests -> tests.getResults().stream())
                .toList();
        Clause standard = Clause.of(sheet.text("source.statistics")).at("6");

        sheet.section("section.sample", standard, Names.of(quantity));
        sheet.say("resultsAre", Chart.title(Text.from(results), unit));
        List<Integer> kept = Sample.withoutOutliers(
                sheet,
                analysis.getSoil(),
                IntStream.range(0, results.size()).boxed().toList(),
                List.of(results::get),
                index -> unit.of(results.get(index)));
        Sample sample = Sample.of(kept, results::get);
        sheet.value("count", kept.size());
        sheet.value("excluded", results.size() - kept.size());
        sheet.value("normative", sample.mean());
        sheet.value("deviation", sample.deviation());
        double variation = sheet.value("variation", sample.variation(sheet, unit));
        boolean physical = !MECHANICAL.contains(quantity);
        if (!sheet.check("variation", "V ≤ V_u", variation, physical ? 0.15 : 0.30, NONE)) {
            sheet.note("splitStratum");
        }
        if (physical && kept.size() < 10) {
            sheet.warn("fewPhysical", kept.size());
        }

        sheet.section("section.design", REDUCED.contains(quantity) ? standard : Clause.SP22.at("5.3.16"));
        double service = design(sheet, sample, quantity, variation, Confidence.SERVICE);
        double ultimate = design(sheet, sample, quantity, variation, Confidence.ULTIMATE);
        Field.find(ModelPackage.Literals.SOIL, quantity.getLiteral())
                .ifPresent(field ->
                        sheet.propose("copyValue", unit.of(service)).set(analysis.getSoil(), field.feature(), service));
        sheet.figure("figure.results", () -> {
            Chart chart = SoilFigures.results(sheet, results, kept, Chart.title(Names.of(quantity), unit));
            BiConsumer<String, Double> level = (symbol, value) ->
                    chart.curve(Text.equation(symbol, value, unit), Point.list(0, value, results.size() + 1, value));
            level.accept("X_n", sample.mean());
            if (service < sample.mean()) {
                level.accept("X_II", service);
                level.accept("X_I", ultimate);
            }
            return chart.figure();
        });
    }

    private static double design(
            Worksheet sheet, Sample sample, Measured quantity, double variation, Confidence confidence) {
        double accuracy = REDUCED.contains(quantity)
                ? sample.accuracy(sheet, variation, confidence)
                : sheet.given("accuracy." + confidence.key, "ρ_" + confidence.subscript, 0, NONE);
        double lower = sheet.value(confidence.key, sample.lower(sheet, accuracy, confidence, unit(quantity)));
        String upper = confidence.key + "Upper";
        sheet.value(
                upper,
                sheet.calc(
                        upper,
                        "X′_" + confidence.subscript + " = X_n*(1 + ρ)",
                        unit(quantity),
                        sample.mean(),
                        accuracy));
        return lower;
    }

    private static Unit unit(Measured quantity) {
        return switch (quantity) {
            case UNIT_WEIGHT, PARTICLE_UNIT_WEIGHT -> KN_PER_M3;
            case MODULUS -> MPA;
            case UNDRAINED_STRENGTH, COMPRESSIVE_STRENGTH -> KPA;
            default -> NONE;
        };
    }
}
