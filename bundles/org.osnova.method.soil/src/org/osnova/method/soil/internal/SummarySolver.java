package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GeologicalSection;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.Summary;
import org.osnova.method.soil.api.ConventionalResistance;
import org.osnova.model.Borehole;
import org.osnova.model.ModelPackage;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** One table of all the soils, and the section through them. */
@Component
public final class SummarySolver implements Solver<Summary> {

    private record Row(Material soil, Classification found, OptionalDouble conventional) {
        boolean isSuitable() {
            return !soil.type().isPoor()
                    && !found.isWeak()
                    && Compare.atLeast(soil.find(Property.MODULUS).orElse(5), 5);
        }
    }

    @Override
    public void solve(Summary analysis, Context context, Worksheet sheet) {
        List<Row> rows = soils(analysis, context).stream()
                .map(soil -> new Row(
                        soil, Classification.of(context, soil, sheet), ConventionalResistance.of(context, soil)))
                .toList();
        if (rows.isEmpty()) {
            throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__SOIL, "noSoils");
        }
        sheet.value("soils", rows.stream().map(row -> row.soil.id()).toList());
        sheet.value(
                "namesRu",
                rows.stream().map(row -> row.found.name().plain(Language.RU)).toList());
        sheet.value(
                "namesEn",
                rows.stream().map(row -> row.found.name().plain(Language.EN)).toList());
        sheet.value("suitable", rows.stream().map(Row::isSuitable).toList());
        sheet.value("voidRatios", column(rows, row -> row.soil.find(Property.VOID_RATIO)));
        sheet.value("cohesions", column(rows, row -> row.soil.find(Property.COHESION)));
        sheet.value("frictionAngles", column(rows, row -> row.soil.find(Property.FRICTION_ANGLE)));
        sheet.value("moduli", column(rows, row -> row.soil.find(Property.MODULUS)));
        sheet.value("conventionalResistances", column(rows, Row::conventional));

        sheet.section("section.soils", Clause.of(sheet.text("source.classes")));
        sheet.restsOn(Trust.RECALLED, "basis.classes");
        tables(sheet, rows);
        if (rows.stream()
                .anyMatch(row ->
                        NormativeTables.PROPERTIES.stream().anyMatch(property -> isFilled(row.soil, property)))) {
            sheet.say("starred");
            sheet.note("tablesAllowed");
            sheet.restsOn(NormativeTables.TABLE);
        }
        List<String> unsuitable = rows.stream()
                .filter(row -> !row.isSuitable())
                .map(row -> row.soil.id())
                .toList();
        if (!unsuitable.isEmpty()) {
            sheet.note("unsuitable", unsuitable);
        }
        if (analysis.getSoil() == null) {
            draw(analysis, context, sheet);
        }
    }

    private static List<Material> soils(Summary analysis, Context context) {
        if (analysis.getSoil() != null) {
            return List.of(context.soil());
        }
        if (analysis.getBorehole() != null) {
            return context.ground().strata().stream()
                    .map(Stratum::soil)
                    .distinct()
                    .toList();
        }
        return context.project().getSoils().stream().map(context::material).toList();
    }

    private static List<Object> column(List<Row> rows, Function<Row, OptionalDouble> value) {
        return rows.stream()
                .map(value)
                .<Object>map(found -> found.isPresent() ? found.getAsDouble() : "none")
                .toList();
    }

    /** In two parts, since seventeen columns do not fit across a page. */
    private static void tables(Worksheet sheet, List<Row> rows) {
        Table physical = sheet.table("table.physical")
                .column("number")
                .symbol("w", NONE)
                .symbol("w_P", NONE)
                .symbol("w_L", NONE)
                .symbol("I_p", NONE)
                .symbol("I_L", NONE)
                .symbol("γ", KN_PER_M3)
                .symbol("γ_s", KN_PER_M3)
                .symbol("γ_d", KN_PER_M3)
                .symbol("e", NONE)
                .symbol("n", NONE)
                .symbol("S_r", NONE);
        Table mechanical = sheet.table("table.mechanical")
                .column("number")
                .column("soil")
                .column("standardName")
                .symbol("φ", DEGREE)
                .symbol("c", KPA)
                .symbol("E", MPA)
                .symbol("R_0", KPA)
                .column("suitable");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Function<Property, Text> cell =
                    property -> Text.concat(rounded(row.soil.find(property)), isFilled(row.soil, property) ? "*" : "");
            physical.row(
                    i + 1,
                    cell.apply(Property.WATER_CONTENT),
                    cell.apply(Property.PLASTIC_LIMIT),
                    cell.apply(Property.LIQUID_LIMIT),
                    cell.apply(Property.PLASTICITY_INDEX),
                    cell.apply(Property.LIQUIDITY_INDEX),
                    cell.apply(Property.UNIT_WEIGHT),
                    cell.apply(Property.PARTICLE_UNIT_WEIGHT),
                    cell.apply(Property.DRY_UNIT_WEIGHT),
                    cell.apply(Property.VOID_RATIO),
                    rounded(row.soil.find(Property.VOID_RATIO).stream()
                            .map(voids -> voids / (1 + voids))
                            .findFirst()),
                    cell.apply(Property.SATURATION));
            mechanical.row(
                    i + 1,
                    row.soil.id(),
                    row.found.name(),
                    cell.apply(Property.FRICTION_ANGLE),
                    cell.apply(Property.COHESION),
                    cell.apply(Property.MODULUS),
                    rounded(row.conventional),
                    row.isSuitable());
        }
    }

    private static Text rounded(OptionalDouble value) {
        return value.isPresent() ? NONE.of(Compare.rounded(value.getAsDouble())).digits(3) : Table.cell(value);
    }

    private static boolean isFilled(Material soil, Property property) {
        return soil.origin(property).equals(Optional.of(Material.Origin.TABULATED));
    }

    private static void draw(Summary analysis, Context context, Worksheet sheet) {
        List<Borehole> holes = analysis.getBorehole() != null
                ? List.of(analysis.getBorehole())
                : context.project().getBoreholes().stream()
                        .filter(hole -> !hole.getLayers().isEmpty())
                        .toList();
        if (holes.size() > 1 && holes.stream().allMatch(hole -> hole.getX() != null && hole.getY() != null)) {
            sheet.figure(
                    "figure.section",
                    () -> GeologicalSection.through(
                            context.terrain(), context.terrain().soundings()));
        } else {
            holes.forEach(hole -> sheet.figure(
                    sheet.text("figure.column", hole.getId()), () -> SoilFigures.column(context.ground(hole))));
        }
    }
}
