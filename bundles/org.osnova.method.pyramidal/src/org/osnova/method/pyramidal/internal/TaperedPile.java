package org.osnova.method.pyramidal.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Cavity;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.pyramidal.Governs;
import org.osnova.method.pyramidal.PyramidalPackage;
import org.osnova.method.pyramidal.TaperInputs;
import org.osnova.model.ModelPackage;

/**
 * What one pyramidal pile may carry, by Lapshin's method. Forces are in kN.
 *
 * @param moving the slices and the tip with their strength for deformations
 * @param limit s_u in mm
 */
record TaperedPile(Taper taper, List<Wedged> moving, double limit, double strengthLoad, double allowable) {
    private static final double[] STANDARD_LENGTHS = {1.5, 2, 2.5, 3, 3.5, 4, 5, 6};

    static TaperedPile of(Worksheet sheet, PileSite site, TaperInputs inputs) {
        Taper taper = Taper.of(sheet, site, inputs);
        double strength = strengthLoad(sheet, taper);

        sheet.section("section.deformation", Loess.textbook(sheet, "1.4"));
        double limit = Deformation.limit(sheet, site, inputs, inputs.getSettlementLimit());
        if (limit > 200) {
            limit = sheet.given("cappedLimit", "s_u", 200, MM);
        }
        double settlement = limit;
        List<Wedged> moving = taper.wedged(sheet, false);
        sheet.say("settlementRule");
        double load = sheet.value(
                "loadAtSettlement",
                sheet.given(
                        "loadAtSettlement",
                        "F_s = ΣF_i",
                        tabulate(sheet, "movingTable", taper, moving, part -> part.pressureAt(settlement)),
                        KN));
        double deformation = sheet.value("deformationLoad", sheet.calc("deformationLoad", "P_s = F_s/1.25", KN, load));
        double allowable = sheet.value(
                "allowableLoad", sheet.calc("allowableLoad", "P = min(P_d, P_s)", KN, strength, deformation));
        sheet.value("governs", strength <= deformation ? Governs.STRENGTH : Governs.DEFORMATION);

        sheet.note("loadTests");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.formulas");
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        offerStandard(sheet, site, inputs);
        TaperedPile pile = new TaperedPile(taper, moving, limit, strength, allowable);
        sheet.figure("figure.pile", () -> PyramidalFigures.pile(taper));
        sheet.figure("figure.curves", () -> PyramidalFigures.curves(sheet, pile));
        return pile;
    }

    private static double strengthLoad(Worksheet sheet, Taper taper) {
        sheet.section("section.strength", Loess.textbook(sheet, "1.4"));
        List<Wedged> failing = taper.wedged(sheet, true);
        Wedged tip = failing.get(failing.size() - 1);
        Cavity cavity = tip.cavity();
        sheet.say("cavityRule");
        cavity.yieldPressure(
                sheet,
                Cavity.restPressure(
                        sheet,
                        tip.poissonRatio(),
                        taper.loess().wetted().overburden(tip.part().top())));
        double pressure = tip.limitPressure(sheet);
        double below = sheet.value(
                "tipCapacity",
                sheet.show(
                        "tipCapacity",
                        tip.force().applyAsDouble(pressure),
                        "F_t = d_b^2*(p + B*c)/A",
                        KN,
                        taper.tip(),
                        pressure,
                        cavity.factorB(),
                        cavity.cohesion(),
                        cavity.factorA()));
        sheet.say("sliceRule");
        double total = tabulate(sheet, "failingTable", taper, failing, part -> part.limitPressure(sheet.scratch()));
        double capacity = sheet.value(
                "bearingCapacity",
                sheet.calc(
                        "bearingCapacity", "F_d = ΣF_i + F_t", KN, sheet.value("shaftCapacity", total - below), below));
        return sheet.value("strengthLoad", sheet.calc("strengthLoad", "P_d = F_d/1.4", KN, capacity));
    }

    /** Tabulates the slices and the tip under their pressures, and returns the sum of their loads. */
    private static double tabulate(
            Worksheet sheet, String title, Taper taper, List<Wedged> parts, ToDoubleFunction<Wedged> pressures) {
        Table table = sheet.table(title)
                .column("soil")
                .symbol("z", M)
                .symbol("A_i·cos α", M2)
                .symbol("φ", DEGREE)
                .symbol("c", KPA)
                .symbol("ν", NONE)
                .symbol("p_0", KPA)
                .symbol("p_p", KPA)
                .symbol("p", KPA)
                .symbol("F_i", KN);
        double sum = 0;
        for (Wedged each : parts) {
            Stratum part = each.part();
            double pressure = pressures.applyAsDouble(each);
            double force = each.force().applyAsDouble(pressure);
            table.row(
                    part.soil().id(),
                    part.middle(),
                    part.thickness() == 0 ? sheet.text("tip") : NONE.of(taper.face(part)),
                    each.cavity().angle(),
                    each.cavity().cohesion(),
                    each.poissonRatio(),
                    each.rest(),
                    each.yielding(),
                    pressure,
                    force);
            sum += force;
        }
        return sum;
    }

    private static void offerStandard(Worksheet sheet, PileSite site, TaperInputs inputs) {
        Arrays.stream(STANDARD_LENGTHS)
                .filter(length -> Compare.atLeast(length, site.length()))
                .findFirst()
                .ifPresent(length -> {
                    double head = length < 2 ? 0.7 : 0.8;
                    if (length != site.length() || head != site.size() || inputs.getTipSize() != 0.1) {
                        sheet.propose("standardPile", M.of(length), M.of(head))
                                .set(site.pile(), ModelPackage.Literals.PILE__LENGTH, length)
                                .set(site.pile(), ModelPackage.Literals.PILE__SIZE, head)
                                .set(inputs, PyramidalPackage.Literals.TAPER_INPUTS__TIP_SIZE, 0.1);
                    }
                });
    }

    /** F_s at a settlement in mm. */
    double loadAt(double settlement) {
        return moving.stream().mapToDouble(part -> part.forceAt(settlement)).sum();
    }

    /** The settlement in mm under a load; 0 until the soil yields. */
    double settlementUnder(double load) {
        return Wedged.inverse(this::loadAt, 0, load);
    }
}
