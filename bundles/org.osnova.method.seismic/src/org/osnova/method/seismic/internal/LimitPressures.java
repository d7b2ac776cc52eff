package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.method.seismic.Plane;
import org.osnova.model.Load;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The bearing capacity of a footing in one plane under one load (SP 22.13330, 6.13). Lengths are in m, forces in kN. */
record LimitPressures(
        Load load,
        Plane plane,
        double width,
        double force,
        double eccentricity,
        double contact,
        double near,
        double far,
        double limitEccentricity,
        double edge,
        double ultimate) {
    /**
     * What the planes and the loads share.
     *
     * @param base a rectangle or a strip
     * @param surcharge q in kPa
     */
    record Common(
            FootingSite site, Base base, double surcharge, double f1, double f2, double f3, double acceleration) {}

    static LimitPressures of(Worksheet sheet, Common common, Load load, Plane plane) {
        FootingSite site = common.site;
        boolean across = plane == Plane.WIDTH;
        double b = across ? common.base.width() : common.base.length();
        double l = across ? common.base.length() : common.base.width();
        double force = sheet.calc(
                "totalForce",
                "N = N_0 + γ_mt*d*b*l",
                forceUnit(common.base),
                load.getVertical(),
                site.fillUnitWeight(),
                site.depth(),
                b,
                l);
        if (Compare.atMost(force, 0)) {
            throw sheet.refuse(load, ModelPackage.Literals.LOAD__VERTICAL, "uplifted");
        }
        double e = sheet.calc(
                "eccentricity",
                "e = abs(M + T*h)/N",
                M,
                across ? load.getMomentWidth() : load.getMomentLength(),
                across ? load.getShearWidth() : load.getShearLength(),
                site.height(),
                force);
        if (Compare.atLeast(e, b / 2)) {
            throw sheet.refuse(
                    load,
                    across ? ModelPackage.Literals.LOAD__MOMENT_WIDTH : ModelPackage.Literals.LOAD__MOMENT_LENGTH,
                    "overturned",
                    M.of(e),
                    M.of(b / 2));
        }
        double contact = sheet.calc("contactWidth", "b_c = min(b, 1.5*(b - 2*e))", M, b, e);
        double ratio = sideRatio(sheet, common.base, contact, l);
        double near = nearPressure(sheet, common, ratio);
        double weight = sheet.given(
                "weightBelow", "γ_I", site.ground().meanUnitWeight(site.depth(), site.depth() + b), KN_PER_M3);
        double far = sheet.calc(
                "limitPressureFar",
                "p_b = max(p_0 + (1 - 0.25*r)*γ_I*b_c*(F_2 - A*F_3), 0)",
                KPA,
                near,
                ratio,
                weight,
                contact,
                common.f2,
                common.acceleration,
                common.f3);
        if (Compare.atMost(near + far, 0)) {
            throw sheet.refuse(site.soil(), Property.COHESION_ULTIMATE, "noLimitPressure");
        }
        double limit = sheet.calc("limitEccentricity", "e_u = b_c*(p_b - p_0)/(6*(p_b + p_0))", M, contact, far, near);
        return new LimitPressures(load, plane, b, force, e, contact, near, far, limit, 0, 0)
                .completed(sheet, l, forceUnit(common.base));
    }

    private static double nearPressure(Worksheet sheet, Common common, double ratio) {
        Material soil = common.site.soil();
        double forSurcharge = sheet.calc("shapeSurcharge", "ξ_q = 1 + 1.5*r", NONE, ratio);
        double forCohesion = sheet.calc("shapeCohesion", "ξ_c = 1 + 0.3*r", NONE, ratio);
        return sheet.calc(
                "limitPressureNear",
                "p_0 = ξ_q*F_1*q + ξ_c*(F_1 - 1)*c_I/tan(φ_I°)",
                KPA,
                forSurcharge,
                common.f1,
                common.surcharge,
                forCohesion,
                soil.cohesionUltimate(),
                soil.frictionAngleUltimate());
    }

    private static double sideRatio(Worksheet sheet, Base base, double contact, double length) {
        return base.isStrip() || Compare.below(contact / length, 0.2)
                ? sheet.given("sideRatio", "r", 0, NONE)
                : sheet.calc("sideRatio", "r = min(b_c/l, 1)", NONE, contact, length);
    }

    /** With p_max and N_u, which follow from the rest. */
    private LimitPressures completed(Worksheet sheet, double length, Unit unit) {
        double pressure;
        double capacity;
        if (lifts()) {
            pressure = sheet.calc("edgePressure", "p_max = 2*N/(b_c*l)", KPA, force, contact, length);
            capacity = sheet.calc("ultimateLoad", "N_u = b_c*l*p_b/2", unit, contact, length, far);
        } else {
            pressure =
                    sheet.calc("edgePressure", "p_max = N*(1 + 6*e/b)/(b*l)", KPA, force, eccentricity, width, length);
            capacity = Compare.atMost(eccentricity, limitEccentricity)
                    ? sheet.calc("ultimateLoad", "N_u = b*l*(p_0 + p_b)/2", unit, width, length, near, far)
                    : sheet.calc("ultimateLoad", "N_u = b*l*p_b/(1 + 6*e/b)", unit, width, length, far, eccentricity);
        }
        return new LimitPressures(
                load, plane, width, force, eccentricity, contact, near, far, limitEccentricity, pressure, capacity);
    }

    static Unit forceUnit(Base base) {
        return base.isStrip() ? KN_PER_M : KN;
    }

    boolean lifts() {
        return Compare.above(eccentricity, width / 6);
    }

    String loadId() {
        return Objects.toString(load.getId(), "");
    }
}
