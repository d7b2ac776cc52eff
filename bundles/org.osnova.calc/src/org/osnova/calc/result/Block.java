package org.osnova.calc.result;

import java.util.List;
import java.util.Optional;
import org.osnova.calc.Clause;
import org.osnova.figure.Figure;
import org.osnova.text.Quantity;
import org.osnova.text.Text;
import org.osnova.text.formula.Formula;

/** A piece of the working. More kinds may be added; {@link org.osnova.calc.Table} and {@link Check} are blocks too. */
public interface Block {

    /** The start of a section. */
    record Heading(Text title) implements Block {}

    /** A sentence. */
    record Remark(Text text) implements Block {}

    /** A drawing or a chart with its caption. */
    record Picture(Text caption, Figure figure) implements Block {}

    /** A value with its name, symbol and source; with a formula and its operands unless it was given or looked up. */
    record Step(
            Text name,
            String symbol,
            Optional<Formula> formula,
            List<Double> operands,
            Quantity value,
            Optional<Clause> clause)
            implements Block {

        public double[] operandArray() {
            return operands.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }
}
