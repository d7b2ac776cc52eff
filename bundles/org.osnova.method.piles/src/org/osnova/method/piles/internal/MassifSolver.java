package org.osnova.method.piles.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.piles.Massif;
import org.osnova.method.piles.api.PileCap;
import org.osnova.method.piles.api.PileFigures;
import org.osnova.method.piles.api.PileTip;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** The settlement of a group as that of a conditional massif (SNiP 2.02.03-85, section 6). */
@Component
public final class MassifSolver implements Solver<Massif> {
    private static final Clause MASSIF = Clause.SNIP_PILES.at("6");

    @Override
    public void solve(Massif analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        if (PileTip.isEndBearing(site)) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "endBearing");
        }
        double vertical = site.greatest(LoadKind.SERVICE).getVertical();
        Profile ground = site.ground();
        double tip = site.tipDepth();
        PileWorking.describe(sheet, site);

        sheet.section("section.massif", MASSIF);
        double widening = widening(sheet, site);
        Base base = base(sheet, site, widening);
        double area = sheet.calc("massifArea", "A_m = b_m*l_m", M2, base.width(), base.length());
        PileCap cap = PileCap.of(sheet, site, analysis);
        double capLoad = sheet.calc(
                "capExcess",
                "G_c = l_c*b_c*(γ_mt*d - σ_zg,d)",
                KN,
                cap.length(),
                cap.width(),
                site.fillUnitWeight(),
                site.depth(),
                ground.overburden(site.depth()));
        double pileLoad = sheet.calc(
                "pileExcess",
                "G_p = n*A*L*(γ_b - γ_m)",
                KN,
                site.positions().size(),
                site.area(),
                site.length(),
                PileWorking.CONCRETE,
                ground.meanUnitWeight(site.depth(), tip));
        double added = sheet.value(
                "addedPressure",
                sheet.calc("addedPressure", "p_0 = (N + G_c + G_p)/A_m", KPA, vertical, capLoad, pileLoad, area));
        double pressure = sheet.value(
                "meanPressure", sheet.calc("meanPressure", "p = p_0 + σ_zg,h", KPA, added, ground.overburden(tip)));
        Setting setting = site.setting().at(tip);
        double resistance = sheet.value(
                "resistance", Working.resistance(sheet, Resistance.of(ground, setting, base.width()), setting));
        sheet.check("mean", "p ≤ R", pressure, resistance, KPA);

        sheet.section("section.settlement", MASSIF);
        DoubleUnaryOperator stress = z -> Math.max(added, 0) * base.alpha(z);
        CompressibleDepth reach = CompressibleDepth.find(
                site.edition(), ground, base.width(), tip, stress, CompressibleDepth.Options.OFF);
        sheet.value("compressibleDepth", Working.compressibleDepth(sheet, site.edition(), reach, false));
        Working.checkSettlement(
                sheet, site, analysis, sheet.value("settlement", settlement(sheet, site, base, reach.value(), stress)));
        if (site.edition() == Edition.SP) {
            sheet.warn("oldMassif");
        }
        sheet.restsOn(Trust.RECALLED, "basis.massif");
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        sheet.figure("figure.massif", () -> PileFigures.massif(sheet, site, site.depth(), widening, reach, stress));
    }

    private static Base base(Worksheet sheet, PileSite site, double widening) {
        Base base = Base.rectangle(
                sheet.calc("massifAlong", "l_m = l_0 + 2*c", M, site.outline().width(), widening),
                sheet.calc("massifAcross", "b_m = b_0 + 2*c", M, site.outline().height(), widening));
        sheet.value("massifWidth", base.width());
        sheet.value("massifLength", base.length());
        return base;
    }

    private static double widening(Worksheet sheet, PileSite site) {
        double angle = sheet.given(
                "meanAngle",
                "φ_m",
                site.ground()
                        .mean(site.depth(), site.tipDepth(), soil -> soil.type().isPoor() ? 0 : soil.frictionAngle()),
                DEGREE);
        Material soil = site.ground().soilAt(site.tipDepth());
        return soil.type().isClayey() && Compare.above(soil.liquidityIndex(), 0.6)
                ? sheet.calc("softWidening", "c = min(L*tan((φ_m/4)°), 2*D)", M, site.length(), angle, site.size())
                : sheet.calc("widening", "c = L*tan((φ_m/4)°)", M, site.length(), angle);
    }

    private static double settlement(
            Worksheet sheet, PileSite site, Base base, double reach, DoubleUnaryOperator stress) {
        Profile ground = site.ground();
        double tip = site.tipDepth();
        sheet.say("summation.snip");
        Table table = sheet.table("summation.table")
                .symbol("z", M)
                .column("soil")
                .symbol("σ_zg", KPA)
                .symbol("α", NONE)
                .symbol("σ_zp", KPA)
                .symbol("E", MPA)
                .symbol("I_i", MM);
        double sum = 0;
        for (Stratum slice : ground.slices(tip, tip + reach, Math.max(0.4 * base.width(), reach / 200))) {
            double part = ground.integral(
                    slice.top(), slice.bottom(), (depth, soil) -> stress.applyAsDouble(depth - tip) / soil.modulus());
            double z = slice.bottom() - tip;
            table.row(
                    z,
                    slice.soil().id(),
                    ground.overburden(slice.bottom()),
                    base.alpha(z),
                    stress.applyAsDouble(z),
                    slice.soil().modulus(),
                    part);
            sum += part;
        }
        return sheet.calc("settlement", "s = β*ΣI_i", MM, Summation.BETA, sum);
    }

    @Override
    public boolean isNeeded(Context context) {
        return !context.piles().findLoads(LoadKind.SERVICE).isEmpty() && !PileTip.isEndBearing(context.piles());
    }
}
