package org.osnova.method.compaction.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.compaction.Cushion;

/** A cushion of rolled soil under a footing. */
@Component
public final class CushionSolver implements Solver<Cushion> {
    @Override
    public void solve(Cushion analysis, Context context, Worksheet sheet) {
        new CushionDesign(analysis, Optional.empty())
                .solve(sheet, CompactedLayer.of(sheet, context.footing(), analysis));
    }
}
