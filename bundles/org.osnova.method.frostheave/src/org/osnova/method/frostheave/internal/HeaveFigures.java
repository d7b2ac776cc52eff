package org.osnova.method.frostheave.internal;

import static org.osnova.text.Unit.M;

import java.util.List;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.method.permafrost.api.FrozenSections;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.text.Text;

/** The section with the frost line, the stresses on the side and the balance of forces. */
final class HeaveFigures {
    private final Worksheet sheet;
    private final Member member;
    private final GroundSection section;

    HeaveFigures(Worksheet sheet, Member member, double frost, double permafrostTable) {
        this.sheet = sheet;
        this.member = member;
        double depth = Math.max(member.bottom(), frost) + 1;
        section = member.site() instanceof PileSite piles
                ? FrozenSections.pile(piles, depth)
                : GroundSection.of((FootingSite) member.site(), depth);
        boolean joined = Compare.atMost(permafrostTable, frost);
        section.line(frost, Pen.LIMIT, Text.equation(joined ? "d_f = y_p" : "d_f", frost, M));
        if (!joined && permafrostTable < depth) {
            section.line(permafrostTable, Pen.of(Colour.BLUE).dashed(), Text.equation("y_p", permafrostTable, M));
        }
    }

    HeaveFigures stresses(List<ShaftFriction> heave, List<ShaftFriction> friction, List<ShaftFriction> adfreeze) {
        FrozenSections.stresses(section, Side.LEFT, heave, sheet.text("upward", Text.symbol("τ")), Colour.RED);
        FrozenSections.stresses(section, Side.RIGHT, friction, sheet.text("downward", Text.symbol("f")), Colour.GREEN);
        FrozenSections.stresses(
                section, Side.RIGHT, adfreeze, sheet.text("downward", Text.symbol("R_af")), Colour.BLUE);
        return this;
    }

    Figure forces(double heave, double load, double hold) {
        double aside = 0.55 * section.halfWidth();
        double above = 0.25 * section.halfWidth();
        section.overlay()
                .force(-aside, above + 0.2, 90, Text.EMPTY)
                .label(-aside, above + 0.2, Side.ABOVE, Text.equation("T", heave, member.unit()), Colour.RED)
                .force(0, 0.5, -90, Text.equation("F", load, member.unit()), Colour.BLACK)
                .force(aside, 0, -90, Text.equation("F_r", hold, member.unit()), Colour.GREEN);
        return section.figure();
    }
}
