package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.ZoneInputs;
import org.osnova.text.Text;

/**
 * The collapse under a base (SP 22.13330, 6.1.18 and 6.1.20): from the load in the upper zone, from the ground's weight in the lower.
 *
 * @param upper s_up in mm
 * @param lower s_low in mm
 */
public record Collapse(List<Zone> upperZones, List<Zone> lowerZones, double upper, double lower) {
    /** Nothing collapses. */
    public static final Collapse NOTHING = new Collapse(List.of(), List.of(), 0, 0);

    /**
     * What differs between the methods.
     *
     * @param compressibleDepth H_c, asked for only when it is needed
     * @param treated whether the upper zone reaches H_c at least
     * @param added the stress from neighbours at z below the base
     * @param factor replaces k_sl and k_g
     */
    public record Rules(
            DoubleSupplier compressibleDepth,
            boolean treated,
            DoubleUnaryOperator added,
            @Nullable Double factor) {
        public static Rules natural(DoubleSupplier compressibleDepth) {
            return new Rules(compressibleDepth, false, z -> 0, null);
        }

        public static Rules treated(double compressibleDepth) {
            return new Rules(() -> compressibleDepth, true, z -> 0, null);
        }

        public Rules withAdded(DoubleUnaryOperator stress) {
            return new Rules(compressibleDepth, treated, stress, factor);
        }

        public Rules withFactor(@Nullable Double given) {
            return new Rules(compressibleDepth, treated, added, given);
        }
    }

    /** Finds both zones and writes its own section. */
    public static Collapse of(Worksheet caller, LoadedBase loaded, Rules rules) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        sheet.section("section.collapse", Clause.SP22.at("6.1.20"));
        Loess loess = loaded.loess();
        double base = loaded.depth();
        Double given = rules.factor;
        if (given != null) {
            sheet.warn("factorGiven", given);
        }
        if (loaded.wet().between(base, loess.depth()).stream().noneMatch(part -> loess.isCollapsible(part.soil()))) {
            sheet.say("nothingBelow");
            return NOTHING;
        }
        DoubleUnaryOperator stress = depth -> loaded.total(depth - base) + rules.added.applyAsDouble(depth - base);
        sheet.show(
                "netPressure",
                Math.max(loaded.netPressure(), 0),
                "p_0 = max(p - σ_zg,0, 0)",
                KPA,
                loaded.pressure(),
                loaded.wet().overburden(base));
        sheet.say("collapseRule");
        double divide = base + dividingDepth(sheet, loaded, rules, stress);
        List<Zone> upper = Zone.find(sheet, loess, loaded.wet(), base, divide, stress);
        List<Zone> lower = Zone.find(sheet, loess, loaded.wet(), divide, loess.depth(), stress);

        sheet.cite(Clause.SP22.at("6.1.18"));
        Map<LoessSoil, Double> factors = new HashMap<>();
        upper.forEach(zone ->
                factors.computeIfAbsent(zone.soil(), soil -> given != null ? given : loadFactor(sheet, loaded, soil)));
        ToDoubleFunction<Zone> upperFactor = zone -> factors.getOrDefault(zone.soil(), 1.0);
        ToDoubleFunction<Zone> lowerFactor = zone -> given != null ? given : loess.selfWeightFactor();
        Zone.tabulate(sheet, "upperSlices", upper, 0.5, upperFactor);
        double up = sheet.given("upperCollapse", "s_up = Σs_i", Zone.collapse(upper, upperFactor), MM);
        Zone.tabulate(sheet, "lowerSlices", lower, 0.5, lowerFactor);
        return new Collapse(
                upper, lower, up, sheet.given("lowerCollapse", "s_low = Σs_i", Zone.collapse(lower, lowerFactor), MM));
    }

    private static double dividingDepth(Worksheet sheet, LoadedBase loaded, Rules rules, DoubleUnaryOperator stress) {
        double span = loaded.loess().depth() - loaded.depth();
        int steps = Zone.steps(span);
        double least = Double.POSITIVE_INFINITY;
        double at = 0;
        for (int i = 0; i <= steps; i++) {
            double value = stress.applyAsDouble(loaded.depth() + span * i / steps);
            if (value < least) {
                least = value;
                at = span * i / steps;
            }
        }
        sheet.given("leastStressDepth", "z_m", at, M);
        if (rules.treated) {
            return sheet.calc("dividingDepth", "z_b = max(z_m, H_c)", M, at, rules.compressibleDepth.getAsDouble());
        }
        return Compare.below(at, 0.02)
                ? sheet.calc("dividingDepth", "z_b = H_c", M, rules.compressibleDepth.getAsDouble())
                : sheet.calc("dividingDepth", "z_b = z_m", M, at);
    }

    /** k_sl. */
    private static double loadFactor(Worksheet sheet, LoadedBase loaded, LoessSoil soil) {
        Text name = sheet.text("loadFactor", soil.natural().id());
        double width = loaded.base().width();
        if (width >= 12 || Compare.atMost(loaded.pressure(), soil.initialPressure())) {
            return sheet.given(name, "k_sl", 1, NONE);
        }
        if (width <= 3) {
            return sheet.calc(name, "k_sl = 0.5 + 1.5*(p - p_sl)/100", NONE, loaded.pressure(), soil.initialPressure());
        }
        double narrow = sheet.calc(
                "narrowFactor", "k_3 = 0.5 + 1.5*(p - p_sl)/100", NONE, loaded.pressure(), soil.initialPressure());
        return sheet.calc(name, "k_sl = k_3 + (1 - k_3)*(b - 3)/9", NONE, narrow, width);
    }

    public double upperThickness() {
        return Zone.thickness(upperZones);
    }

    public double lowerThickness() {
        return Zone.thickness(lowerZones);
    }

    /** s_sl of both zones, in mm. */
    public double total(Worksheet caller) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        return equals(NOTHING) ? 0 : sheet.calc("collapse", "s_sl = s_up + s_low", MM, upper, lower);
    }

    /** Publishes the zones and the site's type, and returns s_sl of the zones that count. Leaving out the lower one is refused on type II. */
    public double counted(Worksheet caller, ZoneInputs inputs, SelfWeight site) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        requireLowerZone(sheet, inputs, site);
        sheet.value("siteType", site.type());
        sheet.value("upperCollapse", upper);
        sheet.value("lowerCollapse", lower);
        sheet.value("upperZoneThickness", upperThickness());
        sheet.value("lowerZoneThickness", lowerThickness());
        site.warnOnTypeTwo(sheet);
        return inputs.isIncludeLowerZone() ? total(sheet) : sheet.calc("upperOnly", "s_sl = s_up", MM, upper);
    }

    /** Refuses to leave out the lower zone on a type II site. */
    public static void requireLowerZone(Worksheet caller, ZoneInputs inputs, SelfWeight site) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (!inputs.isIncludeLowerZone() && site.isTypeTwo()) {
            throw sheet.refuse(
                    inputs,
                    CollapsiblePackage.Literals.ZONE_INPUTS__INCLUDE_LOWER_ZONE,
                    "lowerZoneNeeded",
                    MM.of(site.collapse()));
        }
    }
}
