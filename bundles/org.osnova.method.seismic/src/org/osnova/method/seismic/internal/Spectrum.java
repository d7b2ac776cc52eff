package org.osnova.method.seismic.internal;

import org.osnova.geotech.Edition;
import org.osnova.text.formula.Formula;

/** The dynamic factor β against the period, as a formula in T. */
record Spectrum(String formula) {
    static Spectrum of(Edition edition, Shaking shaking) {
        if (edition != Edition.SNIP) {
            return new Spectrum(
                    "β = max(min(1 + 15*T, 2.5, 2.5*sqrt(" + (shaking.isSoft() ? "0.8" : "0.4") + "/T)), 0.8)");
        }
        return new Spectrum(
                switch (shaking.category().orElseThrow()) {
                    case ONE -> "β = max(min(1/T, 3), 0.8)";
                    case TWO -> "β = max(min(1.1/T, 2.7), 0.8)";
                    case THREE, FOUR -> "β = max(min(1.5/T, 2), 0.8)";
                });
    }

    double at(double period) {
        return Formula.of(formula).evaluate(period);
    }
}
