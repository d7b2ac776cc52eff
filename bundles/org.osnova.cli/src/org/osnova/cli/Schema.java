package org.osnova.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Method;
import org.osnova.model.ModelPackage;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Range;
import org.osnova.text.Language;

/**
 * The JSON Schema of the project file. It holds the file to its keys, types and words. Ranges and required inputs are given as
 * annotations only, since a project with a wrong value is still a project: the value spoils only the analyses that use it.
 */
record Schema(Language language) {

    Json of(Catalogue catalogue) {
        Json.Members schema = new Json.Members()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Osnova project");
        Json.Members project = object(ModelPackage.Literals.PROJECT);
        properties(project).put("format", new Json.Members().put("const", ProjectFile.FORMAT));
        schema.map().putAll(project.put("required", List.of("format")).map());
        return schema.put(
                "$defs",
                new Json.Members()
                        .put(
                                "Foundation",
                                choice(
                                        "kind",
                                        List.of(ModelPackage.Literals.FOOTING, ModelPackage.Literals.PILE_FOUNDATION)))
                        .put(
                                "Analysis",
                                choice(
                                        "method",
                                        catalogue.methods().stream()
                                                .map(Method::type)
                                                .toList()))
                        .put("SoilTrait", choice("kind", catalogue.traits())));
    }

    private static Json.Members properties(Json.Members object) {
        return (Json.Members) object.find("properties").orElseThrow();
    }

    private Json choice(String key, List<EClass> types) {
        List<Json.Members> branches = types.stream()
                .map(type -> {
                    Json.Members object = object(type);
                    properties(object).put(key, true).put("modelVersion", new Json.Members().put("type", "integer"));
                    return new Json.Members()
                            .put(
                                    "if",
                                    new Json.Members()
                                            .put(
                                                    "properties",
                                                    new Json.Members()
                                                            .put(
                                                                    key,
                                                                    new Json.Members().put("const", Names.tag(type)))))
                            .put("then", object);
                })
                .toList();
        Json.Members tags = new Json.Members()
                .put(
                        key,
                        new Json.Members()
                                .put("enum", types.stream().map(Names::tag).toList()));
        Json.Members choice = new Json.Members()
                .put("type", "object")
                .put("required", List.of(key))
                .put("properties", tags);
        return branches.isEmpty() ? choice : choice.put("allOf", branches);
    }

    private Json.Members object(EClass type) {
        Json.Members properties = new Json.Members();
        Field.of(type).forEach(field -> properties.put(field.key(), of(field)));
        Json.Members object = new Json.Members()
                .put("type", "object")
                .put("properties", properties)
                .put("additionalProperties", false);
        return ModelPackage.Literals.IDENTIFIED.isSuperTypeOf(type) ? object.put("required", List.of("id")) : object;
    }

    Json.Members of(Field field) {
        Json.Members pair = new Json.Members()
                .put("type", "array")
                .put("items", new Json.Members().put("type", "number"))
                .put("minItems", 2)
                .put("maxItems", 2);
        Json.Members one = switch (field.kind()) {
            case NUMBER, INTEGER, BOOLEAN ->
                new Json.Members().put("type", field.kind().name().toLowerCase(Locale.ROOT));
            case TEXT, REFERENCE -> new Json.Members().put("type", "string");
            // A list's words are offered and not enforced, as ranges are: a wrong one spoils one analysis, not the
            // file.
            case CHOICE ->
                new Json.Members()
                        .put(
                                field.isMany() ? "examples" : "enum",
                                field.choices().stream()
                                        .map(Enumerator::getLiteral)
                                        .flatMap(word -> word.matches("\\d+")
                                                ? Stream.of(word, new Json.Numeral(word))
                                                : Stream.<Object>of(word))
                                        .toList());
            case CURVE, POINTS -> new Json.Members().put("type", "array").put("items", pair);
            case OBJECT ->
                ((EClass) field.feature().getEType()).isAbstract()
                        ? new Json.Members()
                                .put(
                                        "$ref",
                                        "#/$defs/" + field.feature().getEType().getName())
                        : object((EClass) field.feature().getEType());
        };
        Json.Members schema = (field.isMany()
                        ? new Json.Members().put("type", "array").put("items", one)
                        : one)
                .put("title", field.label().plain(language));
        field.help().ifPresent(help -> schema.put("description", help.plain(language)));
        field.defaultValue().ifPresent(value -> schema.put("default", value));
        if (!field.unit().symbol().isEmpty()) {
            schema.put("unit", field.unit().symbol());
        }
        Range range = field.range();
        Json.Members ends = new Json.Members();
        if (range.hasLow()) {
            ends.put(range.lowIncluded() ? "minimum" : "exclusiveMinimum", range.low());
        }
        if (range.hasHigh()) {
            ends.put(range.highIncluded() ? "maximum" : "exclusiveMaximum", range.high());
        }
        return ends.map().isEmpty() ? schema : schema.put("range", ends);
    }
}
