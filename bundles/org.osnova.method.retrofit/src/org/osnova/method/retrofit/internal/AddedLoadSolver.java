package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.AddedLimits;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.retrofit.AddedLoad;
import org.osnova.method.retrofit.RetrofitPackage;
import org.osnova.method.shallow.api.WeakLayers;
import org.osnova.model.LoadKind;

/** What the ground under an old footing can now carry, and whether it takes an added load. */
@Component
public final class AddedLoadSolver implements Solver<AddedLoad> {

    private static final AddedLimits LIMITS =
            new AddedLimits(CodeTable.load(RetrofitPackage.class, "retrofit-added-limits", Trust.CHECKED));
    private static final List<String> SPECIAL_TRAITS =
            List.of("collapsible", "swelling", "saline", "frozen", "fill", "soft");

    @Override
    public void solve(AddedLoad analysis, Context context, Worksheet sheet) {
        FootingSite site = Footings.buried(sheet, context.footing());
        Clause textbook = Clause.of(sheet.text("source.textbook"));
        sheet.section("section.before", textbook);
        Footings.warnOfIgnoredLoads(sheet, site, LoadKind.SERVICE);
        double before = sheet.value("existingPressure", Working.meanPressure(sheet, site, LoadKind.SERVICE));
        double natural = sheet.value("naturalResistance", Working.resistance(sheet, site));
        double ratio = sheet.value("loadRatio", sheet.calc("loadRatio", "η = p/R_0", NONE, before, natural));
        if (Compare.above(ratio, 1)) {
            sheet.warn("overloaded");
        }
        boolean special = checkSpecial(analysis, site, sheet);

        sheet.section("section.compacted", textbook);
        Gain gain = Gain.of(analysis, site, ratio, special, sheet);
        double compacted = gain.equals(new Gain(1, 1, 1))
                ? natural
                : Working.resistance(sheet, gain.applied(site.resistance()), site.setting());
        double resistance = sheet.value(
                "resistance", sheet.calc("withCredit", "R = K_s*R_1", KPA, analysis.getSettlementFactor(), compacted));
        sheet.note("testsPrevail");

        sheet.section("section.after", textbook);
        double area = site.base().area();
        double after = sheet.value(
                "newPressure", sheet.calc("newPressure", "p′ = p + ΔN/A", KPA, before, analysis.getAddedLoad(), area));
        sheet.value(
                "allowedAddedLoad",
                sheet.calc(
                        "allowedAddedLoad", "ΔN_u = max(R - p, 0)*A", Footings.force(site), resistance, before, area));
        if (analysis.isLiftOffAllowed()) {
            sheet.warn("liftDeclared");
        }
        boolean holds = NewPressures.check(analysis, site, resistance, sheet);
        WeakLayers.check(sheet, site, after, WeakLayers.levels(site, after)).ifPresent(level -> {
            sheet.value("weakLayerStress", level.stress());
            sheet.value("weakLayerResistance", level.resistance().value());
        });
        checkSettlement(analysis, site, before, after, sheet);
        Optional<Base> widened = holds ? Optional.empty() : widen(analysis, site, gain, sheet);
        sheet.warn("strengthUnchecked");
        sheet.figure("figure.footing", () -> RetrofitFigures.footing(sheet, site, widened));
        sheet.figure("figure.bars", () -> RetrofitFigures.bars(before, natural, after, resistance));
    }

    /** Tells whether the ground is of a kind that R does not cover. */
    private static boolean checkSpecial(AddedLoad analysis, FootingSite site, Worksheet sheet) {
        boolean special = analysis.isSpecialSoil()
                || site.ground().between(site.depth(), site.ground().end()).stream()
                        .map(Stratum::soil)
                        .anyMatch(soil -> soil.type().isPoor()
                                || SPECIAL_TRAITS.stream()
                                        .anyMatch(kind -> site.context().hasTrait(soil, kind)));
        if (special) {
            sheet.warn(analysis.isSpecialSoilHandled() ? "specialDeclared" : "specialGround");
        }
        if (special && !analysis.isSpecialSoilHandled()) {
            sheet.cite(Clause.OWN).check("specialSoil", "", 1, 0, NONE);
        }
        return special;
    }

    private static void checkSettlement(
            AddedLoad analysis, FootingSite site, double before, double after, Worksheet sheet) {
        Clause clause = Clause.SP22.at("5.8.7");
        sheet.section("section.settlementBefore", clause);
        double old = Working.settlement(sheet, site.summation(before).run());
        sheet.section("section.settlementAfter", clause);
        double added = sheet.value(
                "addedSettlement",
                sheet.calc(
                        "addedSettlement",
                        "s_ad = max(s′ - s, 0)",
                        MM,
                        Working.settlement(sheet, site.summation(after).run()),
                        old));
        sheet.cite(Clause.SP22.at("5.8.8"));
        double limit = analysis.getAddedSettlementLimit() != null
                ? analysis.getAddedSettlementLimit()
                : tabled(analysis, site.edition(), "settlement", sheet)
                        .orElseThrow(() -> sheet.refuse(
                                analysis, RetrofitPackage.Literals.ADDED_LOAD__ADDED_SETTLEMENT_LIMIT, "noLimit"));
        sheet.check("addedSettlement", "s_ad ≤ s_ad,u", added, sheet.value("addedSettlementLimit", limit), MM);
        tabled(analysis, site.edition(), "differential", sheet)
                .ifPresent(differential -> sheet.note("differentialUnchecked", differential));
    }

    /** SP's limit under every code. Its scale rates the same damage one step higher than the older one. */
    private static OptionalDouble tabled(AddedLoad analysis, Edition edition, String column, Worksheet sheet) {
        if (analysis.getConditionCategory() == null) {
            return OptionalDouble.empty();
        }
        int category =
                Math.min(analysis.getConditionCategory() + (edition == Edition.SP ? 0 : 1), AddedLimits.DANGEROUS);
        if (category != analysis.getConditionCategory()) {
            sheet.note("categoryRaised", category);
        }
        return analysis.isSetStructure() || category == AddedLimits.DANGEROUS
                ? LIMITS.find(sheet, analysis.getStructure(), category, column)
                : OptionalDouble.empty();
    }

    /** The new edges stand on soil that was never compacted, so the lesser of R_0 and R_1 holds. */
    private static Optional<Base> widen(AddedLoad analysis, FootingSite site, Gain gain, Worksheet sheet) {
        boolean current = site.edition() == Edition.SP;
        sheet.section("section.widening", current ? Clause.SP22.at("5.8.6") : Clause.OWN);
        sheet.say(current ? "wideningSp" : "widening");
        Base base = site.base();
        for (int tenths = current ? 3 : 1; tenths <= 60; tenths++) {
            FootingSite trial = site.quiet()
                    .withBase(base.resized(
                            Compare.rounded(base.width() + tenths / 10.0),
                            Compare.rounded(base.length() + tenths / 10.0)));
            double resistance = Math.min(
                    trial.resistance().value(), gain.applied(trial.resistance()).value());
            if (NewPressures.check(analysis, trial, resistance, sheet.scratch())) {
                sheet.value(
                        "requiredWidth",
                        sheet.given("requiredWidth", "b_r", trial.base().width(), M));
                sheet.say(
                        "widenedHolds",
                        KPA.of(trial.meanPressure(LoadKind.SERVICE)
                                + analysis.getAddedLoad() / trial.base().area()),
                        KPA.of(resistance));
                return Optional.of(trial.base());
            }
        }
        sheet.warn("noWidening");
        return Optional.empty();
    }
}
