package org.osnova.method.soilpiles.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Cavity;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.soilpiles.PlasticZone;
import org.osnova.method.soilpiles.SoilpilesPackage;

/** The zone that yields around a punched hole, taken as an expanding cylinder. */
@Component
public final class PlasticZoneSolver implements Solver<PlasticZone> {
    @Override
    public void solve(PlasticZone analysis, Context context, Worksheet sheet) {
        Profile ground = context.ground();
        double depth = analysis.getDepth();
        double diameter = analysis.getDiameter();
        double push = Objects.requireNonNullElse(analysis.getExpansion(), diameter / 2);
        if (Compare.atLeast(depth, ground.end())) {
            throw sheet.refuse(
                    analysis,
                    SoilpilesPackage.Literals.PLASTIC_ZONE__DEPTH,
                    "belowEnd",
                    M.of(depth),
                    M.of(ground.end()));
        }
        if (Compare.above(push, diameter / 2)) {
            throw sheet.refuse(
                    analysis, SoilpilesPackage.Literals.PLASTIC_ZONE__EXPANSION, "pushTooFar", M.of(diameter / 2));
        }
        Material soil = ground.soilAt(depth);
        if (soil.frictionAngle() <= 0) {
            throw sheet.refuse(soil, Property.FRICTION_ANGLE, "noFriction");
        }
        sheet.section("section.cavity", Loess.textbook(sheet, "1.9"), soil.id());
        Cavity cavity = new Cavity(soil.frictionAngle(), soil.cohesion());
        double ratio = soil.get(Property.POISSON_RATIO);
        double rest = sheet.value("restPressure", Cavity.restPressure(sheet, ratio, ground.overburden(depth)));
        double yielding = sheet.value("yieldPressure", cavity.yieldPressure(sheet, rest));
        double strength = sheet.calc("yieldTerm", "Y = 2*p_p*(1 - ν^2) - p_0*(2 - ν)", KPA, yielding, ratio, rest);
        double index = strength > 0
                ? sheet.calc(
                        "rigidity", "I = 2*E*u*(D - u)/(D^2*Y)", NONE, 1000 * soil.modulus(), push, diameter, strength)
                : 0;
        if (Compare.atMost(index, 1)) {
            throw sheet.refuse(analysis, SoilpilesPackage.Literals.PLASTIC_ZONE__EXPANSION, "noPlasticZone");
        }
        double exponent = sheet.show("exponent", cavity.exponent(), "n = sin(φ°)/(1 + sin(φ°))", NONE, cavity.angle());
        sheet.value(
                "expansionPressure",
                sheet.calc(
                        "expansionPressure",
                        "p = I^n*(p_p + c*cot(φ°)) - c*cot(φ°)",
                        KPA,
                        index,
                        exponent,
                        yielding,
                        cavity.cohesion(),
                        cavity.angle()));
        double zone = sheet.value("zoneDiameter", sheet.calc("zoneDiameter", "D_z = D*sqrt(I)", M, diameter, index));
        sheet.value("maxSpacing", sheet.calc("maxSpacing", "l_max = 0.866*D_z", M, zone));
        sheet.warn("yieldsOnly");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.cavity");
    }
}
