package org.osnova.method.compaction.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Material;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.compaction.CompactionPackage;
import org.osnova.method.compaction.ReinforcedCushion;

/** A sand cushion with a steel mesh just under the footing. */
@Component
public final class ReinforcedCushionSolver implements Solver<ReinforcedCushion> {
    private static final CodeTable REGRESSION =
            CodeTable.load(CompactionPackage.class, "compaction-reinforcement", Trust.UNCHECKED);
    private static final double STEEL_DENSITY = 7.85;

    @Override
    public void solve(ReinforcedCushion analysis, Context context, Worksheet sheet) {
        CompactedLayer layer = CompactedLayer.of(sheet, context.footing(), analysis);
        Material sand = layer.soil().material();
        if (!sand.type().isSand()) {
            throw sheet.refuse(analysis, CompactionPackage.Literals.COMPACTED_INPUTS__COMPACTED, "meshNeedsSand");
        }
        sheet.section("section.mesh", Loess.textbook(sheet, "1.7"));
        sheet.warn("confirmByPlate");
        sheet.restsOn(REGRESSION);
        double resistance = sheet.value(
                "estimatedResistanceFactor",
                sheet.given("estimatedResistanceFactor", "k_s,0", estimate(analysis, "resistance"), NONE));
        double modulus = sheet.value(
                "estimatedModulusFactor",
                sheet.given("estimatedModulusFactor", "k_E,0", estimate(analysis, "modulus"), NONE));
        Double testedResistance = analysis.getResistanceFactor();
        Double testedModulus = analysis.getModulusFactor();
        Base base = layer.site().base();
        CompactedLayer.Gain gain = new CompactedLayer.Gain(
                testedResistance != null
                        ? sheet.given("resistanceFactor", "k_s", testedResistance, NONE)
                        : sheet.calc("resistanceFactor", "k_s = min(k_s,0, 2.2)", NONE, resistance),
                testedModulus != null
                        ? sheet.given("modulusFactor", "k_E", testedModulus, NONE)
                        : sheet.calc("modulusFactor", "k_E = min(k_E,0, 3.6)", NONE, modulus),
                Objects.requireNonNullElse(analysis.getReinforcedDepth(), base.width()));
        sheet.value("resistanceFactor", gain.resistance());
        sheet.value("modulusFactor", gain.modulus());
        sheet.value(
                "reinforcedModulus",
                sheet.calc("reinforcedModulus", "E_s = k_E*E", MPA, gain.modulus(), sand.modulus()));
        new CushionDesign(analysis, Optional.of(mesh(sheet, analysis, layer.site(), gain))).solve(sheet, layer);
    }

    private static SteelMesh mesh(
            Worksheet sheet, ReinforcedCushion analysis, FootingSite site, CompactedLayer.Gain gain) {
        Base base = site.base();
        double depth = sheet.value(
                "meshDepth", sheet.calc("meshDepth", "h_m = x_1*b", M, analysis.getMeshDepthRatio(), base.width()));
        double width = sheet.value(
                "meshWidth", sheet.calc("meshWidth", "b_m = x_2*b", M, analysis.getMeshWidthRatio(), base.width()));
        double bar = sheet.value(
                "barDiameter",
                sheet.calc(
                        "barDiameter",
                        "d_s = 10*x_3*a/b",
                        MM,
                        analysis.getIntensity(),
                        analysis.getBarSpacing(),
                        base.width()));
        double area = width * (base.isStrip() ? 1 : base.length() + width - base.width());
        // Bars of the least diameter, both ways.
        sheet.amount("mesh", STEEL_DENSITY * 2 * area / analysis.getBarSpacing() * Math.PI * bar * bar / 4e6, TONNE);
        return new SteelMesh(gain, depth, width);
    }

    private static double estimate(ReinforcedCushion mesh, String column) {
        return 0.001
                * REGRESSION.rows().stream()
                        .mapToDouble(row -> row.number(column)
                                * Math.pow(mesh.getMeshDepthRatio(), row.number("p1"))
                                * Math.pow(mesh.getMeshWidthRatio(), row.number("p2"))
                                * Math.pow(mesh.getIntensity(), row.number("p3"))
                                * Math.pow(mesh.getDensity(), row.number("p4")))
                        .sum();
    }
}
