package org.osnova.method.limestone.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.limestone.Compression;
import org.osnova.method.limestone.LimestonePackage;
import org.osnova.method.limestone.ShellLimestone;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileTip;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/** The capacity in compression of a bored pile in shell limestone. */
@Component
public final class CompressionSolver implements Solver<Compression> {
    @Override
    public void solve(Compression analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        SocketedPile pile = new SocketedPile(sheet, site, analysis);
        PileTip.requireSoundZone(sheet, site);
        Clause formula = SocketedPile.source(sheet).formula("1");
        sheet.section("section.compression", formula);
        double resistance = leastResistance(sheet, site);
        double tip =
                sheet.value("tipForce", sheet.cite(formula).calc("tipForce", "Q_b = R*A", KN, resistance, site.area()));
        double limestone = sheet.value("limestoneForce", pile.compressionForce());
        boolean softens = PileSoils.maySoften(context, site.ground().soilAt(site.tipDepth()), 0.9);
        if (softens) {
            sheet.say("softens");
        }
        double capacity = sheet.value(
                "capacity",
                sheet.calc(
                        "capacity",
                        "F_d = γ_c*(Q_b + Q_l + Q_s)",
                        KN,
                        softens ? 0.8 : 1,
                        tip,
                        limestone,
                        pile.soilForce()));
        double allowable = sheet.value("allowableLoad", PileWorking.allowableLoad(sheet, analysis, capacity));
        pile.draw(false);
        pile.loads().ifPresent(loads -> {
            sheet.check("compression", "N_max ≤ P", sheet.value("maxLoad", loads.max()), allowable, KN);
            if (Compare.below(loads.min(), 0)) {
                loads.checkUplift(sheet, pile.uplift().allowable());
            }
        });
    }

    /** R under the tip and, against punching through limestone, under each layer that starts less than 3D below it. */
    private static double leastResistance(Worksheet sheet, PileSite site) {
        double tip = site.tipDepth();
        Material soil = site.ground().soilAt(tip);
        double own = resistance(sheet, site, tip)
                .orElseThrow(
                        () -> sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "otherRock", soil.id()));
        if (!site.context().hasTrait(soil, "shellLimestone")) {
            return own;
        }
        double least = own;
        String weakest = soil.id();
        for (Stratum layer : site.ground().strata()) {
            if (Compare.above(layer.top(), tip) && Compare.below(layer.top() - tip, 3 * site.size())) {
                sheet.say("lowerLayer", layer.soil().id(), M.of(layer.top() - tip));
                double lower = resistance(sheet, site, layer.top()).orElse(least);
                if (lower < least) {
                    least = lower;
                    weakest = layer.soil().id();
                }
            }
        }
        if (least < own) {
            sheet.warn("lowerLayerGoverns", weakest);
            sheet.cite(Clause.OWN).given("leastResistance", "R", least, KPA);
        }
        return least;
    }

    /** Empty on other rock. */
    private static OptionalDouble resistance(Worksheet sheet, PileSite site, double depth) {
        Material soil = site.ground().soilAt(depth);
        Optional<ShellLimestone> stone = site.context().trait(soil, ShellLimestone.class);
        if (stone.isPresent()) {
            return OptionalDouble.of(sheet.cite(SocketedPile.source(sheet))
                    .given(
                            sheet.text("stoneResistance", soil.id()),
                            "R = p_str",
                            Inputs.number(stone.get(), LimestonePackage.Literals.SHELL_LIMESTONE__STRUCTURAL_STRENGTH),
                            KPA));
        }
        return soil.type() == SoilType.ROCK
                ? OptionalDouble.empty()
                : OptionalDouble.of(PileTip.resistance(sheet, site, depth));
    }

    @Override
    public boolean isNeeded(Context context) {
        PileSite site = context.piles();
        return !site.isDriven()
                && site.ground().quiet().between(site.depth(), site.tipDepth() + 0.01).stream()
                        .anyMatch(part -> context.hasTrait(part.soil(), "shellLimestone"));
    }
}
