package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.LinearPressure;
import org.osnova.calc.kit.Moments;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Tilt;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** Tilt from moments and neighbours (SP 22.13330, 5.6.43–5.6.45). */
@Component
public final class TiltSolver implements Solver<Tilt> {

    /** Table 5.9: k_e against l/b. */
    private static final Curve ALONG_LENGTH =
            Curve.of(1, 0.50, 1.2, 0.57, 1.5, 0.68, 2, 0.82, 3, 1.17, 5, 1.42, 10, 2.00);

    private static final Curve ALONG_WIDTH =
            Curve.of(1, 0.50, 1.2, 0.43, 1.5, 0.36, 2, 0.28, 3, 0.20, 5, 0.12, 10, 0.07);

    /** One direction: its side a, its k_e, and the tilt i_x from neighbours. */
    private record Axis(double side, double factor, double added) {}

    private record Leaning(Load load, double alongLength, double alongWidth) {
        double whole() {
            return Math.hypot(alongLength, alongWidth);
        }
    }

    @Override
    public void solve(Tilt analysis, Context context, Worksheet sheet) {
        FootingSite site = Common.open(sheet, context.footing(), LoadKind.SERVICE);
        Base base = site.base();
        if (base.isRectangle() && Compare.above(base.length() / base.width(), 10)) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__LENGTH, "shouldBeStrip");
        }
        check(analysis, Settled.of(site, analysis, Neighbours.of(context, analysis, sheet), sheet), sheet);
    }

    static void check(Tilt analysis, Settled settled, Worksheet sheet) {
        FootingSite site = settled.site();
        sheet.section("compressibleDepth", Clause.of(site.edition(), "5.6.41"));
        settled.explainLoading(sheet);
        double reach = sheet.value(
                "compressibleDepth",
                Working.compressibleDepth(
                        sheet, site.edition(), settled.settlement().depth(), true));
        if (Compare.atMost(reach, 0)) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__LOADS, "noCompressibleDepth");
        }

        tilt(analysis, settled, reach, sheet);
    }

    private static void tilt(Tilt analysis, Settled settled, double reach, Worksheet sheet) {
        FootingSite site = settled.site();
        Base base = site.base();
        sheet.section("tilt", Clause.SP22.at("5.6.44"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        if (site.edition() == Edition.SNIP) {
            sheet.restsOn(Trust.RECALLED, "basis.snipTilt");
        }
        double compliance = compliance(site, reach, sheet);
        double ratio = base.length() / base.width();
        Axis length = new Axis(
                base.length(),
                base.isCircle() ? 0.75 : ALONG_LENGTH.at(ratio),
                base.isStrip() ? 0 : added(settled, true, sheet));
        Axis width = new Axis(
                base.width(),
                base.isCircle() ? 0.75 : base.isStrip() ? 0.07 : ALONG_WIDTH.at(ratio),
                added(settled, false, sheet));
        List<Leaning> all = site.loads(LoadKind.SERVICE).stream()
                .map(load -> lean(sheet.scratch(), site, load, compliance, length, width))
                .toList();
        if (all.size() > 1) {
            Table table = sheet.table("table.tilts")
                    .column("Load")
                    .symbol("i_l", NONE)
                    .symbol("i_b", NONE)
                    .symbol("i", NONE);
            all.forEach(each -> table.row(each.load.getId(), each.alongLength, each.alongWidth, each.whole()));
        }
        Leaning worst = Collections.max(all, Comparator.comparingDouble(Leaning::whole));
        lean(sheet, site, worst.load, compliance, length, width);
        double tilt = sheet.value(
                "tilt", sheet.calc("tilt", "i = sqrt(i_l^2 + i_b^2)", NONE, worst.alongLength, worst.alongWidth));
        sheet.value("tiltLength", all.stream().mapToDouble(Leaning::alongLength).max());
        sheet.value("tiltWidth", all.stream().mapToDouble(Leaning::alongWidth).max());
        Common.limit(
                        sheet,
                        site.edition(),
                        analysis.getTiltLimit(),
                        site.limits().tilt(),
                        "tiltLimit")
                .ifPresent(limit ->
                        sheet.cite(Clause.of(site.edition(), "5.6.5")).check("tilt", "i ≤ i_u", tilt, limit, NONE));
        LinearPressure.all(site, LoadKind.SERVICE).stream()
                .filter(each -> Compare.above(each.swing(), each.mean()))
                .forEach(each -> sheet.warn("partContact", each.load().getId()));
        if (settled.isOverloaded(sheet)) {
            sheet.warn("overloaded", settled.id());
        }
        boolean lengthways = worst.alongLength > worst.alongWidth;
        sheet.figure(
                lengthways ? "figure.tiltLength" : "figure.tiltWidth",
                () -> FootingFigures.tilt(
                        lengthways ? base.length() : base.width(), Math.max(worst.alongLength, worst.alongWidth)));
    }

    /** D in 1/MPa: the mean of (1 − ν²)/E over H_c, weighted by α. */
    private static double compliance(FootingSite site, double reach, Worksheet sheet) {
        Table table = sheet.table("table.compliance")
                .column("soil")
                .symbol("h", M)
                .symbol("A_i = ∫α dz", M)
                .symbol("ν", NONE)
                .symbol("E", MPA);
        double weights = 0;
        double sum = 0;
        for (Stratum part : site.ground().between(site.depth(), site.depth() + reach)) {
            double weight =
                    Calculus.integral(site.base()::alpha, part.top() - site.depth(), part.bottom() - site.depth());
            double poisson = part.soil().find(Property.POISSON_RATIO).orElseGet(() -> poissonRatio(part.soil()));
            table.row(
                    part.soil().id(),
                    part.thickness(),
                    weight,
                    poisson,
                    part.soil().modulus());
            weights += weight;
            sum += weight * (1 - poisson * poisson) / part.soil().modulus();
        }
        return sheet.given("compliance", "D", sum / weights, new Unit("1/MPa"));
    }

    /** The lower ends of table 5.10. */
    private static double poissonRatio(Material soil) {
        return switch (soil.type()) {
            case COARSE_FRAGMENT -> 0.27;
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND, FINE_SAND, SILTY_SAND, SANDY_LOAM -> 0.30;
            case LOAM -> 0.35;
            case CLAY ->
                Compare.atMost(soil.liquidityIndex(), 0)
                        ? 0.20
                        : Compare.atMost(soil.liquidityIndex(), 0.25) ? 0.30 : 0.38;
            default -> soil.get(Property.POISSON_RATIO);
        };
    }

    private static double added(Settled settled, boolean lengthways, Worksheet sheet) {
        if (settled.added().isEmpty()) {
            return 0;
        }
        FootingSite site = settled.site();
        double side = lengthways ? site.base().length() : site.base().width();
        Point arm = new Point(side / 2, 0).turned(site.foundation().getRotation() + (lengthways ? 0 : 90));
        double one = edgeSettlement(settled, settled.centre().plus(arm.x(), arm.y()));
        double other = edgeSettlement(settled, settled.centre().plus(-arm.x(), -arm.y()));
        return sheet.calc(
                lengthways ? "addedTiltLength" : "addedTiltWidth",
                "i_x = abs(s_1 - s_2)/(1000*a)",
                NONE,
                one,
                other,
                side);
    }

    /** In mm, from the added stress alone. */
    private static double edgeSettlement(Settled settled, Point edge) {
        DoubleUnaryOperator stress = settled.added().under(edge);
        double depth = settled.site().depth();
        return Summation.BETA
                * settled.site()
                        .ground()
                        .integral(
                                depth,
                                depth + settled.settlement().depth().value(),
                                (at, soil) -> stress.applyAsDouble(at - depth) / soil.modulus());
    }

    private static Leaning lean(
            Worksheet sheet, FootingSite site, Load load, double compliance, Axis length, Axis width) {
        sheet.say("underLoad", load.getId());
        Moments.explain(sheet, site, load);
        if (site.base().isStrip()) {
            return new Leaning(
                    load,
                    0,
                    sheet.calc(
                            "tiltWidth",
                            "i_b = D*k_e*abs(M_b)*10*b/(1000*(b/2)^3) + i_x",
                            NONE,
                            compliance,
                            width.factor,
                            site.momentWidth(load),
                            width.side,
                            width.added));
        }
        return new Leaning(
                load,
                sheet.calc(
                        "tiltLength",
                        "i_l = D*k_e*abs(M_l)/(1000*(l/2)^3) + i_x",
                        NONE,
                        compliance,
                        length.factor,
                        site.momentLength(load),
                        length.side,
                        length.added),
                sheet.calc(
                        "tiltWidth",
                        "i_b = D*k_e*abs(M_b)/(1000*(b/2)^3) + i_x",
                        NONE,
                        compliance,
                        width.factor,
                        site.momentWidth(load),
                        width.side,
                        width.added));
    }
}
