package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.softsoil.CompactionPiles;
import org.osnova.method.softsoil.DrainGrid;
import org.osnova.method.softsoil.PileMaterial;
import org.osnova.method.softsoil.SoftsoilPackage;

/** The spacing, number and material of sand or lime piles, by a balance of volume. */
@Component
public final class CompactionPilesSolver implements Solver<CompactionPiles> {

    @Override
    public void solve(CompactionPiles analysis, Context context, Worksheet sheet) {
        Stratum layer = new SoftGround(context).layer(analysis, sheet);
        double voids = layer.soil().voidRatio();
        if (Compare.atLeast(analysis.getTargetVoidRatio(), voids)) {
            throw sheet.refuse(
                    analysis, SoftsoilPackage.Literals.COMPACTION_PILES__TARGET_VOID_RATIO, "notDenser", voids);
        }
        boolean lime = analysis.getMaterial() == PileMaterial.LIME;
        sheet.cite(Clause.MECHANICS).restsOn(Trust.RECONSTRUCTED, "basis.mechanics", sheet.text("spacing"));
        double diameter = lime
                ? sheet.calc("finishedDiameter", "D′ = k*D", M, analysis.getSlakingExpansion(), analysis.getDiameter())
                : sheet.given("finishedDiameter", "D′", analysis.getDiameter(), M);
        double share = sheet.value(
                "areaRatio",
                sheet.calc("areaRatio", "Ω = (e - e_1)/(1 + e)", NONE, voids, analysis.getTargetVoidRatio()));
        double spacing = sheet.value("spacing", sheet.calc("spacing", "a = 0.95*D′/sqrt(Ω)", M, diameter, share));
        double count = sheet.value(
                "pileCount",
                sheet.calc("pileCount", "n = ceil(4*Ω*A/(π*D′^2))", NONE, share, analysis.getArea(), diameter));
        double volume = sheet.value(
                "materialVolume",
                sheet.calc("materialVolume", "V = n*H*π*D^2/4", M3, count, layer.thickness(), analysis.getDiameter()));
        sheet.amount(lime ? "limePiles" : "sandPiles", volume, M3);
        if (lime) {
            sheet.say("advice.lime");
        } else if (Compare.above(spacing, 1.5)) {
            sheet.warn("farApart");
        }
        sheet.warn("trialArea");
        sheet.figure("figure.piles", () -> SoftFigures.grid(spacing, DrainGrid.TRIANGULAR, diameter, 1.05 * spacing));
    }
}
