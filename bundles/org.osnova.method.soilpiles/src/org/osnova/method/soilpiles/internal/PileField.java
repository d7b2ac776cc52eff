package org.osnova.method.soilpiles.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.TONNE;

import java.util.Objects;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.soilpiles.LayoutInputs;
import org.osnova.method.soilpiles.SoilpilesPackage;

/** The soil piles in plan, on a triangular grid with the rows along the length. Sizes are in m. */
record PileField(TreatedBlock block, Place.Plan area, double diameter, double spacing, double perRow, double rows) {
    /** Finds the whole layout, with its values, checks and drawings. */
    static PileField of(Worksheet sheet, Context context, Place place, LayoutInputs inputs) {
        TreatedBlock block = TreatedBlock.of(sheet, context, place, inputs);
        double required = sheet.value("requiredSpacing", block.requiredSpacing(sheet, inputs));
        Double given = inputs.getSpacing();
        double spacing = sheet.value(
                "spacing",
                given != null
                        ? given
                        : Compare.rounded(sheet.calc("spacing", "l = 0.05*floor(l_req/0.05)", M, required)));
        if (Compare.atMost(spacing, inputs.getDiameter())) {
            throw sheet.refuse(
                    inputs,
                    SoilpilesPackage.Literals.LAYOUT_INPUTS__SPACING,
                    "holesOverlap",
                    M.of(spacing),
                    M.of(inputs.getDiameter()));
        }
        sheet.check("spacing", "l ≤ l_req", spacing, required, M);
        double rowSpacing = sheet.value("rowSpacing", sheet.calc("rowSpacing", "l′ = l*sqrt(3)/2", M, spacing));

        sheet.section("section.area", Loess.textbook(sheet, "1.9"));
        Place.Plan area =
                place.footing().map(site -> area(sheet, block, site, inputs)).orElseGet(() -> Place.area(inputs));
        sheet.value("areaWidth", area.width());
        sheet.value("areaLength", area.length());
        PileField field = new PileField(
                block,
                area,
                inputs.getDiameter(),
                spacing,
                sheet.value(
                        "pilesPerRow",
                        sheet.calc("pilesPerRow", "n_1 = max(3, ceil(A_l/l))", NONE, area.length(), spacing)),
                sheet.value(
                        "rows",
                        sheet.calc(
                                "rows",
                                "n_2 = max(3, ceil((B - l)/l′) + 1)",
                                NONE,
                                area.width(),
                                spacing,
                                rowSpacing)));
        double buffer = field.works(sheet, inputs);
        sheet.figure("figure.plan", () -> FieldFigures.plan(field));
        sheet.figure("figure.piles", () -> FieldFigures.section(sheet, field, buffer));
        return field;
    }

    private static Place.Plan area(Worksheet sheet, TreatedBlock block, FootingSite site, LayoutInputs inputs) {
        Place.Plan footing = Place.outline(site);
        double depth = block.loess().depth();
        double margin = block.typeTwo()
                ? sheet.calc("margin", "c = 0.2*H_sl", M, depth)
                : sheet.calc("margin", "c = max(0.2*b, 0.8)", M, footing.width());
        double least = block.typeTwo()
                ? sheet.calc("leastSide", "B_min = 0.5*H_sl", M, depth)
                : sheet.calc("leastSide", "B_min = 0.2*H", M, block.thickness());
        Place.Plan own = new Place.Plan(
                sheet.calc("neededWidth", "B = max(b + 2*c, B_min)", M, footing.width(), margin, least),
                sheet.calc("neededLength", "A_l = max(a + 2*c, B_min)", M, footing.length(), margin, least));
        if (inputs.getAreaWidth() == null && inputs.getAreaLength() == null) {
            return own;
        }
        Place.Plan shared = Place.area(inputs);
        boolean narrow = Compare.below(shared.width(), own.width());
        if (narrow || Compare.below(shared.length(), own.length())) {
            throw sheet.refuse(
                    inputs,
                    narrow
                            ? CollapsiblePackage.Literals.AREA_INPUTS__AREA_WIDTH
                            : CollapsiblePackage.Literals.AREA_INPUTS__AREA_LENGTH,
                    "fieldTooSmall",
                    M.of(own.width()),
                    M.of(own.length()));
        }
        sheet.say("sharedField", M.of(shared.width()), M.of(shared.length()));
        if (block.typeTwo()) {
            sheet.warn("meanDrag");
        }
        return shared;
    }

    /** The count, the backfill and the notes for the site. It returns the buffer's thickness. */
    private double works(Worksheet sheet, LayoutInputs inputs) {
        Place place = block.place();
        double count = sheet.value("pileCount", sheet.calc("pileCount", "n = n_1*n_2", NONE, perRow, rows));
        Material top = place.ground().soilAt(place.top());
        double buffer = sheet.value(
                "bufferThickness",
                sheet.calc(
                        "bufferThickness",
                        "h_b = k_b*D",
                        M,
                        top.type() == SoilType.SANDY_LOAM ? 4 : top.type() == SoilType.LOAM ? 5 : 6,
                        diameter));
        boolean sandy = place.ground().between(place.top(), place.top() + block.length()).stream()
                .anyMatch(part -> part.soil().type() == SoilType.SANDY_LOAM);
        double water =
                Objects.requireNonNullElseGet(inputs.getBackfillWaterContent(), () -> top.get(Property.PLASTIC_LIMIT));
        double perMetre = sheet.value(
                "massPerMetre",
                sheet.calc(
                        "massPerMetre",
                        "m = k_c*(π*D^2/4)*(γ_dp/10)*(1 + w)",
                        TONNE,
                        sandy ? 1.4 : 1.1,
                        diameter,
                        inputs.getPileDryUnitWeight(),
                        water));
        double perPile =
                sheet.value("massPerPile", sheet.calc("massPerPile", "m_p = m*L", TONNE, perMetre, block.length()));
        double total = sheet.value("totalMass", sheet.calc("totalMass", "m_t = m_p*n", TONNE, perPile, count));
        sheet.say("notes");
        double extent = place.footing().map(Pressures::extent).orElse(1.0);
        sheet.amount("soilPiles", count * block.length() / extent, M);
        sheet.amount("backfill", total / extent, TONNE);
        return buffer;
    }

    double rowSpacing() {
        return spacing * Math.sqrt(3) / 2;
    }
}
