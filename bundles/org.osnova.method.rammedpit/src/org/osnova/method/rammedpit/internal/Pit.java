package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.rammedpit.PitInputs;
import org.osnova.method.rammedpit.RammedpitPackage;
import org.osnova.model.ModelPackage;

/** The tapered body of the footing. Its depth is d_p, and its base is the section at half depth. */
record Pit(FootingSite site, PitInputs inputs) {
    private static final double CONCRETE = 24;

    /** Refuses a shape outside the method, and writes the section on it. */
    static Pit of(Worksheet sheet, FootingSite site, PitInputs inputs) {
        if (site.form() == Base.Form.STRIP) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__SHAPE, "strip");
        }
        if (Compare.below(site.depth(), 0.6) || Compare.above(site.depth(), 3.5)) {
            throw sheet.refuse(
                    site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "depthOutside", M.of(site.depth()));
        }
        if (inputs.isHexagon() && !site.base().isCircle()) {
            sheet.warn("hexagonNeedsCircle");
        }
        Pit pit = new Pit(site, inputs);
        if (Compare.atLeast(pit.bottom(), pit.middle())) {
            throw sheet.refuse(
                    inputs,
                    RammedpitPackage.Literals.PIT_INPUTS__BOTTOM_WIDTH,
                    "notTapered",
                    M.of(pit.bottom()),
                    M.of(pit.middle()));
        }
        sheet.section("section.pit", Loess.textbook(sheet, "1.8"));
        sheet.value("topWidth", sheet.show("topWidth", pit.top(), "b_t = 2*b_m - b_b", M, pit.middle(), pit.bottom()));
        sheet.show(
                "concreteVolume",
                pit.volume(),
                "V_p = d_p*(A_t + 4*A_m + A_b)/6",
                M3,
                pit.depth(),
                pit.area(pit.top()),
                pit.area(pit.middle()),
                pit.area(pit.bottom()));
        sheet.value("weight", sheet.show("weight", pit.weight(), "G = γ_b*V_p", KN, CONCRETE, pit.volume()));
        return pit;
    }

    double depth() {
        return site.depth();
    }

    double middle() {
        return site.base().width();
    }

    double bottom() {
        return inputs.getBottomWidth();
    }

    double top() {
        return 2 * middle() - bottom();
    }

    /** Of the section with this width. */
    double area(double width) {
        if (site.base().isRectangle()) {
            return width * (width + site.base().length() - middle());
        }
        return (inputs.isHexagon() ? 0.6495 : Math.PI / 4) * width * width;
    }

    /** At half depth. */
    double perimeter() {
        return site.base().isRectangle()
                ? 2 * (middle() + site.base().length())
                : (inputs.isHexagon() ? 3 : Math.PI) * middle();
    }

    /** The section modulus at half depth. */
    double modulus() {
        double width = middle();
        return width
                * width
                * (site.base().isRectangle()
                        ? site.base().length() / 6
                        : (inputs.isHexagon() ? 0.0677 : Math.PI / 32) * width);
    }

    double volume() {
        return depth() * (area(top()) + 4 * area(middle()) + area(bottom())) / 6;
    }

    double weight() {
        return CONCRETE * volume();
    }

    boolean hasBulb() {
        return inputs.getBulbVolume() > 0;
    }

    boolean isHexagon() {
        return inputs.isHexagon() && site.base().isCircle();
    }
}
