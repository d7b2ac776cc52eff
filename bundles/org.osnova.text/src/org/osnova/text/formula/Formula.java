package org.osnova.text.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osnova.text.Language;

/**
 * A formula in Osnova's linear notation, from which it is both evaluated and typeset.
 *
 * <p>{@code p_max = N/(b*l) + 6*abs(M_l)/(b*l^2)}. The left side is any label. The right side has numbers, {@code π},
 * symbols ({@code γ′_II}, {@code s_sl,g}, {@code Σs_i}), {@code + - * / ^}, brackets, and the functions {@code sqrt cbrt abs exp ln lg
 * sin cos tan cot asin acos atan sinh cosh tanh ceil floor min max}. Arguments are parted by a comma and a space. An angle in
 * degrees is marked: {@code tan(φ°)}, {@code tan((45 + φ/2)°)}. Operands are numbered in the order in which their symbols first appear.
 */
public final class Formula {

    private static final int LONGEST = 1000;
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    private final String source;
    private final String result;
    private final Expression expression;
    private final List<String> symbols;

    private Formula(String source) {
        int equals = source.lastIndexOf('=');
        if (equals < 1 || source.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "Expected 'symbol = expression' of at most " + LONGEST + " characters: " + source);
        }
        Parser parser = new Parser(source.substring(equals + 1));
        this.source = source;
        this.result = source.substring(0, equals).strip();
        this.expression = parser.parse();
        this.symbols = parser.symbols();
    }

    /** @throws IllegalArgumentException if the text is not in the notation */
    public static Formula of(String source) {
        return PARSED.computeIfAbsent(source, Formula::new);
    }

    /** The left side. */
    public String result() {
        return result;
    }

    /** The operands' symbols, in the order in which they first appear. */
    public List<String> symbols() {
        return symbols;
    }

    public double evaluate(double... operands) {
        if (operands.length != symbols.size()) {
            throw new IllegalArgumentException(
                    source + " takes " + symbols + " but has " + operands.length + " operands");
        }
        return expression.evaluate(operands);
    }

    /** The right side in symbols. */
    public MathNode typeset(Language language) {
        return new Typesetter(language, null).set(expression);
    }

    /** The right side with the numbers put in. */
    public MathNode typeset(Language language, double[] operands) {
        return new Typesetter(language, operands).set(expression);
    }

    @Override
    public String toString() {
        return source;
    }
}
