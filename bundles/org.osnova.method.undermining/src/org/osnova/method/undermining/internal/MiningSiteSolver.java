package org.osnova.method.undermining.internal;

import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.undermining.MiningSite;
import org.osnova.model.meta.Names;

/** The group of an undermined site, and whether it is fit for building. */
@Component
public final class MiningSiteSolver implements Solver<MiningSite> {
    @Override
    public void solve(MiningSite analysis, Context context, Worksheet sheet) {
        Grouping grouping = Grouping.of(sheet, analysis);
        if (analysis.getStep() != null) {
            sheet.restsOn(Trust.RECALLED, "basis.steps");
        }
        grouping.tabulate(sheet);
        sheet.value("group", grouping.group());
        sheet.value("stepGroup", grouping.stepGroup());
        sheet.say("groupsFound", Names.of(grouping.group()), Names.of(grouping.stepGroup()));
        sheet.check("range", "", Math.max(grouping.group().getValue(), grouping.step()), Grouping.WORST, NONE);
        if (!sheet.check("hazards", "", analysis.getHazards().size(), 0, NONE)) {
            sheet.note("unfit", analysis.getHazards().stream().map(Names::of).toList());
        }
    }
}
