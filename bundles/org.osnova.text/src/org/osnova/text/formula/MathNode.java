package org.osnova.text.formula;

import java.util.ArrayList;
import java.util.List;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/** A typeset formula, from which MathML, Word's equations and PDF are all written. */
public sealed interface MathNode {

    /** How a token is set: a variable is italic, an operator has room on both sides. */
    enum Kind {
        VARIABLE,
        WORD,
        NUMBER,
        OPERATOR
    }

    /** Letters, digits or a sign. */
    record Token(String text, Kind kind) implements MathNode {}

    /** Parts side by side; a line may break at an operator among them. */
    record Row(List<MathNode> parts) implements MathNode {}

    /** One part over another. */
    record Fraction(MathNode over, MathNode under) implements MathNode {}

    /** A subscript. */
    record Sub(MathNode base, MathNode script) implements MathNode {}

    /** An exponent. */
    record Sup(MathNode base, MathNode script) implements MathNode {}

    /** A square or cube root. */
    record Root(MathNode inner, int degree) implements MathNode {}

    /** Brackets that grow with what they hold. */
    record Fence(String open, MathNode inner, String close) implements MathNode {}

    /** The parts in a row, with rows among them flattened. */
    static MathNode row(MathNode... parts) {
        List<MathNode> flat = new ArrayList<>();
        for (MathNode part : parts) {
            flat.addAll(part instanceof Row row ? row.parts() : List.of(part));
        }
        return flat.size() == 1 ? flat.get(0) : new Row(List.copyOf(flat));
    }

    /** A symbol or a label such as {@code σ_zg,0}. */
    static MathNode symbol(String markup, Language language) {
        return of(Text.symbol(markup).spans(language), true);
    }

    /** Upright text, such as a number with its unit. */
    static MathNode upright(List<Span> spans) {
        return of(spans, false);
    }

    private static MathNode of(List<Span> spans, boolean italic) {
        List<MathNode> parts = new ArrayList<>();
        for (Span span : spans) {
            if (span.script() == Span.Script.NORMAL || parts.isEmpty()) {
                boolean variable = italic && span.text().matches("[^\\d\\s]{1,3}");
                parts.add(new Token(span.text(), variable ? Kind.VARIABLE : Kind.WORD));
            } else {
                MathNode base = parts.remove(parts.size() - 1);
                Token script = new Token(span.text(), Kind.WORD);
                parts.add(span.script() == Span.Script.SUB ? new Sub(base, script) : new Sup(base, script));
            }
        }
        return row(parts.toArray(MathNode[]::new));
    }
}
