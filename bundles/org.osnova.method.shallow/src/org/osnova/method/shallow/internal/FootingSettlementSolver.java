package org.osnova.method.shallow.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.method.shallow.FootingSettlement;
import org.osnova.model.LoadKind;

/** Settlement by layer summation, with neighbours and surcharges (SP 22.13330, 5.6.31–5.6.41). */
@Component
public final class FootingSettlementSolver implements Solver<FootingSettlement> {

    @Override
    public void solve(FootingSettlement analysis, Context context, Worksheet sheet) {
        FootingSite site = Common.open(sheet, context.footing(), LoadKind.SERVICE);
        Settled settled = Settled.of(site, analysis, Neighbours.of(context, analysis, sheet), sheet);
        settled.explain(sheet);
        sheet.value("settlement", settled.value());
        sheet.value("compressibleDepth", settled.settlement().depth().value());
        sheet.value("meanPressure", settled.pressure());
        Working.checkSettlement(sheet, site, analysis, settled.value());
        if (settled.isOverloaded(sheet)) {
            sheet.warn("overloaded", settled.id());
        }
        Footings.countConcrete(sheet, site);
    }

    @Override
    public boolean isNeeded(Context context) {
        return !context.footing().findLoads(LoadKind.SERVICE).isEmpty();
    }
}
