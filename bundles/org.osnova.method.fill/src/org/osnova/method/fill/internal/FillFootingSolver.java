package org.osnova.method.fill.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Hatch;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.fill.FillFooting;
import org.osnova.method.fill.FillOrigin;
import org.osnova.method.fill.FillPackage;
import org.osnova.method.shallow.api.LiftOff;
import org.osnova.method.shallow.api.WeakLayers;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** A footing on a fill: its resistance, its width and the five parts of its settlement. */
@Component
public final class FillFootingSolver implements Solver<FillFooting> {

    @Override
    public void solve(FillFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        MadeGround.requireDescribed(site, sheet);
        MadeGround fill = MadeGround.of(context, site.soil())
                .orElseThrow(() -> sheet.refuse(
                        site.foundation(),
                        ModelPackage.Literals.FOUNDATION__DEPTH,
                        "notOnFill",
                        site.soil().id()));
        sheet.section("section.fill", MadeGround.source(sheet));
        fill.describe(sheet);
        sheet.note("saturatedStrength");
        double nominal =
                sheet.value("nominalResistance", fill.nominalResistance(analysis, site.ground(), site.depth(), sheet));
        List<Stratum> near = site.ground()
                .between(
                        site.depth(),
                        site.depth() + Resistance.reach(site.base().equivalentWidth()));
        MadeGround.checkNaturalBase(
                near.stream()
                        .flatMap(part -> MadeGround.of(context, part.soil()).stream())
                        .toList(),
                analysis,
                site.edition(),
                sheet);

        double pressure = checkPressures(site, fill, nominal, sheet);
        List<WeakLevel> levels = WeakLayers.levels(
                site, pressure, soil -> MadeGround.of(context, soil).flatMap(other -> other.factors(site.edition())));
        WeakLayers.check(sheet, site, pressure, levels).ifPresent(level -> {
            sheet.value("weakStress", level.stress());
            sheet.value("weakResistance", level.resistance().value());
        });
        checkSettlement(analysis, site, pressure, sheet);
        Footings.countConcrete(sheet, site);
        if (!sheet.holds()) {
            sheet.note("measure.improve");
        }
    }

    /** Returns the mean pressure. */
    private static double checkPressures(FootingSite site, MadeGround fill, double nominal, Worksheet sheet) {
        sheet.section("section.pressure", MadeGround.source(sheet));
        double pressure = sheet.value("pressure", Working.meanPressure(sheet, site, LoadKind.SERVICE));
        boolean byTable = fill.is(FillOrigin.LANDFILL) && site.edition() != Edition.SP;
        if (byTable && fill.isOrganic()) {
            throw sheet.refuse(fill.trait(), FillPackage.Literals.FILL__ORGANIC_CONTENT, "tooOrganic");
        }
        if (!byTable && fill.factors(site.edition()).isPresent()) {
            sheet.say("ownFactors");
        }
        double resistance = sheet.value(
                "resistance",
                byTable
                        ? sheet.given("landfillResistance", "R = R_0", nominal, KPA)
                        : Working.resistance(sheet, resistance(site, fill), site.setting()));
        if (Compare.above(resistance, 1.5 * nominal)) {
            sheet.warn("farAboveNominal", KPA.of(resistance), KPA.of(nominal));
        }
        sheet.value(
                "edgePressure",
                LiftOff.checkWithPressures(sheet, site, resistance, fill.is(FillOrigin.PLANNED) ? 1.2 : 1.1));
        leastWidth(site, trial -> nominal)
                .ifPresent(width -> sheet.value("preliminaryWidth", sheet.given("preliminaryWidth", "b_0", width, M)));
        leastWidth(site, trial -> byTable ? nominal : resistance(trial, fill).value())
                .ifPresentOrElse(
                        width -> sheet.value("requiredWidth", sheet.given("requiredWidth", "b_r", width, M)),
                        () -> sheet.warn("noWidth"));
        return pressure;
    }

    private static Resistance resistance(FootingSite site, MadeGround fill) {
        double width = site.base().equivalentWidth();
        return fill.factors(site.edition())
                .map(factors -> Resistance.of(
                        site.ground(),
                        site.setting(),
                        width,
                        Resistance.Strength.mean(site.ground(), site.depth(), site.depth() + Resistance.reach(width)),
                        factors))
                .orElseGet(site::resistance);
    }

    /** The least width up to 30 m, with the ratio of the sides kept, at which p ≤ R. */
    private static OptionalDouble leastWidth(FootingSite site, ToDoubleFunction<FootingSite> resistance) {
        Base base = site.base();
        Load load = site.greatest(LoadKind.SERVICE);
        DoublePredicate fails = width -> {
            FootingSite trial = site.quiet().withBase(base.resized(width, width * base.length() / base.width()));
            return trial.pressure(load) > resistance.applyAsDouble(trial);
        };
        return IntStream.rangeClosed(1, 300)
                .filter(tenths -> !fails.test(tenths / 10.0))
                .limit(1)
                .mapToDouble(tenths -> Calculus.boundary(fails, (tenths - 1) / 10.0, tenths / 10.0))
                .findFirst();
    }

    private static void checkSettlement(FillFooting analysis, FootingSite site, double pressure, Worksheet sheet) {
        sheet.section("loadSettlement", Clause.of(site.edition(), "5.6.31"));
        Settlement ordinary = site.summation(pressure).run();
        double load = sheet.value("loadSettlement", Working.settlement(sheet, ordinary));
        sheet.value("compressibleDepth", ordinary.depth().value());
        double bottom = 1.15
                * Math.max(site.depth() + ordinary.depth().value(), MadeGround.bottom(site.context(), site.ground()));
        sheet.figure(
                "figure.section",
                () -> GroundSection.of(site, bottom)
                        .hatch(Hatch.FILL, soil -> site.context().hasTrait(soil, "fill"))
                        .stresses(site.depth(), ordinary.depth(), ordinary.summation()::stress)
                        .figure());

        FillSettlement added = FillSettlement.of(analysis, site, sheet);
        double total = sheet.value(
                "totalSettlement",
                sheet.calc(
                        "totalSettlement",
                        "s_f = s + s_1 + s_2 + s_3 + s_4",
                        MM,
                        load,
                        added.selfCompaction(),
                        added.waterLevel(),
                        added.decay(),
                        added.underlying()));
        double limit = Footings.requiredLimit(sheet, site, analysis, analysis.getSettlementLimit());
        sheet.check("settlement", "s_f ≤ s_u", total, limit, MM);
        sheet.figure("figure.parts", () -> added.bar(sheet, load, limit));
    }

    @Override
    public boolean isNeeded(Context context) {
        Material soil = context.footing().soil();
        return context.hasTrait(soil, "fill") || soil.type() == SoilType.FILL;
    }
}
