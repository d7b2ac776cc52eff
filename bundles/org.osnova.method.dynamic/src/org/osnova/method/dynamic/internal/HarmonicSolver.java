package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.Harmonic;
import org.osnova.method.dynamic.Machine;
import org.osnova.text.Unit;

/** The natural frequencies and the amplitudes of a block under periodic forces. */
@Component
public final class HarmonicSolver implements Solver<Harmonic> {
    /** A natural frequency this near the working speed, as a share of itself, may turn out to be at it. */
    private static final double BAND = 0.25;

    private static final Unit HERTZ = new Unit("Hz");

    /** One stiffness of the ground at one angular frequency. */
    private record Trial(Oscillator oscillator, double omega) {}

    @Override
    public void solve(Harmonic analysis, Context context, Worksheet sheet) {
        if (analysis.getMachine() == Machine.HAMMER || analysis.getMachine() == Machine.MOULDING) {
            throw sheet.refuse(analysis, Literals.HARMONIC__MACHINE, "notPeriodic");
        }
        if (analysis.getVerticalForce() + analysis.getHorizontalForce() + analysis.getMoment() + analysis.getTorque()
                == 0) {
            throw sheet.refuse(analysis, Literals.HARMONIC__VERTICAL_FORCE, "noForce");
        }
        FootingSite site = context.footing();
        Zone.admitLoads(sheet, site, analysis.getMachineMass());
        RigidBody body = RigidBody.of(sheet, analysis, MachineBlock.of(sheet, analysis, site));
        ElasticBase base = ElasticBase.of(sheet, analysis, site, analysis.getMachine(), body.mass());
        double damping = ElasticBase.damping(
                sheet, analysis, () -> sheet.calc("damping", "ξ = 2/sqrt(p)", NONE, base.pressure()));
        Oscillator nominal = Oscillator.of(sheet, body, base.compression(), damping);
        frequencies(nominal, sheet);

        sheet.section("section.amplitudes", Zone.textbook(sheet));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.harmonic");
        double omega = sheet.calc("workingFrequency", "ω = π*n/30", new Unit("1/s"), analysis.getSpeed());
        sheet.say("motionRule");
        sheet.value("verticalAmplitude", nominal.verticalAmplitude(sheet, omega));
        sheet.value("horizontalAmplitude", nominal.horizontalAmplitude(sheet, omega));

        sheet.section("section.worst", Clause.OWN);
        sheet.say("worstRule");
        check(analysis, trials(nominal, base, omega, sheet), sheet);
        sheet.figure("figure.speeds", () -> MachineFigures.speeds(sheet, nominal, verticalLimit(analysis)));
    }

    private static double verticalLimit(Harmonic analysis) {
        return Objects.requireNonNullElse(analysis.getVerticalAmplitudeLimit(), analysis.getAmplitudeLimit());
    }

    private static void frequencies(Oscillator nominal, Worksheet sheet) {
        double[] hertz = Arrays.stream(nominal.frequencies())
                .map(lambda -> lambda / (2 * Math.PI))
                .toArray();
        sheet.value(
                "verticalFrequency",
                sheet.show(
                        "verticalFrequency",
                        hertz[0],
                        "f_z = sqrt(K_z/m)/(2*π)",
                        HERTZ,
                        nominal.vertical(),
                        nominal.body().mass()));
        sheet.value(
                "torsionFrequency",
                sheet.show(
                        "torsionFrequency",
                        hertz[1],
                        "f_ψ = sqrt(K_ψ/θ_ψ)/(2*π)",
                        HERTZ,
                        nominal.torsion(),
                        nominal.body().torsion()));
        sheet.say("rockingRule");
        sheet.value(
                "rockingFrequencies",
                List.of(
                        sheet.given("lowerRocking", "f_1", hertz[2], HERTZ),
                        sheet.given("upperRocking", "f_2", hertz[3], HERTZ)));
    }

    /** The frequencies are no surer than the soil, so each stiffness is also run at its resonances near the working speed. */
    private static List<Trial> trials(Oscillator nominal, ElasticBase base, double omega, Worksheet sheet) {
        DoubleFunction<Oscillator> on =
                compression -> Oscillator.of(sheet.scratch(), nominal.body(), compression, nominal.damping());
        boolean uncertain = Compare.above(base.greatest(), 2 * base.least());
        if (uncertain) {
            sheet.note("advice.testStiffness");
        }
        double[] stiffest = on.apply(base.greatest()).frequencies();
        List<Trial> trials = new ArrayList<>();
        for (double compression : DoubleStream.of(base.compression(), base.least(), base.greatest())
                .distinct()
                .toArray()) {
            Oscillator oscillator = on.apply(compression);
            trials.add(new Trial(oscillator, omega));
            double[] natural = oscillator.frequencies();
            for (int i = 0; i < natural.length; i++) {
                boolean near = Compare.atMost(Math.abs(natural[i] - omega), BAND * natural[i]);
                if (near) {
                    sheet.warn("nearResonance", HERTZ.of(natural[i] / (2 * Math.PI)), KN_PER_M3.of(compression));
                }
                if (near || uncertain && compression == base.least() && natural[i] < omega && stiffest[i] > omega) {
                    trials.add(new Trial(oscillator, natural[i]));
                }
            }
        }
        return trials;
    }

    private static void check(Harmonic analysis, List<Trial> trials, Worksheet sheet) {
        Table table = sheet.table("trials")
                .symbol("C_z", KN_PER_M3)
                .symbol("ω", new Unit("1/s"))
                .symbol("a_v", MM)
                .symbol("a_h", MM);
        double vertical = 0;
        double horizontal = 0;
        for (Trial trial : trials) {
            double up = trial.oscillator.verticalAmplitude(sheet.scratch(), trial.omega);
            double across = trial.oscillator.horizontalAmplitude(sheet.scratch(), trial.omega);
            table.row(trial.oscillator.compression(), trial.omega, up, across);
            vertical = Math.max(vertical, up);
            horizontal = Math.max(horizontal, across);
        }
        sheet.check(
                "verticalAmplitude",
                "a_v ≤ a_u",
                sheet.value("worstVerticalAmplitude", vertical),
                verticalLimit(analysis),
                MM);
        sheet.check(
                "horizontalAmplitude",
                "a_h ≤ a_u",
                sheet.value("worstHorizontalAmplitude", horizontal),
                analysis.getAmplitudeLimit(),
                MM);
    }
}
