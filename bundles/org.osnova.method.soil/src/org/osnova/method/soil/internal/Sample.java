package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.SoilPackage;
import org.osnova.model.ModelPackage;
import org.osnova.model.Soil;
import org.osnova.text.Unit;

/** The results of one quantity, and their statistics by GOST 20522. */
record Sample(List<Double> results) {

    private static final int FEWEST = 6;
    private static final CodeTable OUTLIER = CodeTable.load(SoilPackage.class, "soil-outlier", Trust.UNCHECKED);
    private static final CodeTable STUDENT = CodeTable.load(SoilPackage.class, "soil-student", Trust.UNCHECKED);
    private static final Curve CRITERION = OUTLIER.curve("count", "criterion");

    /** The confidence of a design value. */
    enum Confidence {
        SERVICE("service", "II"),
        ULTIMATE("ultimate", "I");

        final String key;
        final String subscript;

        Confidence(String key, String subscript) {
            this.key = key;
            this.subscript = subscript;
        }
    }

    static <T> Sample of(List<T> items, ToDoubleFunction<T> value) {
        return new Sample(items.stream().mapToDouble(value).boxed().toList());
    }

    /** Excludes outliers one at a time. An item scores the greatest of its quantities' |X − X_n|/S, and goes with all of them. */
    static <T> List<T> withoutOutliers(
            Worksheet sheet, Soil soil, List<T> items, List<ToDoubleFunction<T>> quantities, Function<T, Object> name) {
        sheet.restsOn(OUTLIER);
        sheet.restsOn(Trust.RECALLED, "basis.statistics");
        List<T> kept = new ArrayList<>(items);
        while (kept.size() >= FEWEST) {
            double[] scores = new double[kept.size()];
            for (ToDoubleFunction<T> quantity : quantities) {
                Sample sample = of(kept, quantity);
                double mean = sample.mean();
                double deviation = sample.deviation();
                Arrays.setAll(
                        scores,
                        i -> Math.max(
                                scores[i], deviation == 0 ? 0 : Math.abs(sample.results.get(i) - mean) / deviation));
            }
            int worst = IntStream.range(0, scores.length)
                    .reduce((one, other) -> Compare.above(scores[other], scores[one]) ? other : one)
                    .orElseThrow();
            double criterion = CRITERION.at(kept.size());
            if (Compare.atMost(scores[worst], criterion)) {
                sheet.say("noOutlier", kept.size(), scores[worst], criterion);
                return kept;
            }
            sheet.say("outlier", name.apply(kept.remove(worst)), scores[worst], criterion);
        }
        throw sheet.refuse(soil, ModelPackage.Literals.SOIL__TRAITS, "tooFew", kept.size(), items.size(), FEWEST);
    }

    double mean() {
        return sum() / results.size();
    }

    private double sum() {
        return results.stream().mapToDouble(Double::doubleValue).sum();
    }

    private double squares() {
        double mean = mean();
        return results.stream()
                .mapToDouble(result -> (result - mean) * (result - mean))
                .sum();
    }

    /** S; exactly 0 where the results differ by binary noise alone. */
    double deviation() {
        double deviation = Math.sqrt(squares() / (results.size() - 1));
        return Compare.rounded(deviation) == 0 ? 0 : deviation;
    }

    /** Writes X_n, S and V, and returns V. */
    double variation(Worksheet sheet, Unit unit) {
        double mean = sheet.calc("normative", "X_n = ΣX_i/n", unit, sum(), results.size());
        sheet.show("deviation", deviation(), "S = sqrt(Σ/(n - 1))", unit, squares(), results.size());
        sheet.say("squares");
        return mean == 0
                ? sheet.given("variation", "V", 0, NONE)
                : sheet.calc("variation", "V = S/X_n", NONE, deviation(), mean);
    }

    /** Writes and returns ρ. */
    double accuracy(Worksheet sheet, double variation, Confidence confidence) {
        sheet.restsOn(STUDENT);
        double student = STUDENT.curve("freedom", confidence.key).at(results.size() - 1);
        return sheet.calc(
                "accuracy." + confidence.key,
                "ρ_" + confidence.subscript + " = t*V/sqrt(n)",
                NONE,
                student,
                variation,
                results.size());
    }

    /** Writes and returns the lower design value. */
    double lower(Worksheet sheet, double accuracy, Confidence confidence, Unit unit) {
        return sheet.calc(
                confidence.key, "X_" + confidence.subscript + " = max(X_n*(1 - ρ), 0)", unit, mean(), accuracy);
    }
}
