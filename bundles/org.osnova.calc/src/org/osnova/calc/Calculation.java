package org.osnova.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;

/**
 * One run of a solver.
 *
 * @param wide whether it read more of the project than its analysis refers to
 * @param interpolated whether it read the ground between the boreholes, and so depends on them all
 */
public record Calculation(Result result, boolean wide, boolean interpolated) {

    /**
     * Checks the inputs and solves. Whatever the solver does wrong ends in an error of this analysis alone.
     *
     * @param plugin the name under which a fault of the solver is reported
     * @throws CancellationException if the monitor stops it
     */
    public static Calculation run(
            Solver<?> solver, String plugin, Analysis analysis, Survey survey, boolean recording, Monitor monitor) {
        Ledger ledger = new Ledger(recording, monitor);
        Context context = new Context(survey, analysis, ledger);
        List<Message> errors = new ArrayList<>();
        try {
            Inputs.faults(analysis).forEach(fault -> errors.add(survey.explain(fault)));
            if (errors.isEmpty()) {
                context.doubt(analysis);
                solve(solver, analysis, context, new Worksheet(ledger, Names.messages(analysis.eClass())));
            }
        } catch (Refusal refusal) {
            errors.add(survey.explain(refusal));
        } catch (NotFinite e) {
            errors.add(Message.about(Message.Severity.ERROR, analysis, "", Words.text("notFinite", plugin, e.name())));
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
            errors.add(Message.about(
                    Message.Severity.ERROR, analysis, "", Words.text("solverFailed", plugin, describe(e))));
        }
        if (!errors.isEmpty()) {
            errors.addAll(ledger.messages());
            return new Calculation(Result.error(analysis, errors), context.isWide(), context.isInterpolated());
        }
        return new Calculation(
                new Result(
                        analysis,
                        Collections.unmodifiableMap(ledger.values),
                        List.copyOf(ledger.checks),
                        ledger.messages(),
                        List.copyOf(ledger.working),
                        List.copyOf(ledger.bases),
                        List.copyOf(ledger.proposals),
                        List.copyOf(ledger.amounts)),
                context.isWide(),
                context.isInterpolated());
    }

    /** Whether the solver wants this blank analysis of its subject to be added. */
    public static boolean isNeeded(Solver<?> solver, Analysis blank, Survey survey) {
        Ledger ledger = new Ledger(false, Monitor.NONE);
        ledger.deaf = true;
        try {
            return solver.isNeeded(new Context(survey, blank, ledger));
        } catch (RuntimeException | LinkageError cannotTell) {
            return false;
        }
    }

    @SuppressWarnings("unchecked") // The catalogue pairs a solver with the class that is its type argument.
    private static <A extends Analysis> void solve(
            Solver<A> solver, Analysis analysis, Context context, Worksheet sheet) {
        solver.solve((A) analysis, context, sheet);
    }

    private static String describe(Throwable error) {
        String place = Arrays.stream(error.getStackTrace())
                .filter(frame ->
                        !frame.getClassName().matches("(java|org\\.osnova\\.(calc|text|figure|geotech|model))\\..*"))
                .findFirst()
                .map(frame -> " [" + frame.getFileName() + ":" + frame.getLineNumber() + "]")
                .orElse("");
        return Objects.requireNonNullElse(error.getMessage(), error.getClass().getSimpleName()) + place;
    }
}
