package org.osnova.method.soilpiles.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.soilpiles.SoilPileLayout;

/** The spacing, area, count and backfill of soil piles. */
@Component
public final class SoilPileLayoutSolver implements Solver<SoilPileLayout> {
    @Override
    public void solve(SoilPileLayout analysis, Context context, Worksheet sheet) {
        PileField.of(sheet, context, Place.of(context, analysis, analysis), analysis);
    }
}
