package com.example.sample.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;

import com.example.sample.Pullout;
import com.example.sample.SamplePackage;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Trust;
import org.osnova.text.Text;

/** A round plate buried in the ground, held down by the weight of the soil straight above it. */
@Component
public final class PulloutSolver implements Solver<Pullout> {

    @Override
    public void solve(Pullout plate, Context context, Worksheet sheet) {
        Profile ground = context.ground();
        double depth = plate.getDepth();
        if (depth >= ground.end()) {
            throw sheet.refuse(plate, SamplePackage.Literals.PULLOUT__DEPTH, "tooDeep", M.of(ground.end()));
        }
        sheet.section("holding", Clause.MECHANICS);
        double weight = sheet.given("meanWeight", "γ", ground.meanUnitWeight(0, depth), KN_PER_M3);
        double capacity = sheet.calc("capacity", "F = γ*d*(π*D^2)/4", KN, weight, depth, plate.getDiameter());
        double allowed = sheet.calc("allowed", "P = F/γ_k", KN, capacity, plate.getSafetyFactor());
        sheet.value("capacity", capacity);
        sheet.check("pullout", "N ≤ P", plate.getForce(), allowed, KN);
        sheet.restsOn(Trust.NOT_COVERED, "noFriction");
        sheet.figure("section", () -> section(plate, ground));
    }

    private static Figure section(Pullout plate, Profile ground) {
        double depth = plate.getDepth();
        GroundSection section = new GroundSection(ground, depth + 1, plate.getDiameter());
        section.block(0, plate.getDiameter(), depth - 0.15, depth)
                .overlay()
                .line(Pen.OUTLINE, 0, 0.15 - depth, 0, 0.3)
                .force(0, 0.6, 90, Text.equation("N", plate.getForce(), KN));
        return section.figure();
    }
}
