package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.M;

import java.util.function.Predicate;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.softsoil.Soft;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;

/** Which soils are weak and which are boggy. */
record SoftGround(Context context) {

    static Clause source(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    private static boolean isMudOrPeat(Material soil) {
        return soil.findType()
                .filter(type -> type == SoilType.MUD || type == SoilType.PEAT)
                .isPresent();
    }

    boolean isWeak(Material soil) {
        return isMudOrPeat(soil) || context.hasTrait(soil, "soft");
    }

    boolean isBoggy(Material soil) {
        return isMudOrPeat(soil) || Compare.above(organic(soil), 0.1);
    }

    /** I_om. */
    double organic(Material soil) {
        return context.trait(soil, Soft.class).map(Soft::getOrganicContent).orElse(0.0);
    }

    boolean hasWeakBelow(Site site) {
        return site.ground().between(site.depth(), site.ground().end()).stream().anyMatch(part -> isWeak(part.soil()));
    }

    /** The soil's trait, refused when it has none. */
    Soft trait(Material soil, Worksheet sheet) {
        return context.trait(soil, Soft.class)
                .orElseThrow(() -> sheet.refuse(
                        context.source(soil).orElseThrow(), ModelPackage.Literals.SOIL__TRAITS, "noTrait"));
    }

    /** Warns of the soils that belong to this class and are not marked so. */
    void warnOfUnmarked(Profile ground, Worksheet sheet) {
        ground.strata().stream()
                .map(Stratum::soil)
                .filter(soil -> !isWeak(soil)
                        && Compare.atMost(soil.peek(Property.MODULUS).orElse(Double.MAX_VALUE), 5)
                        && Compare.atLeast(soil.peek(Property.SATURATION).orElse(0), 0.8))
                .forEach(soil -> sheet.warn("unmarked", soil.id()));
    }

    /** Opens the section on the layer of an analysis of a borehole: the first of its soil, or else the first weak one. */
    Stratum layer(Analysis analysis, Worksheet sheet) {
        Profile ground = context.ground();
        warnOfUnmarked(ground, sheet);
        Predicate<Material> wanted = analysis.getSoil() == null
                ? this::isWeak
                : soil -> soil.id().equals(analysis.getSoil().getId());
        Stratum layer = ground.strata().stream()
                .filter(each -> wanted.test(each.soil()))
                .findFirst()
                .orElseThrow(() -> sheet.refuse(
                        analysis,
                        ModelPackage.Literals.ANALYSIS__SOIL,
                        analysis.getSoil() == null ? "noWeakLayer" : "notInBorehole"));
        sheet.section("section.layer", source(sheet), layer.soil().id());
        sheet.given("thickness", "H", layer.thickness(), M);
        if (layer.bottom() == ground.end()) {
            sheet.warn("layerToEnd");
        }
        return layer;
    }
}
