package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.CapInputs;
import org.osnova.method.permafrost.FrozenBaseInputs;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.TableInputs;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.Regime;
import org.osnova.method.permafrost.api.Season;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;
import org.osnova.text.Unit;

/** The steps that several calculations share. */
final class Steps {
    private Steps() {}

    static Clause textbook(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    static void warnOfEdition(Worksheet sheet, Context context) {
        if (context.edition() == Edition.DBN) {
            sheet.warn("noDbn");
        }
    }

    /** y_p. */
    static double permafrostTable(Worksheet sheet, TableInputs inputs) {
        Double given = inputs.getPermafrostTable();
        if (given == null) {
            return Inputs.number(inputs, Literals.TABLE_INPUTS__ACTIVE_DEPTH);
        }
        if (inputs.getActiveDepth() != null && Compare.below(given, inputs.getActiveDepth())) {
            sheet.warn("tableInActiveLayer");
        }
        return given;
    }

    /** The ground of a base or a tip under principle I. */
    static FrozenGround frozenGround(
            Worksheet sheet, FrozenBaseInputs inputs, Site site, Season season, double bottom) {
        warnOfEdition(sheet, site.context());
        double table = permafrostTable(sheet, inputs);
        if (Compare.atMost(bottom, table)) {
            throw site instanceof PileSite piles
                    ? sheet.refuse(piles.pile(), ModelPackage.Literals.PILE__LENGTH, "aboveTable", M.of(table))
                    : sheet.refuse(
                            site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "aboveTable", M.of(table));
        }
        sheet.restsOn(Trust.RECALLED, "basis.states");
        sheet.restsOn(Trust.NOT_COVERED, "basis.creep");
        FrozenGround frozen = new FrozenGround(
                sheet,
                site,
                new Regime(inputs, inputs.getCooling(), inputs.getGroundTemperature(), table, season),
                bottom);
        sheet.value("surfaceTemperature", frozen.surfaceTemperature());
        return frozen;
    }

    /** s_u: the given one, or the building's. */
    static double settlementLimit(
            Worksheet sheet, Analysis analysis, @Nullable Double given, Limits limits, Edition edition) {
        return Working.settlementLimit(sheet, limits, edition, given, false)
                .orElseThrow(() -> new Refusal(sheet.text("noLimit"), analysis, "settlementLimit"));
    }

    /** G of one pile; the piles' quantities go with it. */
    static double pileWeight(Worksheet sheet, CapInputs inputs, PileSite site) {
        sheet.amount("pileCount", site.positions().size(), new Unit("pcs"));
        sheet.amount("piles", site.positions().size() * site.area() * site.length(), M3);
        return sheet.calc("pileWeight", "G = γ_b*A*l", KN, inputs.getPileUnitWeight(), site.area(), site.length());
    }
}
