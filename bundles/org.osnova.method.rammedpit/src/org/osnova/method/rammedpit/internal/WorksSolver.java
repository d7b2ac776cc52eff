package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.rammedpit.Works;

/** The figures for ramming a pit on site. */
@Component
public final class WorksSolver implements Solver<Works> {
    @Override
    public void solve(Works analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        Loess.of(sheet.scratch(), context, site.ground()).requirePierced(sheet, analysis);
        Pit pit = Pit.of(sheet, site, analysis);
        RammedZone zone = RammedZone.of(sheet, pit);
        Material soil = site.soil();
        double natural = soil.get(Property.WATER_CONTENT);
        double water = analysis.isMoisten() ? Math.max(natural, zone.optimum()) : natural;
        double area = pit.area(pit.bottom());

        sheet.section("section.works", Loess.textbook(sheet, "1.8"));
        double mass = sheet.value(
                "minTamperMass",
                sheet.calc("minTamperMass", "m_min = q*A_b/9.81", TONNE, pit.hasBulb() ? 50 : 30, area));
        sheet.value("tamperHeight", sheet.calc("tamperHeight", "h_t = d_p + 0.2", M, pit.depth()));
        double plain =
                analysis.isPointed() ? 0.15 : Compare.below(area, 1) ? 0.10 : Compare.atMost(area, 2) ? 0.08 : 0.06;
        double advance = sheet.given("advance", "s_1", pit.hasBulb() ? plain / 1.5 : plain, M);
        double moisture = sheet.given(
                "moistureFactor", "η", Compare.atMost(Math.abs(water - zone.optimum()), 0.03) ? 1 : 0.7, NONE);
        sheet.value(
                "blows",
                sheet.given("blows", "n = d_p/(η·s_1)", Compare.roundUp(pit.depth() / (moisture * advance), 1), NONE));
        sheet.value(
                "waterVolume",
                sheet.calc(
                        "waterVolume",
                        "V_w = 1.2*(w_r - w)*γ_d*h_s*A_s/10",
                        M3,
                        water,
                        natural,
                        soil.get(Property.DRY_UNIT_WEIGHT),
                        zone.thickness(),
                        zone.area()));
        sheet.value("concreteVolume", pit.volume());
        sheet.value(
                "maxFillThickness",
                sheet.calc(
                        "maxFillThickness",
                        "h_f = d_p + 1.5*b_m + h_br",
                        M,
                        pit.depth(),
                        pit.middle(),
                        zone.bulbHeight()));
        check(sheet, analysis, mass);
        sheet.say("notes");
    }

    private static void check(Worksheet sheet, Works analysis, double leastMass) {
        Double mass = analysis.getTamperMass();
        Double distance = analysis.getNeighbourDistance();
        double safe = sheet.value(
                "safeDistance",
                sheet.given(
                        "safeDistance",
                        "L_min",
                        (analysis.isFragileNeighbour() ? 15 : 10) / (mass != null && mass < 3 ? 1.5 : 1),
                        M));
        if (mass != null) {
            sheet.check("tamperMass", "m_min ≤ m", leastMass, mass, TONNE);
        }
        if (distance != null) {
            sheet.check("distance", "L_min ≤ L", safe, distance, M);
        }
    }
}
