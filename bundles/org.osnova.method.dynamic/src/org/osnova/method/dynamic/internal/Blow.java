package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.TONNE;

import java.util.Objects;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.BlowInputs;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.text.Unit;

/**
 * A hammer's blow.
 *
 * @param speed v in m/s
 * @param machineMass m_M in t, without the ram
 */
record Blow(BlowInputs inputs, double speed, double machineMass) {
    private static final double OAK_MODULUS = 500;
    private static final double OAK_STRENGTH = 3600;

    /** Checks the pad under the anvil, and the foundation's own loads. */
    static Blow of(Worksheet sheet, BlowInputs inputs, Site site) {
        sheet.section("section.blow", Zone.textbook(sheet));
        if ((inputs.getRamSpeed() == null) == (inputs.getBlowEnergy() == null)) {
            throw sheet.refuse(inputs, Literals.BLOW_INPUTS__RAM_SPEED, "speedOrEnergy");
        }
        if (inputs.getPadModulus() != null && inputs.getPadStrength() == null) {
            throw sheet.refuse(inputs, Literals.BLOW_INPUTS__PAD_STRENGTH, "strengthWithModulus");
        }
        double speed = sheet.value(
                "ramSpeed",
                inputs.getRamSpeed() == null
                        ? sheet.calc(
                                "ramSpeed",
                                "v = sqrt(2*E_sh/m_0)",
                                new Unit("m/s"),
                                inputs.getBlowEnergy(),
                                inputs.getRamMass())
                        : sheet.given("ramSpeed", "v", inputs.getRamSpeed(), new Unit("m/s")));
        sheet.restsOn(Trust.RECALLED, "basis.pad");
        double struck = sheet.given(
                "struckMass",
                "m_1",
                inputs.getAnvilMass() + (inputs.isFrameOnAnvil() ? inputs.getFrameMass() : 0),
                TONNE);
        double stress = sheet.value(
                "padStress",
                sheet.calc(
                        "padStress",
                        "σ = 1.6*m_0*v*sqrt(E_w/(m_1*A_1*t))",
                        KPA,
                        inputs.getRamMass(),
                        speed,
                        1000 * Objects.requireNonNullElse(inputs.getPadModulus(), OAK_MODULUS),
                        struck,
                        inputs.getAnvilArea(),
                        inputs.getPadThickness()));
        sheet.check(
                "padStress", "σ ≤ σ_u", stress, Objects.requireNonNullElse(inputs.getPadStrength(), OAK_STRENGTH), KPA);
        double pad = inputs.getPadMass() == null
                ? sheet.calc("padMass", "m_w = 0.85*A_1*t", TONNE, inputs.getAnvilArea(), inputs.getPadThickness())
                : inputs.getPadMass();
        double mass = sheet.calc(
                "machineMass", "m_M = m_h + m_an + m_w", TONNE, inputs.getFrameMass(), inputs.getAnvilMass(), pad);
        Zone.admitLoads(sheet, site, mass);
        return new Blow(inputs, speed, mass);
    }

    /** a_u in mm. */
    double limit(Worksheet sheet, Zone zone) {
        Double given = inputs.getAmplitudeLimit();
        boolean sensitive = given == null
                && (Zone.isFineSand(zone.soil()) || zone.layers().stream().anyMatch(zone::isSaturatedSand));
        if (sensitive) {
            sheet.restsOn(Trust.RECALLED, "basis.sandLimit");
        }
        return sheet.value(
                "amplitudeLimit",
                sheet.given("amplitudeLimit", "a_u", given != null ? given : sensitive ? 0.8 : 1.2, MM));
    }

    /** Checks the amplitude of a mass on a spring, and returns it in mm. */
    double shake(Worksheet sheet, double mass, double stiffness, double damping, double limit) {
        sheet.value("mass", mass);
        sheet.value("stiffness", stiffness);
        double frequency = sheet.value(
                "angularFrequency", sheet.calc("angularFrequency", "λ = sqrt(K/m)", new Unit("1/s"), stiffness, mass));
        double amplitude = sheet.value(
                "amplitude",
                sheet.calc(
                        "amplitude",
                        "a = 1000*(1 + ε)*m_0*v/((1 + 1.67*ξ)*λ*m)",
                        MM,
                        inputs.getRestitution(),
                        inputs.getRamMass(),
                        speed,
                        damping,
                        frequency,
                        mass));
        sheet.check("amplitude", "a ≤ a_u", amplitude, limit, MM);
        sheet.figure("figure.decay", () -> MachineFigures.decay(sheet, amplitude, frequency, damping, limit));
        return amplitude;
    }
}
