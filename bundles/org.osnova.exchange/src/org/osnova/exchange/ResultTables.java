package org.osnova.exchange;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osnova.calc.Table;
import org.osnova.calc.engine.Catalogue;
import org.osnova.calc.engine.Method;
import org.osnova.calc.engine.Sweeping;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Quantity;
import org.osnova.text.Text;

/** Results as spreadsheets. */
public final class ResultTables {

    private ResultTables() {}

    /** A row a check, and one for an analysis that has none; then a sheet with a row a value. */
    public static Spreadsheet of(List<Result> results, Catalogue catalogue, Language language) {
        List<List<Object>> checks = heading(
                "Analysis",
                "method",
                "out.subject",
                "out.checkId",
                "out.check",
                "out.demand",
                "out.capacity",
                "out.unit",
                "utilisation",
                "verdict",
                "out.clause",
                "out.messages");
        List<List<Object>> values =
                heading("Analysis", "method", "out.subject", "out.key", "name", "out.unit", "out.value");
        for (Result result : results) {
            List<Object> who = List.of(
                    Objects.toString(result.analysis().getId(), ""),
                    Names.tag(result.analysis()),
                    Method.subjectIds(result.analysis()));
            Text messages = Text.join(
                    " ",
                    result.messages().stream()
                            .filter(message -> message.severity() != Message.Severity.INFO)
                            .map(Message::text)
                            .toList());
            if (result.checks().isEmpty()) {
                checks.add(row(who, List.of("", "", "", "", "", "", result.verdict(), "", messages)));
            }
            for (Check check : result.checks()) {
                checks.add(row(
                        who,
                        List.of(
                                check.id(),
                                check.name(),
                                check.demand(),
                                check.capacity(),
                                check.unit(),
                                cell(check.utilisation()),
                                check.holds() ? Status.PASS : Status.FAIL,
                                Text.join("", check.clause().stream().toList()),
                                messages)));
            }
            catalogue
                    .method(result.analysis())
                    .ifPresent(method -> values(result, method).forEach(cells -> values.add(row(who, cells))));
        }
        return new Spreadsheet(language).add(Words.text("out.checks"), checks).add(Words.text("out.values"), values);
    }

    /** A list gives a row for each of its items. */
    private static List<List<Object>> values(Result result, Method method) {
        List<List<Object>> rows = new ArrayList<>();
        for (Method.Output output : method.outputs()) {
            Object value = result.values().getOrDefault(output.key(), List.of());
            for (Object item : value instanceof List<?> list ? List.<Object>copyOf(list) : List.of(value)) {
                rows.add(List.of(
                        output.key(), output.name(), output.unit(), item instanceof Number ? item : Table.cell(item)));
            }
        }
        return rows;
    }

    /** A row a trial: the input, the status, every numeric value and each check's utilisation, under their keys. */
    public static Spreadsheet of(Sweeping sweep, Language language) {
        List<String> keys = sweep.output().map(List::of).orElse(sweep.method().outputs()).stream()
                .map(Method.Output::key)
                .filter(key -> sweep.trials().stream()
                        .anyMatch(trial -> trial.result().values().get(key) instanceof Double))
                .toList();
        List<Check> checks = sweep.checks();
        List<List<Object>> rows = new ArrayList<>(List.of(row(
                row(List.of(sweep.knob().path(), "status"), keys),
                checks.stream().map(check -> "utilisation." + check.id()).toList())));
        for (Sweeping.Trial trial : sweep.trials()) {
            List<Object> numbers = keys.stream()
                    .map(key -> trial.result().values().getOrDefault(key, ""))
                    .toList();
            rows.add(row(
                    row(List.of(trial.input(), trial.result().status().key()), numbers),
                    checks.stream()
                            .map(kind -> cell(Sweeping.check(trial.result(), kind.id())
                                    .map(Check::utilisation)
                                    .orElse(OptionalDouble.empty())))
                            .toList()));
        }
        return new Spreadsheet(language).add(Words.text("Sweep"), rows);
    }

    /** Tables of the working, such as the springs for a frame program: a sheet each, with its title under it. */
    public static Spreadsheet ofTables(List<Table> tables, Language language) {
        Spreadsheet book = new Spreadsheet(language);
        for (Table table : tables) {
            List<List<Object>> rows = new ArrayList<>(List.of(row(
                    List.of(),
                    table.columns().stream().map(Table.Column::heading).toList())));
            table.rows()
                    .forEach(cells -> rows.add(cells.stream()
                            .<Object>map(cell -> cell instanceof Quantity quantity
                                            && quantity.unit().equals(NONE)
                                    ? (Object) quantity.value()
                                    : cell)
                            .toList()));
            rows.addAll(List.of(List.of(), List.of(table.title())));
            book.add(Text.from(tables.indexOf(table) + 1), rows);
        }
        return book;
    }

    private static Object cell(OptionalDouble number) {
        return number.isPresent() ? (Object) number.getAsDouble() : "";
    }

    private static List<List<Object>> heading(String... keys) {
        return new ArrayList<>(
                List.of(row(List.of(), Arrays.stream(keys).map(Words::text).toList())));
    }

    private static List<Object> row(List<?> first, List<?> rest) {
        return Stream.<Object>concat(first.stream(), rest.stream()).toList();
    }
}
