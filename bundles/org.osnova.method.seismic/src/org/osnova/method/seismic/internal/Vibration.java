package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.SECOND;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.method.seismic.Mode;
import org.osnova.method.seismic.SeismicLoad;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.method.seismic.Storey;

/**
 * A natural mode of the cantilever.
 *
 * @param period in s
 * @param shape X by storey from the bottom, scaled so that its largest figure is 1
 */
record Vibration(double period, List<Double> shape) {
    static final double GRAVITY = 9.81;
    /** The period, in s, up to which one mode is enough. */
    static final double STIFF = 0.4;

    private static final int MOST_STOREYS = 200;

    private static Vibration scaled(double period, List<Double> shape) {
        double largest = Collections.max(shape, Comparator.comparingDouble(Math::abs));
        return new Vibration(period, shape.stream().map(x -> x / largest).toList());
    }

    /** All the modes that the inputs give, the longest period first. */
    static List<Vibration> of(Worksheet sheet, SeismicLoad analysis) {
        List<Storey> storeys = analysis.getStoreys();
        if (storeys.size() > MOST_STOREYS) {
            throw sheet.refuse(analysis, Literals.SEISMIC_LOAD__STOREYS, "tooManyStoreys", MOST_STOREYS);
        }
        for (int i = 1; i < storeys.size(); i++) {
            if (Compare.atMost(storeys.get(i).getLevel(), storeys.get(i - 1).getLevel())) {
                throw sheet.refuse(storeys.get(i), Literals.STOREY__LEVEL, "levelOrder");
            }
        }
        boolean solved = analysis.getModes().isEmpty()
                && storeys.stream()
                        .anyMatch(storey -> storey.getShearStiffness() != null || storey.getBendingStiffness() != null);
        if (!solved && (analysis.getSwayStiffness() != null || analysis.getRockingStiffness() != null)) {
            sheet.warn("springsUnused");
        }
        Stream<Vibration> modes = solved
                ? solved(sheet, analysis)
                : analysis.getModes().isEmpty()
                        ? Stream.of(straight(sheet, analysis))
                        : analysis.getModes().stream().map(mode -> given(sheet, mode, storeys.size()));
        return modes.sorted(Comparator.comparingDouble(Vibration::period).reversed())
                .toList();
    }

    private static Vibration given(Worksheet sheet, Mode mode, int storeys) {
        if (mode.getShape().size() != storeys || mode.getShape().stream().allMatch(x -> x == 0)) {
            throw sheet.refuse(mode, Literals.MODE__SHAPE, "badShape", storeys);
        }
        return scaled(mode.getPeriod(), mode.getShape());
    }

    /** Solves δ·m·X = (T/2π)²·X in its symmetric form, with √m on both sides of δ. */
    private static Stream<Vibration> solved(Worksheet sheet, SeismicLoad analysis) {
        sheet.say("modesSolved");
        double[] roots = analysis.getStoreys().stream()
                .mapToDouble(storey -> Math.sqrt(storey.getWeight() / GRAVITY))
                .toArray();
        int count = roots.length;
        double scale = IntStream.range(0, count)
                .mapToDouble(j -> roots[j] * roots[j] * flexibility(analysis, j, j))
                .sum();
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw sheet.refuse(analysis, Literals.SEISMIC_LOAD__STOREYS, "noModes");
        }
        double[][] matrix = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int k = j; k < count; k++) {
                matrix[j][k] = roots[j] * roots[k] * flexibility(analysis, j, k) / scale;
                matrix[k][j] = matrix[j][k];
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix));
        // A rigid storey leaves a mode with no period, which is rounding noise here.
        return IntStream.range(0, count)
                .filter(i -> eigen.getEigenvalue(i) > 1e-12)
                .mapToObj(i -> {
                    double[] vector = eigen.getEigenvector(i).toArray();
                    return scaled(
                            2 * Math.PI * Math.sqrt(scale * eigen.getEigenvalue(i)),
                            IntStream.range(0, count)
                                    .mapToObj(k -> vector[k] / roots[k])
                                    .toList());
                });
    }

    /** δ_jk in m/kN, for j ≤ k. */
    private static double flexibility(SeismicLoad analysis, int j, int k) {
        List<Storey> storeys = analysis.getStoreys();
        double lower = storeys.get(j).getLevel();
        double upper = storeys.get(k).getLevel();
        double sum = inverse(analysis.getSwayStiffness()) + lower * upper * inverse(analysis.getRockingStiffness());
        double bottom = 0;
        for (Storey storey : storeys.subList(0, j + 1)) {
            double h = storey.getLevel() - bottom;
            double p = lower - bottom;
            double q = upper - bottom;
            sum += inverse(storey.getShearStiffness())
                    + (p * q * h - (p + q) * h * h / 2 + h * h * h / 3) * inverse(storey.getBendingStiffness());
            bottom = storey.getLevel();
        }
        return sum;
    }

    private static double inverse(@Nullable Double stiffness) {
        return stiffness == null ? 0 : 1 / stiffness;
    }

    /** The one straight mode of a low, stiff building. */
    private static Vibration straight(Worksheet sheet, SeismicLoad analysis) {
        List<Double> levels =
                analysis.getStoreys().stream().map(Storey::getLevel).toList();
        Double period = analysis.getPeriod();
        if (period == null) {
            if (analysis.getPlanSize() == null) {
                throw sheet.refuse(analysis, Literals.SEISMIC_LOAD__PERIOD, "noPeriod");
            }
            period = sheet.calc(
                    "roughPeriod", "T = 0.0905*H/sqrt(B)", SECOND, Collections.max(levels), analysis.getPlanSize());
            sheet.warn("periodEstimated");
        }
        if (levels.size() > 5 || levels.size() > 1 && Compare.above(period, STIFF)) {
            throw sheet.refuse(analysis, Literals.SEISMIC_LOAD__STOREYS, "notStiff", SECOND.of(period));
        }
        sheet.say("modeStraight");
        return scaled(period, levels);
    }

    /** ΣQ·X raised to the power. */
    double weighted(List<Storey> storeys, int power) {
        return IntStream.range(0, shape.size())
                .mapToDouble(k -> storeys.get(k).getWeight() * Math.pow(shape.get(k), power))
                .sum();
    }

    double massShare(List<Storey> storeys) {
        return Math.pow(weighted(storeys, 1), 2) / (weighted(storeys, 2) * weighted(storeys, 0));
    }
}
