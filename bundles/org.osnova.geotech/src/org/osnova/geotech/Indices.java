package org.osnova.geotech;

import static org.osnova.geotech.Property.COHESION;
import static org.osnova.geotech.Property.COHESION_ULTIMATE;
import static org.osnova.geotech.Property.DRY_UNIT_WEIGHT;
import static org.osnova.geotech.Property.FRICTION_ANGLE;
import static org.osnova.geotech.Property.FRICTION_ANGLE_ULTIMATE;
import static org.osnova.geotech.Property.LIQUIDITY_INDEX;
import static org.osnova.geotech.Property.LIQUID_LIMIT;
import static org.osnova.geotech.Property.PARTICLE_UNIT_WEIGHT;
import static org.osnova.geotech.Property.PLASTICITY_INDEX;
import static org.osnova.geotech.Property.PLASTIC_LIMIT;
import static org.osnova.geotech.Property.SATURATION;
import static org.osnova.geotech.Property.SUBMERGED_UNIT_WEIGHT;
import static org.osnova.geotech.Property.UNIT_WEIGHT;
import static org.osnova.geotech.Property.VOID_RATIO;
import static org.osnova.geotech.Property.WATER_CONTENT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.geotech.Material.Entry;
import org.osnova.text.Refusal;

/** Fills in a soil's absent indices. A given value wins and feeds the later ones; so does a fault. */
final class Indices {

    private final String soil;
    private final Map<Property, Entry> values;

    private Indices(String soil, Map<Property, Entry> stated) {
        this.soil = soil;
        this.values = new EnumMap<>(stated);
    }

    static Map<Property, Entry> derive(String soil, @Nullable SoilType type, Map<Property, Entry> stated) {
        Indices all = new Indices(soil, stated);
        all.fill(DRY_UNIT_WEIGHT, v -> v[0] / (1 + v[1]), UNIT_WEIGHT, WATER_CONTENT);
        all.fill(VOID_RATIO, v -> v[0] / v[1] - 1, PARTICLE_UNIT_WEIGHT, DRY_UNIT_WEIGHT);
        all.requirePositive(VOID_RATIO, VOID_RATIO, "noVoids");
        all.fill(SUBMERGED_UNIT_WEIGHT, v -> (v[0] - Profile.WATER) / (1 + v[1]), PARTICLE_UNIT_WEIGHT, VOID_RATIO);
        all.fill(
                SATURATION, v -> v[0] * v[1] / (v[2] * Profile.WATER), WATER_CONTENT, PARTICLE_UNIT_WEIGHT, VOID_RATIO);
        if (stated.containsKey(LIQUID_LIMIT) && stated.containsKey(PLASTIC_LIMIT)) {
            all.values.remove(PLASTICITY_INDEX);
        }
        all.fill(PLASTICITY_INDEX, v -> v[0] - v[1], LIQUID_LIMIT, PLASTIC_LIMIT);
        if (stated.containsKey(LIQUID_LIMIT) && stated.containsKey(PLASTIC_LIMIT)) {
            all.requirePositive(PLASTICITY_INDEX, LIQUID_LIMIT, "noPlasticity");
        }
        all.fill(LIQUIDITY_INDEX, v -> (v[0] - v[1]) / v[2], WATER_CONTENT, PLASTIC_LIMIT, PLASTICITY_INDEX);
        all.fill(FRICTION_ANGLE_ULTIMATE, v -> v[0] / (type != null && type.isSand() ? 1.1 : 1.15), FRICTION_ANGLE);
        all.fill(COHESION_ULTIMATE, v -> v[0] / 1.5, COHESION);
        return all.values;
    }

    private void fill(Property index, ToDoubleFunction<double[]> formula, Property... inputs) {
        if (values.containsKey(index) || !values.keySet().containsAll(List.of(inputs))) {
            return;
        }
        double[] operands = new double[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            Entry input = values.get(inputs[i]);
            if (input.fault() != null) {
                values.put(index, new Entry(0, Material.Origin.DERIVED, input.fault()));
                return;
            }
            operands[i] = input.value();
        }
        double value = formula.applyAsDouble(operands);
        if (Double.isFinite(value)) {
            values.put(index, new Entry(value, Material.Origin.DERIVED, null));
        }
    }

    private void requirePositive(Property index, Property blamed, String reason) {
        Entry entry = values.get(index);
        if (entry != null && entry.fault() == null && Compare.atMost(entry.value(), 0)) {
            values.put(
                    index,
                    new Entry(0, entry.origin(), new Refusal(Words.text(reason, entry.value()), soil, blamed.key())));
        }
    }
}
