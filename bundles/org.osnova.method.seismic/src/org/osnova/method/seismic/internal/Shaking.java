package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.NONE;

import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.method.seismic.Category;
import org.osnova.method.seismic.DesignInputs;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.method.seismic.SiteInputs;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;

/**
 * The design earthquake of a site.
 *
 * @param intensity 7, 8 or 9
 * @param category empty where nothing needs it
 */
record Shaking(int intensity, Optional<Category> category, int recurrence) {
    /** The code of seismic design that goes with the project's edition. */
    static Clause code(Worksheet sheet, Edition edition) {
        return Clause.of(sheet.text(edition == Edition.SNIP ? "source.snipSeismic" : "source.sp14"));
    }

    static void open(Worksheet sheet, Edition edition) {
        sheet.section("group.site", code(sheet, edition));
        if (edition == Edition.DBN) {
            sheet.warn("dbnDiffers");
        }
    }

    /** @param ground empty when the analysis has no borehole */
    static Shaking of(
            Worksheet sheet, DesignInputs inputs, Context context, Optional<Profile> ground, boolean needsCategory) {
        open(sheet, context.edition());
        ground.ifPresent(profile -> Categories.warnOfLiquefaction(sheet, inputs, context, profile));
        Integer given = inputs.getSiteIntensity();
        Optional<Category> category = needsCategory || given == null
                ? Optional.of(category(sheet, inputs, context, ground))
                : Optional.empty();
        int intensity = given == null
                ? corrected(sheet, inputs, category.orElseThrow())
                : (int) sheet.given("siteIntensity", "I", given, NONE);
        if (intensity < 7 || intensity > 9) {
            throw sheet.refuse(inputs, Literals.SITE_INPUTS__REGION_INTENSITY, "intensityOutside", intensity);
        }
        sheet.given("groundAcceleration", "A", acceleration(intensity), NONE);
        return new Shaking(intensity, category, inputs.getRecurrence());
    }

    private static Category category(Worksheet sheet, DesignInputs inputs, Context context, Optional<Profile> ground) {
        if (inputs.isSetSoilCategory()) {
            sheet.say("givenCategory", Names.of(inputs.getSoilCategory()));
            return inputs.getSoilCategory();
        }
        Profile profile =
                ground.orElseThrow(() -> sheet.refuse(inputs, Literals.DESIGN_INPUTS__SOIL_CATEGORY, "noCategory"));
        return Categories.ofSite(sheet, context.edition(), Categories.pieces(sheet, inputs, context, profile));
    }

    /** The region's intensity corrected for the ground. */
    static int corrected(Worksheet sheet, SiteInputs inputs, Category category) {
        int region = (Integer) Inputs.required(inputs, Literals.SITE_INPUTS__REGION_INTENSITY);
        return (int) sheet.calc("siteIntensity", "I = I_r + ΔI", NONE, region, Math.min(category.getValue() - 1, 1));
    }

    /** A, as a share of g. */
    static double acceleration(int intensity) {
        return intensity < 7 ? 0 : intensity == 7 ? 0.1 : intensity == 8 ? 0.2 : 0.4;
    }

    double acceleration() {
        return acceleration(intensity);
    }

    /** φ′, the friction angle that shaking leaves. */
    double reducedAngle(Worksheet sheet, Material soil) {
        return sheet.calc(
                "reducedAngle",
                "φ′ = max(φ_I - Δφ, 0)",
                DEGREE,
                soil.frictionAngleUltimate(),
                intensity == 7 ? 2 : intensity == 8 ? 4 : 7);
    }

    /** k_r. */
    double recurrenceFactor() {
        return recurrence == 1 ? 0.85 : recurrence == 2 ? 1 : 1.15;
    }

    /** Whether the category is III or IV. */
    boolean isSoft() {
        return category.orElseThrow().getValue() >= Category.THREE_VALUE;
    }
}
