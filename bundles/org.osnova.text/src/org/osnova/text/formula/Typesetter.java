package org.osnova.text.formula;

import org.eclipse.jdt.annotation.Nullable;
import org.osnova.text.Language;
import org.osnova.text.Numbers;
import org.osnova.text.formula.Expression.Binary;
import org.osnova.text.formula.Expression.Bracket;
import org.osnova.text.formula.Expression.Call;
import org.osnova.text.formula.Expression.Constant;
import org.osnova.text.formula.Expression.Degrees;
import org.osnova.text.formula.Expression.Negative;
import org.osnova.text.formula.Expression.Operand;
import org.osnova.text.formula.MathNode.Fence;
import org.osnova.text.formula.MathNode.Kind;
import org.osnova.text.formula.MathNode.Token;

/** Turns an expression into its typeset form, in symbols or, given operands, in numbers. */
record Typesetter(Language language, double @Nullable [] operands) {

    MathNode set(Expression expression) {
        return set(expression, false);
    }

    /** @param grouped whether the expression needs no brackets of its own */
    private MathNode set(Expression expression, boolean grouped) {
        if (expression instanceof Constant constant) {
            return new Token(
                    language == Language.RU ? constant.digits().replace('.', ',') : constant.digits(), Kind.NUMBER);
        }
        if (expression instanceof Operand operand) {
            return operand(operand, true);
        }
        if (expression instanceof Negative negative) {
            return MathNode.row(new Token("−", Kind.WORD), set(negative.inner()));
        }
        if (expression instanceof Bracket bracket) {
            return new Fence("(", bare(bracket), ")");
        }
        if (expression instanceof Degrees degrees) {
            return angle(degrees.inner() instanceof Bracket bracket && grouped ? bracket.inner() : degrees.inner());
        }
        return expression instanceof Call call ? call(call) : binary((Binary) expression);
    }

    /** Without the outer brackets, which a fraction bar or a root makes needless. */
    private MathNode bare(Expression expression) {
        if (expression instanceof Bracket bracket) {
            return bare(bracket.inner());
        }
        return expression instanceof Operand operand ? operand(operand, false) : set(expression, true);
    }

    /** With the degree sign on the figures that are angles: 45° + 21°/2. */
    private MathNode angle(Expression expression) {
        if (expression instanceof Bracket bracket) {
            return new Fence("(", angle(bracket.inner()), ")");
        }
        if (expression instanceof Binary sum && (sum.operator() == '+' || sum.operator() == '-')) {
            return set(new Binary(sum.operator(), new Degrees(sum.left()), new Degrees(sum.right())));
        }
        if (expression instanceof Binary share && share.operator() == '/') {
            return set(new Binary('/', new Degrees(share.left()), share.right()));
        }
        if (expression instanceof Binary product && product.operator() == '*' && product.left() instanceof Constant) {
            return set(new Binary('*', product.left(), new Degrees(product.right())));
        }
        boolean plain = expression instanceof Operand || expression instanceof Constant;
        return operands == null && !(expression instanceof Constant)
                ? set(expression)
                : MathNode.row(
                        plain ? set(expression) : new Fence("(", set(expression), ")"), new Token("°", Kind.WORD));
    }

    private MathNode operand(Operand operand, boolean guarded) {
        double[] values = operands;
        if (values == null) {
            return MathNode.symbol(operand.symbol(), language);
        }
        String digits = Numbers.format(values[operand.index()], language);
        Token number = new Token(digits, Kind.NUMBER);
        return guarded && (digits.startsWith("−") || digits.contains("·")) ? new Fence("(", number, ")") : number;
    }

    private MathNode binary(Binary binary) {
        return switch (binary.operator()) {
            case '/' -> new MathNode.Fraction(bare(binary.left()), bare(binary.right()));
            case '^' -> new MathNode.Sup(set(binary.left()), bare(binary.right()));
            case '*' -> infix(binary, "·");
            case '-' -> infix(binary, "−");
            default -> infix(binary, "+");
        };
    }

    private MathNode infix(Binary binary, String sign) {
        return MathNode.row(set(binary.left()), new Token(sign, Kind.OPERATOR), set(binary.right()));
    }

    private MathNode call(Call call) {
        MathNode inner = bare(call.arguments().get(0));
        for (Expression next : call.arguments().subList(1, call.arguments().size())) {
            inner = MathNode.row(
                    inner, new Token(language == Language.RU ? ";\u00a0" : ",\u00a0", Kind.WORD), bare(next));
        }
        return switch (call.operation()) {
            case SQRT -> new MathNode.Root(inner, 2);
            case CBRT -> new MathNode.Root(inner, 3);
            case ABS -> new Fence("|", inner, "|");
            case CEIL -> new Fence("⌈", inner, "⌉");
            case FLOOR -> new Fence("⌊", inner, "⌋");
            default -> MathNode.row(new Token(call.operation().word(language), Kind.WORD), new Fence("(", inner, ")"));
        };
    }
}
