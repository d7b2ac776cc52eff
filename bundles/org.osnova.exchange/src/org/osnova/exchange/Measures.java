package org.osnova.exchange;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.osnova.text.Unit;

/** The units in which people write, and how many of the project's units each makes. */
final class Measures {

    /** Standard gravity in m/s², which turns tonnes into kN and densities into unit weights. */
    static final double GRAVITY = 9.80665;

    private record Measure(String name, Unit unit, double factor) {}

    private static final Map<String, List<Measure>> KNOWN = new HashMap<>();
    private static final List<Measure> ALL = new ArrayList<>();

    static {
        add(M, 1, "m|м|метры");
        add(M, 0.01, "cm|см");
        add(M, 0.001, "mm|мм");
        add(M, 0.3048, "ft");
        add(NONE, 1, "fraction|д.е.|д.ед.|доли|доли ед.|доли единицы|дол. ед.|отн. ед.|-|–|—");
        add(NONE, 0.01, "%|percent|проц.");
        add(DEGREE, 1, "deg|°|º|degree|degrees|град|градус|градусы|гр");
        add(DEGREE, 180 / Math.PI, "rad|рад");
        for (Unit unit : List.of(KPA, MPA)) {
            double kilopascal = unit.equals(KPA) ? 1 : 0.001;
            add(unit, kilopascal, "kPa|кПа|kN/m2|кН/м2");
            add(unit, 1000 * kilopascal, "MPa|МПа|MN/m2|МН/м2|N/mm2");
            add(unit, 1e6 * kilopascal, "GPa|ГПа");
            add(unit, kilopascal / 1000, "Pa|Па");
            add(unit, 10 * GRAVITY * kilopascal, "kgf/cm2|кгс/см2|кг/см2|kg/cm2");
            add(unit, GRAVITY * kilopascal, "tf/m2|тс/м2|т/м2|t/m2");
        }
        add(KN_PER_M3, 1, "kN/m3|кН/м3");
        add(KN_PER_M3, GRAVITY, "g/cm3|г/см3|гс/см3|t/m3|т/м3|tf/m3|тс/м3|Mg/m3");
        add(KN_PER_M3, GRAVITY / 1000, "kg/m3|кг/м3|kgf/m3|кгс/м3");
        add(KN, 1, "kN|кН|kN/m|кН/м");
        add(KN, GRAVITY, "tf|тс|t|т|tf/m|тс/м|т/м");
        add(KN, 1000, "MN|МН");
        add(KN, GRAVITY / 1000, "kgf|кгс");
        add(KN_M, 1, "kN·m|кН·м|kN·m/m|кН·м/м");
        add(KN_M, GRAVITY, "tf·m|тс·м|t·m|т·м");
        add(KN_M, 1000, "MN·m|МН·м");
    }

    private Measures() {}

    private static void add(Unit unit, double factor, String spellings) {
        Measure measure = new Measure(spellings.split("\\|")[0], unit, factor);
        ALL.add(measure);
        Arrays.stream(spellings.split("\\|"))
                .forEach(spelling -> KNOWN.computeIfAbsent(fold(spelling), key -> new ArrayList<>())
                        .add(measure));
    }

    private static String fold(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace('²', '2').replace('³', '3').replaceAll("[\\s.·⋅*×∙^]", "");
    }

    static boolean isUnit(String text) {
        return KNOWN.containsKey(fold(text));
    }

    /** Empty if the written unit is unknown, or measures something else. */
    static OptionalDouble factor(String written, Unit unit) {
        return KNOWN.getOrDefault(fold(written), List.of()).stream()
                .filter(measure -> measure.unit.equals(unit))
                .mapToDouble(Measure::factor)
                .findFirst();
    }

    static List<String> names(Unit unit) {
        return ALL.stream()
                .filter(measure -> measure.unit.equals(unit))
                .map(Measure::name)
                .toList();
    }
}
