package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Proposal;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.CollapseClass;
import org.osnova.method.collapsible.Collapsible;
import org.osnova.method.collapsible.CollapsibleFactory;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.LabTest;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessSoil;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;
import org.osnova.model.SoilTrait;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The collapse curve and the initial collapse pressure, from tests on two specimens and from a plate. */
@Component
public final class LabTestSolver implements Solver<LabTest> {
    private static final double CLASS_PRESSURE = 300;

    @Override
    public void solve(LabTest analysis, Context context, Worksheet sheet) {
        sheet.section("section.oedometer", Loess.textbook(sheet, "1.1–1.3"));
        Curve strains = strains(sheet, analysis);
        Curve led = LoessSoil.fromOrigin(strains);
        sheet.value("strains", strains.ys());
        OptionalDouble initial = led.firstReaching(LoessSoil.THRESHOLD);
        initial.ifPresentOrElse(
                pressure -> sheet.given("testedPressure", "p_sl", pressure, KPA),
                () -> sheet.note("noInitialPressure"));
        sheet.value("initialPressure", initial);
        if (strains.lastX() < CLASS_PRESSURE) {
            sheet.warn("shortTest", KPA.of(strains.lastX()));
        }
        CollapseClass kind = classOf(sheet.given("classStrain", "ε_sl", strains.at(CLASS_PRESSURE), NONE));
        sheet.say("classIs", Names.of(kind));
        sheet.value("collapseClass", kind);
        sheet.restsOn(Trust.RECALLED, "basis.classes");
        Pairs plate = analysis.getPlateTest();
        if (plate != null) {
            OptionalDouble pressure = platePressure(plate.xs(), plate.ys());
            pressure.ifPresentOrElse(
                    found -> sheet.given("plateRule", "p_sl", found, KPA), () -> sheet.note("noPlatePressure"));
            sheet.value("plateInitialPressure", pressure);
        }
        sheet.figure("figure.strains", () -> {
            Chart chart = new Chart(Chart.title(sheet.text("axis.stress"), KPA), Text.symbol("ε_sl"))
                    .curve(Text.EMPTY, points(led))
                    .dots(Text.EMPTY, Colour.BLUE, points(strains))
                    .level(LoessSoil.THRESHOLD, Pen.LIMIT, NONE.of(LoessSoil.THRESHOLD));
            initial.ifPresent(pressure -> chart.upright(pressure, Pen.HIDDEN, Text.equation("p_sl", pressure, KPA)));
            return chart.figure();
        });
        if (analysis.getSoil() != null) {
            offerCurve(sheet, context, analysis, strains);
        }
    }

    private static List<Point> points(Curve curve) {
        return IntStream.range(0, curve.size())
                .mapToObj(i -> new Point(curve.xs()[i], curve.ys()[i]))
                .toList();
    }

    private static Curve strains(Worksheet sheet, LabTest test) {
        double[] pressures =
                test.getPressures().stream().mapToDouble(pressure -> pressure).toArray();
        if (pressures.length < 2
                || IntStream.range(1, pressures.length).anyMatch(i -> pressures[i] <= pressures[i - 1])) {
            throw sheet.refuse(test, CollapsiblePackage.Literals.LAB_TEST__PRESSURES, "pressuresRising");
        }
        List<Double> natural = test.getNaturalHeights();
        List<Double> wetted = test.getWettedHeights();
        if (natural.size() != pressures.length || wetted.size() != pressures.length) {
            throw sheet.refuse(
                    test,
                    natural.size() == pressures.length
                            ? CollapsiblePackage.Literals.LAB_TEST__WETTED_HEIGHTS
                            : CollapsiblePackage.Literals.LAB_TEST__NATURAL_HEIGHTS,
                    "unequalLists",
                    pressures.length);
        }
        double height = sheet.given(
                "overburdenHeight",
                "h_g",
                Curve.through(pressures, natural::get).at(test.getOverburdenPressure()),
                MM);
        Curve strains = Curve.through(pressures, i -> (natural.get(i) - wetted.get(i)) / height);
        Table table = sheet.table("strains")
                .symbol("p", KPA)
                .symbol("h_n", MM)
                .symbol("h_sat", MM)
                .symbol("ε_sl = (h_n − h_sat)/h_g", NONE);
        for (int i = 0; i < pressures.length; i++) {
            table.row(pressures[i], natural.get(i), wetted.get(i), strains.at(pressures[i]));
        }
        return strains;
    }

    private static CollapseClass classOf(double strain) {
        if (Compare.below(strain, LoessSoil.THRESHOLD)) {
            return CollapseClass.NONE;
        }
        if (Compare.atMost(strain, 0.07)) {
            return Compare.atMost(strain, 0.03) ? CollapseClass.SLIGHT : CollapseClass.MEDIUM;
        }
        return Compare.atMost(strain, 0.12) ? CollapseClass.STRONG : CollapseClass.EXTREME;
    }

    private static OptionalDouble platePressure(double[] pressures, double[] settlements) {
        IntToDoubleFunction rate = i -> (settlements[i + 1] - settlements[i]) / (pressures[i + 1] - pressures[i]);
        return IntStream.range(1, pressures.length - 1)
                .filter(i -> rate.applyAsDouble(i) > 0
                        && Compare.atLeast(rate.applyAsDouble(i), 1.5 * rate.applyAsDouble(i - 1)))
                .mapToDouble(i -> pressures[i])
                .findFirst();
    }

    /** Offers the soil the mean, pressure by pressure, of all its tests that reach that pressure. */
    private static void offerCurve(Worksheet sheet, Context context, LabTest analysis, Curve own) {
        List<Curve> curves = new ArrayList<>(List.of(own));
        for (Analysis other : context.project().getAnalyses()) {
            if (other != analysis && other.getSoil() == analysis.getSoil() && other instanceof LabTest test) {
                try {
                    curves.add(strains(sheet.scratch(), Inputs.checked(test)));
                } catch (Refusal faulty) {
                    sheet.note("testLeftOut", Objects.toString(test.getId(), ""));
                }
            }
        }
        Pairs mean = new Pairs(Arrays.stream(own.xs())
                .mapToObj(pressure -> {
                    double strain = curves.stream()
                            .filter(curve -> curve.firstX() <= pressure && pressure <= curve.lastX())
                            .mapToDouble(curve -> curve.at(pressure))
                            .average()
                            .orElseThrow();
                    return new Pairs.Pair(pressure, Math.round(1e5 * Math.max(strain, 0)) / 1e5);
                })
                .toList());
        Proposal proposal = sheet.propose(
                curves.size() == 1 ? "copyCurve" : "copyMeanCurve",
                context.soil().id(),
                curves.size());
        Optional<SoilTrait> present = analysis.getSoil().getTraits().stream()
                .filter(Collapsible.class::isInstance)
                .findFirst();
        if (present.isPresent()) {
            proposal.set(present.get(), CollapsiblePackage.Literals.COLLAPSIBLE__STRAIN, mean);
        } else {
            Collapsible trait = CollapsibleFactory.eINSTANCE.createCollapsible();
            trait.setStrain(mean);
            proposal.set(analysis.getSoil(), ModelPackage.Literals.SOIL__TRAITS, trait);
        }
    }
}
