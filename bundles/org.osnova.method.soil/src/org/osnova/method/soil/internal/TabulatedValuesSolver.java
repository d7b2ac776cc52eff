package org.osnova.method.soil.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MPA;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.soil.Deposit;
import org.osnova.method.soil.Tabulated;
import org.osnova.method.soil.TabulatedValues;
import org.osnova.method.soil.api.ConventionalResistance;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** c, φ, E and R_0 from the code's tables. */
@Component
public final class TabulatedValuesSolver implements Solver<TabulatedValues> {

    @Override
    public void solve(TabulatedValues analysis, Context context, Worksheet sheet) {
        Material soil = context.soil();
        Classification.requireSound(soil);
        Deposit origin =
                context.trait(soil, Tabulated.class).map(Tabulated::getOrigin).orElse(Deposit.ALLUVIAL);
        OptionalDouble conventional = ConventionalResistance.of(context, soil);
        if (conventional.isEmpty()
                && NormativeTables.PROPERTIES.stream()
                        .allMatch(property ->
                                NormativeTables.value(property, soil, origin).isEmpty())) {
            throw sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__SOIL, "outsideTables", soil.id());
        }

        sheet.section("section.normative", Clause.SP22.appendix("A"));
        sheet.restsOn(NormativeTables.TABLE);
        sheet.say(
                "tablesEntered",
                Soils.name(soil.type()),
                Names.of(origin),
                Table.cell(soil.find(Property.VOID_RATIO)),
                Table.cell(soil.find(Property.LIQUIDITY_INDEX)));
        OptionalDouble cohesion = read(sheet, soil, origin, Property.COHESION, "c_n", KPA);
        OptionalDouble angle = read(sheet, soil, origin, Property.FRICTION_ANGLE, "φ_n", DEGREE);
        read(sheet, soil, origin, Property.MODULUS, "E", MPA);
        if (soil.type().isClayey() && Compare.below(soil.liquidityIndex(), 0)) {
            sheet.warn("harderThanTable");
        }
        sheet.say("tablesCover");

        sheet.cite(Clause.SP22.at("5.3.20"));
        cohesion.ifPresent(
                value -> sheet.value("cohesionUltimate", sheet.calc("cohesionUltimate", "c_I = c_n/1.5", KPA, value)));
        angle.ifPresent(value -> sheet.value(
                "frictionAngleUltimate",
                sheet.calc(
                        "frictionAngleUltimate",
                        "φ_I = φ_n/γ_g",
                        DEGREE,
                        value,
                        soil.type().isSand() ? 1.1 : 1.15)));
        sheet.note("tablesAllowed");
        sheet.restsOn(Trust.RECALLED, "basis.divisors");
        if (context.edition() != Edition.SP) {
            sheet.restsOn(Trust.UNCHECKED, "basis.editions");
        }

        sheet.section("conventionalResistance", Clause.SP22.appendix("B"));
        sheet.value("conventionalResistance", conventional);
        conventional.ifPresentOrElse(
                value -> sheet.given("conventionalResistance", "R_0", value, KPA),
                () -> sheet.warn("notTabulated", sheet.text("conventionalResistance")));
        sheet.say("firstSizeOnly");
        if (conventional.isPresent() && soil.type() == SoilType.GRAVELLY_SAND) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.gravelly");
        }
    }

    private static OptionalDouble read(
            Worksheet sheet, Material soil, Deposit origin, Property property, String symbol, Unit unit) {
        OptionalDouble value = NormativeTables.value(property, soil, origin);
        Text name = sheet.text(property.key());
        if (value.isEmpty()) {
            sheet.warn("notTabulated", name);
            return value;
        }
        sheet.value(property.key(), sheet.given(name, symbol, value.getAsDouble(), unit));
        Curve curve = NormativeTables.curve(property, soil, origin).orElseThrow();
        if (Compare.below(soil.voidRatio(), curve.firstX())) {
            sheet.warn("denserThanTable", name, curve.firstX());
        }
        sheet.figure(sheet.text("figure.table", name), () -> SoilFigures.table(curve, soil.voidRatio(), symbol, unit));
        return value;
    }
}
