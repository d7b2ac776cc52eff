package org.osnova.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Writes and reads numbers as engineers do, whatever the machine's locale. */
public final class Numbers {

    /** The significant digits of a computed figure. */
    public static final int DIGITS = 4;

    private static final Pattern TYPED = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    private Numbers() {}

    /** Four significant digits, but all of a whole number's, and up to five of a figure that ends there. */
    public static String format(double value, Language language) {
        if (!Double.isFinite(value)) {
            return format(value, DIGITS, language);
        }
        boolean ends = round(value, 5).compareTo(round(value, 12)) == 0;
        return format(value, ends ? 5 : DIGITS, language);
    }

    /** So many significant digits, without trailing zeros; very small and very large figures as powers of ten. */
    public static String format(double value, int digits, Language language) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
        }
        double size = Math.abs(value);
        if (size < 1e-15) {
            return "0";
        }
        if (size < 1e-5 || size >= 1e9) {
            BigDecimal rounded = round(value, digits);
            int exponent = rounded.precision() - rounded.scale() - 1;
            return local(rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros(), language) + "·10"
                    + raised(exponent);
        }
        int whole = (int) Math.floor(Math.log10(size)) + 1;
        return local(round(value, Math.max(digits, whole)).stripTrailingZeros(), language);
    }

    /** So many decimals, zeros included, as for an elevation. */
    public static String fixed(double value, int decimals, Language language) {
        return Double.isFinite(value)
                ? local(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), language)
                : format(value, language);
    }

    /** All that was typed, in a form that {@link #parse} and spreadsheets read back. */
    public static String exact(double value, Language language) {
        return local(round(value, 13).stripTrailingZeros(), language).replace('−', '-');
    }

    /** The fewest digits, four at least, that tell two unequal figures apart. */
    public static int digitsToTell(double one, double other) {
        int digits = DIGITS;
        while (one != other
                && digits < 12
                && format(one, digits, Language.EN).equals(format(other, digits, Language.EN))) {
            digits++;
        }
        return digits;
    }

    /** A typed number, with a decimal comma or point and with or without spaces between thousands. */
    public static OptionalDouble parse(String typed) {
        String bare = typed.replaceAll("[\\u00a0\\u202f\\u2009]", " ")
                .strip()
                .replaceAll("(?<=\\d) (?=\\d{3}(\\D|$))", "")
                .replace('−', '-');
        if (!TYPED.matcher(bare).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(bare.replace(',', '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static String local(BigDecimal number, Language language) {
        String text = number.toPlainString().replace('-', '−');
        return language == Language.RU ? text.replace('.', ',') : text;
    }

    private static String raised(int exponent) {
        StringBuilder text = new StringBuilder();
        for (char digit : Integer.toString(exponent).toCharArray()) {
            text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
        }
        return text.toString();
    }
}
