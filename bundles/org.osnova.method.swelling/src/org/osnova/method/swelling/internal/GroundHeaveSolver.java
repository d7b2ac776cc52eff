package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.MM;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.method.swelling.GroundHeave;

/** Heave and shrinkage of unloaded ground, for floors and pavements. */
@Component
public final class GroundHeaveSolver implements Solver<GroundHeave> {

    @Override
    public void solve(GroundHeave analysis, Context context, Worksheet sheet) {
        Column column = Column.open(analysis, context, sheet);
        Column.Heave heave = column.heave(sheet);
        sheet.value("swellZoneBottom", heave.bottom());
        sheet.value("heave", heave.at(0));
        if (analysis.getHeaveLimit() != null) {
            sheet.check("heave", "h_sw ≤ h_u", heave.at(0), analysis.getHeaveLimit(), MM);
        }
        sheet.figure("figure.heave", () -> SwellingFigures.heave(column.ground(), heave));
        if (analysis.isDrying()) {
            sheet.value("shrinkSettlement", column.shrinkage(sheet));
        }
    }
}
