package org.osnova.method.grouting.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.SiteType;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessSoil;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.grouting.Groutable;
import org.osnova.method.grouting.GroutingPackage;
import org.osnova.method.grouting.MassifInputs;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/**
 * The ground to be grouted, and its size in m.
 *
 * @param type empty where nothing is collapsible
 */
record GroutedMassif(
        Place place,
        Loess loess,
        Optional<SiteType> type,
        double thickness,
        List<Recipe.Target> soils,
        Place.Plan plan) {
    private static final double[] INITIAL_PRESSURES = {50, 100, 150, 200};
    private static final double[] PRESSURES = {200, 250, 300, 350};
    /** The overhang as a share of the base's width: a row for each p_sl, a column for each p. */
    private static final double[][] OVERHANGS = {
        {0.20, 0.25, 0.30, 0.35}, {0.15, 0.15, 0.20, 0.30}, {0.10, 0.15, 0.20, 0.25}, {0.05, 0.05, 0.10, 0.10}
    };

    /** @param area the plan, where there is no footing to give it */
    static GroutedMassif of(
            Worksheet sheet, Context context, Place place, MassifInputs inputs, Supplier<Place.Plan> area) {
        Loess loess = Loess.of(sheet, context, place.ground()).requirePierced(sheet, inputs);
        Optional<SiteType> type = loess.depth() == 0
                ? Optional.empty()
                : Optional.of(SelfWeight.of(sheet, loess).type(sheet, inputs));
        sheet.section("section.massif", Loess.textbook(sheet, "1.11"));
        double thickness = sheet.value(
                "thickness",
                inputs.getThickness() == null && Compare.above(loess.depth(), place.top())
                        ? sheet.calc("thickness", "H = H_sl - d", M, loess.depth(), place.top())
                        : sheet.given(
                                "thickness",
                                "H",
                                Inputs.number(inputs, GroutingPackage.Literals.MASSIF_INPUTS__THICKNESS),
                                M));
        double bottom = place.top() + thickness;
        if (Compare.atLeast(bottom, place.ground().end())) {
            throw sheet.refuse(
                    inputs,
                    GroutingPackage.Literals.MASSIF_INPUTS__THICKNESS,
                    "belowEnd",
                    M.of(bottom),
                    M.of(place.ground().end()));
        }
        List<Recipe.Target> soils = place.ground().between(place.top(), bottom).stream()
                .map(Stratum::soil)
                .distinct()
                .map(soil -> target(sheet, context, inputs, loess, soil))
                .toList();
        if (soils.isEmpty()) {
            throw sheet.refuse(inputs, GroutingPackage.Literals.MASSIF_INPUTS__THICKNESS, "nothingToGrout");
        }
        double least = type.filter(SiteType.TWO::equals).isPresent() ? loess.depth() / 4 : 0;
        Place.Plan plan = place.footing()
                .map(site -> plan(sheet, Place.outline(site), overhang(sheet, site, inputs, loess, soils), least))
                .orElseGet(area);
        sheet.value("massifWidth", plan.width());
        sheet.value("massifLength", plan.length());
        return new GroutedMassif(place, loess, type, thickness, soils, plan);
    }

    private static Recipe.Target target(
            Worksheet sheet, Context context, MassifInputs inputs, Loess loess, Material soil) {
        boolean collapsible = loess.isCollapsible(soil);
        if (!collapsible && !soil.type().isSand()) {
            throw sheet.refuse(inputs, GroutingPackage.Literals.MASSIF_INPUTS__THICKNESS, "takesNoGrout", soil.id());
        }
        Groutable trait = context.trait(soil, Groutable.class)
                .orElseThrow(() -> sheet.refuse(
                        context.source(soil).orElseThrow(), ModelPackage.Literals.SOIL__TRAITS, "needsPermeability"));
        Recipe.Target target = new Recipe.Target(soil, collapsible, trait.getPermeability());
        if (Recipe.ALL.stream().noneMatch(recipe -> recipe.suits(target))) {
            throw sheet.refuse(
                    trait, GroutingPackage.Literals.GROUTABLE__PERMEABILITY, "noProcessForSoil", target.permeability());
        }
        return target;
    }

    private static double overhang(
            Worksheet sheet, FootingSite site, MassifInputs inputs, Loess loess, List<Recipe.Target> soils) {
        OptionalDouble initial = soils.stream()
                .flatMap(target -> loess.find(target.soil()).stream())
                .mapToDouble(LoessSoil::initialPressure)
                .min();
        double tabled = 0;
        boolean covered = false;
        if (initial.isPresent()) {
            double pressure = site.meanPressure(LoadKind.SERVICE);
            double share = Curve.through(INITIAL_PRESSURES, row -> new Curve(PRESSURES, OVERHANGS[row]).at(pressure))
                    .at(initial.getAsDouble());
            tabled = sheet.calc(
                    sheet.text("tabledOverhang", KPA.of(pressure), KPA.of(initial.getAsDouble())),
                    "c = k*b",
                    M,
                    share,
                    site.base().width());
            covered = Compare.atMost(pressure, 350) && Compare.atLeast(initial.getAsDouble(), 50);
        }
        Double given = inputs.getOverhang();
        if (given == null && !covered) {
            throw sheet.refuse(inputs, GroutingPackage.Literals.MASSIF_INPUTS__OVERHANG, "overhangNeeded");
        }
        if (given != null && Compare.below(given, tabled)) {
            throw sheet.refuse(
                    inputs,
                    GroutingPackage.Literals.MASSIF_INPUTS__OVERHANG,
                    "overhangTooSmall",
                    M.of(given),
                    M.of(tabled));
        }
        return sheet.value("overhang", given == null ? tabled : sheet.given("givenOverhang", "c", given, M));
    }

    private static Place.Plan plan(Worksheet sheet, Place.Plan footing, double overhang, double least) {
        if (least == 0) {
            return new Place.Plan(
                    sheet.calc("massifWidth", "B_m = b + 2*c", M, footing.width(), overhang),
                    sheet.calc("massifLength", "L_m = a + 2*c", M, footing.length(), overhang));
        }
        return new Place.Plan(
                sheet.calc("massifWidth", "B_m = max(b + 2*c, H_sl/4)", M, footing.width(), overhang, 4 * least),
                sheet.calc("massifLength", "L_m = max(a + 2*c, H_sl/4)", M, footing.length(), overhang, 4 * least));
    }

    double bottom() {
        return place.top() + thickness;
    }

    boolean isTypeTwo() {
        return type.filter(SiteType.TWO::equals).isPresent();
    }
}
