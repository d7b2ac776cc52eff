package org.osnova.calc;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.figure.Figure;
import org.osnova.geotech.Basis;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Trust;
import org.osnova.text.Messages;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.text.Unit;
import org.osnova.text.formula.Formula;

/**
 * The working that a checking engineer wants. A {@code key} is one of the plug-in's messages or, failing that, one of the platform's;
 * {@code arguments} fill its placeholders. A number that is not finite refuses the analysis.
 *
 * <p>A worksheet is for one thread. Searches and large sites get one that computes the same and keeps no steps.
 */
public final class Worksheet {

    private final Ledger ledger;
    private final Messages messages;

    Worksheet(Ledger ledger, Messages messages) {
        this.ledger = ledger;
        this.messages = messages.or(Words.MESSAGES);
    }

    /** The blocks that a writer records outside any analysis, with the messages beside a class. */
    public static List<Block> record(Class<?> anchor, Consumer<Worksheet> writer) {
        Ledger ledger = new Ledger(true, Monitor.NONE);
        writer.accept(new Worksheet(ledger, Messages.of(anchor)));
        return List.copyOf(ledger.working);
    }

    /** The same worksheet with the messages beside another class: the first line of a procedure that other plug-ins call. */
    public Worksheet using(Class<?> anchor) {
        return new Worksheet(ledger, Messages.of(anchor));
    }

    /** A worksheet for a trial: nothing written on it reaches the result, and {@link #checks} tells how the trial went. */
    public Worksheet scratch() {
        ledger.monitor.check();
        return new Worksheet(new Ledger(false, ledger.monitor), messages);
    }

    public boolean isRecording() {
        return ledger.recording;
    }

    /** Reports the share done, from any thread, and stops the solver if it has been cancelled. Long work must call it. */
    public void progress(double share) {
        ledger.monitor.check();
        ledger.monitor.progress(share);
    }

    public Text text(String key, Object... arguments) {
        return messages.text(key, arguments);
    }

    /** Starts a section whose steps and checks come from this clause. */
    public void section(String key, Clause clause, Object... arguments) {
        ledger.record(new Block.Heading(text(key, arguments)));
        cite(clause);
    }

    /** Sets the clause of the steps and checks that follow. */
    public Worksheet cite(Clause clause) {
        ledger.clause = Optional.of(clause);
        return this;
    }

    /** The clause in force, for a procedure that puts it back when it is done. */
    public Clause clause() {
        return ledger.clause.orElse(Clause.MECHANICS);
    }

    /** A sentence in the working. */
    public void say(String key, Object... arguments) {
        ledger.record(new Block.Remark(text(key, arguments)));
    }

    /** Evaluates a {@link Formula}, records it, and returns its value. The operands come in the order in which their symbols first appear. */
    public double calc(String key, String formula, Unit unit, double... operands) {
        return calc(text(key), formula, unit, operands);
    }

    /** The same, with a name that has arguments. */
    public double calc(Text name, String formula, Unit unit, double... operands) {
        return step(name, Formula.of(formula), unit, Formula.of(formula).evaluate(operands), operands);
    }

    /** Records a value computed elsewhere with the formula that gives it. The test kit holds the two together. */
    public double show(String key, double value, String formula, Unit unit, double... operands) {
        return step(text(key), Formula.of(formula), unit, value, operands);
    }

    /** Records a value that was given, looked up, integrated or searched for, and returns it. */
    public double given(String key, String symbol, double value, Unit unit) {
        return given(text(key), symbol, value, unit);
    }

    /** The same, with a name that has arguments. */
    public double given(Text name, String symbol, double value, Unit unit) {
        finite(name, value);
        ledger.record(new Block.Step(name, symbol, Optional.empty(), List.of(), unit.of(value), ledger.clause));
        return value;
    }

    private double step(Text name, Formula formula, Unit unit, double value, double[] operands) {
        finite(name, value);
        for (double operand : operands) {
            finite(name, operand);
        }
        if (ledger.recording) {
            ledger.record(new Block.Step(
                    name,
                    formula.result(),
                    Optional.of(formula),
                    Arrays.stream(operands).boxed().toList(),
                    unit.of(value),
                    ledger.clause));
        }
        return value;
    }

    public Table table(String key, Object... arguments) {
        Table table = new Table(text(key, arguments), messages, ledger.recording);
        ledger.record(table);
        return table;
    }

    /** Adds a figure, which is drawn only when the working is recorded. */
    public void figure(String key, Supplier<Figure> drawing) {
        figure(text(key), drawing);
    }

    /** The same, with a caption that has arguments. Drawing never changes a verdict: a figure that is refused is replaced by the reason. */
    public void figure(Text caption, Supplier<Figure> drawing) {
        if (!ledger.recording) {
            return;
        }
        ledger.deaf = true;
        try {
            ledger.record(new Block.Picture(caption, drawing.get()));
        } catch (Refusal refusal) {
            ledger.record(new Block.Remark(Words.text(
                    "noFigure",
                    caption,
                    refusal.key().isEmpty() ? refusal.reason() : Text.concat(refusal.key(), ": ", refusal.reason()))));
        } finally {
            ledger.deaf = false;
        }
    }

    /** Checks that demand ≤ capacity, and tells whether it does. Its name is the message {@code check.ID}. */
    public boolean check(String id, String relation, double demand, double capacity, Unit unit) {
        Check check = new Check(id, text("check." + id), relation, demand, capacity, unit, ledger.clause);
        finite(check.name(), demand);
        finite(check.name(), capacity);
        ledger.checks.add(check);
        ledger.record(check);
        return check.holds();
    }

    /** The checks made so far. */
    public List<Check> checks() {
        return List.copyOf(ledger.checks);
    }

    /** Whether every check so far holds. */
    public boolean holds() {
        return ledger.checks.stream().allMatch(Check::holds);
    }

    /** Publishes a number that the class declares in its {@code osnova/values} annotation, and returns it. */
    public double value(String key, double number) {
        value(key, (Object) number);
        return number;
    }

    /** Publishes a word (a string or an enum of the model), a boolean, or a list or array of these or of numbers; an empty {@code OptionalDouble} is left out. */
    public void value(String key, Object value) {
        if (value instanceof OptionalDouble optional) {
            optional.ifPresent(number -> value(key, number));
        } else {
            ledger.values.put(key, plain(key, value));
        }
    }

    private Object plain(String key, Object value) {
        if (value instanceof double[] numbers) {
            return plain(key, Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof Collection<?> list) {
            return list.stream().map(item -> plain(key, item)).toList();
        }
        if (value instanceof Number number) {
            finite(Text.of(key), number.doubleValue());
            return number.doubleValue() + 0.0;
        }
        if (value instanceof String || value instanceof Boolean || value instanceof Enumerator) {
            return value;
        }
        throw new IllegalArgumentException("The value " + key + " is not a number, a word, a boolean or a list");
    }

    /** A quantity for comparing variants; for a strip, per metre. Its name is the message {@code item.ITEM}; the platform has {@code concrete} and {@code excavation} in m³. */
    public void amount(String item, double quantity, Unit unit) {
        finite(Text.of(item), quantity);
        ledger.amounts.add(new Result.Amount(item, text("item." + item), unit.of(quantity)));
    }

    public void warn(String key, Object... arguments) {
        warn(text(key, arguments));
    }

    public void warn(Text warning) {
        ledger.tell(new Message(Message.Severity.WARNING, warning));
    }

    /** Advice, or a fact that the reader of the result should know. */
    public void note(String key, Object... arguments) {
        ledger.tell(new Message(Message.Severity.INFO, text(key, arguments)));
    }

    /** Says that the result rests on something unchecked, recalled or reconstructed, or leaves something out. */
    public void restsOn(Trust trust, String key, Object... arguments) {
        restsOn(new Basis(trust, text(key, arguments)));
    }

    public void restsOn(CodeTable table) {
        restsOn(table.basis());
    }

    public void restsOn(Basis basis) {
        ledger.bases.add(basis);
    }

    /** Offers a change to the project; add its parts with {@link Proposal#set}. */
    public Proposal propose(String key, Object... arguments) {
        Proposal proposal = new Proposal(text(key, arguments));
        ledger.proposals.add(proposal);
        return proposal;
    }

    /** A refusal to throw, pointing to a field. Its message is a clause that follows the field's name: no capital, no full stop. */
    public Refusal refuse(EObject object, EStructuralFeature feature, String key, Object... arguments) {
        return new Refusal(text(key, arguments), object, feature.getName());
    }

    /** A refusal to throw, pointing to a value of a soil. */
    public Refusal refuse(Material soil, Property property, String key, Object... arguments) {
        return soil.refuse(property, text(key, arguments));
    }

    private static void finite(Text name, double value) {
        if (!Double.isFinite(value)) {
            throw new NotFinite(name);
        }
    }
}
