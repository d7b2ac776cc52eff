package org.osnova.method.pyramidal.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.pyramidal.TaperedCapacity;

/** The load that one pyramidal pile may carry. */
@Component
public final class TaperedCapacitySolver implements Solver<TaperedCapacity> {
    @Override
    public void solve(TaperedCapacity analysis, Context context, Worksheet sheet) {
        TaperedPile.of(sheet, context.piles(), analysis);
    }
}
