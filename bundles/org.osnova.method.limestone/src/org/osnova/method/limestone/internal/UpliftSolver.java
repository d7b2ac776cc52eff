package org.osnova.method.limestone.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.limestone.Uplift;

/** The capacity in uplift of a bored pile in shell limestone. */
@Component
public final class UpliftSolver implements Solver<Uplift> {
    @Override
    public void solve(Uplift analysis, Context context, Worksheet sheet) {
        SocketedPile pile = new SocketedPile(sheet, context.piles(), analysis);
        SocketedPile.Pull pull = pile.uplift();
        sheet.value("limestoneForce", pull.limestoneForce());
        sheet.value("upliftCapacity", pull.capacity());
        sheet.value("allowableUplift", pull.allowable());
        pile.draw(true);
        pile.loads().ifPresent(loads -> loads.checkUplift(sheet, pull.allowable()));
    }
}
