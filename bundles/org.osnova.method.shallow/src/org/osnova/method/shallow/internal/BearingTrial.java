package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Bearing;
import org.osnova.method.shallow.ShallowPackage;
import org.osnova.method.shallow.StrengthInputs;
import org.osnova.method.shallow.api.ReducedBase;
import org.osnova.model.Load;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** One way for the ground to fail under one ultimate load (SP 22.13330, 5.7.7, 5.7.11 and 5.7.14). */
record BearingTrial(
        Bearing analysis,
        FootingSite site,
        Load load,
        double weightFactor,
        boolean lengthways,
        Material soil,
        boolean undrained) {

    private static final CodeTable WEIGHT_FACTORS =
            CodeTable.load(ShallowPackage.class, "shallow-ngamma", Trust.CHECKED);
    private static final double[] ANGLES = WEIGHT_FACTORS.distinct("frictionAngle");
    private static final List<Curve> BY_INCLINATION = Arrays.stream(ANGLES)
            .mapToObj(angle -> WEIGHT_FACTORS
                    .where(row -> row.number("frictionAngle") == angle)
                    .curve("inclination", "nGamma"))
            .toList();

    record Outcome(BearingTrial trial, ReducedBase base, double ultimate, double allowable) {
        double ratio() {
            return base.force() / Math.max(allowable, Double.MIN_NORMAL);
        }
    }

    /** γ_c, unless it is given (5.7.2). */
    static double workingFactor(StrengthInputs inputs, Material soil, boolean undrained) {
        if (inputs.getWorkingFactor() != null) {
            return inputs.getWorkingFactor();
        }
        SoilType type = soil.type();
        if (type == SoilType.ROCK) {
            return 0.8;
        }
        if (undrained) {
            return 0.85;
        }
        return type == SoilType.COARSE_FRAGMENT || type.isSand() && type != SoilType.SILTY_SAND ? 1 : 0.9;
    }

    /** The resultant of the shears that the shape takes. */
    static double shear(FootingSite site, Load load) {
        return Math.hypot(site.base().isStrip() ? 0 : load.getShearLength(), load.getShearWidth());
    }

    /** H in this trial's direction. */
    double horizontal() {
        return (lengthways ? load.getShearLength() : load.getShearWidth()) == 0 ? 0 : shear(site, load);
    }

    Text description(Worksheet sheet) {
        return sheet.text(
                soil.type() == SoilType.ROCK ? "trial.rock" : undrained ? "trial.undrained" : "trial.drained",
                soil.id());
    }

    Outcome run(Worksheet sheet) {
        sheet.cite(Clause.SP22.at("5.7.7"));
        ReducedBase base = ReducedBase.of(sheet, site, load, weightFactor);
        double pressure;
        if (soil.type() == SoilType.ROCK) {
            pressure = sheet.given(
                    "rockStrength",
                    "p_u = R_c",
                    Inputs.number(analysis, ShallowPackage.Literals.BEARING__ROCK_STRENGTH),
                    KPA);
        } else {
            sheet.cite(Clause.SP22.at(undrained ? "5.7.14" : "5.7.11"));
            double side = lengthways ? base.length() : base.width();
            double ratio = site.base().isStrip()
                    ? Double.POSITIVE_INFINITY
                    : sheet.calc("reducedRatio", "η = max(L/B, 1)", NONE, base.area() / side, side);
            double above = site.ground().meanUnitWeight(0, site.depth());
            double surcharge = sheet.calc(
                    "sideLoad", "q = γ′_I*d_1", KPA, above, site.setting().reducedDepth(above));
            pressure = undrained
                    ? undrained(sheet, base, ratio, surcharge)
                    : drained(sheet, base.force(), side, ratio, surcharge);
        }
        Unit unit = Footings.force(site);
        double ultimate = sheet.calc("ultimateLoad", "N_u = b′*l′*p_u", unit, base.width(), base.length(), pressure);
        sheet.cite(Clause.SP22.at("5.7.2"));
        return new Outcome(
                this,
                base,
                ultimate,
                sheet.calc(
                        "allowableLoad",
                        "F_u = γ_c*N_u/γ_n",
                        unit,
                        workingFactor(analysis, soil, undrained),
                        ultimate,
                        analysis.getImportanceFactor()));
    }

    private double undrained(Worksheet sheet, ReducedBase base, double ratio, double surcharge) {
        double strength = analysis.getUndrainedStrength();
        if (Compare.above(horizontal(), base.area() * strength)) {
            throw sheet.refuse(
                    load, shearField(), "slidesUndrained", Footings.force(site).of(base.area() * strength));
        }
        double angle = sheet.calc(
                "shearAngle",
                "β = asin(min(H/(b′*l′*c_u), 1))",
                new Unit("rad"),
                horizontal(),
                base.width(),
                base.length(),
                strength);
        double shape = Compare.atMost(ratio, 3) && shear(site, load) == 0
                ? sheet.calc("shapeFactor", "ξ = 1 + 0.11/η", NONE, ratio)
                : 1;
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.undrained");
        return sheet.calc(
                "ultimatePressure", "p_u = q + (1 + π - β + cos(β))*c_u*ξ", KPA, surcharge, angle, strength, shape);
    }

    private double drained(Worksheet sheet, double force, double side, double ratio, double surcharge) {
        double angle = sheet.given("frictionAngleUltimate", "φ_I", soil.frictionAngleUltimate(), DEGREE);
        if (Compare.above(angle, 45)) {
            throw sheet.refuse(soil, Property.FRICTION_ANGLE_ULTIMATE, "steepFriction", DEGREE.of(angle));
        }
        double sine = Math.sin(Math.toRadians(angle));
        if (horizontal() > 0 && Compare.atLeast(horizontal() / force, sine)) {
            throw sheet.refuse(load, shearField(), "slidesDrained", horizontal() / force, sine, soil.id());
        }
        double inclination = sheet.calc("inclination", "δ = atan(H/F)*180/π", DEGREE, horizontal(), force);
        sheet.restsOn(WEIGHT_FACTORS);
        double ofWeight = sheet.given(
                "bearingGamma",
                "N_γ",
                Curve.through(ANGLES, i -> BY_INCLINATION.get(i).at(inclination))
                        .at(angle),
                NONE);
        double ofSurcharge = 1;
        double ofCohesion = 5.14;
        if (Compare.above(angle, 0)) {
            double turn = inclination == 0
                    ? 0
                    : sheet.calc(
                            "wedgeAngle", "t = δ*π/180 + asin(sin(δ°)/sin(φ_I°))", new Unit("rad"), inclination, angle);
            ofSurcharge = sheet.calc(
                    "bearingQ",
                    "N_q = (1 + sin(φ_I°)*cos(t))/(1 - sin(φ_I°))*exp((π - t)*tan(φ_I°))",
                    NONE,
                    angle,
                    turn);
            ofCohesion = sheet.calc("bearingC", "N_c = (N_q - 1)*cot(φ_I°)", NONE, ofSurcharge, angle);
        }
        double squareness = Compare.above(ratio, 5) ? 0 : 1 / ratio;
        sheet.say(squareness == 0 ? "noShapeFactors" : "shapeFactors");
        double weight = sheet.given(
                "weightBelow",
                "γ_I",
                site.ground()
                        .meanUnitWeight(site.depth(), site.depth() + site.base().equivalentWidth()),
                KN_PER_M3);
        return sheet.calc(
                "ultimatePressure",
                "p_u = N_γ*ξ_γ*B*γ_I + N_q*ξ_q*q + N_c*ξ_c*c_I",
                KPA,
                ofWeight,
                1 - 0.25 * squareness,
                side,
                weight,
                ofSurcharge,
                1 + 1.5 * squareness,
                surcharge,
                ofCohesion,
                1 + 0.3 * squareness,
                soil.cohesionUltimate());
    }

    private EAttribute shearField() {
        return lengthways ? ModelPackage.Literals.LOAD__SHEAR_LENGTH : ModelPackage.Literals.LOAD__SHEAR_WIDTH;
    }
}
