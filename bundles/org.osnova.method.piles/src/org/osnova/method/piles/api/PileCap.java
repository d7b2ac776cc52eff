package org.osnova.method.piles.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import java.util.List;
import java.util.Objects;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.method.piles.CapInputs;
import org.osnova.method.piles.PilesPackage;

/** A cap's sides in m, along x and along y. */
public record PileCap(double length, double width) {
    /** The sides as given, or the piles' outline and 0.2 m. */
    public static PileCap of(Worksheet caller, PileSite site, CapInputs inputs) {
        Worksheet sheet = caller.using(PilesPackage.class);
        Box outline = site.outline();
        PileCap cap = new PileCap(
                sheet.given(
                        "capLength",
                        "l_c",
                        Objects.requireNonNullElse(inputs.getCapLength(), outline.width() + 0.2),
                        M),
                sheet.given(
                        "capWidth",
                        "b_c",
                        Objects.requireNonNullElse(inputs.getCapWidth(), outline.height() + 0.2),
                        M));
        if (Compare.below(cap.length, outline.width()) || Compare.below(cap.width, outline.height())) {
            sheet.warn("smallCap", M.of(outline.width()), M.of(outline.height()));
        }
        return cap;
    }

    /** G in kN, of the cap and its backfill, with no load factor. */
    public double weight(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        return sheet.calc("capWeight", "G = γ_mt*d*l_c*b_c", KN, site.fillUnitWeight(), site.depth(), length, width);
    }

    /** The water's uplift on the cap, in kN. */
    public double buoyancy(Worksheet caller, PileSite site) {
        Worksheet sheet = caller.using(PilesPackage.class);
        if (site.ground().waterDepth() >= site.depth()) {
            return 0;
        }
        Clause before = sheet.clause();
        double uplift = sheet.cite(Clause.OWN)
                .calc(
                        "buoyancy",
                        "U = γ_w*(d - d_w)*l_c*b_c",
                        KN,
                        Profile.WATER,
                        site.depth(),
                        site.ground().waterDepth(),
                        length,
                        width);
        sheet.cite(before);
        return uplift;
    }

    /** The quantities of the cap, shaped as a footing of its size would be, and of its pit. */
    public void amounts(Worksheet sheet, PileSite site) {
        Base base = Base.rectangle(length, width);
        sheet.amount(
                "concrete",
                new FootingBody(base, Math.min(0.9, base.width()), Math.min(0.9, base.length()), 0, site.height())
                        .volume(),
                M3);
        sheet.amount("excavation", base.area() * site.depth(), M3);
    }

    /** Draws the cap's plan with each pile's load. */
    public void draw(Worksheet caller, PileSite site, List<Double> loads) {
        Worksheet sheet = caller.using(PilesPackage.class);
        sheet.figure(
                "figure.plan",
                () -> Plans.cap(
                        site.foundation(),
                        length,
                        width,
                        i -> KN.of(loads.get(i)).decimals(0)));
    }
}
