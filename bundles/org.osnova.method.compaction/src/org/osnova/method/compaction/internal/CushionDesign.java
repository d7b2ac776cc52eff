package org.osnova.method.compaction.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessSoil;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.compaction.CompactionPackage;
import org.osnova.method.compaction.CushionInputs;
import org.osnova.method.compaction.Rule;
import org.osnova.model.LoadKind;
import org.osnova.text.Refusal;

/**
 * A cushion's thickness, plan and checks.
 *
 * @param mesh present in a reinforced cushion
 */
record CushionDesign(CushionInputs inputs, Optional<SteelMesh> mesh) {
    void solve(Worksheet sheet, CompactedLayer layer) {
        Material soil = layer.soil().material();
        if (layer.selfWeight().isTypeTwo() && !soil.type().isClayey()) {
            throw sheet.refuse(inputs, CompactionPackage.Literals.COMPACTED_INPUTS__COMPACTED, "leadsWaterDown");
        }
        sheet.section("section.cushion", Loess.textbook(sheet, "1.6"));
        Double given = inputs.getThickness();
        double thickness = given != null ? sheet.given("thickness", "h_s", given, M) : thickness(sheet, layer);
        layer.objection(sheet, thickness).ifPresent(reason -> {
            throw new Refusal(reason, inputs, "thickness");
        });
        run(sheet, layer, thickness);
        if (layer.selfWeight().isTypeTwo()) {
            sheet.say("screenSoil");
        }
        if (given == null && sheet.holds()) {
            sheet.propose("applyThickness", M.of(thickness))
                    .set(inputs, CompactionPackage.Literals.CUSHION_INPUTS__THICKNESS, thickness);
        }
    }

    private double thickness(Worksheet sheet, CompactedLayer layer) {
        FootingSite site = layer.site();
        if (inputs.getRule() == Rule.LEAST) {
            DoubleStream sizes = IntStream.rangeClosed(5, 60)
                    .mapToDouble(i -> i / 10.0)
                    .filter(size -> layer.objection(sheet, size).isEmpty());
            return sheet.given(
                    "searchedThickness",
                    "h_s",
                    CompactedLayer.search(sheet, sizes, 0.5, (trial, size) -> run(trial, layer.quiet(), size)),
                    M);
        }
        double exact = inputs.getRule() == Rule.KRUTOV
                ? krutov(sheet, layer)
                : sheet.calc(
                        "lapshinThickness",
                        "h = 0.5*b*(1 + tan((45 + φ)°))",
                        M,
                        site.base().width(),
                        layer.soil().material().frictionAngle());
        return sheet.given("roundedThickness", "h_s", Compare.roundUp(Math.max(exact, 0.5), 0.1), M);
    }

    private double krutov(Worksheet sheet, CompactedLayer layer) {
        FootingSite site = layer.site();
        LoessSoil local = layer.loess()
                .find(site.soil())
                .orElseThrow(() -> sheet.refuse(
                        inputs,
                        CompactionPackage.Literals.CUSHION_INPUTS__RULE,
                        "krutovNeedsLoess",
                        site.soil().id()));
        if (Compare.above(
                site.greatest(LoadKind.SERVICE).getVertical(), site.base().isStrip() ? 150 : 600)) {
            sheet.warn("beyondKrutov");
        }
        return sheet.calc(
                "krutovThickness",
                "h = b*(p - p_sl)/p_sl",
                M,
                site.base().width(),
                site.meanPressure(LoadKind.SERVICE),
                local.initialPressure());
    }

    private void run(Worksheet sheet, CompactedLayer layer, double thickness) {
        FootingSite site = layer.site();
        Base base = site.base();
        double margin = margin(sheet.cite(Loess.textbook(sheet, "1.6")), layer, thickness);
        double width = sheet.value(
                "bottomWidth", sheet.given("roundedWidth", "b_s", Compare.roundUp(base.width() + margin, 0.1), M));
        double length = base.isRectangle()
                ? sheet.value(
                        "bottomLength",
                        sheet.given("roundedLength", "l_s", Compare.roundUp(base.length() + margin, 0.1), M))
                : width;
        double top = sheet.value("topWidth", sheet.calc("topWidth", "b_t = max(b_s, b + 0.6)", M, width, base.width()));
        if (mesh.isPresent()) {
            sheet.cite(Clause.OWN).check("reinforcedThickness", "b/2 ≤ h_s", base.width() / 2, thickness, M);
        }
        CompactedLayer.Outcome outcome =
                layer.check(sheet, thickness, mesh.map(SteelMesh::gain).orElse(CompactedLayer.Gain.NONE));
        new CushionStrength(layer, inputs, thickness, width)
                .check(sheet, outcome.loaded().wet());

        double bottomArea = base.isStrip() ? width : width * length;
        double topArea = base.isStrip() ? top : top * (length + top - width);
        double volume = thickness * (bottomArea + topArea) / 2;
        Pressures.amounts(sheet, site, volume + topArea * site.depth());
        sheet.amount("cushion", volume, M3);
        sheet.figure("figure.section", () -> {
            GroundSection section = layer.section(sheet, outcome, width);
            mesh.ifPresent(steel -> steel.draw(sheet, section.overlay(), site.depth()));
            return section.figure();
        });
        layer.drawPlan(sheet, width, length);
    }

    /** By how much the cushion's bottom is wider than the base, both sides together. */
    private double margin(Worksheet sheet, CompactedLayer layer, double thickness) {
        double width = layer.site().base().width();
        double least = Math.max(0.4, mesh.map(steel -> steel.width() - width).orElse(0.0));
        Double given = inputs.getBottomWidth();
        if (given != null) {
            if (Compare.below(given, width + least)) {
                throw sheet.refuse(
                        inputs,
                        CompactionPackage.Literals.CUSHION_INPUTS__BOTTOM_WIDTH,
                        "tooNarrow",
                        M.of(given),
                        M.of(width + least));
            }
            return sheet.calc("margin", "m = b_s - b", M, given, width);
        }
        if (inputs.getRule() == Rule.LAPSHIN) {
            return sheet.calc(
                    "margin",
                    "m = max(2*h_s*tan(φ°), m_min)",
                    M,
                    thickness,
                    layer.soil().material().frictionAngle(),
                    least);
        }
        double factor = Curve.of(200, 0.3, 250, 0.35, 300, 0.35, 350, 0.4)
                .at(layer.site().meanPressure(LoadKind.SERVICE));
        return sheet.calc("margin", "m = max(2*b*k_h, m_min)", M, width, factor, least);
    }
}
