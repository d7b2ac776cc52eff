package org.osnova.model.meta;

import java.util.ArrayList;
import java.util.List;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** An interval as an annotation writes it: {@code [0,1]}, {@code (0,)}; a round bracket excludes its end. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) implements Text {

    /** No number in a project is larger than this. */
    public static final double LARGEST = 1e30;

    public static final Range ANY = new Range(-LARGEST, true, LARGEST, true);

    static Range parse(String notation) {
        if (notation.isEmpty()) {
            return ANY;
        }
        String[] ends = notation.substring(1, notation.length() - 1).split(",", -1);
        return new Range(
                ends[0].isBlank() ? -LARGEST : Double.parseDouble(ends[0]),
                notation.startsWith("["),
                ends[1].isBlank() ? LARGEST : Double.parseDouble(ends[1]),
                notation.endsWith("]"));
    }

    public boolean contains(double value) {
        return (lowIncluded ? value >= low : value > low) && (highIncluded ? value <= high : value < high);
    }

    public boolean hasLow() {
        return low > -LARGEST;
    }

    public boolean hasHigh() {
        return high < LARGEST;
    }

    @Override
    public List<Span> spans(Language language) {
        List<Text> ends = new ArrayList<>();
        if (hasLow()) {
            ends.add(Text.concat(lowIncluded ? "≥ " : "> ", low));
        }
        if (hasHigh()) {
            ends.add(Text.concat(highIncluded ? "≤ " : "< ", high));
        }
        return (hasLow() && hasHigh() && lowIncluded && highIncluded
                        ? Text.concat(low, " … ", high)
                        : Text.join(", ", ends))
                .spans(language);
    }
}
