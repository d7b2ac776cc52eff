package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.GroundSection;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Stratum;
import org.osnova.method.permafrost.FrozenFooting;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.method.permafrost.api.Season;
import org.osnova.method.permafrost.api.ShaftFriction;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The bearing capacity of a footing in ground that is kept frozen. */
@Component
public final class FrozenFootingSolver implements Solver<FrozenFooting> {
    /**
     * What the loads share.
     *
     * @param factor γ_t·γ_c
     * @param grip R_af·h in kN/m
     * @param central F₀
     * @param eccentricPressure R′
     */
    private record Capacity(FootingSite site, double factor, double grip, double central, double eccentricPressure) {
        Unit unit() {
            return site.base().isStrip() ? KN_PER_M : KN;
        }

        double force(Load load) {
            return load.getVertical() + site.weight();
        }

        /** F_u under one load: adfreeze takes part of each moment, and the rest shrinks the base. */
        double under(Worksheet sheet, Load load) {
            Base base = site.base();
            double along = base.isStrip() ? 0 : Compare.rounded(Math.abs(site.momentLength(load)));
            double across = Compare.rounded(Math.abs(site.momentWidth(load)));
            if (along == 0 && across == 0) {
                return sheet.given("capacity", "F_u", central, unit());
            }
            double held = base.isStrip() || along > 0 && across > 0
                    ? sheet.calc("heldMoment", "M_af = g*r_af*b*l", KN_M, factor, grip, base.width(), base.length())
                    : along > 0
                            ? sheet.calc(
                                    "heldMoment",
                                    "M_af = g*r_af*l*(b + l/2)",
                                    KN_M,
                                    factor,
                                    grip,
                                    base.length(),
                                    base.width())
                            : sheet.calc(
                                    "heldMoment",
                                    "M_af = g*r_af*b*(l + b/2)",
                                    KN_M,
                                    factor,
                                    grip,
                                    base.width(),
                                    base.length());
            double lengthwise =
                    sheet.calc("eccentricityLength", "e_l = max(M_l - M_af, 0)/N", M, along, held, force(load));
            double crosswise =
                    sheet.calc("eccentricityWidth", "e_b = max(M_b - M_af, 0)/N", M, across, held, force(load));
            double area = sheet.calc(
                    "reducedArea",
                    "A′ = max(l - 2*e_l, 0)*max(b - 2*e_b, 0)",
                    M2,
                    base.length(),
                    lengthwise,
                    base.width(),
                    crosswise);
            return sheet.calc("capacity", "F_u = min(F_0, g*R′*A′)", unit(), central, factor, eccentricPressure, area);
        }
    }

    @Override
    public boolean isNeeded(Context context) {
        return FrozenSoil.occursIn(context, context.footing().ground());
    }

    @Override
    public void solve(FrozenFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        if (site.base().isCircle()) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__SHAPE, "noCircle");
        }
        List<Load> loads = site.loads(LoadKind.ULTIMATE);
        for (Load load : loads) {
            if (Compare.atMost(site.pressure(load), 0)) {
                throw sheet.refuse(load, ModelPackage.Literals.LOAD__VERTICAL, "uplifted");
            }
        }
        FrozenGround frozen = Steps.frozenGround(sheet, analysis, site, Season.WARMEST, site.depth());
        sheet.value("baseTemperature", frozen.temperature(sheet, "baseTemperature", site.depth()));
        Capacity capacity = capacity(analysis, site, frozen, sheet);

        Table table =
                sheet.table("loads").column("Load").symbol("N", capacity.unit()).symbol("F_u", capacity.unit());
        loads.forEach(load -> table.row(
                Objects.toString(load.getId(), ""), capacity.force(load), capacity.under(sheet.scratch(), load)));
        Load worst = Collections.max(
                loads,
                Comparator.comparingDouble(load -> capacity.force(load) / capacity.under(sheet.scratch(), load)));
        sheet.say("governing", Objects.toString(worst.getId(), ""));
        double force = sheet.show(
                "totalForce",
                capacity.force(worst),
                "N = N_0 + γ_mt*d*A",
                capacity.unit(),
                worst.getVertical(),
                site.fillUnitWeight(),
                site.depth(),
                site.base().area());
        double ultimate = sheet.value("capacity", capacity.under(sheet, worst));
        double allowable = sheet.value(
                "allowableLoad",
                sheet.calc(
                        "allowableLoad", "N_a = F_u/γ_n", capacity.unit(), ultimate, analysis.getReliabilityFactor()));
        sheet.check("bearing", "N ≤ N_a", force, allowable, capacity.unit());
        sheet.check("embedment", "y_p + 1 ≤ d", frozen.regime().table() + 1, site.depth(), M);
        sheet.amount("concrete", FootingBody.of(site.foundation(), site.base()).volume(), M3);
    }

    private static Capacity capacity(FrozenFooting analysis, FootingSite site, FrozenGround frozen, Worksheet sheet) {
        sheet.section("section.capacity", sheet.clause());
        Base base = site.base();
        double depth = site.depth();
        double embedded = depth - frozen.regime().table();
        double usual = site.edition() != Edition.SNIP
                ? 1
                : 1
                        + (Compare.atMost(analysis.getGroundTemperature(), -2) ? 0.1 : 0)
                        + (Compare.below(embedded, 2) ? 0.1 : 0);
        double factor = sheet.calc(
                "jointFactor",
                "g = γ_t*γ_c",
                NONE,
                analysis.getTemperatureFactor(),
                Objects.requireNonNullElse(analysis.getServiceFactor(), usual));
        FrozenGround.Pressure pressure = frozen.pressure(sheet, depth);
        sheet.value("designPressure", pressure.value());
        double step = Math.min(analysis.getStepHeight(), embedded);
        double adfreeze = step > 0
                ? sheet.given(
                        sheet.text("stepAdfreeze", CELSIUS.of(frozen.temperature(depth - step / 2))),
                        "R_af",
                        frozen.adfreeze(sheet, depth - step / 2),
                        KPA)
                : 0;
        double grip = sheet.calc("stepGrip", "r_af = R_af*h", KN_PER_M, adfreeze, step);
        double central = sheet.calc(
                "centralCapacity",
                "F_0 = g*(R*b*l + r_af*u)",
                base.isStrip() ? KN_PER_M : KN,
                factor,
                pressure.value(),
                base.width(),
                base.length(),
                grip,
                base.isStrip() ? 2 : 2 * (base.width() + base.length()));
        boolean eccentric = site.loads(LoadKind.ULTIMATE).stream()
                .anyMatch(load -> site.momentWidth(load) != 0 || !base.isStrip() && site.momentLength(load) != 0);
        double reduced = eccentric && pressure.tabled()
                ? sheet.calc(
                        "eccentricPressure",
                        "R′ = R + σ_zg - 50",
                        KPA,
                        pressure.value(),
                        site.ground().overburden(depth))
                : pressure.value();
        List<ShaftFriction> sides = step > 0
                ? List.of(new ShaftFriction(new Stratum(site.soil(), depth - step, depth), adfreeze))
                : List.of();
        sheet.figure(
                "figure.frozen",
                () -> FrozenFigures.frozen(sheet, GroundSection.of(site, depth + 1), frozen, depth, sides));
        return new Capacity(site, factor, grip, central, reduced);
    }
}
