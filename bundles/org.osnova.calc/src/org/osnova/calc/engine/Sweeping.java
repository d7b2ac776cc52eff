package org.osnova.calc.engine;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.calc.Monitor;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.model.Analysis;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.model.Shape;
import org.osnova.model.Sweep;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/**
 * One analysis solved over a range of one input.
 *
 * @param output the value to plot; with none, the checks' utilisation alone
 */
public record Sweeping(Method method, Knob knob, Optional<Method.Output> output, List<Trial> trials, List<Turn> turns) {

    /** The result at one value of the input. */
    public record Trial(double input, Result result) {}

    /** The value of the input at which a check changes its verdict. */
    public record Turn(Check check, double input, boolean failsAbove) {}

    private static final int BISECTIONS = 20;

    /** Works on a copy of the sweep's project. */
    public static Sweeping run(Sweep original, Engine engine, Monitor monitor) {
        Project source = (Project) Inputs.checked(original).eContainer();
        Project project = EcoreUtil.copy(source);
        Sweep sweep = project.getSweeps().get(source.getSweeps().indexOf(original));
        Analysis analysis = sweep.getAnalysis();
        Method method = engine.catalogue()
                .method(analysis)
                .orElseThrow(() -> new Refusal(engine.catalogue().absence(analysis), analysis, "method"));
        Knob knob = Knob.find(analysis, sweep.getInput());
        Optional<Method.Output> output = Optional.ofNullable(sweep.getResult())
                .map(key -> method.outputs().stream()
                        .filter(each -> each.key().equals(key))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                Names.WORDS.text(
                                        "notAChoice",
                                        key,
                                        method.outputs().stream()
                                                .map(Method.Output::key)
                                                .toList()),
                                original,
                                "result")));
        Double length = knob.object() instanceof Footing footing
                        && footing.getShape() == Shape.RECTANGLE
                        && knob.field().key().equals("width")
                ? footing.getLength()
                : null;
        DoubleFunction<Result> solve = value -> {
            monitor.check();
            knob.set(value);
            // The width is the shorter side, so past the length the base grows as a square.
            if (length != null) {
                ((Footing) knob.object()).setLength(Math.max(length, value));
            }
            return engine.results(engine.catalogue().survey(project), List.of(analysis), false, Monitor.NONE)
                    .get(0);
        };
        List<Trial> trials = new ArrayList<>();
        double low = Math.min(sweep.getFrom(), sweep.getTo());
        for (int step = 0; step <= sweep.getSteps(); step++) {
            double value = Compare.rounded(low + Math.abs(sweep.getTo() - sweep.getFrom()) * step / sweep.getSteps());
            trials.add(new Trial(value, solve.apply(value)));
            monitor.progress(0.8 * step / sweep.getSteps());
        }
        return new Sweeping(method, knob, output, trials, turns(trials, solve));
    }

    private static List<Turn> turns(List<Trial> trials, DoubleFunction<Result> solve) {
        List<Turn> turns = new ArrayList<>();
        for (int i = 1; i < trials.size(); i++) {
            for (Check before : trials.get(i - 1).result.checks()) {
                if (check(trials.get(i).result, before.id())
                        .filter(after -> after.holds() != before.holds())
                        .isPresent()) {
                    double low = trials.get(i - 1).input;
                    double high = trials.get(i).input;
                    for (int round = 0; round < BISECTIONS; round++) {
                        double middle = (low + high) / 2;
                        if (check(solve.apply(middle), before.id())
                                        .filter(Check::holds)
                                        .isPresent()
                                == before.holds()) {
                            low = middle;
                        } else {
                            high = middle;
                        }
                    }
                    turns.add(new Turn(before, before.holds() ? low : high, before.holds()));
                }
            }
        }
        return turns;
    }

    /** The worst of the result's checks with this id. */
    public static Optional<Check> check(Result result, String id) {
        return result.checks().stream()
                .filter(check -> check.id().equals(id))
                .max(Comparator.comparingDouble(Check::severity));
    }

    /** One check of each id that any trial made. */
    public List<Check> checks() {
        return List.copyOf(trials.stream()
                .flatMap(trial -> trial.result.checks().stream())
                .collect(Collectors.toMap(Check::id, check -> check, (first, later) -> first, LinkedHashMap::new))
                .values());
    }

    /** The charts, the points at which checks turn, and the table. */
    public List<Block> working() {
        return Worksheet.record(Solver.class, sheet -> {
            Unit unit = knob.field().unit();
            sheet.say("sweep.what", method.title(), knob.label());
            turns.forEach(turn -> sheet.say(
                    turn.failsAbove ? "sweep.failsAbove" : "sweep.failsBelow",
                    turn.check.name(),
                    unit.of(turn.input).digits(4)));
            trials.stream()
                    .filter(trial -> trial.result.status() == Status.ERROR)
                    .findFirst()
                    .ifPresent(trial -> sheet.say(
                            "sweep.errors",
                            unit.of(trial.input),
                            trial.result.messages().get(0).text()));
            output.ifPresent(value -> sheet.figure(
                    value.name(),
                    () -> plot(
                                    chart(Chart.title(value.name(), value.unit())),
                                    Text.EMPTY,
                                    0,
                                    result -> number(result, value.key()))
                            .figure()));
            if (!checks().isEmpty()) {
                sheet.figure("utilisation", () -> utilisation(sheet));
            }
            Table table = sheet.table("sweep.table")
                    .add(new Table.Column(knob.field().label(), "", unit))
                    .column("verdict");
            output.ifPresent(value -> table.add(new Table.Column(value.name(), "", value.unit())));
            checks().forEach(check -> table.add(new Table.Column(check.name(), "", Unit.NONE)));
            for (Trial trial : trials) {
                List<Object> row = new ArrayList<>(List.of(trial.input, trial.result.status()));
                output.ifPresent(value -> row.add(number(trial.result, value.key())));
                checks().forEach(kind -> row.add(
                        check(trial.result, kind.id()).map(Check::percent).orElse(Text.of("–"))));
                table.row(row.toArray());
            }
        });
    }

    private static OptionalDouble number(Result result, String key) {
        return result.values().get(key) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    private Figure utilisation(Worksheet sheet) {
        Chart chart =
                chart(sheet.text("utilisation")).include(trials.get(0).input, 0).level(1, Pen.LIMIT, Text.EMPTY);
        List<Check> kinds = checks();
        for (Check kind : kinds) {
            plot(
                    chart,
                    kind.name(),
                    kinds.indexOf(kind),
                    result -> check(result, kind.id()).map(Check::utilisation).orElse(OptionalDouble.empty()));
        }
        return chart.figure();
    }

    private Chart chart(Text title) {
        Chart chart = new Chart(Chart.title(knob.field().label(), knob.field().unit()), title);
        turns.forEach(turn -> chart.upright(
                turn.input,
                Pen.LIMIT.width(0.2),
                Text.concat(turn.check.name(), ": ", NONE.of(turn.input).digits(3))));
        return chart;
    }

    /** A trial with no value breaks the curve. */
    private Chart plot(Chart chart, Text name, int colour, Function<Result, OptionalDouble> value) {
        List<Point> run = new ArrayList<>();
        for (int i = 0; i <= trials.size(); i++) {
            OptionalDouble y = i < trials.size() ? value.apply(trials.get(i).result) : OptionalDouble.empty();
            if (y.isPresent()) {
                run.add(new Point(trials.get(i).input, y.getAsDouble()));
            } else if (!run.isEmpty()) {
                chart.curve(name, Pen.of(Colour.series(colour)), List.copyOf(run))
                        .dots(Text.EMPTY, Colour.series(colour), run.size() <= 41 ? List.copyOf(run) : List.of());
                run.clear();
            }
        }
        return chart;
    }
}
