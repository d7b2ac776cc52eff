package org.osnova.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A unit of measure, by its English symbol, such as {@code kN·m/rad}. Its Russian form is put together word by word.
 *
 * @param symbol empty for a pure number
 */
public record Unit(String symbol) implements Text {

    public static final Unit NONE = new Unit("");
    public static final Unit M = new Unit("m");
    public static final Unit M2 = new Unit("m²");
    public static final Unit M3 = new Unit("m³");
    public static final Unit MM = new Unit("mm");
    public static final Unit KN = new Unit("kN");
    public static final Unit KN_M = new Unit("kN·m");
    public static final Unit KN_PER_M = new Unit("kN/m");
    public static final Unit KN_PER_M3 = new Unit("kN/m³");
    public static final Unit KPA = new Unit("kPa");
    public static final Unit MPA = new Unit("MPa");
    public static final Unit DEGREE = new Unit("°");
    public static final Unit CELSIUS = new Unit("°C");
    public static final Unit TONNE = new Unit("t");
    public static final Unit SECOND = new Unit("s");
    public static final Unit DAY = new Unit("day");
    public static final Unit YEAR = new Unit("year");
    public static final Unit PERCENT = new Unit("%");

    private static final Messages WORDS = Messages.of(Unit.class);
    private static final Pattern WORD = Pattern.compile("[A-Za-zµ]+");

    /** A value in this unit, to be shown. */
    public Quantity of(double value) {
        return new Quantity(value, this);
    }

    @Override
    public List<Span> spans(Language language) {
        return Span.parse(WORD.matcher(symbol).replaceAll(word -> {
            String key = "unit." + word.group();
            return WORDS.has(key) ? WORDS.text(key).plain(language) : word.group();
        }));
    }
}
