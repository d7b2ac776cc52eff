package org.osnova.calc.kit;

import static org.osnova.text.Unit.KPA;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;

/**
 * The plane diagram of pressure under a base in full contact, in kPa. A swing is |M|/W; a strip and a circle have only the second.
 */
public record LinearPressure(Load load, double mean, double lengthSwing, double widthSwing) {

    public static LinearPressure of(FootingSite site, Load load) {
        Base base = site.base();
        double along = Math.abs(site.momentLength(load));
        double across = Math.abs(site.momentWidth(load));
        double width = base.isCircle() ? 8 * Math.hypot(along, across) : 6 * across;
        return new LinearPressure(
                load,
                site.pressure(load),
                base.isRectangle() ? 6 * along / (base.area() * base.length()) : 0,
                width / (base.area() * base.width()));
    }

    /** One for each load of the kind; refused when there is none. */
    public static List<LinearPressure> all(FootingSite site, LoadKind kind) {
        return site.loads(kind).stream().map(load -> of(site, load)).toList();
    }

    /** Writes out and returns the greatest {@link #peak} over the loads of the kind. */
    public static double greatest(Worksheet caller, FootingSite site, LoadKind kind) {
        Worksheet sheet = caller.using(Clause.class);
        List<LinearPressure> all = all(site, kind);
        if (all.size() > 1) {
            Table table = sheet.table("table.pressures")
                    .column("Load")
                    .symbol("p", KPA)
                    .symbol("Δp", KPA)
                    .symbol("p_max", KPA);
            all.forEach(each -> table.row(each.load.getId(), each.mean, each.swing(), each.peak()));
        }
        LinearPressure worst = Collections.max(all, Comparator.comparingDouble(LinearPressure::peak));
        return sheet.calc(
                sheet.text("peakUnder", worst.load.getId()),
                "p_max = p + Δp",
                KPA,
                worst.mean,
                worst.explainSwing(sheet, site));
    }

    /** Writes out and returns {@link #swing}. */
    public double explainSwing(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(Clause.class);
        Base base = site.base();
        if (swing() == 0) {
            return sheet.given("swing", "Δp", 0, KPA);
        }
        Moments.explain(sheet, site, load);
        return switch (base.form()) {
            case RECTANGLE ->
                sheet.show(
                        "swing",
                        swing(),
                        "Δp = 6*abs(M_l)/(b*l^2) + 6*abs(M_b)/(l*b^2)",
                        KPA,
                        site.momentLength(load),
                        base.width(),
                        base.length(),
                        site.momentWidth(load));
            case STRIP ->
                sheet.show("swing", swing(), "Δp = 6*abs(M_b)/b^2", KPA, site.momentWidth(load), base.width());
            case CIRCLE ->
                sheet.show(
                        "swing",
                        swing(),
                        "Δp = 32*sqrt(M_l^2 + M_b^2)/(π*b^3)",
                        KPA,
                        site.momentLength(load),
                        site.momentWidth(load),
                        base.width());
        };
    }

    /** Δp, the sum of the two swings. */
    public double swing() {
        return lengthSwing + widthSwing;
    }

    /** The greatest pressure: at a corner, or at an edge under a single moment. */
    public double peak() {
        return mean + swing();
    }
}
