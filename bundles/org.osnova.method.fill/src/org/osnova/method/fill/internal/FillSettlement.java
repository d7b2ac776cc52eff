package org.osnova.method.fill.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.fill.Fill;
import org.osnova.method.fill.FillFooting;
import org.osnova.method.fill.FillMaterial;
import org.osnova.method.fill.FillOrigin;
import org.osnova.method.fill.FillPackage;
import org.osnova.text.Text;

/** The settlements in mm that a fill adds to the one from the load (SP 22.13330, 6.6.8 and 6.6.12). */
record FillSettlement(double selfCompaction, double waterLevel, double decay, double underlying) {

    /** A piece of fill, with the weight of the ground at its middle: from the base, and as s_1 counts it. */
    private record Piece(MadeGround fill, Stratum part, double weight, double fromBase, double compacting) {}

    static FillSettlement of(FillFooting analysis, FootingSite site, Worksheet sheet) {
        sheet.section(
                "section.added", site.edition() == Edition.SP ? Clause.SP22.at("6.6.8") : MadeGround.source(sheet));
        sheet.say(site.edition() == Edition.SP ? "piecesSp" : "pieces");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.stress");
        Table table = sheet.table("table.pieces")
                .column("soil")
                .symbol("h", M)
                .symbol("γ_w", KN_PER_M3)
                .symbol("σ_1", KPA)
                .symbol("σ_2", KPA)
                .symbol("E", MPA)
                .symbol("k_1", NONE)
                .symbol("k_2", NONE)
                .symbol("s_1", MM)
                .symbol("s_2", MM)
                .symbol("s_3", MM);
        double selfCompaction = 0;
        double waterLevel = 0;
        double decay = 0;
        for (Piece piece : pieces(site)) {
            double modulus = piece.part.soil().modulus();
            double compliance = Summation.BETA * piece.part.thickness() / modulus;
            double first = piece.fill.hasSettled(sheet) ? 0 : piece.fill.isCoarse() ? 0.4 : 0.6;
            double second = !analysis.isWaterLevelChanges() ? 0 : piece.fill.isCoarse() ? 0.15 : 0.2;
            double rotted = decay(analysis, site.ground(), piece, sheet);
            table.row(
                    piece.part.soil().id(),
                    piece.part.thickness(),
                    piece.weight,
                    piece.compacting,
                    piece.fromBase,
                    modulus,
                    first,
                    second,
                    first * piece.compacting * compliance,
                    second * piece.fromBase * compliance,
                    rotted);
            selfCompaction += first * piece.compacting * compliance;
            waterLevel += second * piece.fromBase * compliance;
            decay += rotted;
        }
        return new FillSettlement(
                sheet.value(
                        "selfCompactionSettlement",
                        sheet.given("selfCompactionSettlement", "s_1 = Σk_1·0.8·σ_1·h/E", selfCompaction, MM)),
                sheet.value(
                        "waterLevelSettlement",
                        sheet.given("waterLevelSettlement", "s_2 = Σk_2·0.8·σ_2·h/E", waterLevel, MM)),
                sheet.value(
                        "decaySettlement", sheet.given("decayWithFactor", "s_3 = Σ750·k_0·I_om·h·γ_d/γ_s", decay, MM)),
                underlying(analysis, site, sheet));
    }

    private static List<Piece> pieces(FootingSite site) {
        Profile ground = site.ground();
        double above = site.edition() != Edition.SP
                ? 0
                : ground.between(0, site.depth()).stream()
                        .mapToDouble(part -> wetWeight(site.context(), part.soil()) * part.thickness())
                        .sum();
        double bottom = MadeGround.bottom(site.context(), ground);
        double water = Math.min(Math.max(ground.waterDepth(), site.depth()), bottom);
        List<Piece> pieces = new ArrayList<>();
        double stress = 0;
        for (Stratum part : Stream.concat(
                        ground.between(site.depth(), water).stream(), ground.between(water, bottom).stream())
                .toList()) {
            double weight = wetWeight(site.context(), part.soil());
            double middle = stress + weight * part.thickness() / 2;
            MadeGround.of(site.context(), part.soil())
                    .ifPresent(fill -> pieces.add(new Piece(fill, part, weight, middle, above + middle)));
            stress += weight * part.thickness();
        }
        return pieces;
    }

    /** A fill weighs as it would at S_r = 0.9, and nothing is buoyant. */
    private static double wetWeight(Context context, Material soil) {
        return context.hasTrait(soil, "fill")
                ? Math.max(
                        soil.unitWeight(),
                        soil.get(Property.DRY_UNIT_WEIGHT)
                                + 0.9 * Profile.WATER * soil.voidRatio() / (1 + soil.voidRatio()))
                : soil.unitWeight();
    }

    private static double decay(FillFooting analysis, Profile ground, Piece piece, Worksheet sheet) {
        Fill trait = piece.fill.trait();
        if (trait.getOrganicContent() == null && piece.fill.is(FillOrigin.LANDFILL)) {
            throw sheet.refuse(trait, FillPackage.Literals.FILL__ORGANIC_CONTENT, "landfillOrganic");
        }
        double organic = Objects.requireNonNullElse(trait.getOrganicContent(), 0.0);
        if (organic == 0) {
            return 0;
        }
        Material soil = piece.part.soil();
        if (piece.fill.isOrganic()) {
            sheet.warn("organic", soil.id());
        }
        double factor = Compare.above(piece.fill.saturation(analysis, ground, piece.part.top()), 0.8) ? 0.2 : 0.5;
        return 750
                * factor
                * organic
                * soil.get(Property.DRY_UNIT_WEIGHT)
                * piece.part.thickness()
                / soil.get(Property.PARTICLE_UNIT_WEIGHT);
    }

    /** s_4: what the natural ground has yet to settle under the fill's weight. */
    private static double underlying(FillFooting analysis, FootingSite site, Worksheet sheet) {
        Profile ground = site.ground();
        double bottom = MadeGround.bottom(site.context(), ground);
        if (Compare.atLeast(bottom, ground.end())) {
            sheet.warn("fillToEnd");
        }
        if (analysis.getUnderlyingSettlement() != null) {
            return sheet.given("underlyingSettlement", "s_4", analysis.getUnderlyingSettlement(), MM);
        }
        List<Fill> fills = MadeGround.below(site.context(), ground, 0).stream()
                .map(MadeGround::trait)
                .toList();
        boolean slowFill = site.edition() == Edition.SP
                && fills.stream()
                        .anyMatch(fill ->
                                fill.getMaterial() == FillMaterial.CLAYEY || fill.getMaterial() == FillMaterial.ASH);
        double years = !slowFill && Compare.below(bottom, ground.end()) && settlesQuickly(ground, bottom) ? 2 : 5;
        if (fills.stream().anyMatch(fill -> Compare.atMost(fill.getAge(), years))) {
            throw sheet.refuse(analysis, FillPackage.Literals.FILL_FOOTING__UNDERLYING_SETTLEMENT, "youngFill", years);
        }
        return sheet.given(sheet.text("oldFill", years), "s_4", 0, MM);
    }

    private static boolean settlesQuickly(Profile ground, double depth) {
        Material soil = ground.soilAt(depth);
        return soil.type().isSand()
                || soil.type() == SoilType.COARSE_FRAGMENT
                || soil.type() == SoilType.ROCK
                || Compare.below(depth, ground.waterDepth())
                        && Compare.atMost(soil.find(Property.SATURATION).orElse(1), 0.5);
    }

    /** The total as a stacked bar against the limit. */
    Figure bar(Worksheet sheet, double load, double limit) {
        Chart chart = new Chart(Text.EMPTY, Chart.title(sheet.text("settlement"), MM))
                .categories(List.of(sheet.text("totalSettlement")))
                .include(0, 0)
                .include(0, 1.1 * limit);
        List<String> names = List.of(
                "loadSettlement",
                "selfCompactionSettlement",
                "waterLevelSettlement",
                "decaySettlement",
                "underlyingSettlement");
        double[] parts = {load, selfCompaction, waterLevel, decay, underlying};
        double below = 0;
        for (int i = 0; i < parts.length; i++) {
            chart.area(
                    Text.concat(sheet.text(names.get(i)), ": ", MM.of(parts[i]).decimals(1)),
                    Colour.series(i).mixed(Colour.WHITE, 0.35),
                    Point.box(-0.15, below, 0.15, below + parts[i]));
            below += parts[i];
        }
        return chart.level(limit, Pen.LIMIT, Text.equation("s_u", limit, MM)).figure();
    }
}
