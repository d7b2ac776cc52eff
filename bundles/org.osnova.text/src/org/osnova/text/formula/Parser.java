package org.osnova.text.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the linear notation by recursive descent. */
final class Parser {

    private static final int DEEPEST = 50;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern SYMBOL =
            Pattern.compile("\\p{L}[\\p{L}\\p{M}\\d′″]*(_(\\{[^}]*}|[\\p{L}\\d]+(,[\\p{L}\\d]+)*))?[′″]*");

    private final String source;
    private final List<String> symbols = new ArrayList<>();
    private int at;
    private int depth;

    Parser(String source) {
        this.source = source.replace('−', '-').replace('·', '*');
    }

    Expression parse() {
        Expression expression = sum();
        if (peek() != 0) {
            throw error("an operator");
        }
        return expression;
    }

    List<String> symbols() {
        return List.copyOf(symbols);
    }

    private Expression sum() {
        Expression left = product();
        while (peek() == '+' || peek() == '-') {
            left = new Expression.Binary(source.charAt(at++), left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (peek() == '*' || peek() == '/') {
            left = new Expression.Binary(source.charAt(at++), left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (++depth > DEEPEST) {
            throw error("less nesting");
        }
        Expression result = take('-') ? new Expression.Negative(signed()) : power();
        depth--;
        return result;
    }

    private Expression power() {
        Expression base = atom();
        if (take('°')) {
            base = new Expression.Degrees(base);
        }
        if (take('²')) {
            return new Expression.Binary('^', base, new Expression.Constant("2", 2));
        }
        if (take('³')) {
            return new Expression.Binary('^', base, new Expression.Constant("3", 3));
        }
        return take('^') ? new Expression.Binary('^', base, signed()) : base;
    }

    private Expression atom() {
        if (take('(')) {
            return new Expression.Bracket(closed(sum()));
        }
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            return new Expression.Constant(number, Double.parseDouble(number));
        }
        String name = match(SYMBOL);
        if (name.isEmpty()) {
            throw error("a number, a symbol or a bracket");
        }
        if (name.equals("π")) {
            return new Expression.Constant(name, Math.PI);
        }
        if (take('(')) {
            return closed(
                    call(Operation.named(name).orElseThrow(() -> error("a known function, or * before the bracket,"))));
        }
        if (!symbols.contains(name)) {
            symbols.add(name);
        }
        return new Expression.Operand(name, symbols.indexOf(name));
    }

    private Expression call(Operation operation) {
        List<Expression> arguments = new ArrayList<>(List.of(sum()));
        while (operation.takesMany() && take(',')) {
            arguments.add(sum());
        }
        return new Expression.Call(operation, List.copyOf(arguments));
    }

    private Expression closed(Expression inner) {
        if (!take(')')) {
            throw error("a closing bracket");
        }
        return inner;
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        at = matcher.end();
        return matcher.group();
    }

    private boolean take(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    private char peek() {
        while (at < source.length() && source.charAt(at) == ' ') {
            at++;
        }
        return at < source.length() ? source.charAt(at) : 0;
    }

    private IllegalArgumentException error(String wanted) {
        return new IllegalArgumentException(
                "Expected " + wanted + " at position " + (at + 1) + " of the formula " + source);
    }
}
