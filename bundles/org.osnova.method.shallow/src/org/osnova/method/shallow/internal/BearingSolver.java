package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Bearing;
import org.osnova.method.shallow.internal.BearingTrial.Outcome;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The ultimate load on the ground (SP 22.13330, 5.7.2–5.7.11 and 5.7.14). */
@Component
public final class BearingSolver implements Solver<Bearing> {

    @Override
    public void solve(Bearing analysis, Context context, Worksheet sheet) {
        check(analysis, Common.open(sheet, context.footing(), LoadKind.ULTIMATE), sheet);
    }

    static void check(Bearing analysis, FootingSite site, Worksheet sheet) {
        List<Material> deeper = site.ground().strata().stream()
                .filter(layer -> Compare.above(layer.top(), site.depth())
                        && Compare.below(layer.top(), site.depth() + site.base().equivalentWidth())
                        && layer.soil().type() != SoilType.ROCK)
                .map(Stratum::soil)
                .filter(soil -> soil != site.soil())
                .distinct()
                .toList();
        sheet.section("section.trials", Clause.SP22.at("5.7.2"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        Unit unit = Footings.force(site);
        Table table = sheet.table("table.trials")
                .column("Load")
                .symbol("γ_f", NONE)
                .column("direction")
                .column("trial")
                .symbol("F", unit)
                .symbol("N_u", unit)
                .symbol("F_u", unit);
        List<Outcome> outcomes = new ArrayList<>();
        for (BearingTrial trial : trials(analysis, site, deeper)) {
            Outcome outcome = trial.run(sheet.scratch());
            table.row(
                    trial.load().getId(),
                    trial.weightFactor(),
                    direction(trial, sheet),
                    trial.description(sheet),
                    outcome.base().force(),
                    outcome.ultimate(),
                    outcome.allowable());
            outcomes.add(outcome);
        }

        BearingTrial worst = Collections.max(outcomes, Comparator.comparingDouble(Outcome::ratio))
                .trial();
        sheet.section("section.worstTrial", Clause.SP22.at("5.7.2"));
        sheet.say(
                "worstTrial",
                worst.load().getId(),
                worst.weightFactor(),
                direction(worst, sheet),
                worst.description(sheet));
        Working.area(sheet, site.base());
        Outcome outcome = worst.run(sheet);
        sheet.value("verticalLoad", outcome.base().force());
        sheet.value("ultimateLoad", outcome.ultimate());
        sheet.value("allowableLoad", outcome.allowable());
        sheet.check("bearing", "F ≤ γ_c·N_u/γ_n", outcome.base().force(), outcome.allowable(), unit);

        warn(analysis, site, deeper, sheet);
        sheet.figure("figure.reducedBase", () -> FootingFigures.reducedBase(site.base(), outcome.base()));
        sheet.figure("figure.wedge", () -> FootingFigures.wedge(outcome));
    }

    private static void warn(Bearing analysis, FootingSite site, List<Material> deeper, Worksheet sheet) {
        if (!deeper.isEmpty()) {
            sheet.warn("layered", deeper.stream().map(Material::id).toList());
        }
        if (site.soil().type().isClayey()
                && analysis.getUndrainedStrength() == null
                && Compare.atLeast(site.soil().find(Property.SATURATION).orElse(0), 0.85)) {
            sheet.warn("needsUndrained");
        }
        if (site.basement().isPresent()) {
            sheet.warn("earthPressureAmongShears");
        }
    }

    private static Text direction(BearingTrial trial, Worksheet sheet) {
        return sheet.text(trial.lengthways() ? "alongLength" : "acrossWidth");
    }

    private static List<BearingTrial> trials(Bearing analysis, FootingSite site, List<Material> deeper) {
        List<BearingTrial> trials = new ArrayList<>();
        for (Load load : site.loads(LoadKind.ULTIMATE)) {
            for (double factor :
                    analysis.getWeightFactor() == null ? List.of(1.1, 0.9) : List.of(analysis.getWeightFactor())) {
                for (boolean lengthways : site.base().isStrip() ? List.of(false) : List.of(false, true)) {
                    trials.add(new BearingTrial(analysis, site, load, factor, lengthways, site.soil(), false));
                    if (analysis.getUndrainedStrength() != null && site.soil().type() != SoilType.ROCK) {
                        trials.add(new BearingTrial(analysis, site, load, factor, lengthways, site.soil(), true));
                    }
                    deeper.forEach(soil ->
                            trials.add(new BearingTrial(analysis, site, load, factor, lengthways, soil, false)));
                }
            }
        }
        return trials;
    }

    @Override
    public boolean isNeeded(Context context) {
        return !context.footing().findLoads(LoadKind.ULTIMATE).isEmpty();
    }
}
