package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;

/** The loads on a rammed footing, whose sides take part of the moment. They act at the ground. */
record PitLoads(RammedZone zone) {
    private Pit pit() {
        return zone.pit();
    }

    /** p under the design base. */
    double pressure(Load load) {
        return (load.getVertical() + pit().weight()) / zone.base().area();
    }

    /** f_h. */
    private double sideReaction(Worksheet sheet, Load load) {
        return sheet.calc(
                sheet.text("sideReactionUnder", name(load)),
                "f_h = 60 + 0.4*(N + G)/A_m",
                KPA,
                load.getVertical(),
                pit().weight(),
                pit().area(pit().middle()));
    }

    private double moment(Worksheet sheet, Load load) {
        return sheet.calc(
                "moment",
                "M = abs(M_l + Q_l*d_p) + abs(M_b + Q_b*d_p)",
                KN_M,
                load.getMomentLength(),
                load.getShearLength(),
                pit().depth(),
                load.getMomentWidth(),
                load.getShearWidth());
    }

    private static String name(Load load) {
        return Objects.toString(load.getId(), "");
    }

    void checkUltimate(Worksheet sheet, double capacity) {
        FootingSite site = pit().site();
        List<Load> loads = site.loads(LoadKind.ULTIMATE);
        double greatest = sheet.calc(
                "designLoad",
                "N_d = N + 1.1*G",
                KN,
                site.greatest(LoadKind.ULTIMATE).getVertical(),
                pit().weight());
        sheet.check("capacity", "N_d ≤ F/1.4", greatest, capacity / 1.4, KN);
        sheet.say("loadTests");
        double least = loads.stream().mapToDouble(Load::getVertical).min().orElseThrow();
        sheet.cite(Clause.OWN).check("uplift", "max(−N; 0) ≤ 0.9G", Math.max(-least, 0), 0.9 * pit().weight(), KN);
        sheet.section("section.horizontal", Loess.textbook(sheet, "1.8"));
        checkHorizontal(sheet, Collections.max(loads, Comparator.comparingDouble(load -> {
            Worksheet trial = sheet.scratch();
            checkHorizontal(trial, load);
            return trial.checks().get(0).severity();
        })));
    }

    private void checkHorizontal(Worksheet sheet, Load load) {
        double held = sheet.calc(
                "sideCapacity", "H_u = 0.8*f_h*b_m*d_p", KN, sideReaction(sheet, load), pit().middle(), pit().depth());
        double force = sheet.calc(
                "horizontalForce",
                "H = max(M/d_p, abs(Q_l) + abs(Q_b))",
                KN,
                moment(sheet, load),
                pit().depth(),
                load.getShearLength(),
                load.getShearWidth());
        sheet.check("horizontal", "H ≤ H_u", force, held, KN);
    }

    /** What the moment that the sides do not take adds at the edge of the design base. */
    private double bending(Worksheet sheet, Load load) {
        double reaction = sideReaction(sheet, load);
        double modulus = pit().hasBulb() ? Math.PI * Math.pow(zone.base().width(), 3) / 32 : pit().modulus();
        return sheet.calc(
                "bending",
                "p_M = max(0, M - 0.5*f_h*b_m*d_p^2)/W",
                KPA,
                moment(sheet, load),
                reaction,
                pit().middle(),
                pit().depth(),
                modulus);
    }

    void checkService(Worksheet sheet, double resistance) {
        sheet.section("section.pressures", Loess.textbook(sheet, "1.8"));
        List<Load> loads = pit().site().loads(LoadKind.SERVICE);
        Load heaviest = pit().site().greatest(LoadKind.SERVICE);
        Worksheet trial = sheet.scratch();
        double pressure = sheet.value(
                "pressure",
                sheet.show(
                        "meanPressure",
                        pressure(heaviest),
                        "p = (N + G)/A",
                        KPA,
                        heaviest.getVertical(),
                        pit().weight(),
                        zone.base().area()));
        sheet.value("sideReaction", sideReaction(trial, heaviest));
        sheet.check("pressure", "p ≤ R", pressure, resistance, KPA);
        if (loads.size() > 1) {
            Table table = sheet.table("servicePressures")
                    .column("Load")
                    .symbol("p", KPA)
                    .symbol("f_h", KPA)
                    .symbol("M", KN_M)
                    .symbol("p_M", KPA);
            loads.forEach(load -> table.row(
                    name(load), pressure(load), sideReaction(trial, load), moment(trial, load), bending(trial, load)));
        }
        Load pressing =
                Collections.max(loads, Comparator.comparingDouble(load -> pressure(load) + bending(trial, load)));
        Load lifting =
                Collections.min(loads, Comparator.comparingDouble(load -> pressure(load) - bending(trial, load)));
        double edge = sheet.value(
                "maxPressure",
                sheet.calc("maxPressure", "p_max = p + p_M", KPA, pressure(pressing), bending(sheet, pressing)));
        sheet.check("edgePressure", "p_max ≤ 1.2R", edge, 1.2 * resistance, KPA);
        double bending = bending(lifting == pressing ? trial : sheet, lifting);
        sheet.value("minPressure", sheet.calc("minPressure", "p_min = p - p_M", KPA, pressure(lifting), bending));
        sheet.check("liftOff", "p_M ≤ p", bending, pressure(lifting), KPA);
    }
}
