package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.DAY;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Pen;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.Creep;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.Viscoplastic;
import org.osnova.method.excavation.internal.Vertical.Node;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Settlement in time, and the time to failure, of a footing beside a pit that stands open for years. */
@Component
public final class CreepSolver implements Solver<Creep> {
    private static final double LARGE_STRAIN = 0.15;

    @Override
    public void solve(Creep analysis, Context context, Worksheet sheet) {
        Section section = FootingSteps.section(sheet, analysis, context.footing(), false);
        double overburden = section.ground().overburden(section.top());
        double net = section.footing().pressure();
        double duration = analysis.getDuration();
        if (analysis.getPressures().stream().anyMatch(pressure -> Compare.atMost(pressure, overburden))) {
            throw sheet.refuse(analysis, Literals.CREEP__PRESSURES, "lowPressure", KPA.of(overburden));
        }
        CreepingBase base = base(analysis, section, context, sheet);

        sheet.section("section.failure", Sections.publication(sheet));
        double failure = sheet.value("failureTime", failureTime(base, sheet));
        DoubleUnaryOperator factorOf = pressure -> (pressure - overburden) / net;
        if (!analysis.getPressures().isEmpty()) {
            otherPressures(analysis, base, factorOf, sheet);
        }
        double lasting = sheet.given("lastingFactor", "λ_t", base.lastingFactor(duration), NONE);
        sheet.value(
                "longTermPressure", sheet.calc("longTermPressure", "p_t = σ_g + λ_t*q", KPA, overburden, lasting, net));
        sheet.note("shortTermLimits");
        if (FootingSteps.checkBelow(sheet, "failureTime", "t < t_f", duration, failure, DAY)) {
            Function<Node, Parts> strain = base.strainAfter(duration);
            FootingSteps.settle(sheet, analysis, section, base.verticals(), strain);
            if (base.verticals()
                    .nodes()
                    .anyMatch(node -> Math.abs(strain.apply(node).total()) > LARGE_STRAIN)) {
                sheet.warn("largeStrain");
            }
        }
        sheet.figure("figure.creep", () -> {
            double end = SectionCharts.horizon(base, 1, duration);
            return SectionCharts.parts(
                            sheet,
                            Chart.title(sheet.text("time"), DAY),
                            0,
                            end,
                            share -> base.verticals().centre().settlement(base.strainAfter(share * end), 1))
                    .upright(duration, Pen.AXIS, Text.equation("t", duration, DAY))
                    .figure();
        });
        sheet.figure(
                "figure.strength",
                () -> SectionCharts.strength(sheet, duration, days -> overburden + net * base.lastingFactor(days)));
    }

    private static CreepingBase base(Creep analysis, Section section, Context context, Worksheet sheet) {
        sheet.section("section.creep", Sections.publication(sheet).formula("4.5"));
        sheet.restsOn(Trust.UNCHECKED, "basis.creep");
        sheet.say("creepRule");
        Map<Material, CreepLaw> laws = new LinkedHashMap<>();
        List<Material> soils = FootingSteps.soils(section);
        soils.forEach(soil -> context.trait(soil, Viscoplastic.class)
                .ifPresent(trait -> laws.put(soil, new CreepLaw(trait, soil, section.poisson()))));
        if (laws.isEmpty()) {
            throw sheet.refuse(
                    analysis,
                    ModelPackage.Literals.ANALYSIS__FOUNDATION,
                    "noCreep",
                    M.of(section.top()),
                    M.of(section.sumBottom()));
        }
        Table table = sheet.table("creepingSoils")
                .column("soil")
                .symbol("η_γ", new Unit("kPa·day"))
                .symbol("η_v", new Unit("kPa·day"))
                .symbol("K", MPA)
                .symbol("s_0", KPA)
                .symbol("Φ_{∞}", NONE);
        laws.forEach((soil, law) -> {
            table.row(
                    soil.id(),
                    law.trait().getShearViscosity(),
                    law.trait().getBulkViscosity(),
                    law.bulk() / 1000,
                    law.trait().getCreepThreshold(),
                    law.capacity());
            if (law.trait().getCreepThreshold() == 0) {
                sheet.warn("noThreshold", soil.id());
            }
        });
        Stiffness elastic = Stiffness.linear(section.poisson());
        elastic.explain(
                sheet, soils.stream().filter(soil -> !laws.containsKey(soil)).toList());
        return new CreepingBase(Verticals.of(section), laws, elastic);
    }

    private static double failureTime(CreepingBase base, Worksheet sheet) {
        double time = base.failureTime(1);
        if (time >= CreepingBase.LONGEST) {
            return sheet.given("cappedTime", "t_f", time, DAY);
        }
        Node node = base.weakest();
        CreepLaw law = base.law(node);
        sheet.say("firstFailure", M.of(node.depth()), node.soil().id());
        return sheet.show(
                "failureTime",
                time,
                "t_f = η_γ*Φ_{∞}/(abs(σ_z - σ_m) - s_0)",
                DAY,
                law.trait().getShearViscosity(),
                law.capacity(),
                node.stresses().vertical(),
                node.stresses().mean(),
                law.trait().getCreepThreshold());
    }

    private static void otherPressures(
            Creep analysis, CreepingBase base, DoubleUnaryOperator factorOf, Worksheet sheet) {
        Table table =
                sheet.table("failureTimes").symbol("p_j", KPA).symbol("λ", NONE).symbol("t_f", DAY);
        List<Double> times = new ArrayList<>();
        for (double pressure : analysis.getPressures()) {
            double factor = factorOf.applyAsDouble(pressure);
            double time = base.failureTime(factor);
            times.add(time);
            table.row(pressure, factor, time);
        }
        sheet.value("failureTimes", times);
        sheet.figure("figure.creepByPressure", () -> SectionCharts.creepByPressure(sheet, analysis, base, factorOf));
    }
}
