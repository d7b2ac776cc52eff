package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.MM;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.dynamic.Harmonic;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The body on the springs of one C_z, in kN/m and kN·m/rad, with the vertical damping ξ_z. */
record Oscillator(
        RigidBody body,
        double compression,
        double damping,
        double vertical,
        double sliding,
        double rocking,
        double torsion) {
    /**
     * The steady motion at one angular frequency, in m and rad.
     *
     * @param sway |x + φ·H|
     */
    record Motion(double heave, double tilt, double sway, double twist) {}

    static Oscillator of(Worksheet sheet, RigidBody body, double compression, double damping) {
        Base base = body.block().site().base();
        Unit rotational = new Unit("kN·m/rad");
        double vertical = sheet.calc("verticalStiffness", "K_z = C_z*A", KN_PER_M, compression, base.area());
        double sliding = sheet.calc("slidingStiffness", "K_x = 0.7*K_z", KN_PER_M, vertical);
        double rocking = sheet.calc(
                "rockingStiffness",
                "K_φ = 2*K_z*s^2/12 - m*g*h",
                rotational,
                vertical,
                body.side(),
                body.mass(),
                Zone.GRAVITY,
                body.centre());
        if (Compare.atMost(rocking, 0)) {
            throw sheet.refuse(body.block().site().foundation(), ModelPackage.Literals.FOUNDATION__HEIGHT, "topples");
        }
        return new Oscillator(
                body,
                compression,
                damping,
                vertical,
                sliding,
                rocking,
                sheet.calc(
                        "torsionStiffness",
                        "K_ψ = K_z*(b^2 + l^2)/12",
                        rotational,
                        vertical,
                        base.width(),
                        base.length()));
    }

    /** The natural λ in 1/s: vertical, torsion, and the two of sliding with rocking, rising. */
    double[] frequencies() {
        double quartic = body.mass() * (body.rocking() - body.mass() * body.centre() * body.centre());
        double quadratic = sliding * body.rocking() + rocking * body.mass();
        double sum = quadratic + Math.sqrt(Math.max(quadratic * quadratic - 4 * quartic * sliding * rocking, 0));
        return DoubleStream.of(
                        vertical / body.mass(),
                        torsion / body.torsion(),
                        2 * sliding * rocking / sum,
                        sum / (2 * quartic))
                .map(Math::sqrt)
                .toArray();
    }

    Motion motion(double omega) {
        Harmonic analysis = body.analysis();
        double height = body.block().site().height();
        double force = analysis.getHorizontalForce();
        double moment =
                force * (height + Objects.requireNonNullElse(analysis.getForceHeight(), analysis.getMachineHeight()))
                        + analysis.getMoment();
        double coupling = body.mass() * body.centre() * omega * omega;
        Complex slide = dynamicStiffness(sliding, body.mass(), 0.6, omega);
        Complex rock = dynamicStiffness(rocking, body.rocking(), 0.5, omega);
        Complex determinant = slide.multiply(rock).subtract(coupling * coupling);
        Complex shift = rock.multiply(force).add(coupling * moment).divide(determinant);
        Complex tilt = slide.multiply(moment).add(coupling * force).divide(determinant);
        return new Motion(
                analysis.getVerticalForce()
                        / dynamicStiffness(vertical, body.mass(), 1, omega).norm(),
                tilt.norm(),
                shift.add(tilt.multiply(height)).norm(),
                analysis.getTorque()
                        / dynamicStiffness(torsion, body.torsion(), 0.3, omega).norm());
    }

    /** D, with this share of ξ_z. */
    private Complex dynamicStiffness(double stiffness, double inertia, double share, double omega) {
        return new Complex(
                stiffness - inertia * omega * omega, 2 * share * damping * omega * Math.sqrt(stiffness * inertia));
    }

    /** At the top, in mm. */
    double verticalAmplitude(Worksheet sheet, double omega) {
        Motion motion = motion(omega);
        return sheet.calc(
                "verticalAmplitude", "a_v = 1000*(z_0 + φ*s_u/2)", MM, motion.heave, motion.tilt, body.upperSide());
    }

    /** At the top, in mm. */
    double horizontalAmplitude(Worksheet sheet, double omega) {
        Motion motion = motion(omega);
        return sheet.calc(
                "horizontalAmplitude",
                "a_h = 1000*(x_H + ψ*sqrt(b_u^2 + l_u^2)/2)",
                MM,
                motion.sway,
                motion.twist,
                body.block().upperWidth(),
                body.block().upperLength());
    }
}
