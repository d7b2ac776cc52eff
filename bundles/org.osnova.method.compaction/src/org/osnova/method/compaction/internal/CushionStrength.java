package org.osnova.method.compaction.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Cavity;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.compaction.CushionInputs;
import org.osnova.model.Basement;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.text.Text;
import org.osnova.text.formula.Formula;

/**
 * A cushion's strength under the ultimate loads: crushing after Lapshin, and a sliding prism after Dalmatov.
 *
 * @param width b_s, of the cushion's bottom
 */
record CushionStrength(CompactedLayer layer, CushionInputs inputs, double thickness, double width) {
    void check(Worksheet sheet, Profile wet) {
        FootingSite site = layer.site();
        if (!site.base().isStrip()) {
            double limit = sheet.value("crushingLoad", crushingLoad(sheet, wet));
            Load worst = worst(sheet, Load::getVertical);
            double allowed = sheet.calc("allowedLoad", "F = k_e*F_u/1.3", KN, eccentricity(sheet, worst), limit);
            advise(sheet, sheet.check("crushing", "N ≤ F", worst.getVertical(), allowed, KN));
            if (site.basement().isPresent()) {
                sheet.warn("basementCrushing");
            }
        }
        boolean checked = inputs.isPrismCheck()
                || site.ground().between(site.depth(), site.depth() + thickness).stream()
                        .map(Stratum::soil)
                        .anyMatch(CushionStrength::isFluid);
        double limit = sheet.value("prismPressure", prismPressure(sheet, checked));
        if (checked) {
            Load worst = worst(sheet, site::pressure);
            double allowed = sheet.calc(
                    "allowedPressure",
                    "p_a = k_e*p_lim/γ_g",
                    KPA,
                    eccentricity(sheet, worst),
                    limit,
                    inputs.getPrismFactor());
            advise(sheet, sheet.check("prism", "p_u ≤ p_a", site.pressure(worst), allowed, KPA));
        } else if (site.base().isStrip()) {
            sheet.warn("strengthUnchecked");
        }
    }

    private static void advise(Worksheet sheet, boolean holds) {
        if (!holds) {
            sheet.note("adviseWider");
        }
    }

    private static boolean isFluid(Material soil) {
        return soil.type() == SoilType.MUD
                || soil.type() == SoilType.PEAT
                || soil.type().isClayey()
                        && Compare.above(soil.find(Property.LIQUIDITY_INDEX).orElse(0), 0.75);
    }

    /** The ultimate load whose demand is greatest against its k_e; it is refused if any pulls the footing out. */
    private Load worst(Worksheet sheet, ToDoubleFunction<Load> demand) {
        layer.site().meanPressure(LoadKind.ULTIMATE);
        return Collections.max(
                layer.site().loads(LoadKind.ULTIMATE),
                Comparator.comparingDouble(
                        load -> demand.applyAsDouble(load) / Math.max(eccentricity(sheet.scratch(), load), 1e-12)));
    }

    /** k_e. */
    private double eccentricity(Worksheet sheet, Load load) {
        FootingSite site = layer.site();
        Base base = site.base();
        double force = site.pressure(load) * base.area();
        double across = Math.abs(site.momentWidth(load)) / force;
        Text name = sheet.text("eccentricity", Objects.toString(load.getId(), ""));
        Clause before = sheet.clause();
        sheet.cite(Clause.OWN);
        double factor = base.isStrip()
                ? sheet.calc(name, "k_e = max(1 - 2*e_b/b, 0)", NONE, across, base.width())
                : sheet.calc(
                        name,
                        "k_e = max(1 - 2*e_b/b, 0)*max(1 - 2*e_l/l, 0)",
                        NONE,
                        across,
                        base.width(),
                        Math.abs(site.momentLength(load)) / force,
                        base.length());
        sheet.cite(before);
        return factor;
    }

    private double crushingLoad(Worksheet sheet, Profile wet) {
        sheet.section("section.crushing", Loess.textbook(sheet, "1.6"));
        Material soil = layer.soil().material();
        Cavity cavity = Cavity.ultimate(soil);
        double ratio = sheet.given("poissonRatio", "ν", cavity.poissonRatio(soil), NONE);
        double yielding = cavity.yieldPressure(
                sheet,
                Cavity.restPressure(sheet, ratio, wet.overburden(layer.site().depth() + thickness / 2)));
        sheet.say("cavityFactors", KPA.of(cavity.attraction()), cavity.exponent(), cavity.factorA(), cavity.factorB());
        sheet.restsOn(Trust.UNCHECKED, "basis.crushing");
        return sheet.calc(
                "crushingLoad",
                "F_u = b^2/A′*((p_p + H)*(b_s/b)^(2*ξ) - H + B′*c)",
                KN,
                layer.site().base().width(),
                cavity.factorA(),
                yielding,
                cavity.attraction(),
                width,
                cavity.exponent(),
                cavity.factorB(),
                cavity.cohesion());
    }

    private double prismPressure(Worksheet sheet, boolean checked) {
        sheet.section("section.prism", Loess.textbook(sheet, "1.6"));
        FootingSite site = layer.site();
        Material soil = layer.soil().material();
        double base = site.base().width();
        double angle = soil.frictionAngleUltimate();
        double ledge = sheet.calc("ledge", "e = (b_s - b)/2", M, width, base);
        double cover = site.depth() - site.basement().map(Basement::getDepth).orElse(0.0);
        double outside = sheet.given(
                "outsideWeight", "γ_1", layer.loess().wetted().meanUnitWeight(0, site.depth() + thickness), KN_PER_M3);
        String formula = "p_lim = (γ_1*h*(d′ + h/2)/tan((β - φ_I)°) - γ_1*d′*e - γ_c*(b + e)*h/2)/b";
        Formula pressure = Formula.of(formula);
        double slope = DoubleStream.iterate(angle + 1, trial -> Compare.atMost(trial, 85), trial -> trial + 0.1)
                .boxed()
                .min(Comparator.comparingDouble(trial -> pressure.evaluate(
                        outside,
                        (base + ledge) * Math.tan(Math.toRadians(trial)),
                        cover,
                        trial,
                        angle,
                        ledge,
                        soil.unitWeight(),
                        base)))
                .orElseThrow();
        sheet.given("criticalSlope", "β", slope, DEGREE);
        double height = sheet.calc("prismHeight", "h = (b + e)*tan(β°)", M, base, ledge, slope);
        if (checked && Compare.above(height, thickness)) {
            sheet.warn("deepPrism", M.of(height));
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.prism");
        return sheet.calc(
                "prismPressure", formula, KPA, outside, height, cover, slope, angle, ledge, soil.unitWeight(), base);
    }
}
