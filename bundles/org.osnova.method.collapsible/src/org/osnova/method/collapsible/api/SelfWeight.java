package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.method.collapsible.SiteType;
import org.osnova.method.collapsible.SiteTypeInputs;
import org.osnova.model.meta.Names;

/**
 * The collapse of wetted ground under its own weight, and the site's type (SP 22.13330, 6.1.9).
 *
 * @param collapse s_sl,g in mm
 */
public record SelfWeight(Loess loess, List<Zone> zones, double collapse) {
    /** With no surcharge. */
    public static SelfWeight of(Worksheet caller, Loess loess) {
        return of(caller, loess, 0);
    }

    /** Under a uniform surcharge in kPa. It writes its own section, unless the ground has no collapsible depth. */
    public static SelfWeight of(Worksheet caller, Loess loess, double surcharge) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (loess.depth() == 0) {
            return new SelfWeight(loess, List.of(), 0);
        }
        sheet.section("section.selfWeight", Clause.SP22.at("6.1.18"));
        Profile wet = loess.wetted();
        List<Zone> zones = Zone.find(sheet, loess, wet, 0, loess.depth(), depth -> wet.overburden(depth) + surcharge);
        double factor = loess.selfWeightFactor();
        if (zones.isEmpty()) {
            sheet.say("noSelfWeight");
        } else {
            sheet.given("selfWeightFactor", "k_g", factor, NONE);
        }
        Zone.tabulate(sheet, "selfWeightSlices", zones, 1, zone -> factor);
        SelfWeight result = new SelfWeight(
                loess,
                zones,
                sheet.given("selfWeightCollapse", "s_sl,g = Σs_i", Zone.collapse(zones, zone -> factor), MM));
        sheet.say(result.isTypeTwo() ? "typeTwo" : "typeOne");
        return result;
    }

    public boolean isTypeTwo() {
        return Compare.above(collapse, 50);
    }

    public SiteType type() {
        return isTypeTwo() ? SiteType.TWO : SiteType.ONE;
    }

    /** The type as given, or else as calculated. A given type I against a calculated II is refused without a trial flooding. */
    public SiteType type(Worksheet caller, SiteTypeInputs inputs) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (!inputs.isSetSiteType() || inputs.getSiteType() == type()) {
            return type();
        }
        if (isTypeTwo() && !inputs.isSoakingTest()) {
            throw sheet.refuse(
                    inputs,
                    CollapsiblePackage.Literals.SITE_TYPE_INPUTS__SITE_TYPE,
                    "typeContradicted",
                    MM.of(collapse));
        }
        sheet.note("typeGiven", Names.of(inputs.getSiteType()), Names.of(type()));
        return inputs.getSiteType();
    }

    /** How far the ground at this depth sinks, in mm. */
    public double below(double depth) {
        return loess.selfWeightFactor()
                * zones.stream().mapToDouble(zone -> zone.collapseBelow(depth)).sum();
    }

    /** The thickness of all that collapses, in m. */
    public double thickness() {
        return Zone.thickness(zones);
    }

    /** s′_sl,g in mm under a source of water of this width, or under a wide one. */
    public double possible(Worksheet caller, @Nullable Double wettedWidth) {
        Worksheet sheet = caller.using(CollapsiblePackage.class).cite(Clause.SP22.at("6.1.22"));
        if (wettedWidth == null || wettedWidth >= loess.depth()) {
            return sheet.calc("wideSource", "s′_sl,g = s_sl,g", MM, collapse);
        }
        sheet.restsOn(Trust.RECALLED, "basis.narrowSource");
        return sheet.calc(
                "possibleCollapse",
                "s′_sl,g = s_sl,g*sqrt((2 - B_w/H_sl)*B_w/H_sl)",
                MM,
                collapse,
                wettedWidth,
                loess.depth());
    }

    /** On a type II site, warns of what a footing needs beyond its checks. */
    public void warnOnTypeTwo(Worksheet caller) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (isTypeTwo()) {
            sheet.warn("typeTwoMeasures");
        }
    }
}
