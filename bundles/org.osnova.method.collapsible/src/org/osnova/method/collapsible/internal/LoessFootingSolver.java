package org.osnova.method.collapsible.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.collapsible.LoessFooting;
import org.osnova.method.collapsible.api.Loess;

/** A footing of given size on natural loess. */
@Component
public final class LoessFootingSolver implements Solver<LoessFooting> {
    @Override
    public void solve(LoessFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        FootingCheck.of(sheet, site, analysis).run(sheet, site);
    }

    @Override
    public boolean isNeeded(Context context) {
        return Loess.liesUnder(context.footing());
    }
}
