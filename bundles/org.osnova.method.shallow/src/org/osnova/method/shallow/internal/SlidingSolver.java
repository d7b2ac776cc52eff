package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Sliding;
import org.osnova.method.shallow.api.Eccentricity;
import org.osnova.method.shallow.api.ReducedBase;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.text.Unit;

/** Resistance to sliding on the base (SP 22.13330, 5.7.12). */
@Component
public final class SlidingSolver implements Solver<Sliding> {

    record Forces(Load load, double vertical, double sliding, double holding, double allowable) {}

    @Override
    public void solve(Sliding analysis, Context context, Worksheet sheet) {
        check(analysis, Common.open(sheet, context.footing(), LoadKind.ULTIMATE), sheet);
    }

    static void check(Sliding analysis, FootingSite site, Worksheet sheet) {
        Unit unit = Footings.force(site);
        sheet.section("Sliding", Clause.SP22.at("5.7.12"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        Working.area(sheet, site.base());
        List<Forces> all = site.loads(LoadKind.ULTIMATE).stream()
                .map(load -> forces(analysis, site, load, sheet.scratch()))
                .toList();
        if (all.size() > 1) {
            Table table = sheet.table("table.sliding")
                    .column("Load")
                    .symbol("F", unit)
                    .symbol("F_sa", unit)
                    .symbol("F_sr", unit)
                    .symbol("F_u", unit);
            all.forEach(
                    each -> table.row(each.load.getId(), each.vertical, each.sliding, each.holding, each.allowable));
        }
        Forces worst = forces(
                analysis,
                site,
                Collections.max(
                                all,
                                Comparator.comparingDouble(
                                        each -> each.sliding / Math.max(each.allowable, Double.MIN_NORMAL)))
                        .load,
                sheet);
        sheet.value("slidingForce", worst.sliding);
        sheet.value("holdingForce", worst.holding);
        sheet.value("allowableForce", worst.allowable);
        if (!sheet.check("sliding", "F_sa ≤ γ_c·F_sr/γ_n", worst.sliding, worst.allowable, unit)) {
            sheet.note("againstSliding");
        }
        if (site.basement().isPresent() && analysis.getActiveForce() == 0) {
            sheet.warn("noActiveForce");
        }
        sheet.figure("figure.sliding", () -> FootingFigures.sliding(site, worst));
    }

    private static Forces forces(Sliding analysis, FootingSite site, Load load, Worksheet sheet) {
        Unit unit = Footings.force(site);
        sheet.say("underLoad", load.getId());
        double vertical =
                ReducedBase.force(sheet, site, load, Objects.requireNonNullElse(analysis.getWeightFactor(), 0.9), true);
        double eccentricity = sheet.given(
                "relativeEccentricity",
                "ε",
                Eccentricity.of(site, load, vertical).total(),
                NONE);
        double area = Compare.atMost(eccentricity, Eccentricity.KERN)
                ? site.base().area()
                : ReducedBase.under(sheet, site, load, vertical).area();
        sheet.given("contactArea", "A_c", area, M2);
        double sliding = sheet.calc(
                "slidingForce", "F_sa = H + E_a", unit, BearingTrial.shear(site, load), analysis.getActiveForce());
        boolean undrained = analysis.getUndrainedStrength() != null;
        double holding = undrained
                ? sheet.calc(
                        "holdingForce",
                        "F_sr = A_c*c_u + E_p",
                        unit,
                        area,
                        analysis.getUndrainedStrength(),
                        analysis.getPassiveForce())
                : sheet.calc(
                        "holdingForce",
                        "F_sr = F*tan(φ_I°) + A_c*c_I + E_p",
                        unit,
                        vertical,
                        site.soil().frictionAngleUltimate(),
                        area,
                        site.soil().cohesionUltimate(),
                        analysis.getPassiveForce());
        double allowable = sheet.calc(
                "allowableForce",
                "F_u = γ_c*F_sr/γ_n",
                unit,
                BearingTrial.workingFactor(analysis, site.soil(), undrained),
                holding,
                analysis.getImportanceFactor());
        return new Forces(load, vertical, sliding, holding, allowable);
    }
}
