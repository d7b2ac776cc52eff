package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.TONNE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.method.dynamic.Harmonic;
import org.osnova.method.dynamic.Plane;
import org.osnova.text.Unit;

/**
 * The block and its machine as one body.
 *
 * @param mass m in t
 * @param centre h, the height of its centre of mass
 * @param rocking θ about the base, in t·m²
 * @param torsion θ_ψ in t·m²
 */
record RigidBody(Harmonic analysis, MachineBlock block, double mass, double centre, double rocking, double torsion) {
    static RigidBody of(Worksheet sheet, Harmonic analysis, MachineBlock block) {
        sheet.section("group.block", Clause.MECHANICS);
        sheet.amount("concrete", block.explain(sheet) / analysis.getConcreteDensity(), M3);
        double level = block.site().height() + analysis.getMachineHeight();
        List<MachineBlock.Part> parts = Stream.concat(
                        block.parts(), Stream.of(new MachineBlock.Part(0, 0, level, level, analysis.getMachineMass())))
                .toList();
        ToDoubleFunction<ToDoubleFunction<MachineBlock.Part>> sum = term -> parts.stream()
                .mapToDouble(part -> part.mass() * term.applyAsDouble(part))
                .sum();
        sheet.say("pointMass", TONNE.of(analysis.getMachineMass()), M.of(level));
        Unit inertia = new Unit("t·m²");
        double mass = sheet.value("mass", sheet.given("mass", "m", sum.applyAsDouble(part -> 1), TONNE));
        double centre = sheet.given("centreHeight", "h", sum.applyAsDouble(MachineBlock.Part::centre) / mass, M);
        double rocking = sum.applyAsDouble(part ->
                (square(inPlane(analysis, part.length(), part.width())) + square(part.top() - part.bottom())) / 12
                        + square(part.centre()));
        double torsion = sum.applyAsDouble(part -> (square(part.length()) + square(part.width())) / 12);
        return new RigidBody(
                analysis,
                block,
                mass,
                centre,
                sheet.given("rockingInertia", "θ", rocking, inertia),
                sheet.given("torsionInertia", "θ_ψ", torsion, inertia));
    }

    private static double square(double value) {
        return value * value;
    }

    private static double inPlane(Harmonic analysis, double length, double width) {
        return analysis.getPlane() == Plane.LENGTH ? length : width;
    }

    /** s. */
    double side() {
        return inPlane(
                analysis, block.site().base().length(), block.site().base().width());
    }

    /** s_u. */
    double upperSide() {
        return inPlane(analysis, block.upperLength(), block.upperWidth());
    }
}
