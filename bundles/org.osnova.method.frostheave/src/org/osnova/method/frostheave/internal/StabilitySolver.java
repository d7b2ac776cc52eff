package org.osnova.method.frostheave.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.frostheave.FrostheavePackage.Literals;
import org.osnova.method.frostheave.Stability;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.Regime;
import org.osnova.method.permafrost.api.Season;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.meta.Inputs;

/** Whether the load and the hold below the frost resist the tangential forces of heave. */
@Component
public final class StabilitySolver implements Solver<Stability> {
    @Override
    public boolean isNeeded(Context context) {
        return context.site().ground().strata().stream()
                .anyMatch(layer -> context.hasTrait(layer.soil(), "frostHeave"));
    }

    @Override
    public void solve(Stability analysis, Context context, Worksheet sheet) {
        Site site = context.site();
        HeavingGround heaving = new HeavingGround(analysis, context, site.ground());
        Clause code = heaving.hasPermafrost() ? FrozenGround.code(sheet).at("7.4") : Clause.SP22.at("6.8.6–6.8.9");
        double table = permafrostTable(analysis, heaving, sheet);
        Member member = Member.of(sheet, analysis, site);
        double factor = member.load() < 0 ? 1.1 : 0.9;
        double held = sheet.value(
                "holdingLoad",
                sheet.cite(code)
                        .calc("holdingLoad", "F = k*N + 0.9*G", member.unit(), factor, member.load(), member.weight()));

        sheet.section("heaveForce", code);
        sheet.restsOn(Trust.NOT_COVERED, "basis.normalHeave");
        sheet.restsOn(Trust.NOT_COVERED, "basis.dispersity");
        sheet.say("heaveRule", M.of(analysis.getActiveDepth()), analysis.getSurfaceFactor());
        List<ShaftFriction> grip = heaving.between(sheet, member.top(), member.bottom(), !member.isPile());
        double heave = sheet.value("heaveForce", heaveForce(heaving, member, grip, sheet));

        sheet.section("holdingForce", code);
        List<ShaftFriction> friction = ShaftFriction.between(
                sheet,
                site.ground(),
                Math.max(member.top(), analysis.getActiveDepth()),
                Math.min(member.bottom(), table));
        List<ShaftFriction> adfreeze = adfreeze(analysis, member, table, sheet);

        sheet.section("check.stability", code);
        double installation = Objects.requireNonNullElse(
                analysis.getFrictionFactor(),
                site instanceof PileSite piles && !friction.isEmpty() && piles.isDriven() ? 1 : 0.6);
        double hold = sheet.value(
                "holdingForce",
                sheet.calc(
                        "holdingForce",
                        "F_r = u*(γ_cf*Σf_i + Σr_i)",
                        member.unit(),
                        member.perimeter(),
                        installation,
                        ShaftFriction.sum(friction),
                        ShaftFriction.sum(adfreeze)));
        double tension = sheet.value(
                "stemTension",
                sheet.calc("stemTension", "N_t = max(T - k*N, 0)", member.unit(), heave, factor, member.load()));
        if (member.anchored() && Compare.above(tension, 0)) {
            sheet.warn("slabByWeight");
        }
        sheet.check(
                "stability", "T − F ≤ F_r/γ_n", heave - held, hold / analysis.getReliabilityFactor(), member.unit());
        underside(heaving, member, sheet);
        if (!sheet.holds()) {
            sheet.note("measures");
        }
        sheet.figure(
                "figure.section",
                () -> new HeaveFigures(sheet, member, analysis.getActiveDepth(), table)
                        .stresses(grip, friction, adfreeze)
                        .forces(heave, held, hold));
    }

    /** y_p; infinite where there is no permafrost. */
    private static double permafrostTable(Stability analysis, HeavingGround heaving, Worksheet sheet) {
        double table = Objects.requireNonNullElse(analysis.getPermafrostTable(), analysis.getActiveDepth());
        if (Compare.below(table, analysis.getActiveDepth())) {
            throw sheet.refuse(
                    analysis, Literals.STABILITY__PERMAFROST_TABLE, "tableInFrost", M.of(analysis.getActiveDepth()));
        }
        if (!heaving.hasPermafrost() && analysis.getPermafrostTable() != null) {
            sheet.warn("tableUnused");
        }
        return heaving.hasPermafrost() ? table : Double.POSITIVE_INFINITY;
    }

    private static double heaveForce(HeavingGround heaving, Member member, List<ShaftFriction> grip, Worksheet sheet) {
        Stability analysis = heaving.analysis();
        if (member.site() instanceof PileSite piles && piles.depth() > 0) {
            double perimeter = Inputs.number(analysis, Literals.STABILITY__CAP_PERIMETER);
            double onCap = perimeter == 0 ? 0 : ShaftFriction.sum(heaving.between(sheet, 0, piles.depth(), true));
            return sheet.calc(
                    "heaveForce",
                    "T = k_c*(u*Στ_i + u_c*Στ_c/n)",
                    KN,
                    analysis.getCoatingFactor(),
                    member.perimeter(),
                    ShaftFriction.sum(grip),
                    perimeter,
                    onCap,
                    piles.positions().size());
        }
        return sheet.calc(
                "heaveForce",
                "T = k_c*u*Στ_i",
                member.unit(),
                analysis.getCoatingFactor(),
                member.perimeter(),
                ShaftFriction.sum(grip));
    }

    private static List<ShaftFriction> adfreeze(Stability analysis, Member member, double table, Worksheet sheet) {
        if (Compare.atMost(member.bottom(), table)) {
            return List.of();
        }
        Regime regime = new Regime(
                analysis,
                analysis.getCooling(),
                Inputs.number(analysis, Literals.STABILITY__GROUND_TEMPERATURE),
                table,
                member.isPile() ? Season.PILE : Season.WARMEST);
        return new FrozenGround(sheet, member.site(), regime, member.bottom())
                .shaft(sheet, member.top(), member.bottom());
    }

    /** Heaving soil under a base, a tip or a cap would push on it. */
    private static void underside(HeavingGround heaving, Member member, Worksheet sheet) {
        double frost = heaving.analysis().getActiveDepth();
        DoublePredicate heavesBelow =
                depth -> ShaftFriction.sum(heaving.between(sheet.scratch(), depth, frost, false)) > 0;
        if (heavesBelow.test(member.bottom())) {
            sheet.check("baseDepth", "d_f ≤ d", frost, member.bottom(), M);
        }
        if (member.top() > 0 && heavesBelow.test(member.top())) {
            sheet.warn("gapUnderCap");
        }
    }
}
