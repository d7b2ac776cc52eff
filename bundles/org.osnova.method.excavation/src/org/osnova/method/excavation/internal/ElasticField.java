package org.osnova.method.excavation.internal;

import java.util.function.DoubleFunction;

/** The stresses behind the wall. x runs from the wall into the ground, and z down from the ground. */
interface ElasticField {
    /** The least depth below a loaded plane, in m, which keeps the formulas off their singular points. */
    double SKIN = 1e-6;

    /** The stresses along x at one depth. What depends on the depth alone is computed once. */
    DoubleFunction<Stresses> row(double z);

    default Stresses at(double x, double z) {
        return row(z).apply(x);
    }
}
