package org.osnova.method.permafrost.api;

import org.osnova.method.permafrost.Cooling;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.Position;
import org.osnova.method.permafrost.TemperatureInputs;
import org.osnova.model.meta.Inputs;

/**
 * How the permafrost is kept under a building.
 *
 * @param inputs the analysis, which must also have the inputs {@code cooling} and {@code groundTemperature}
 * @param groundTemperature T₀ in °C
 * @param table y_p in m
 */
public record Regime(TemperatureInputs inputs, Cooling cooling, double groundTemperature, double table, Season season) {
    /** ω, the share of a surface temperature felt at depth z under the corner of an a × b rectangle. */
    public static double cornerShare(double a, double b, double z) {
        return Math.atan2(a * b, z * Math.sqrt(a * a + b * b + z * z)) / (2 * Math.PI);
    }

    /** a, the share of the surface around the foundation that the building covers. */
    double cover() {
        return cooling == Cooling.NONE || inputs.getPosition() == Position.CENTRE
                ? 1
                : inputs.getPosition() == Position.EDGE ? 0.5 : 0.25;
    }

    /** k at z below the top of the permafrost. */
    double spread(double z) {
        if (cooling == Cooling.NONE) {
            return 0;
        }
        double one = Inputs.number(inputs, Literals.TEMPERATURE_INPUTS__BUILDING_WIDTH);
        double other = Inputs.number(inputs, Literals.TEMPERATURE_INPUTS__BUILDING_LENGTH);
        double width = Math.min(one, other);
        double length = Math.max(one, other);
        return switch (inputs.getPosition()) {
            case CENTRE -> 1 - 4 * cornerShare(width / 2, length / 2, z);
            case EDGE -> 0.5 - 2 * cornerShare(width, length / 2, z);
            case CORNER -> 0.25 - cornerShare(width, length, z);
        };
    }
}
