package org.osnova.text.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osnova.text.Language;

/** The functions that a formula may call. Angles are in radians unless marked with {@code °}. */
enum Operation {
    SQRT(Math::sqrt, ""),
    CBRT(Math::cbrt, ""),
    ABS(Math::abs, ""),
    EXP(Math::exp, "exp"),
    LN(Math::log, "ln"),
    LG(Math::log10, "lg"),
    SIN(Math::sin, "sin"),
    COS(Math::cos, "cos"),
    TAN(Math::tan, "tg"),
    COT(x -> 1 / Math.tan(x), "ctg"),
    ASIN(Math::asin, "arcsin"),
    ACOS(Math::acos, "arccos"),
    ATAN(Math::atan, "arctg"),
    SINH(Math::sinh, "sh"),
    COSH(Math::cosh, "ch"),
    TANH(Math::tanh, "th"),
    // The slack keeps 2.1/0.3 from becoming 8 through binary rounding.
    CEIL(x -> Math.ceil(x - 1e-9), ""),
    FLOOR(x -> Math.floor(x + 1e-9), ""),
    MIN(x -> x, "min"),
    MAX(x -> x, "max");

    private final DoubleUnaryOperator function;
    private final String russian;

    Operation(DoubleUnaryOperator function, String russian) {
        this.function = function;
        this.russian = russian;
    }

    static Optional<Operation> named(String name) {
        return Arrays.stream(values())
                .filter(operation -> operation.word(Language.EN).equals(name))
                .findFirst();
    }

    String word(Language language) {
        return language == Language.RU ? russian : name().toLowerCase(Locale.ROOT);
    }

    boolean takesMany() {
        return this == MIN || this == MAX;
    }

    double apply(double[] arguments) {
        double result = function.applyAsDouble(arguments[0]);
        for (int i = 1; i < arguments.length; i++) {
            result = this == MIN ? Math.min(result, arguments[i]) : Math.max(result, arguments[i]);
        }
        return result;
    }
}
