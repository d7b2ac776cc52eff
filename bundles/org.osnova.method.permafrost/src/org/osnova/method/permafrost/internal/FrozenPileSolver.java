package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.CapForces;
import org.osnova.geotech.Compare;
import org.osnova.method.permafrost.FrozenPile;
import org.osnova.method.permafrost.api.Caps;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSections;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.method.permafrost.api.Season;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;

/** The capacity of piles frozen into the permafrost. */
@Component
public final class FrozenPileSolver implements Solver<FrozenPile> {
    @Override
    public boolean isNeeded(Context context) {
        return FrozenSoil.occursIn(context, context.piles().ground());
    }

    @Override
    public void solve(FrozenPile analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        List<Load> loads = site.loads(LoadKind.ULTIMATE);
        CapForces cap = Caps.of(sheet, analysis, site);
        double greatest = cap.explain(sheet, loads);
        double weight = Steps.pileWeight(sheet, analysis, site);
        cap.checkMoment(sheet, loads, analysis.isMomentCarried());

        double tip = site.tipDepth();
        FrozenGround frozen = Steps.frozenGround(sheet, analysis, site, Season.PILE, tip);
        sheet.value("tipTemperature", frozen.temperature(sheet, "tipTemperature", tip));

        sheet.section("section.capacity", sheet.clause());
        double pressure =
                sheet.value("designPressure", frozen.pressure(sheet, tip).value());
        List<ShaftFriction> slices = frozen.shaft(sheet, site.depth(), tip);
        double shaft = sheet.value(
                "shaftResistance",
                sheet.calc("shaftResistance", "F_af = u*Σr_i", KN, site.perimeter(), ShaftFriction.sum(slices)));
        double factor = sheet.calc(
                "jointFactor",
                "g = γ_t*γ_c",
                NONE,
                analysis.getTemperatureFactor(),
                Objects.requireNonNullElse(analysis.getServiceFactor(), 1.0));
        double capacity = sheet.value(
                "capacity", sheet.calc("capacity", "F_u = g*(R*A + F_af)", KN, factor, pressure, site.area(), shaft));
        double allowable = sheet.value(
                "allowableLoad",
                sheet.calc("allowableLoad", "N_a = F_u/γ_n", KN, capacity, analysis.getReliabilityFactor()));
        sheet.check("bearing", "N_max + G ≤ N_a", greatest + weight, allowable, KN);
        sheet.check("embedment", "y_p + 2 ≤ d + l", frozen.regime().table() + 2, tip, M);
        double least = cap.least(loads);
        if (Compare.below(least, 0)) {
            sheet.check(
                    "uplift",
                    "−N_min − G ≤ N_up",
                    -least - weight,
                    sheet.calc(
                            "allowableUplift", "N_up = g*F_af/γ_n", KN, factor, shaft, analysis.getReliabilityFactor()),
                    KN);
        }
        sheet.figure(
                "figure.frozen",
                () -> FrozenFigures.frozen(sheet, FrozenSections.pile(site, tip + 1), frozen, tip, slices));
    }
}
