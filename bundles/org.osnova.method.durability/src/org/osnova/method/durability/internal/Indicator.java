package org.osnova.method.durability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.Attack;
import org.osnova.method.durability.DurabilityPackage;
import org.osnova.method.durability.DurabilityPackage.Literals;
import org.osnova.method.durability.Grade;
import org.osnova.method.durability.Groundwater;

/**
 * One given property of the groundwater.
 *
 * @param input the analysis's input that holds it
 */
record Indicator(Groundwater water, EAttribute input, double content) {
    static final CodeTable WATER = CodeTable.load(DurabilityPackage.class, "durability-water", Trust.RECALLED);
    static final CodeTable SULPHATE = CodeTable.load(DurabilityPackage.class, "durability-sulphate", Trust.RECALLED);
    static final List<EAttribute> ALL = List.of(
            Literals.GROUNDWATER__PH,
            Literals.GROUNDWATER__SULPHATE,
            Literals.GROUNDWATER__BICARBONATE,
            Literals.GROUNDWATER__CARBON_DIOXIDE,
            Literals.GROUNDWATER__MAGNESIUM,
            Literals.GROUNDWATER__AMMONIUM,
            Literals.GROUNDWATER__CAUSTIC_ALKALI,
            Literals.GROUNDWATER__TOTAL_SALTS);

    /** k: tight ground brings less of the water to the concrete. */
    static double filtrationFactor(Groundwater water) {
        return Compare.below(water.getFiltration(), 0.1) ? 1.3 : 1;
    }

    /** Whether it is a low figure that attacks. */
    boolean isLack() {
        return input == Literals.GROUNDWATER__PH || input == Literals.GROUNDWATER__BICARBONATE;
    }

    /** Where weak, medium and strong attack begin; fewer than three where the worse ones are never reached. */
    double[] thresholds(Grade grade) {
        double factor = filtrationFactor(water);
        if (input == Literals.GROUNDWATER__BICARBONATE) {
            return grade == Grade.W4 && factor == 1 ? new double[] {1.05} : new double[0];
        }
        if (input == Literals.GROUNDWATER__SULPHATE) {
            String band = Compare.atMost(water.getBicarbonate(), 3)
                    ? "1"
                    : Compare.atMost(water.getBicarbonate(), 6) ? "2" : "3";
            return scaled(
                    SULPHATE.where("cement", water.getCement().getLiteral()).where("band", band),
                    factor * (grade == Grade.W4 ? 1 : grade == Grade.W6 ? 1.3 : 1.7));
        }
        return scaled(
                WATER.where("indicator", input.getName()).where("grade", grade.getLiteral()), isLack() ? 1 : factor);
    }

    private static double[] scaled(CodeTable row, double factor) {
        return Stream.of("weak", "medium", "strong")
                .flatMapToDouble(degree -> row.rows().get(0).find(degree).stream())
                .map(threshold -> factor * threshold)
                .toArray();
    }

    Attack attack(Grade grade) {
        return Attack.get((int) Arrays.stream(thresholds(grade))
                .filter(threshold -> isLack() == Compare.atMost(content, threshold))
                .count());
    }
}
