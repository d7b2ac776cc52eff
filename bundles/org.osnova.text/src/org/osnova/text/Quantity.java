package org.osnova.text;

import java.util.ArrayList;
import java.util.List;

/** A number with its unit, shown with sensible digits. */
public record Quantity(double value, Unit unit) implements Text {

    @Override
    public List<Span> spans(Language language) {
        return withUnit(Numbers.format(value, language), language);
    }

    /** The quantity with so many significant digits. */
    public Text digits(int digits) {
        return language -> withUnit(Numbers.format(value, digits, language), language);
    }

    /** The quantity with so many decimals. */
    public Text decimals(int decimals) {
        return language -> withUnit(Numbers.fixed(value, decimals, language), language);
    }

    private List<Span> withUnit(String number, Language language) {
        boolean close = unit.equals(Unit.NONE) || unit.equals(Unit.DEGREE);
        List<Span> spans = new ArrayList<>(List.of(Span.of(close ? number : number + "\u00a0")));
        spans.addAll(unit.spans(language));
        return spans;
    }
}
