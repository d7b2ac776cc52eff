package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.DAY;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.api.PileLayout;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.method.softsoil.SoftPiles;
import org.osnova.method.softsoil.SoftsoilPackage;
import org.osnova.method.softsoil.internal.DraggedShaft.Slice;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Inputs;

/** Piles through weak soil, with negative friction. */
@Component
public final class SoftPilesSolver implements Solver<SoftPiles> {

    @Override
    public void solve(SoftPiles analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        Load greatest = site.greatest(LoadKind.ULTIMATE);
        new SoftGround(context).warnOfUnmarked(site.ground(), sheet);
        PileWorking.describe(sheet, site);
        double weight = PileWorking.weight(sheet, site);
        DraggedShaft shaft = new DraggedShaft(analysis, site, sheet);
        double allowable = sheet.value("allowableLoad", allowableLoad(shaft, sheet));

        sheet.section("section.pileLoads", SoftGround.source(sheet));
        double pitch = sheet.given(
                "pitch", "a", new PileLayout(site.positions()).leastDistance().orElse(3 * site.size()), M);
        if (Compare.above(allowable, 20 * site.depth() * pitch * pitch)) {
            sheet.value(
                    "requiredPiles",
                    sheet.calc(
                            "requiredPiles",
                            "n_req = N/(P - 20*d*a^2)",
                            NONE,
                            greatest.getVertical(),
                            allowable,
                            site.depth(),
                            pitch));
        }
        checkLoads(analysis, site, weight, pitch, allowable, sheet);
        PileWorking.amounts(sheet, site.positions().size(), site.area() * site.length());

        sheet.section("section.advice", SoftGround.source(sheet));
        site.ground().between(site.depth(), site.tipDepth()).stream()
                .flatMapToDouble(part -> part.soil().find(Property.PLASTICITY_INDEX).stream())
                .max()
                .ifPresent(plasticity -> {
                    sheet.value("restTime", sheet.calc("restTime", "t = 150*I_p", DAY, plasticity));
                    sheet.restsOn(Trust.RECONSTRUCTED, "basis.rest");
                });
        if (Compare.above(
                shaft.weakParts().stream().mapToDouble(Stratum::thickness).sum(), 12)) {
            sheet.warn("thickWeak");
        }
        sheet.say("advice.piles");
        sheet.say("advice.drag");
        sheet.restsOn(Trust.NOT_COVERED, "basis.massif");
    }

    private static double allowableLoad(DraggedShaft shaft, Worksheet sheet) {
        SoftPiles analysis = shaft.analysis();
        PileSite site = shaft.site();
        sheet.section("capacity", Clause.SNIP_PILES.at("4.11–4.13"));
        double neutral = shaft.neutralDepth();
        double tip = sheet.value("tipResistance", shaft.tipResistance());
        double factor = site.isDriven() && analysis.getShaftFactor() == null
                ? 1
                : Inputs.number(analysis, SoftsoilPackage.Literals.SOFT_PILES__SHAFT_FACTOR);
        List<Slice> slices = shaft.slices(neutral);
        sheet.say("shaftRule");
        Table table = sheet.table("table.shaft")
                .column("soil")
                .column("tableDepth", "z", M)
                .symbol("h", M)
                .symbol("f", KPA)
                .symbol("f·h", KN_PER_M);
        slices.forEach(slice -> table.row(
                slice.part().soil().id(),
                slice.part().middle() - analysis.getTableDatum(),
                slice.part().thickness(),
                slice.friction(),
                slice.friction() * slice.part().thickness()));
        DoubleUnaryOperator sum = sign -> slices.stream()
                .mapToDouble(slice ->
                        Math.max(sign * slice.friction(), 0) * slice.part().thickness())
                .sum();
        double drag = sheet.value(
                "negativeFriction",
                sheet.calc("negativeFriction", "F_n = u*Σf_nh", KN, site.perimeter(), sum.applyAsDouble(-1)));
        double capacity = sheet.value(
                "capacity",
                sheet.calc(
                        "capacity",
                        "F_d = R*A + u*γ_cf*Σfh - F_n",
                        KN,
                        tip,
                        site.area(),
                        site.perimeter(),
                        factor,
                        sum.applyAsDouble(1),
                        drag));
        if (drag > 0) {
            sheet.note("dragReduced");
        }
        if (neutral > site.depth()) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.surcharge");
        }
        double allowable = sheet.calc("allowableLoad", "P = F_d/γ_k", KN, capacity, analysis.getReliabilityFactor());
        sheet.figure("figure.shaft", () -> SoftFigures.shaft(site, slices, neutral));
        return allowable;
    }

    private static void checkLoads(
            SoftPiles analysis, PileSite site, double weight, double pitch, double allowable, Worksheet sheet) {
        int count = site.positions().size();
        double cap = analysis.getCapWeight() != null
                ? sheet.given("capWeight", "G", analysis.getCapWeight(), KN)
                : sheet.calc("capWeight", "G = 20*d*a^2*n", KN, site.depth(), pitch, count);
        PileLoads loads = PileLoads.of(sheet, site, cap, weight);
        sheet.value("pileLoad", sheet.calc("pileLoad", "N_p = N_max - 1.1*W", KN, loads.max(), weight));
        sheet.check("pileLoad", "N_max ≤ P", sheet.value("maxLoad", loads.max()), allowable, KN);
        sheet.value("minLoad", loads.min());
        loads.checkUplift(
                sheet,
                sheet.calc(
                        "allowableUplift",
                        "P_u = F_du/γ_k",
                        KN,
                        analysis.getUpliftCapacity(),
                        PileWorking.upliftReliability(count)));
        sheet.value("unresistedMoment", loads.unresistedMoment());
        loads.checkMoment(sheet, analysis.isMomentCarried());
        PileWorking.checkSpacing(sheet, site, false);
    }

    @Override
    public boolean isNeeded(Context context) {
        PileSite site = context.piles();
        return site.ground().between(site.depth(), site.tipDepth()).stream()
                .map(Stratum::soil)
                .anyMatch(new SoftGround(context)::isWeak);
    }
}
