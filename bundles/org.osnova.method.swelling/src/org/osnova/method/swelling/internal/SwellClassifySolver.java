package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.method.swelling.ShrinkTest;
import org.osnova.method.swelling.SwellClass;
import org.osnova.method.swelling.SwellClassify;
import org.osnova.method.swelling.SwellTest;
import org.osnova.method.swelling.Swelling;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;

/** How strongly a soil swells and shrinks. */
@Component
public final class SwellClassifySolver implements Solver<SwellClassify> {

    @Override
    public void solve(SwellClassify analysis, Context context, Worksheet sheet) {
        Material soil = context.soil();
        sheet.section("section.class", Clause.of(sheet.text("source.textbook")));
        OptionalDouble index = OptionalDouble.empty();
        if (soil.has(Property.LIQUID_LIMIT)
                && soil.has(Property.PARTICLE_UNIT_WEIGHT)
                && soil.has(Property.VOID_RATIO)) {
            double liquid = sheet.calc(
                    "liquidVoidRatio",
                    "e_L = w_L*γ_s/10",
                    NONE,
                    soil.get(Property.LIQUID_LIMIT),
                    soil.get(Property.PARTICLE_UNIT_WEIGHT));
            index = OptionalDouble.of(sheet.value(
                    "swellIndex", sheet.calc("swellIndex", "Π = (e_L - e)/(1 + e)", NONE, liquid, soil.voidRatio())));
        }
        OptionalDouble free = analysis.getSwellTests().isEmpty()
                ? context.trait(soil, Swelling.class)
                        .map(trait -> fromTrait(new SwellingSoil(soil, trait), sheet))
                        .orElse(OptionalDouble.empty())
                : fromTests(analysis, sheet);
        SwellClass found;
        if (free.isPresent()) {
            found = classOf(sheet.value("freeSwell", sheet.given("freeSwell", "ε_sw0", free.getAsDouble(), NONE)));
        } else {
            found = Compare.atLeast(
                            index.orElseThrow(() -> sheet.refuse(
                                    analysis, SwellingPackage.Literals.SWELL_CLASSIFY__SWELL_TESTS, "noData")),
                            0.3)
                    ? SwellClass.SUSPECTED
                    : SwellClass.NONE;
        }
        sheet.value("swellClass", found);
        sheet.say(free.isPresent() ? "classByTests" : "classByIndex", Names.of(found));
        if (found == SwellClass.SUSPECTED) {
            sheet.warn("testIt");
        }
        if (analysis.getShrinkTest() != null) {
            shrinkage(analysis.getShrinkTest(), sheet);
        }
        sheet.note("spills");
    }

    private static SwellClass classOf(double free) {
        if (Compare.below(free, 0.04)) {
            return SwellClass.NONE;
        }
        return Compare.atMost(free, 0.08)
                ? SwellClass.WEAK
                : Compare.atMost(free, 0.12) ? SwellClass.MEDIUM : SwellClass.STRONG;
    }

    private static OptionalDouble fromTrait(SwellingSoil soil, Worksheet sheet) {
        Swelling trait = soil.trait();
        if (trait.getSwellWaterContent() != null) {
            sheet.given("swellWaterContent", "w_sw", trait.getSwellWaterContent(), NONE);
        }
        soil.swellPressure()
                .ifPresent(
                        pressure -> sheet.value("swellPressure", sheet.given("swellPressure", "p_sw", pressure, KPA)));
        if (trait.getSwellCurve() != null) {
            sheet.figure("figure.curve", () -> SwellingFigures.curve(soil.swellCurve(), soil.swellPressure()));
        }
        if (trait.getFreeSwell() != null) {
            return OptionalDouble.of(trait.getFreeSwell());
        }
        return trait.getSwellCurve() == null
                ? OptionalDouble.empty()
                : unloaded(
                        soil.swellCurve(),
                        () -> sheet.refuse(trait, SwellingPackage.Literals.SWELLING__FREE_SWELL, "noFreeSwell"));
    }

    private static OptionalDouble fromTests(SwellClassify analysis, Worksheet sheet) {
        List<SwellTest> tests = analysis.getSwellTests().stream()
                .sorted(Comparator.comparingDouble(SwellTest::getPressure))
                .toList();
        double[] strains = tests.stream()
                .mapToDouble(test -> sheet.calc(
                        sheet.text("swellUnder", KPA.of(test.getPressure())),
                        "ε_sw = h_sat/h - 1",
                        NONE,
                        test.getSoakedHeight(),
                        test.getHeight()))
                .toArray();
        Curve curve =
                new Curve(tests.stream().mapToDouble(SwellTest::getPressure).toArray(), strains);
        SwellingSoil.firstZero(curve)
                .ifPresent(
                        pressure -> sheet.value("swellPressure", sheet.given("swellPressure", "p_sw", pressure, KPA)));
        sheet.figure("figure.curve", () -> SwellingFigures.curve(curve, SwellingSoil.firstZero(curve)));
        return unloaded(
                curve,
                () -> sheet.refuse(analysis, SwellingPackage.Literals.SWELL_CLASSIFY__SWELL_TESTS, "noFreeSwell"));
    }

    private static OptionalDouble unloaded(Curve curve, Supplier<Refusal> refusal) {
        if (curve.firstX() > 0) {
            throw refusal.get();
        }
        return OptionalDouble.of(curve.at(0));
    }

    private static void shrinkage(ShrinkTest test, Worksheet sheet) {
        sheet.value(
                "shrinkHeight",
                sheet.calc("shrinkHeight", "ε_h = 1 - h_d/h", NONE, test.getDryHeight(), test.getHeight()));
        sheet.value(
                "shrinkDiameter",
                sheet.calc("shrinkDiameter", "ε_D = 1 - D_d/D", NONE, test.getDryDiameter(), test.getDiameter()));
        sheet.value(
                "shrinkVolume",
                sheet.calc(
                        "shrinkVolume",
                        "ε_V = 1 - h_d/h*(D_d/D)^2",
                        NONE,
                        test.getDryHeight(),
                        test.getHeight(),
                        test.getDryDiameter(),
                        test.getDiameter()));
    }
}
