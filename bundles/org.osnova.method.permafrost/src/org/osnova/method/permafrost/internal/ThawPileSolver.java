package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.permafrost.Frozen;
import org.osnova.method.permafrost.ThawPile;
import org.osnova.method.permafrost.api.Caps;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;

/** An end-bearing pile that thawing ground drags down. */
@Component
public final class ThawPileSolver implements Solver<ThawPile> {
    /** The drag of the old code, in kPa. */
    private static final double OLD_DRAG = 10;

    @Override
    public void solve(ThawPile analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        PileSite site = context.piles();
        boolean old = context.edition() == Edition.SNIP;
        List<Load> loads = site.loads(LoadKind.ULTIMATE);
        CapForces cap = Caps.of(sheet, analysis, site);
        double greatest = cap.explain(sheet, loads);
        double weight = Steps.pileWeight(sheet, analysis, site);
        cap.checkMoment(sheet, loads, analysis.isMomentCarried());

        sheet.section("section.capacity", old ? Steps.textbook(sheet) : FrozenGround.code(sheet));
        double tip = sheet.value(
                "tipCapacity",
                sheet.calc(
                        "tipCapacity",
                        "F_u = γ_c*R*A",
                        KN,
                        analysis.getServiceFactor(),
                        analysis.getTipResistance(),
                        site.area()));
        List<ShaftFriction> slices = drag(analysis, site, old, sheet);
        double drag = sheet.value(
                "dragForce",
                sheet.calc(
                        "dragForce",
                        "F_neg = γ_p*u*Σf_i",
                        KN,
                        analysis.getDragFactor(),
                        site.perimeter(),
                        ShaftFriction.sum(slices)));
        double reliability = Objects.requireNonNullElse(analysis.getReliabilityFactor(), old ? 1.2 : 1.4);
        double allowable = sheet.value(
                "allowableLoad",
                old
                        ? sheet.calc("allowableLoad", "N_a = (F_u - F_neg)/γ_n", KN, tip, drag, reliability)
                        : sheet.calc("allowableLoad", "N_a = F_u/γ_n - F_neg", KN, tip, reliability, drag));
        sheet.check("bearing", "N_max + G ≤ N_a", greatest + weight, allowable, KN);

        sheet.cite(Clause.OWN);
        double pull = -cap.least(loads);
        if (Compare.above(pull, 0) && !analysis.isUpliftCarried()) {
            sheet.check("uplift", "−N_min ≤ G", pull, weight, KN);
        } else if (Compare.above(pull, weight)) {
            sheet.warn("upliftElsewhere", KN.of(pull - weight));
        }
        underTip(analysis, site, sheet);
        sheet.warn("pileStrength");
        sheet.figure("figure.drag", () -> FrozenFigures.drag(sheet, site, analysis.getThawDepth(), slices));
    }

    private static List<ShaftFriction> drag(ThawPile analysis, PileSite site, boolean old, Worksheet sheet) {
        double bottom = Math.max(site.depth(), Math.min(analysis.getThawDepth(), site.tipDepth()));
        if (!old && analysis.getDragStress() == null) {
            return ShaftFriction.between(sheet, site.ground(), site.depth(), bottom);
        }
        double stress = Objects.requireNonNullElse(analysis.getDragStress(), OLD_DRAG);
        sheet.calc("evenDrag", "Σf_i = f*h", KN_PER_M, stress, bottom - site.depth());
        return List.of(new ShaftFriction(new Stratum(site.soil(), site.depth(), bottom), stress));
    }

    private static void underTip(ThawPile analysis, PileSite site, Worksheet sheet) {
        Material soil = site.ground().soilAt(site.tipDepth());
        if (soil.type() != SoilType.ROCK && soil.type() != SoilType.COARSE_FRAGMENT) {
            sheet.warn("softTip", soil.id());
        }
        double safe = analysis.getThawDepth() + 2;
        if (Compare.atMost(safe, site.tipDepth())
                || site.ground().between(site.tipDepth(), safe).stream()
                        .allMatch(layer -> keepsItsVolume(site.context(), layer.soil()))) {
            return;
        }
        if (analysis.isTipSettlementChecked()) {
            sheet.warn("tipElsewhere", M.of(safe));
        } else {
            sheet.check("embedment", "H + 2 ≤ d + l", safe, site.tipDepth(), M);
        }
    }

    private static boolean keepsItsVolume(Context context, Material soil) {
        return soil.type() == SoilType.ROCK
                || soil.type() == SoilType.COARSE_FRAGMENT
                        && context.trait(soil, Frozen.class)
                                .map(Frozen::getThawStrain)
                                .filter(strain -> strain == 0)
                                .isPresent();
    }
}
