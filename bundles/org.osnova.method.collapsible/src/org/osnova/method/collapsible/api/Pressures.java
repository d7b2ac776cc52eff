package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The pressures under a footing's service loads against a design resistance (SP 22.13330, 5.6.26 and 6.1.13). */
public final class Pressures {
    private Pressures() {}

    /** Opens the section, and writes and publishes the mean pressure and R. It returns R. */
    public static double describe(Worksheet caller, FootingSite site, Resistance resistance) {
        open(caller, site);
        return Working.resistance(caller, resistance, site.setting());
    }

    /** Opens the section with the mean pressure alone. */
    public static void open(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        sheet.section("section.pressures", Clause.of(site.edition(), "6.1.13"));
        Working.meanPressure(sheet, site, LoadKind.SERVICE);
    }

    /** The checks {@code pressure} and {@code edgePressure}, with their values and {@code resistance}. */
    public static void check(Worksheet caller, FootingSite site, double resistance) {
        Worksheet sheet = caller.using(CollapsiblePackage.class).cite(Clause.of(site.edition(), "6.1.13"));
        sheet.check(
                "pressure",
                "p ≤ R",
                sheet.value("pressure", site.meanPressure(LoadKind.SERVICE)),
                sheet.value("resistance", resistance),
                KPA);
        sheet.cite(Clause.of(site.edition(), "5.6.26"));
        List<Load> loads = site.loads(LoadKind.SERVICE);
        Worksheet trial = sheet.scratch();
        if (loads.size() > 1) {
            Table table = sheet.table("edgePressures")
                    .column("Load")
                    .symbol("p", KPA)
                    .symbol("M_l", KN_M)
                    .symbol("M_b", KN_M)
                    .symbol("p_M", KPA);
            loads.forEach(load -> table.row(
                    Objects.toString(load.getId(), ""),
                    site.pressure(load),
                    site.momentLength(load),
                    site.momentWidth(load),
                    bending(trial, site, load)));
        }
        Load worst = Collections.max(
                loads, Comparator.comparingDouble(load -> site.pressure(load) + bending(trial, site, load)));
        double edge =
                sheet.calc("edgePressure", "p_max = p + p_M", KPA, site.pressure(worst), bending(sheet, site, worst));
        sheet.check("edgePressure", "p_max ≤ 1.2R", sheet.value("edgePressure", edge), 1.2 * resistance, KPA);
    }

    /** The same and {@code liftOff}, for a treated base, whose high R lets a footing be small enough to lift. */
    public static void checkTreated(Worksheet caller, FootingSite site, double resistance) {
        check(caller, site, resistance);
        Worksheet sheet = caller.using(CollapsiblePackage.class).cite(Clause.OWN);
        Worksheet trial = sheet.scratch();
        Load worst = Collections.max(
                site.loads(LoadKind.SERVICE),
                Comparator.comparingDouble(load -> bending(trial, site, load) / site.pressure(load)));
        sheet.check("liftOff", "p_M ≤ p", bending(trial, site, worst), site.pressure(worst), KPA);
        sheet.restsOn(Trust.NOT_COVERED, "basis.sliding");
    }

    /** Warns of each service load that lifts an edge, since the linear diagram then understates the edge pressure. */
    public static void warnOfLiftOff(Worksheet caller, FootingSite site) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        site.loads(LoadKind.SERVICE).stream()
                .filter(load -> Compare.above(bending(sheet.scratch(), site, load), site.pressure(load)))
                .forEach(load -> sheet.warn("edgeLifts", Objects.toString(load.getId(), "")));
    }

    /** What the moments add at the edge or the corner. */
    private static double bending(Worksheet sheet, FootingSite site, Load load) {
        Base base = site.base();
        Text name = sheet.text("bending", Objects.toString(load.getId(), ""));
        double along = Math.abs(site.momentLength(load));
        double across = Math.abs(site.momentWidth(load));
        return switch (base.form()) {
            case RECTANGLE ->
                sheet.calc(
                        name, "p_M = 6*M_l/(b*l^2) + 6*M_b/(l*b^2)", KPA, along, base.width(), base.length(), across);
            case STRIP -> sheet.calc(name, "p_M = 6*M_b/b^2", KPA, across, base.width());
            case CIRCLE -> sheet.calc(name, "p_M = 32*sqrt(M_l^2 + M_b^2)/(π*b^3)", KPA, along, across, base.width());
        };
    }

    /** The footing's base at another width, with its ratio of length to width kept. */
    public static Base scaled(FootingSite site, double width) {
        return switch (site.form()) {
            case RECTANGLE ->
                Base.rectangle(
                        width,
                        Compare.rounded(
                                width * site.base().length() / site.base().width()));
            case STRIP -> Base.strip(width);
            case CIRCLE -> Base.circle(width);
        };
    }

    /**
     * Writes and publishes {@code requiredWidth}, the least width up to 30 m at which p ≤ R. It is for information, so it is left out when there
     * is none, or when the search reaches a soil whose values are unknown.
     *
     * @param resistance R for the b of its formula, on ground that gives no warnings
     */
    public static void requiredWidth(Worksheet caller, FootingSite site, DoubleUnaryOperator resistance) {
        Worksheet sheet = caller.using(CollapsiblePackage.class).cite(Clause.MECHANICS);
        Load load = site.greatest(LoadKind.SERVICE);
        DoublePredicate overloaded = width -> {
            Base base = scaled(site, width);
            return site.withBase(base).pressure(load) > resistance.applyAsDouble(base.equivalentWidth());
        };
        try {
            IntStream.rangeClosed(1, 300)
                    .filter(step -> !overloaded.test(0.1 * step))
                    .findFirst()
                    .ifPresent(step -> sheet.value(
                            "requiredWidth",
                            sheet.given(
                                    "requiredWidth",
                                    "b_req",
                                    Calculus.boundary(overloaded, Math.max(0.1 * (step - 1), 0.001), 0.1 * step),
                                    M)));
        } catch (Refusal unknownSoil) {
            sheet.say("noRequiredWidth");
        }
    }

    /** What a quantity for the whole footing is divided by, since a strip's count per metre: its length in m, and otherwise 1. */
    public static double extent(FootingSite site) {
        return site.base().isStrip()
                ? Inputs.optional(site.foundation(), ModelPackage.Literals.FOOTING__LENGTH)
                        .orElse(1)
                : 1;
    }

    /** The footing's concrete and its pit, for comparing variants. A strip's excavation is given per metre. */
    public static void amounts(Worksheet sheet, FootingSite site, double excavation) {
        sheet.amount("concrete", FootingBody.of(site.foundation(), site.base()).volume(), M3);
        sheet.amount("excavation", excavation, M3);
    }
}
