package org.osnova.method.collapsible.api;

import java.util.Optional;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.geotech.Profile;
import org.osnova.method.collapsible.AreaInputs;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/** Where deep treatment is to go: under a footing, or over an area at a borehole. */
public record Place(Profile ground, double top, Optional<FootingSite> footing) {
    /** The two sides of a rectangle in plan, in m. */
    public record Plan(double width, double length) {
        public double area() {
            return width * length;
        }
    }

    /** The analysis's footing or, if it names none, its borehole. */
    public static Place of(Context context, Analysis analysis, AreaInputs inputs) {
        return analysis.getFoundation() == null && analysis.getBorehole() != null
                ? new Place(context.ground(), inputs.getTopDepth(), Optional.empty())
                : of(context.footing());
    }

    public static Place of(FootingSite site) {
        return new Place(site.ground(), site.depth(), Optional.of(site));
    }

    /** The area as given; refused unless both sides are. */
    public static Plan area(AreaInputs inputs) {
        return new Plan(
                Inputs.number(inputs, CollapsiblePackage.Literals.AREA_INPUTS__AREA_WIDTH),
                Inputs.number(inputs, CollapsiblePackage.Literals.AREA_INPUTS__AREA_LENGTH));
    }

    /** The rectangle around a footing; a strip needs its length. */
    public static Plan outline(FootingSite site) {
        return new Plan(
                site.base().width(),
                site.base().isStrip()
                        ? Inputs.number(site.foundation(), ModelPackage.Literals.FOOTING__LENGTH)
                        : site.base().length());
    }
}
