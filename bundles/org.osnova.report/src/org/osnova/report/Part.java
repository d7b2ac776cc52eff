package org.osnova.report;

import java.util.List;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.paper.Paper;
import org.osnova.text.Language;
import org.osnova.text.Text;
import org.osnova.text.formula.MathNode;

/** A piece of a note, in no format and no language yet. */
sealed interface Part {

    /** How a line is to strike the reader. */
    enum Tone {
        PLAIN(Colour.BLACK, ""),
        QUIET(new Colour(0x5f6368), ""),
        PASS(Colour.GREEN, "✔ "),
        FAIL(Colour.RED, "✘ "),
        WARNING(new Colour(0x9a5b00), "⚠ ");

        final Colour colour;
        /** Tells the tone without colour. */
        final String sign;

        Tone(Colour colour, String sign) {
            this.colour = colour;
            this.sign = sign;
        }

        boolean isLoud() {
            return this == FAIL || this == WARNING;
        }

        Colour background() {
            return colour.mixed(Colour.WHITE, 0.9);
        }
    }

    /** Level 0 is the title; levels 1 and 2 are listed in the contents. */
    record Heading(int level, Text text) implements Part {
        boolean isListed() {
            return level == 1 || level == 2;
        }
    }

    record Paragraph(Text text, Tone tone) implements Part {
        Text signed() {
            return Text.concat(tone.sign, text);
        }
    }

    /** @param inline whether it is a bare value, short enough to follow its name on the line */
    record Equation(Text name, Text clause, MathNode math, boolean inline) implements Part {}

    record Row(List<Text> cells, Tone tone) {}

    record Grid(Text caption, List<Text> head, List<Row> rows) implements Part {}

    /** @param width of its geometry, in mm; a narrow pane takes a smaller figure, so that its text stays legible */
    record Picture(Text caption, Figure figure, double width) implements Part {
        static final double ON_PAGE = 132;
        static final double ON_SCREEN = 78;

        /** Within the text's width on A4. */
        Paper paper(Language language) {
            return figure.fit(width, 20 + 0.57 * width, language).within(Note.WIDTH, 190);
        }
    }

    /** The contents, on a page of their own after the title page. */
    record Contents(Text title) implements Part {}
}
