package org.osnova.method.shallow.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.method.shallow.ShallowPackage;

/**
 * A level under a footing, checked as the base of a conditional footing (SP 22.13330, 5.6.25). Stresses are in kPa.
 *
 * @param setting that of the conditional footing, whose depth is the level's
 * @param spread σ_zp
 * @param relief σ_zγ
 * @param overburden σ_zg
 * @param area A_z
 * @param resistance R_z, for the width b_z
 */
public record WeakLevel(
        Material soil,
        Setting setting,
        double spread,
        double relief,
        double overburden,
        double area,
        Resistance resistance) {

    /** With the φ, c and unit weight just below the level, not averaged, and that soil's factors. */
    public static WeakLevel at(FootingSite site, double depth, double spread, double relief, double area) {
        return at(site, depth, spread, relief, area, soil -> Optional.empty());
    }

    /** The same, with a method's own factors of R for the soils that it has them for. */
    public static WeakLevel at(
            FootingSite site,
            double depth,
            double spread,
            double relief,
            double area,
            Function<Material, Optional<Resistance.Factors>> factors) {
        Profile ground = site.ground();
        Setting setting = site.setting().at(depth);
        double half = halfExcess(site.base());
        double width = site.base().isStrip() ? area : Math.sqrt(area + half * half) - half;
        Resistance.Strength strength = Resistance.Strength.mean(ground, depth, depth);
        Resistance resistance = factors.apply(ground.soilAt(depth))
                .map(own -> Resistance.of(ground, setting, width, strength, own))
                .orElseGet(() -> Resistance.of(ground, setting, width, strength));
        return new WeakLevel(ground.soilAt(depth), setting, spread, relief, ground.overburden(depth), area, resistance);
    }

    private static double halfExcess(Base base) {
        return (base.length() - base.width()) / 2;
    }

    public WeakLevel with(Resistance other) {
        return new WeakLevel(soil, setting, spread, relief, overburden, area, other);
    }

    /** From the ground. */
    public double depth() {
        return setting.depth();
    }

    /** σ_z. */
    public double stress() {
        return spread - relief + overburden;
    }

    /** σ_z/R_z. */
    public double ratio() {
        return stress() / Math.max(resistance.value(), Double.MIN_NORMAL);
    }

    /** Tabulates the levels, and returns the one with the greatest σ_z/R_z. */
    public static Optional<WeakLevel> worst(Worksheet caller, List<WeakLevel> levels) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        if (levels.size() > 1) {
            Table table = sheet.table("table.levels")
                    .column("soil")
                    .symbol("d + z", M)
                    .symbol("σ_zp", KPA)
                    .symbol("σ_zg", KPA)
                    .symbol("σ_z", KPA)
                    .symbol("b_z", M)
                    .symbol("R_z", KPA);
            levels.forEach(level -> table.row(
                    level.soil.id(),
                    level.depth(),
                    level.spread,
                    level.overburden,
                    level.stress(),
                    level.resistance.width(),
                    level.resistance.value()));
        }
        Optional<WeakLevel> worst = levels.stream().max(Comparator.comparingDouble(WeakLevel::ratio));
        worst.ifPresentOrElse(
                level -> sheet.say("worstLevel", level.soil.id(), M.of(level.depth())), () -> sheet.say("noLevel"));
        return worst;
    }

    /** Writes out A_z = p·A/σ_zp and the rest of the working after σ_zp, and makes the check {@code weakLayer}. */
    public void check(Worksheet caller, FootingSite site, double pressure) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        sheet.show(
                "conditionalArea",
                area,
                "A_z = p*A/σ_zp",
                M2,
                pressure,
                site.base().area(),
                spread);
        explain(sheet, site.base());
        sheet.check("weakLayer", "σ_z ≤ R_z", stress(), resistance.value(), KPA);
    }

    /** Writes out b_z, R_z and σ_z, after the caller has shown σ_zp and A_z. */
    public void explain(Worksheet caller, Base base) {
        Worksheet sheet = caller.using(ShallowPackage.class);
        if (base.isStrip()) {
            sheet.show("conditionalWidth", resistance.width(), "b_z = A_z/1", M, area);
        } else {
            sheet.show(
                    "conditionalWidth",
                    resistance.width(),
                    "b_z = sqrt(A_z + ((l - b)/2)^2) - (l - b)/2",
                    M,
                    area,
                    base.length(),
                    base.width());
        }
        Working.resistance(sheet, resistance, setting);
        if (relief > 0) {
            sheet.show("stress", stress(), "σ_z = σ_zp - σ_zγ + σ_zg", KPA, spread, relief, overburden);
        } else {
            sheet.show("stress", stress(), "σ_z = σ_zp + σ_zg", KPA, spread, overburden);
        }
    }
}
