package org.osnova.method.shallow.internal;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.geotech.Resistance;
import org.osnova.method.shallow.Pressure;
import org.osnova.method.shallow.api.ContactPressure;
import org.osnova.model.LoadKind;

/** Mean, edge and corner pressure, and lift-off. */
@Component
public final class PressureSolver implements Solver<Pressure> {

    @Override
    public void solve(Pressure analysis, Context context, Worksheet sheet) {
        FootingSite site = Common.open(sheet, context.footing(), LoadKind.SERVICE);
        Pressures found = Pressures.check(sheet, site, analysis);
        found.publish(sheet);
        sheet.value("cornerPressure", found.greatest(ContactPressure::corner));
        sheet.value("minPressure", found.worst(each -> -each.least()).least() + found.floorLoad());
        sheet.value(
                "relativeEccentricity",
                found.worst(each -> each.eccentricity().total()).eccentricity().total());
        sheet.value(
                "liftOffEccentricity",
                found.worst(ContactPressure::buoyantEccentricity).buoyantEccentricity());
        Resistance.Strength strength = found.resistance().strength();
        sheet.value("factorGamma", strength.factorGamma());
        sheet.value("factorQ", strength.factorQ());
        sheet.value("factorC", strength.factorC());
        Footings.countConcrete(sheet, site);
        sheet.figure(
                sheet.text(
                        "figure.pressures",
                        found.worst(ContactPressure::edge).load().getId()),
                () -> FootingFigures.pressures(site, found));
    }

    @Override
    public boolean isNeeded(Context context) {
        return !context.footing().findLoads(LoadKind.SERVICE).isEmpty();
    }
}
