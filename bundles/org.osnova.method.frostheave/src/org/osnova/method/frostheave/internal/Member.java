package org.osnova.method.frostheave.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.method.frostheave.FrostheavePackage.Literals;
import org.osnova.method.frostheave.Stability;
import org.osnova.method.permafrost.api.Caps;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/**
 * What the frost lifts: one pile, a footing's stem or a metre of a strip.
 *
 * @param perimeter u in m
 * @param load N, the least permanent force on it
 * @param weight G, less the buoyancy
 * @param anchored whether it is a stem narrower than its base
 */
record Member(Site site, double top, double bottom, double perimeter, double load, double weight, boolean anchored) {
    static Member of(Worksheet sheet, Stability analysis, Site site) {
        sheet.section("section.loads", Clause.MECHANICS);
        if (analysis.getPermanentShare() == null) {
            sheet.warn("allPermanent");
        }
        List<Load> loads = site.loads(LoadKind.SERVICE).stream()
                .map(load -> permanent(load, Objects.requireNonNullElse(analysis.getPermanentShare(), 1.0)))
                .toList();
        return site instanceof PileSite piles
                ? pile(sheet, analysis, piles, loads)
                : stem(sheet, analysis, (FootingSite) site, loads);
    }

    /** Only what is surely there all winter holds a foundation down; a pull counts in full. */
    private static Load permanent(Load load, double share) {
        Load copy = EcoreUtil.copy(load);
        copy.setVertical(Math.min(load.getVertical(), share * load.getVertical()));
        return copy;
    }

    private static Member pile(Worksheet sheet, Stability analysis, PileSite site, List<Load> loads) {
        CapForces cap = Caps.of(sheet, analysis, site);
        double load = sheet.given("leastPileForce", "N", cap.least(loads), KN);
        double submerged =
                Math.max(site.tipDepth() - Math.max(site.depth(), site.ground().waterDepth()), 0);
        double weight = sheet.calc(
                "ownWeight",
                "G = (γ_b*l - 10*h_w)*A",
                KN,
                analysis.getPileUnitWeight(),
                site.length(),
                submerged,
                site.area());
        return new Member(
                site,
                site.depth(),
                site.tipDepth(),
                sheet.given("perimeter", "u", site.perimeter(), M),
                load,
                weight,
                false);
    }

    private static Member stem(Worksheet sheet, Stability analysis, FootingSite site, List<Load> loads) {
        Base base = site.base();
        double width = Objects.requireNonNullElse(analysis.getStemWidth(), base.width());
        double length = Objects.requireNonNullElse(analysis.getStemLength(), base.length());
        double load = sheet.given(
                "leastLoad",
                "N",
                loads.stream().mapToDouble(Load::getVertical).min().orElseThrow(),
                unit(site));
        double weight = sheet.calc(
                "ownWeight",
                "G = (γ_mt*d - 10*h_w)*A",
                unit(site),
                site.fillUnitWeight(),
                site.depth(),
                Math.max(site.depth() - site.ground().waterDepth(), 0),
                base.area());
        double perimeter = Inputs.optional(analysis, Literals.STABILITY__STEM_PERIMETER)
                .orElse(base.isStrip() ? 2 : base.isCircle() ? Math.PI * width : 2 * (width + length));
        boolean anchored =
                Compare.below(width, base.width()) || base.isRectangle() && Compare.below(length, base.length());
        return new Member(site, 0, site.depth(), sheet.given("perimeter", "u", perimeter, M), load, weight, anchored);
    }

    private static Unit unit(Site site) {
        return site instanceof FootingSite footing && footing.form() == Base.Form.STRIP ? KN_PER_M : KN;
    }

    Unit unit() {
        return unit(site);
    }

    boolean isPile() {
        return site instanceof PileSite;
    }
}
