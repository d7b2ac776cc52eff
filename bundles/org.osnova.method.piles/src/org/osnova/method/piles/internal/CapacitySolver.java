package org.osnova.method.piles.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.Capacity;
import org.osnova.method.piles.api.PileWorking;

/** One pile's capacity in compression and in uplift. */
@Component
public final class CapacitySolver implements Solver<Capacity> {
    @Override
    public void solve(Capacity analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        PileWorking.describe(sheet, site);
        SinglePile pile = SinglePile.of(sheet, site, analysis);
        sheet.value("tipResistance", pile.tipResistance());
        sheet.value("tipForce", pile.tipForce());
        sheet.value("shaftForce", pile.shaftForce());
        sheet.value("capacity", pile.capacity());
        sheet.value("allowableLoad", PileWorking.allowableLoad(sheet, analysis, pile.capacity()));
        sheet.value("upliftCapacity", pile.upliftCapacity());
        sheet.value("allowableUplift", PileWorking.allowableUplift(sheet, site, analysis, pile.upliftCapacity()));
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        sheet.figure("figure.shaft", () -> CapacityFigures.shaft(sheet, site, pile));
        sheet.figure("figure.length", () -> CapacityFigures.byLength(sheet, site, analysis, pile.capacity()));
    }
}
