package org.osnova.method.saline.internal;

import static org.osnova.text.Unit.NONE;

import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Trust;
import org.osnova.method.saline.Saline;
import org.osnova.method.saline.SalinePackage;
import org.osnova.model.meta.Inputs;

/**
 * The washing out of gypsum by seepage through one soil. Time is in days.
 *
 * @param rate γ_1 in 1/day
 * @param velocity v in m/day
 * @param deficit μ
 * @param capacity c_m − c_0 in t/m³
 * @param density ρ_d in t/m³
 */
record Flow(double rate, double velocity, double deficit, double capacity, double density) {

    static Flow of(Material soil, Saline trait, Worksheet sheet) {
        double saturated = Inputs.number(trait, SalinePackage.Literals.SALINE__SATURATION_CONCENTRATION);
        if (saturated <= trait.getInflowConcentration()) {
            throw sheet.refuse(trait, SalinePackage.Literals.SALINE__INFLOW_CONCENTRATION, "saturatedInflow");
        }
        Flow flow = new Flow(
                Inputs.number(trait, SalinePackage.Literals.SALINE__DISSOLUTION_RATE),
                Inputs.number(trait, SalinePackage.Literals.SALINE__SEEPAGE_VELOCITY),
                deficit(trait, sheet),
                saturated - trait.getInflowConcentration(),
                density(soil));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.leaching");
        sheet.say("flowOf", soil.id(), flow.rate, flow.velocity, flow.deficit, flow.capacity, flow.density);
        return flow;
    }

    private static double deficit(Saline trait, Worksheet sheet) {
        if (trait.getSaturationDeficit() != null || trait.getPermeability() == null) {
            return Inputs.number(trait, SalinePackage.Literals.SALINE__SATURATION_DEFICIT);
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.deficit");
        double deficit = sheet.calc("saturationDeficit", "μ = 0.13 + 0.07*lg(k_f)", NONE, trait.getPermeability());
        if (Compare.atMost(deficit, 0)) {
            throw sheet.refuse(trait, SalinePackage.Literals.SALINE__SATURATION_DEFICIT, "noDeficit", deficit);
        }
        return deficit;
    }

    /** ρ_d in t/m³. */
    static double density(Material soil) {
        return soil.get(Property.DRY_UNIT_WEIGHT) / 10;
    }

    /** β at a distance along the flow, with D m of pure gypsum on the way there. */
    double degree(double time, double distance, double gypsum) {
        double lead = rate * (time / deficit - distance / velocity);
        if (lead <= 0) {
            return 0;
        }
        double load = load(gypsum);
        // In this form an exponent that overflows gives 1.
        return 1 - 1 / (1 + Math.exp(lead - load) - Math.exp(-load));
    }

    /** When that place reaches this β. */
    double time(double degree, double distance, double gypsum) {
        double load = load(gypsum);
        return deficit / rate * (rate * distance / velocity + load + Math.log(degree / (1 - degree) + Math.exp(-load)));
    }

    /** q. */
    private double load(double gypsum) {
        return rate * density * gypsum / (velocity * deficit * capacity);
    }
}
