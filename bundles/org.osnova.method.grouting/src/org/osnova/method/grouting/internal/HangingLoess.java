package org.osnova.method.grouting.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Colour;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Underlying;
import org.osnova.text.Text;

/** A grouted massif on a type II site, where the loess around sinks and hangs on it. */
record HangingLoess(FootingSite site, GroutedGround ground) {
    /** The checks of the massif and of the soil under it. It returns the settlement. */
    double check(Worksheet sheet, LoadedBase loaded) {
        GroutedMassif massif = ground.massif();
        Base foot = site.base().isStrip()
                ? Base.strip(massif.plan().width())
                : Base.rectangle(massif.plan().width(), massif.plan().length());
        double top = site.depth();
        double bottom = massif.bottom();
        Clause source = Loess.textbook(sheet, "1.11");
        sheet.section("section.drag", source);
        sheet.check("depth", "H_sl ≤ d + H", massif.loess().depth(), bottom, M);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.drag");
        double perimeter = foot.isStrip() ? 2 : 2 * (foot.width() + foot.length());
        DoubleUnaryOperator hung = hungLoad(sheet, foot.area(), perimeter);
        DoubleUnaryOperator drag =
                depth -> perimeter / foot.area() * (hung.applyAsDouble(depth) - hung.applyAsDouble(top));
        double dragged = sheet.value(
                "dragStress",
                sheet.calc(
                        "footDrag",
                        "σ_n = u/A_m*(F_H - F_d)",
                        KPA,
                        perimeter,
                        foot.area(),
                        hung.applyAsDouble(bottom),
                        hung.applyAsDouble(top)));

        Profile natural = ground.settling();
        double net = sheet.calc(
                "addedPressure", "p_0 = max(0, p - σ_zg,0)", KPA, loaded.pressure(), natural.overburden(top));
        double spread = sheet.calc(
                "spreadPressure", "q = p_0*A/A_m", KPA, net, site.base().area(), foot.area());
        double integral = natural.integral(
                top,
                bottom,
                (depth, soil) -> (Math.max(net * loaded.base().alpha(depth - top), spread) + drag.applyAsDouble(depth))
                        / soil.modulus());
        double shortening =
                sheet.value("massifCompression", sheet.calc("shortening", "s_0 = β*I", MM, Summation.BETA, integral));
        sheet.cite(Clause.OWN)
                .check(
                        "massifStrength",
                        "q + σ_n ≤ R_m",
                        spread + dragged,
                        ground.columnResistance(sheet, bottom),
                        KPA);

        sheet.section("section.foot", source);
        double stress =
                sheet.calc("footStress", "σ_z = σ_zg + q + σ_n", KPA, natural.overburden(bottom), spread, dragged);
        double below = checkFoot(sheet, loaded, Summation.of(site.edition(), natural, foot, bottom, stress), drag);
        return sheet.cite(source).calc("withShortening", "s = s_0 + s_b", MM, shortening, below);
    }

    /** Checks the soil under the massif, and returns its settlement. */
    private double checkFoot(Worksheet sheet, LoadedBase loaded, Summation foot, DoubleUnaryOperator drag) {
        GroutedMassif massif = ground.massif();
        double top = site.depth();
        double bottom = massif.bottom();
        double stress = foot.pressure();
        Setting deeper = site.setting().at(bottom);
        Underlying.check(
                sheet,
                new Underlying.Roof(
                        massif.thickness(),
                        stress,
                        Working.resistance(
                                sheet,
                                massif.loess()
                                        .resistance(
                                                loaded.wet(),
                                                deeper,
                                                massif.plan().width()),
                                deeper)));
        Settlement below = Deformation.settle(sheet, foot);
        sheet.figure(
                "figure.foot",
                () -> LoessFigures.treated(
                                GroundSection.of(
                                        site, bottom + 1.2 * below.depth().value() + 1),
                                foot.base().width(),
                                top,
                                bottom,
                                sheet.text("section.massif"))
                        .stresses(bottom, below.depth(), foot::stress)
                        .diagram(Side.RIGHT, top, bottom, drag, Text.symbol("σ_n"), KPA, Colour.RED)
                        .figure());
        return below.value();
    }

    /** F(y) in kN/m: the load hung on a metre of perimeter down to a depth. Close massifs share the soil between them, which arches as in a silo. */
    private DoubleUnaryOperator hungLoad(Worksheet sheet, double area, double perimeter) {
        GroutedMassif massif = ground.massif();
        Double cell = ground.inputs().getCellArea();
        if (cell != null && Compare.atMost(cell, area)) {
            sheet.say("noGaps");
            return depth -> 0;
        }
        Profile wet = massif.loess().wetted();
        double bottom = massif.bottom();
        double weight = sheet.calc("meanWeight", "γ = σ_zg/y", KN_PER_M3, wet.overburden(bottom), bottom);
        double cohesion = sheet.given("meanCohesion", "c", wet.mean(0, bottom, Material::cohesion), KPA);
        double friction = sheet.calc(
                "sideFriction",
                "f = tan(φ°)*ν/(1 - ν)",
                NONE,
                wet.mean(0, bottom, Material::frictionAngle),
                site.soil().get(Property.POISSON_RATIO));
        double gap = cell == null ? 0 : sheet.calc("gapRatio", "a_c = u/(A_c - A_m)", NONE, perimeter, cell, area);
        if (cell == null || Compare.above(2 / gap, massif.thickness() / 4)) {
            sheet.say("freeStanding");
            return depth -> friction * weight * depth * depth / 2 + cohesion * depth;
        }
        sheet.say("arching");
        double unheld = Math.max(0, weight / gap - cohesion);
        return depth -> (weight * depth
                        - unheld * (friction == 0 ? gap * depth : -Math.expm1(-gap * friction * depth) / friction))
                / gap;
    }
}
