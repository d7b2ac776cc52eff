package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.Classify;
import org.osnova.method.soil.Grading;
import org.osnova.model.ModelPackage;
import org.osnova.model.SoilKind;
import org.osnova.text.Language;
import org.osnova.text.Unit;
import org.osnova.text.formula.Formula;

/** The derived indices and the standard name. */
@Component
public final class ClassifySolver implements Solver<Classify> {

    @Override
    public void solve(Classify analysis, Context context, Worksheet sheet) {
        Material soil = context.soil();
        Classification found = Classification.of(context, soil, sheet);
        Clause standard = Clause.of(sheet.text("source.classes"));

        sheet.section("section.indices", standard);
        indices(sheet, soil);

        sheet.section("section.name", standard);
        sheet.restsOn(Trust.RECALLED, "basis.classes");
        sheet.say("classifiedAs", found.name(), Soils.name(soil.type()));
        SoilKind kind = SoilKind.get(found.type().key());
        sheet.value("classifiedType", kind);
        found.density().ifPresent(state -> sheet.value("density", state));
        found.moisture().ifPresent(state -> sheet.value("moisture", state));
        found.consistency().ifPresent(state -> sheet.value("consistency", state));
        sheet.value("nameRu", found.name().plain(Language.RU));
        sheet.value("nameEn", found.name().plain(Language.EN));
        if (!sheet.check("type", "", found.type() == soil.type() ? 0 : 1, 0, NONE)) {
            sheet.warn("otherType", Soils.name(found.type()), Soils.name(soil.type()));
            sheet.propose("correctType", Soils.name(found.type()))
                    .set(analysis.getSoil(), ModelPackage.Literals.SOIL__TYPE, kind);
        }

        if (found.consistency().isPresent() && soil.has(Property.PLASTICITY_INDEX)) {
            sheet.figure("figure.plasticity", () -> SoilFigures.plasticity(sheet, soil, found.type()));
        }
        if (found.moisture().isPresent() && soil.has(Property.VOID_RATIO)) {
            sheet.figure("figure.density", () -> SoilFigures.density(sheet, soil, found.type()));
        }
        context.trait(soil, Grading.class)
                .ifPresent(grading -> sheet.figure("figure.grading", () -> SoilFigures.grading(sheet, grading)));
    }

    private static void indices(Worksheet sheet, Material soil) {
        index(
                sheet,
                soil,
                Property.DRY_UNIT_WEIGHT,
                "γ_d = γ/(1 + w)",
                KN_PER_M3,
                Property.UNIT_WEIGHT,
                Property.WATER_CONTENT);
        index(
                sheet,
                soil,
                Property.VOID_RATIO,
                "e = γ_s/γ_d - 1",
                NONE,
                Property.PARTICLE_UNIT_WEIGHT,
                Property.DRY_UNIT_WEIGHT);
        soil.find(Property.VOID_RATIO)
                .ifPresent(voids -> sheet.value("porosity", sheet.calc("porosity", "n = e/(1 + e)", NONE, voids)));
        index(
                sheet,
                soil,
                Property.SATURATION,
                "S_r = w*γ_s/(e*10)",
                NONE,
                Property.WATER_CONTENT,
                Property.PARTICLE_UNIT_WEIGHT,
                Property.VOID_RATIO);
        index(
                sheet,
                soil,
                Property.SUBMERGED_UNIT_WEIGHT,
                "γ_sb = (γ_s - 10)/(1 + e)",
                KN_PER_M3,
                Property.PARTICLE_UNIT_WEIGHT,
                Property.VOID_RATIO);
        index(
                sheet,
                soil,
                Property.PLASTICITY_INDEX,
                "I_p = w_L - w_P",
                NONE,
                Property.LIQUID_LIMIT,
                Property.PLASTIC_LIMIT);
        index(
                sheet,
                soil,
                Property.LIQUIDITY_INDEX,
                "I_L = (w - w_P)/I_p",
                NONE,
                Property.WATER_CONTENT,
                Property.PLASTIC_LIMIT,
                Property.PLASTICITY_INDEX);
        if (Compare.above(soil.find(Property.SATURATION).orElse(0), 1)) {
            sheet.warn("oversaturated", soil.saturation());
        }
    }

    /** Shows an index with its formula if it was derived, and as it stands if it was given. */
    private static void index(
            Worksheet sheet, Material soil, Property index, String formula, Unit unit, Property... inputs) {
        if (!soil.has(index)) {
            return;
        }
        double value = sheet.value(index.key(), soil.get(index));
        if (soil.origin(index).orElseThrow() == Material.Origin.DERIVED) {
            sheet.show(
                    index.key(),
                    value,
                    formula,
                    unit,
                    Arrays.stream(inputs).mapToDouble(soil::get).toArray());
        } else {
            sheet.given(
                    sheet.text("asGiven", sheet.text(index.key())),
                    Formula.of(formula).result(),
                    value,
                    unit);
        }
    }
}
