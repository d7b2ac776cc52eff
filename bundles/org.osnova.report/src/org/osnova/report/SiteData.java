package org.osnova.report;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Survey;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.engine.Method;
import org.osnova.calc.kit.GeologicalSection;
import org.osnova.calc.kit.Plans;
import org.osnova.calc.result.Block;
import org.osnova.figure.Chart;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Foundation;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The tables of a project's inputs. They show what is filed, whether or not it is sound. */
final class SiteData {

    private static final List<Property> SHOWN = List.of(
            Property.UNIT_WEIGHT,
            Property.WATER_CONTENT,
            Property.VOID_RATIO,
            Property.SATURATION,
            Property.LIQUIDITY_INDEX,
            Property.SUBMERGED_UNIT_WEIGHT,
            Property.FRICTION_ANGLE,
            Property.COHESION,
            Property.MODULUS,
            Property.FRICTION_ANGLE_ULTIMATE,
            Property.COHESION_ULTIMATE);

    private SiteData() {}

    static List<Block> ground(Survey survey) {
        Project project = survey.project();
        return Worksheet.record(SiteData.class, sheet -> {
            soils(survey, sheet);
            Table traits = sheet.table("traits").column("soil").column("input").column("value");
            project.getSoils()
                    .forEach(soil -> soil.getTraits()
                            .forEach(trait -> Field.of(trait.eClass()).stream()
                                    .filter(field -> trait.eIsSet(field.feature())
                                            || trait.eContents().isEmpty()
                                                    && Field.of(trait.eClass()).size() == 1)
                                    .forEach(field -> traits.row(
                                            Words.of(soil.getId()),
                                            Text.concat(Names.of(trait.eClass()), ": ", name(field)),
                                            value(trait, field)))));
            Table holes = sheet.table("boreholes")
                    .column("borehole")
                    .symbol("x", M)
                    .symbol("y", M)
                    .column("elevation", "", M)
                    .column("waterDepth", "", M)
                    .column("layersTo");
            for (Borehole hole : project.getBoreholes()) {
                holes.row(
                        Words.of(hole.getId()),
                        number(hole.getX()),
                        number(hole.getY()),
                        number(hole.getElevation()),
                        number(hole.getWaterDepth()),
                        Text.join(
                                "; ",
                                hole.getLayers().stream()
                                        .map(layer -> Text.concat(
                                                Words.of(
                                                        layer.getSoil() == null
                                                                ? "?"
                                                                : layer.getSoil()
                                                                        .getId()),
                                                "\u00a0–\u00a0",
                                                layer.getBottom()))
                                        .toList()));
            }
            if (project.getBoreholes().size() > 1
                    && project.getBoreholes().stream().allMatch(hole -> hole.getX() != null && hole.getY() != null)) {
                sheet.figure(
                        "geologicalSection",
                        () -> GeologicalSection.along(
                                survey.terrain(),
                                GeologicalSection.places(GeologicalSection.route(survey.terrain(), 6)),
                                List.of()));
            }
        });
    }

    private static void soils(Survey survey, Worksheet sheet) {
        Table table = sheet.table("soils").column("soil");
        SHOWN.forEach(property -> Field.find(ModelPackage.Literals.SOIL, property.key())
                .ifPresent(field -> table.symbol(field.symbol(), field.unit())));
        boolean tabulated = false;
        for (Soil soil : survey.project().getSoils()) {
            Material material = readable(survey, soil);
            Text type = soil.isSetType()
                    ? Text.concat(Names.of(soil.getType()), soil.isTypeInferred() ? Words.text("inferred") : "")
                    : Text.of("?");
            List<Object> row = new ArrayList<>(List.of(Text.concat(
                    Words.of(soil.getId()),
                    ": ",
                    soil.getName() == null ? type : Text.concat(soil.getName(), " (", type, ")"),
                    soil.isAquiclude() ? Words.text("sealing") : "")));
            for (Property property : SHOWN) {
                boolean marked = material.origin(property).equals(Optional.of(Material.Origin.TABULATED));
                boolean given = material.origin(property).equals(Optional.of(Material.Origin.GIVEN));
                OptionalDouble value = material.peek(property);
                tabulated |= marked;
                row.add(
                        value.isEmpty() || given
                                ? value
                                : Text.concat(NONE.of(value.getAsDouble()).digits(3), marked ? "*" : ""));
            }
            table.row(row.toArray());
        }
        if (tabulated) {
            sheet.say("tabulated");
        }
    }

    private static Material readable(Survey survey, Soil soil) {
        try {
            return survey.material(soil);
        } catch (Refusal reportedInTheSummary) {
            return Material.of("", null);
        }
    }

    static List<Block> foundations(Project project, List<Foundation> foundations) {
        return Worksheet.record(SiteData.class, sheet -> {
            Table buildings = sheet.table("buildings")
                    .column("building")
                    .column("Building.type")
                    .column("rigid")
                    .symbol("L", M)
                    .symbol("H", M);
            project.getBuildings()
                    .forEach(building -> buildings.row(
                            Words.of(building.getId()),
                            Limits.name(Objects.toString(building.getType(), "–")),
                            building.isRigid(),
                            number(building.getLength()),
                            number(building.getHeight())));
            Table table = sheet.table("foundations")
                    .column("id")
                    .column("sizes")
                    .symbol("d", M)
                    .symbol("x", M)
                    .symbol("y", M)
                    .column("borehole")
                    .column("building");
            Table loads = sheet.table("loadsAtTop")
                    .column("foundation")
                    .column("Load")
                    .column("kind")
                    .symbol("N", KN)
                    .symbol("M_l", KN_M)
                    .symbol("Q_l", KN)
                    .symbol("M_b", KN_M)
                    .symbol("Q_b", KN);
            for (Foundation foundation : foundations) {
                table.row(
                        Words.of(foundation.getId()),
                        Text.concat(Plans.size(foundation), extras(foundation)),
                        foundation.getDepth(),
                        number(foundation.getX()),
                        number(foundation.getY()),
                        foundation.getBorehole() == null
                                ? Words.text("between")
                                : Words.of(foundation.getBorehole().getId()),
                        Words.of(
                                foundation.getBuilding() == null
                                        ? "–"
                                        : foundation.getBuilding().getId()));
                foundation
                        .getLoads()
                        .forEach(load -> loads.row(
                                Words.of(foundation.getId()),
                                Words.of(load.getId()),
                                load.isSetKind() ? load.getKind() : "?",
                                load.getVertical(),
                                load.getMomentLength(),
                                load.getShearLength(),
                                load.getMomentWidth(),
                                load.getShearWidth()));
            }
        });
    }

    /** The rarer inputs, where they are given. */
    private static Text extras(Foundation foundation) {
        return Text.join(
                "",
                Stream.of("height", "fillUnitWeight", "pitWidth", "pitLength", "basement", "variantOf")
                        .flatMap(key -> Field.find(foundation.eClass(), key).stream())
                        .filter(field -> foundation.eIsSet(field.feature()))
                        .map(field -> Text.concat("; ", name(field), ": ", value(foundation, field)))
                        .toList());
    }

    /** The inputs of an analysis that have a value, defaults included. */
    static List<Block> inputs(Analysis analysis) {
        return Worksheet.record(SiteData.class, sheet -> {
            if (analysis.getFoundation() != null) {
                sheet.say(
                        "ofFoundation",
                        Words.of(analysis.getFoundation().getId()),
                        Plans.size(analysis.getFoundation()),
                        M.of(analysis.getFoundation().getDepth()));
            }
            Table table = sheet.table("inputs").column("input").column("value");
            Method.inputs(analysis.eClass()).stream()
                    .filter(field ->
                            field.appliesTo(analysis) && !field.values(analysis).isEmpty())
                    .forEach(field -> table.row(
                            name(field),
                            Text.concat(
                                    value(analysis, field),
                                    analysis.eIsSet(field.feature()) ? "" : Words.text("byDefault"))));
        });
    }

    private static Text name(Field field) {
        return field.isPairs()
                ? Text.concat(
                        field.label(),
                        " (",
                        Chart.title(Text.symbol(field.xSymbol()), field.xUnit()),
                        "; ",
                        Chart.title(Text.symbol(field.symbol()), field.unit()),
                        ")")
                : new Table.Column(field.label(), field.symbol(), field.unit()).heading();
    }

    private static Text value(EObject object, Field field) {
        return Text.join(
                "; ",
                field.values(object).stream()
                        .map(value -> field.kind() == Field.Kind.OBJECT ? nested((EObject) value) : field.show(value))
                        .toList());
    }

    private static Text nested(EObject object) {
        return Text.concat(
                "{",
                Text.join(
                        "; ",
                        Field.of(object.eClass()).stream()
                                .filter(field -> object.eIsSet(field.feature()))
                                .map(field -> Text.concat(
                                        field.symbol().isEmpty() || field.isPairs()
                                                ? field.label()
                                                : Text.symbol(field.symbol()),
                                        " = ",
                                        value(object, field),
                                        field.unit().equals(NONE) || field.isPairs()
                                                ? ""
                                                : Text.concat("\u00a0", field.unit())))
                                .toList()),
                "}");
    }

    private static Text number(@Nullable Double value) {
        return value == null ? Text.of("–") : NONE.of(value).digits(10);
    }
}
