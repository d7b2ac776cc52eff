package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnova.calc.Context;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.Category;
import org.osnova.method.seismic.Principle;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.method.seismic.SeismicSoil;
import org.osnova.method.seismic.SiteInputs;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;

/** The soil's seismic category, piece by piece and for the site. */
final class Categories {
    /** How deep liquefiable soil is looked for, in m. */
    static final double REACH = 30;

    /** A layer's part on one side of the water table. */
    record Piece(Stratum part, Category category) {}

    private Categories() {}

    static List<Piece> pieces(Worksheet sheet, SiteInputs inputs, Context context, Profile ground) {
        boolean old = context.edition() == Edition.SNIP;
        double depth = old ? 10 : REACH;
        double water = Math.min(ground.waterDepth(), depth);
        List<Piece> pieces = new ArrayList<>();
        for (Stratum part : Stream.concat(ground.between(0, water).stream(), ground.between(water, depth).stream())
                .toList()) {
            Category category = stated(inputs, context, part.soil()).orElseGet(() -> byType(sheet, ground, part));
            pieces.add(new Piece(part, old && category == Category.FOUR ? Category.THREE : category));
        }
        return pieces;
    }

    private static Optional<Category> stated(SiteInputs inputs, Context context, Material soil) {
        Optional<SeismicSoil> trait = context.trait(soil, SeismicSoil.class);
        if (trait.filter(SeismicSoil::isSetCategory).isPresent()) {
            return trait.map(SeismicSoil::getCategory);
        }
        if (isLiquefiable(context, soil)) {
            return Optional.of(Category.FOUR);
        }
        if (!inputs.isSetPermafrostPrinciple() || !context.hasTrait(soil, "frozen") || soil.type() == SoilType.ROCK) {
            return Optional.empty();
        }
        if (inputs.getPermafrostPrinciple() == Principle.TWO) {
            return Optional.of(Category.THREE);
        }
        return Optional.of(
                Compare.atMost(Inputs.number(inputs, Literals.SITE_INPUTS__GROUND_TEMPERATURE), -2)
                        ? Category.ONE
                        : Category.TWO);
    }

    private static Category byType(Worksheet sheet, Profile ground, Stratum part) {
        Material soil = part.soil();
        if (soil.type() == SoilType.ROCK) {
            sheet.warn("weatheredRock", soil.id());
            return Category.ONE;
        }
        boolean firm = switch (soil.type()) {
            case COARSE_FRAGMENT -> true;
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND ->
                !isLoose(soil) && Compare.atMost(saturation(ground, soil, part.middle()), 0.8);
            case FINE_SAND, SILTY_SAND ->
                !isLoose(soil) && Compare.atMost(saturation(ground, soil, part.middle()), 0.5);
            case SANDY_LOAM, LOAM, CLAY ->
                Compare.atMost(soil.liquidityIndex(), 0.5)
                        && Compare.below(soil.voidRatio(), soil.type() == SoilType.SANDY_LOAM ? 0.7 : 0.9);
            default -> false;
        };
        return firm ? Category.TWO : Category.THREE;
    }

    /** Unlike the design resistance, these rules refuse a sand whose void ratio is unknown. */
    static boolean isLoose(Material sand) {
        sand.voidRatio();
        return sand.isLooseSand();
    }

    static boolean isUnderWater(Profile ground, double depth) {
        return Compare.atLeast(depth, ground.waterDepth());
    }

    static double saturation(Profile ground, Material soil, double depth) {
        return isUnderWater(ground, depth) ? 1 : soil.saturation();
    }

    /** Tabulates the pieces, and returns the worst category that is thick enough together with all worse ones. */
    static Category ofSite(Worksheet sheet, Edition edition, List<Piece> pieces) {
        Table table = sheet.table("categories")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .column("category");
        pieces.forEach(piece ->
                table.row(Soils.name(piece.part.soil()), piece.part.top(), piece.part.bottom(), piece.category));
        sheet.restsOn(Trust.RECALLED, "basis.category");
        double least = edition == Edition.SNIP ? 5 : 10;
        double[] thickness = thickness(pieces);
        int index = thickness.length - 1;
        double sum = thickness[index];
        while (index > 0 && Compare.atMost(sum, least)) {
            sum += thickness[--index];
        }
        sheet.say("siteCategory", Names.of(Category.get(index)), M.of(sum), M.of(least));
        return Category.get(index);
    }

    /** In m, for categories I to IV. */
    static double[] thickness(List<Piece> pieces) {
        double[] thickness = new double[Category.VALUES.size()];
        pieces.forEach(piece -> thickness[piece.category.getValue()] += piece.part.thickness());
        return thickness;
    }

    static boolean isLiquefiable(Context context, Material soil) {
        return context.trait(soil, SeismicSoil.class)
                .filter(SeismicSoil::isLiquefiable)
                .isPresent();
    }

    static List<Stratum> liquefiable(Context context, Profile ground, double from, double to) {
        return ground.quiet().between(from, to).stream()
                .filter(part -> isLiquefiable(context, part.soil()))
                .toList();
    }

    /** The thickness of liquefiable soil, with a warning of any: the site's category can hide it. */
    static double warnOfLiquefaction(Worksheet sheet, SiteInputs inputs, Context context, Profile ground) {
        double thickness = liquefiable(context, ground, 0, REACH).stream()
                .mapToDouble(Stratum::thickness)
                .sum();
        if (thickness > 0) {
            sheet.warn(inputs.isLiquefactionHandled() ? "liquefiableHandled" : "liquefiableSoil", M.of(thickness));
        }
        sheet.restsOn(Trust.NOT_COVERED, "basis.liquefaction");
        return thickness;
    }

    /** Whether the survey has described any soil here as seismic, which shows that the site is. */
    static boolean isSeismic(Context context, Profile ground) {
        return ground.strata().stream().anyMatch(layer -> context.hasTrait(layer.soil(), "seismic"));
    }
}
