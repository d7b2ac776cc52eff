package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.model.Analysis;
import org.osnova.text.Unit;

/** Means by thickness between two depths, each found only when it is asked for. */
record ThermalMeans(Profile ground, Function<Material, FrozenSoil> soils, double from, double to) {
    static final Unit CONDUCTIVITY = new Unit("W/(m·°C)");
    static final Unit HEAT = new Unit("J/m³");

    private double mean(ToDoubleFunction<FrozenSoil> value) {
        return ground.mean(from, to, soil -> value.applyAsDouble(soils.apply(soil)));
    }

    /** T_bf; refused unless the analysis's T₀ is below it. */
    double freezingPoint(Worksheet sheet, Analysis analysis, double groundTemperature) {
        double point = sheet.given("meanFreezingPoint", "T_bf", mean(FrozenSoil::freezingPoint), CELSIUS);
        FrozenGround.requireFrozen(sheet, analysis, groundTemperature, point);
        return point;
    }

    double latentHeat(Worksheet sheet) {
        ground.between(from, to).stream()
                .map(Stratum::soil)
                .filter(soil ->
                        soil.type().isClayey() && soils.apply(soil).trait().getUnfrozenWater() == 0)
                .forEach(soil -> sheet.warn("noUnfrozenWater", soil.id()));
        return sheet.given("latentHeat", "L_v", mean(FrozenSoil::latentHeat), HEAT);
    }

    double thawedConductivity(Worksheet sheet) {
        return sheet.given(
                "thawedConductivity",
                "λ_th",
                mean(soil -> soil.get(Literals.FROZEN__THAWED_CONDUCTIVITY)),
                CONDUCTIVITY);
    }

    double frozenConductivity(Worksheet sheet) {
        return sheet.given(
                "frozenConductivity",
                "λ_f",
                mean(soil -> soil.get(Literals.FROZEN__FROZEN_CONDUCTIVITY)),
                CONDUCTIVITY);
    }

    /** In J/(m³·°C), as the formulas take it. */
    double heatCapacity(Worksheet sheet, EAttribute feature, String symbol) {
        return sheet.given(
                sheet.text(feature.getName()), symbol, 1000 * mean(soil -> soil.get(feature)), new Unit("J/(m³·°C)"));
    }
}
