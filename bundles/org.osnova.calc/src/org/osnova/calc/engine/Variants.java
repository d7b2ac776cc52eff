package org.osnova.calc.engine;

import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Chart;
import org.osnova.model.Comparison;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** The variants of one foundation side by side. */
public final class Variants {

    private record Variant(Foundation foundation, List<Result> results, Map<String, Result.Amount> amounts) {

        /** Methods count a strip per metre; here it is counted over its length, to stand beside piles and pads. */
        double quantity(String item) {
            Result.Amount amount = amounts.get(item);
            return amount == null ? 0 : amount.quantity().value() * (isStrip() ? length().orElse(1) : 1);
        }

        boolean isStrip() {
            return foundation instanceof Footing footing && footing.getShape() == Shape.STRIP;
        }

        OptionalDouble length() {
            return Inputs.optional(foundation, ModelPackage.Literals.FOOTING__LENGTH);
        }
    }

    private Variants() {}

    /** The table of a comparison, from the results of the same copy of the project. */
    public static List<Block> compare(Comparison comparison, List<Result> results) {
        Project project = (Project) Inputs.checked(comparison).eContainer();
        Map<String, Double> prices = new HashMap<>();
        project.getPrices().forEach(price -> prices.put(Inputs.checked(price).getItem(), price.getPrice()));
        List<Variant> variants = comparison.getVariants().stream()
                .map(foundation -> variant(foundation, results))
                .toList();
        Map<String, Result.Amount> items = new LinkedHashMap<>();
        variants.forEach(variant -> variant.amounts.forEach(items::putIfAbsent));
        return Worksheet.record(Solver.class, sheet -> {
            Table table = sheet.table("comparisons").add(new Table.Column(Text.EMPTY, "", NONE));
            variants.forEach(variant -> table.add(new Table.Column(
                    Text.join(
                            ": ",
                            Stream.of(variant.foundation.getId(), variant.foundation.getName())
                                    .filter(Objects::nonNull)
                                    .toList()),
                    "",
                    NONE)));
            BiConsumer<Text, Function<Variant, Object>> row = (name, cell) -> table.row(
                    Stream.concat(Stream.of(name), variants.stream().map(cell)).toArray());
            row.accept(sheet.text("verdict"), variant -> verdict(variant, sheet));
            row.accept(
                    sheet.text("governing"),
                    variant -> checks(variant)
                            .max(Comparator.comparingDouble(Check::severity))
                            .map(check -> Text.concat(check.name(), ", ", check.percent()))
                            .orElse(Text.of("–")));
            row.accept(Chart.title(sheet.text("settlement"), MM), Variants::settlement);
            items.forEach((item, kind) -> row.accept(
                    Chart.title(kind.name(), kind.quantity().unit()),
                    variant -> variant.amounts.containsKey(item) ? variant.quantity(item) : "–"));
            row.accept(
                    Text.concat(sheet.text("cost"), project.getCurrency() == null ? "" : ", " + project.getCurrency()),
                    variant -> variant.amounts.isEmpty() || !prices.keySet().containsAll(variant.amounts.keySet())
                            ? "–"
                            : NONE.of(variant.amounts.keySet().stream()
                                            .mapToDouble(item -> variant.quantity(item) * prices.get(item))
                                            .sum())
                                    .decimals(0));
            List<Text> unpriced = items.values().stream()
                    .filter(amount -> !prices.containsKey(amount.item()))
                    .map(amount -> Text.concat(amount.name(), " (", amount.item(), ")"))
                    .toList();
            variants.stream()
                    .filter(variant -> variant.isStrip() && variant.length().isEmpty())
                    .forEach(variant -> sheet.say("perMetre", variant.foundation.getId()));
            if (!unpriced.isEmpty()) {
                sheet.say("unpriced", unpriced);
            }
        });
    }

    private static Variant variant(Foundation foundation, List<Result> all) {
        List<Result> results = all.stream()
                .filter(result -> result.analysis().getFoundation() == foundation)
                .toList();
        Map<String, Result.Amount> amounts = new LinkedHashMap<>();
        // Several analyses may count the same concrete, so the greatest stands and they are not added.
        results.stream()
                .flatMap(result -> result.amounts().stream())
                .forEach(amount -> amounts.merge(
                        amount.item(),
                        amount,
                        BinaryOperator.maxBy(Comparator.comparingDouble(
                                each -> each.quantity().value()))));
        return new Variant(foundation, results, amounts);
    }

    private static Text verdict(Variant variant, Worksheet sheet) {
        Status status = variant.results.stream().map(Result::status).reduce(Status.PASS, Status::worst);
        return status == Status.PASS && checks(variant).findAny().isEmpty() ? sheet.text("unchecked") : status;
    }

    private static Stream<Check> checks(Variant variant) {
        return variant.results.stream().flatMap(result -> result.checks().stream());
    }

    /** The greatest movement that is checked in mm, or that a method calls its settlement. */
    private static OptionalDouble settlement(Variant variant) {
        DoubleStream published = variant.results.stream()
                .filter(result -> result.values().get("settlement") instanceof Double)
                .mapToDouble(result -> result.number("settlement"));
        return DoubleStream.concat(
                        published,
                        checks(variant).filter(check -> check.unit().equals(MM)).mapToDouble(Check::demand))
                .max();
    }
}
