package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.M;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.InfluenceZone;
import org.osnova.method.excavation.Support;
import org.osnova.method.excavation.WallType;
import org.osnova.model.meta.Inputs;

/** The preliminary radius within which a pit affects buildings. */
@Component
public final class InfluenceZoneSolver implements Solver<InfluenceZone> {
    @Override
    public void solve(InfluenceZone analysis, Context context, Worksheet sheet) {
        sheet.section("zone", Clause.SP22.at("9.36"));
        sheet.restsOn(Trust.NOT_COVERED, "basis.preliminary");
        double radius = sheet.value(
                "influenceRadius",
                analysis.getSupport() == Support.ANCHORS
                        ? sheet.calc(
                                "influenceRadius",
                                "r = min(5*H, 2*L_a)",
                                M,
                                analysis.getPitDepth(),
                                Inputs.number(analysis, Literals.INFLUENCE_ZONE__ANCHOR_REACH))
                        : sheet.calc("influenceRadius", "r = n*H", M, depths(analysis), analysis.getPitDepth()));
        Double distance = analysis.getDistance();
        if (distance != null) {
            boolean inside = Compare.atMost(distance, radius);
            sheet.value("inside", inside);
            sheet.note(inside ? "insideZone" : "outsideZone", M.of(distance), M.of(radius));
        }
        sheet.figure("zone", () -> SectionFigures.zone(sheet, analysis, radius));
    }

    /** The radius in depths of the pit. */
    private static int depths(InfluenceZone analysis) {
        if (analysis.getSupport() == Support.SLOPE) {
            return 4;
        }
        int steel = analysis.getSupport() == Support.FLOORS ? 3 : 4;
        return Inputs.required(analysis, Literals.INFLUENCE_ZONE__WALL_TYPE) == WallType.STEEL ? steel : steel - 1;
    }
}
