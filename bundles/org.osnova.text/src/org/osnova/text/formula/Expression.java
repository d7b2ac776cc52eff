package org.osnova.text.formula;

import java.util.List;

/** The right side of a formula, parsed. */
sealed interface Expression {

    record Constant(String digits, double value) implements Expression {}

    record Operand(String symbol, int index) implements Expression {}

    record Binary(char operator, Expression left, Expression right) implements Expression {}

    record Negative(Expression inner) implements Expression {}

    record Degrees(Expression inner) implements Expression {}

    record Bracket(Expression inner) implements Expression {}

    record Call(Operation operation, List<Expression> arguments) implements Expression {}

    default double evaluate(double[] operands) {
        if (this instanceof Operand operand) {
            return operands[operand.index()];
        }
        if (this instanceof Constant constant) {
            return constant.value();
        }
        if (this instanceof Negative negative) {
            return -negative.inner().evaluate(operands);
        }
        if (this instanceof Degrees degrees) {
            return Math.toRadians(degrees.inner().evaluate(operands));
        }
        if (this instanceof Bracket bracket) {
            return bracket.inner().evaluate(operands);
        }
        if (this instanceof Call call) {
            return call.operation()
                    .apply(call.arguments().stream()
                            .mapToDouble(argument -> argument.evaluate(operands))
                            .toArray());
        }
        Binary binary = (Binary) this;
        double left = binary.left().evaluate(operands);
        double right = binary.right().evaluate(operands);
        return switch (binary.operator()) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> left / right;
            default -> Math.pow(left, right);
        };
    }
}
