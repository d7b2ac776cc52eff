package org.osnova.method.compaction.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.compaction.CompactionPackage;
import org.osnova.method.compaction.Tamping;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Surface compaction by a heavy tamper. */
@Component
public final class TampingSolver implements Solver<Tamping> {
    private static final double WETTEST = 0.7;

    @Override
    public void solve(Tamping analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        Material local = site.soil();
        if (Compare.above(local.saturation(), WETTEST)) {
            throw sheet.refuse(local, Property.SATURATION, "tooWetToTamp", local.saturation());
        }
        if (Compare.above(local.get(Property.DRY_UNIT_WEIGHT), 16)) {
            throw sheet.refuse(
                    local,
                    Property.DRY_UNIT_WEIGHT,
                    "tooDenseToTamp",
                    KN_PER_M3.of(local.get(Property.DRY_UNIT_WEIGHT)));
        }
        CompactedLayer layer = CompactedLayer.of(sheet, site, analysis);
        double factor =
                Objects.requireNonNullElseGet(analysis.getDepthFactor(), () -> depthFactor(layer.loess(), local));

        sheet.section("section.tamper", Loess.textbook(sheet, "1.5"));
        Double given = analysis.getTamperDiameter();
        double diameter = given != null
                ? given
                : CompactedLayer.search(
                        sheet,
                        IntStream.rangeClosed(14, 35)
                                .mapToDouble(i -> i / 10.0)
                                .filter(size ->
                                        objection(sheet, layer, factor * size).isEmpty()),
                        1.4,
                        (trial, size) -> check(trial, layer.quiet(), analysis, factor * size));
        sheet.value(
                "tamperDiameter",
                sheet.given(given == null ? "searchedDiameter" : "tamperDiameter", "d_t", diameter, M));
        double thickness = sheet.calc("thickness", "h_s = k_c*d_t", M, factor, diameter);
        objection(sheet, layer, thickness).ifPresent(reason -> {
            throw new Refusal(reason, analysis, "tamperDiameter");
        });
        CompactedLayer.Outcome outcome = check(sheet, layer, analysis, thickness);
        if (given == null && sheet.holds()) {
            sheet.propose("applyDiameter", M.of(diameter))
                    .set(analysis, CompactionPackage.Literals.TAMPING__TAMPER_DIAMETER, diameter);
        }

        sheet.section("section.works", Loess.textbook(sheet, "1.5"));
        double allowance = allowance(sheet, layer, thickness);
        area(sheet, layer, analysis, outcome, diameter, allowance);
        works(sheet, analysis, local, diameter);
    }

    private static double depthFactor(Loess loess, Material local) {
        if (loess.isCollapsible(local)) {
            return 1.2;
        }
        return local.type().isSand() ? 1.55 : local.type() == SoilType.CLAY ? 1.5 : 1.8;
    }

    private static Optional<Text> objection(Worksheet sheet, CompactedLayer layer, double thickness) {
        FootingSite site = layer.site();
        return layer.objection(sheet, thickness)
                .or(() -> site.ground().between(site.depth(), site.depth() + thickness).stream()
                        .map(Stratum::soil)
                        .filter(soil ->
                                soil.type() == SoilType.MUD || soil.type() == SoilType.PEAT || isTooWet(layer, soil))
                        .findFirst()
                        .map(soil -> sheet.text("reachesWetSoil", M.of(thickness), soil.id())));
    }

    private static CompactedLayer.Outcome check(
            Worksheet sheet, CompactedLayer layer, Tamping analysis, double thickness) {
        if (analysis.isScreen()) {
            sheet.cite(Loess.textbook(sheet, "1.5")).check("screenThickness", "h_min ≤ h_s", 1.5, thickness, M);
            sheet.say("screenSoil");
        }
        return layer.check(sheet, thickness, CompactedLayer.Gain.NONE);
    }

    private static double allowance(Worksheet sheet, CompactedLayer layer, double thickness) {
        FootingSite site = layer.site();
        double natural =
                site.ground().mean(site.depth(), site.depth() + thickness, soil -> soil.get(Property.DRY_UNIT_WEIGHT));
        double allowance = sheet.calc(
                "allowance",
                "Δh = max(1.2*h_s*(1 - γ_d/γ_ds), 0)",
                M,
                thickness,
                natural,
                layer.soil().material().get(Property.DRY_UNIT_WEIGHT));
        double least = site.soil().type().isSand() ? 0.05 : 0.07;
        if (Compare.below(allowance, least)) {
            sheet.warn("notWorthWhile", M.of(least));
        }
        return sheet.value("allowance", allowance);
    }

    private static void area(
            Worksheet sheet,
            CompactedLayer layer,
            Tamping analysis,
            CompactedLayer.Outcome outcome,
            double diameter,
            double allowance) {
        FootingSite site = layer.site();
        Base base = site.base();
        double margin = sheet.calc(
                "margin", "m = max(0.5*(b - d_t), m_min)", M, base.width(), diameter, analysis.isScreen() ? 2 : 0.4);
        double width = sheet.value(
                "areaWidth", sheet.calc("tampedWidth", "b_s = max(b + m, d_t)", M, base.width(), margin, diameter));
        double length = base.isRectangle()
                ? sheet.value(
                        "areaLength",
                        sheet.calc("tampedLength", "l_s = max(l + m, d_t)", M, base.length(), margin, diameter))
                : width;
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.tampedArea");
        double area = base.isStrip() ? width : width * length;
        Pressures.amounts(sheet, site, area * Math.max(site.depth() - allowance, 0));
        sheet.amount("tamping", area, M2);
        sheet.figure(
                "figure.section", () -> layer.section(sheet, outcome, width).figure());
        layer.drawPlan(sheet, width, length);
    }

    private static void works(Worksheet sheet, Tamping analysis, Material local, double diameter) {
        Double pressure = analysis.getTamperPressure();
        if (pressure != null) {
            sheet.value(
                    "tamperMass", sheet.calc("tamperMass", "m_t = q_t*π*d_t^2/(4*9.81)", TONNE, pressure, diameter));
            sheet.restsOn(Trust.RECALLED, "basis.tamperMass");
        }
        local.find(Property.PLASTIC_LIMIT).ifPresent(limit -> {
            double optimum = sheet.value(
                    "optimumWaterContent", sheet.calc("optimumWaterContent", "w_opt = w_p - 0.02", NONE, limit));
            if (Compare.above(Math.abs(local.find(Property.WATER_CONTENT).orElse(optimum) - optimum), 0.03)) {
                sheet.warn("offOptimum", local.get(Property.WATER_CONTENT), optimum);
            }
        });
        sheet.say("notes.tampers");
        sheet.say("notes.work");
    }

    /** A soil that is known to be dry enough needs no modulus. */
    private static boolean isTooWet(CompactedLayer layer, Material soil) {
        return Compare.above(soil.find(Property.SATURATION).orElse(1), WETTEST)
                && layer.soil().improves(layer.loess(), soil)
                && Compare.above(soil.saturation(), WETTEST);
    }
}
