package org.osnova.method.fill.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.fill.Fill;
import org.osnova.method.fill.FillInputs;
import org.osnova.method.fill.FillMaterial;
import org.osnova.method.fill.FillOrigin;
import org.osnova.method.fill.FillPackage;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Names;

/** A soil with the trait {@code fill}. */
record MadeGround(Material soil, Fill trait) {

    /** The years that a fill takes to settle under its own weight. */
    record Period(double least, double most) {}

    static Optional<MadeGround> of(Context context, Material soil) {
        return context.trait(soil, Fill.class).map(trait -> new MadeGround(soil, trait));
    }

    /** The fills that reach below a depth, from the top. */
    static List<MadeGround> below(Context context, Profile ground, double depth) {
        return ground.between(depth, ground.end()).stream()
                .flatMap(part -> of(context, part.soil()).stream())
                .toList();
    }

    /** The depth at which the lowest fill ends. */
    static double bottom(Context context, Profile ground) {
        return ground.strata().stream()
                .filter(layer -> context.hasTrait(layer.soil(), "fill"))
                .mapToDouble(Stratum::bottom)
                .max()
                .orElse(0);
    }

    /** Refuses a layer of the type fill under the foundation of which nothing more is known. */
    static void requireDescribed(Site site, Worksheet sheet) {
        for (Stratum part : site.ground().between(site.depth(), site.ground().end())) {
            if (part.soil().findType().equals(Optional.of(SoilType.FILL))
                    && !site.context().hasTrait(part.soil(), "fill")) {
                throw sheet.refuse(
                        site.context().source(part.soil()).orElseThrow(),
                        ModelPackage.Literals.SOIL__TRAITS,
                        "undescribed");
            }
        }
    }

    static Clause source(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    boolean isCoarse() {
        return trait.getMaterial() == FillMaterial.SAND || trait.getMaterial() == FillMaterial.SLAG;
    }

    boolean is(FillOrigin origin) {
        return trait.getOrigin() == origin;
    }

    Optional<Period> period() {
        return Optional.ofNullable(
                switch (trait.getMaterial()) {
                    case SAND, SILTY_SAND -> byOrigin(new Period(0.5, 2), new Period(2, 5), new Period(5, 10));
                    case SLAG -> byOrigin(null, new Period(2, 5), new Period(10, 30));
                    case ASH -> byOrigin(null, new Period(5, 10), null);
                    case CLAYEY -> byOrigin(new Period(2, 5), new Period(10, 15), new Period(10, 30));
                });
    }

    private @Nullable Period byOrigin(@Nullable Period planned, Period dump, @Nullable Period landfill) {
        return is(FillOrigin.PLANNED) ? planned : is(FillOrigin.DUMP) ? dump : landfill;
    }

    boolean hasSettled(Worksheet sheet) {
        if (trait.getSettled() != null) {
            return trait.getSettled();
        }
        return is(FillOrigin.PLANNED) && trait.isCompacted()
                || Compare.atLeast(
                        trait.getAge(),
                        period().orElseThrow(() -> sheet.refuse(trait, FillPackage.Literals.FILL__SETTLED, "noPeriod"))
                                .most);
    }

    /** S_r just below a depth. */
    double saturation(FillInputs inputs, Profile ground, double depth) {
        return inputs.isSaturated() || Compare.atLeast(depth, ground.waterDepth()) ? 1 : soil.saturation();
    }

    boolean isOrganic() {
        return trait.getOrganicContent() != null && Compare.above(trait.getOrganicContent(), 0.1);
    }

    /** Writes out and returns R_0 at a depth (SP 22.13330, table B.9). */
    double nominalResistance(FillInputs inputs, Profile ground, double depth, Worksheet sheet) {
        int row = (is(FillOrigin.LANDFILL) ? 2 : 0) + (trait.isCompacted() ? 0 : 1);
        double damp = (isCoarse() ? List.of(250, 180, 150, 120) : List.of(180, 120, 120, 100)).get(row);
        double wet = (isCoarse() ? List.of(200, 150, 120, 100) : List.of(150, 100, 100, 80)).get(row);
        double saturation = saturation(inputs, ground, depth);
        if (isOrganic()) {
            sheet.warn("organic", soil.id());
        }
        sheet.restsOn(Trust.CHECKED, "basis.nominal");
        if (is(FillOrigin.PLANNED) && !trait.isCompacted()) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.looselyPlanned");
        }
        double tabled = sheet.cite(Clause.SP22.table("B.9"))
                .given(
                        sheet.text("tabledResistance", saturation),
                        "R_t",
                        Curve.of(0.5, damp, 0.8, wet).at(saturation),
                        KPA);
        return sheet.calc(
                "nominalWithFactors",
                "R_0 = k_s*min((d + 2)/4, 1)*R_t",
                KPA,
                is(FillOrigin.PLANNED) || hasSettled(sheet) ? 1 : 0.8,
                depth,
                tabled);
    }

    /** Whether it may carry a footing as it is (SP 22.13330, 6.6.6). */
    boolean isNaturalBase(FillInputs inputs, Edition edition, Worksheet sheet) {
        if (trait.isCompacted()) {
            return true;
        }
        if (is(FillOrigin.LANDFILL)) {
            return inputs.isTemporaryBuilding();
        }
        boolean dump = is(FillOrigin.DUMP);
        if (edition == Edition.SP && dump && !trait.isCoarseGrained() && trait.getMaterial() != FillMaterial.SLAG) {
            return false;
        }
        return dump && trait.isCoarseGrained() || hasSettled(sheet);
    }

    /** The check {@code naturalBase} of these fills, with the measures if it fails. */
    static boolean checkNaturalBase(List<MadeGround> fills, FillInputs inputs, Edition edition, Worksheet sheet) {
        List<String> unfit = fills.stream()
                .filter(fill -> !fill.isNaturalBase(inputs, edition, sheet))
                .map(fill -> fill.soil.id())
                .distinct()
                .toList();
        sheet.cite(edition == Edition.SP ? Clause.SP22.at("6.6.6") : source(sheet))
                .say(edition == Edition.SP ? "baseRuleSp" : "baseRule");
        if (edition == Edition.SP && fills.stream().anyMatch(fill -> fill.is(FillOrigin.LANDFILL))) {
            sheet.warn("refuseBarred");
        }
        if (!unfit.isEmpty()) {
            sheet.note("unfit", unfit);
        }
        return sheet.check("naturalBase", "", unfit.isEmpty() ? 0 : 1, 0, NONE);
    }

    /** The factors of R on a dump or a landfill (6.6.13); empty where the usual ones hold. */
    Optional<Resistance.Factors> factors(Edition edition) {
        double test = soil.isStrengthTested() ? 1 : 1.1;
        if (is(FillOrigin.LANDFILL)) {
            return Optional.of(new Resistance.Factors(0.6, 0.7, test));
        }
        return is(FillOrigin.DUMP) && edition == Edition.SP
                ? Optional.of(new Resistance.Factors(0.8, 0.9, test))
                : Optional.empty();
    }

    void describe(Worksheet sheet) {
        sheet.say(
                "fillIs",
                soil.id(),
                Names.of(trait.getOrigin()),
                Names.of(trait.getMaterial()),
                trait.getAge(),
                Table.cell(trait.isCompacted()));
        if (trait.getSettled() == null && trait.getMaterial() == FillMaterial.SILTY_SAND) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.siltyYears");
        }
    }
}
