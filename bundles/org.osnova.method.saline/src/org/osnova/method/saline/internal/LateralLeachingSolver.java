package org.osnova.method.saline.internal;

import static org.osnova.text.Unit.DAY;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.saline.LateralLeaching;
import org.osnova.method.saline.Saline;
import org.osnova.method.saline.SalinePackage;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** The settlement and tilt of a rigid footing under which water flows sideways, over an aquiclude. */
@Component
public final class LateralLeachingSolver implements Solver<LateralLeaching> {

    @Override
    public void solve(LateralLeaching analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        if (site.base().isCircle()) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__SHAPE, "noCircle");
        }
        if (Compare.atMost(analysis.getAquicludeDepth(), site.depth())) {
            throw sheet.refuse(
                    analysis,
                    SalinePackage.Literals.LATERAL_LEACHING__AQUICLUDE_DEPTH,
                    "aquicludeAboveBase",
                    M.of(site.depth()));
        }
        double tiltLimit = analysis.getTiltLimit() != null
                ? analysis.getTiltLimit()
                : site.limits()
                        .tilt()
                        .orElseThrow(() -> sheet.refuse(
                                analysis, SalinePackage.Literals.LATERAL_LEACHING__TILT_LIMIT, "noTiltLimit"));
        if (analysis.getTiltLimit() == null) {
            sheet.restsOn(Limits.basis(site.edition()));
        }
        Settlement ordinary = Leached.settle(site, sheet);

        sheet.section("section.bed", Leached.source(sheet));
        Bed bed = bed(analysis, site, ordinary, sheet);
        double life = analysis.getServiceLife();
        sheet.value("leachedLength", sheet.given("leachedLength", "x_l", bed.leachedLength(life), M));

        atEnd(analysis, site, bed, sheet);
        worstTilt(site, bed, life, tiltLimit, sheet);
        Leached.finish(analysis, site, sheet);
    }

    private static void atEnd(LateralLeaching analysis, FootingSite site, Bed bed, Worksheet sheet) {
        sheet.section("section.rigid", Clause.MECHANICS);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.rigid");
        sheet.say("bedRule");
        Bed.Stiffness end = bed.stiffness(analysis.getServiceLife());
        double mean = sheet.value(
                "meanSettlement",
                sheet.calc(
                        "meanSettlement",
                        "y_0 = p*b*I_2/(I_0*I_2 - I_1^2)",
                        MM,
                        bed.pressure(),
                        bed.width(),
                        end.second(),
                        end.force(),
                        Compare.rounded(end.first())));
        double slope = sheet.calc(
                "slope", "θ = -y_0*I_1/I_2", new Unit("mm/m"), mean, Compare.rounded(end.first()), end.second());
        sheet.value("nearSettlement", sheet.calc("nearSettlement", "y_1 = y_0 - θ*b/2", MM, mean, slope, bed.width()));
        sheet.value("tilt", sheet.calc("tilt", "i = abs(θ)/1000", NONE, slope));
        if (Compare.below(mean + slope * bed.width() / 2, 0)) {
            sheet.warn("farEdgeRises");
        }
        sheet.check(
                "settlement",
                "y_0 ≤ s_u",
                mean,
                Footings.requiredLimit(sheet, site, analysis, analysis.getSettlementLimit()),
                MM);
        sheet.figure("figure.front", () -> SalineFigures.front(sheet, site, bed, analysis));
    }

    private static Bed bed(LateralLeaching analysis, FootingSite site, Settlement ordinary, Worksheet sheet) {
        List<Slice> slices = Slice.between(
                        ordinary.summation(),
                        site.depth(),
                        analysis.getAquicludeDepth(),
                        soil -> site.context().trait(soil, Saline.class))
                .stream()
                .filter(Slice::isSaline)
                .toList();
        Map<Material, Double> thicknesses = slices.stream()
                .collect(Collectors.groupingBy(
                        Slice::soil,
                        Collectors.summingDouble(slice -> slice.part().thickness())));
        Slice main = slices.stream()
                .max(Comparator.comparingDouble(slice -> Compare.rounded(thicknesses.get(slice.soil()))))
                .orElseThrow(() -> sheet.refuse(
                        analysis, SalinePackage.Literals.LATERAL_LEACHING__AQUICLUDE_DEPTH, "noSalineAbove"));
        if (main.leachesAtOnce()) {
            throw sheet.refuse(
                    site.foundation(),
                    ModelPackage.Literals.FOUNDATION__BOREHOLE,
                    "leachesAtOnce",
                    main.soil().id());
        }
        sheet.say("degreeRule");
        Flow flow = Flow.of(main.soil(), main.trait().orElseThrow(), sheet);
        double gypsum = sheet.calc(
                "meanGypsum",
                "d_m = Σd_0h/Σh",
                NONE,
                slices.stream()
                        .mapToDouble(slice -> slice.gypsum() * slice.part().thickness())
                        .sum(),
                slices.stream().mapToDouble(slice -> slice.part().thickness()).sum());

        return bed(flow, gypsum, slices, ordinary, analysis, sheet);
    }

    private static Bed bed(
            Flow flow,
            double gypsum,
            List<Slice> slices,
            Settlement ordinary,
            LateralLeaching analysis,
            Worksheet sheet) {
        Summation sum = ordinary.summation();
        sheet.say("strainRule");
        Table table = sheet.table("table.fullSlices")
                .column("soil")
                .symbol("z", M)
                .symbol("h", M)
                .symbol("σ", KPA)
                .symbol("ε_full", NONE)
                .symbol("s_i", MM);
        double settled = ordinary.value();
        double linear = 0;
        double cubic = 0;
        for (Slice slice : slices) {
            double strain = slice.fullStrain(sheet);
            double full = 1000 * strain * slice.part().thickness();
            table.row(
                    slice.soil().id(),
                    slice.part().middle() - sum.depth(),
                    slice.part().thickness(),
                    slice.stress(),
                    strain,
                    full);
            if (slice.leachesAtOnce()) {
                settled += full;
            } else if (slice.exponent() == 1) {
                linear += full;
            } else {
                cubic += full;
            }
        }
        if (Compare.atMost(settled, 0)) {
            throw sheet.refuse(analysis.getFoundation(), ModelPackage.Literals.FOUNDATION__LOADS, "noStiffness");
        }
        sheet.value(
                "fullSettlement",
                sheet.calc(
                        "fullSettlement",
                        "S_full = s + Σs_i",
                        MM,
                        ordinary.value(),
                        settled + linear + cubic - ordinary.value()));
        return new Bed(
                flow,
                gypsum,
                settled,
                linear,
                cubic,
                sum.pressure(),
                analysis.getSourceDistance(),
                sum.base().width());
    }

    /** The worst tilt comes while the front is under the base, which may be long before the end of the service life. */
    private static void worstTilt(FootingSite site, Bed bed, double life, double limit, Worksheet sheet) {
        sheet.section("maxTilt", Clause.OWN);
        double moment = site.loads(LoadKind.SERVICE).stream()
                        .mapToDouble(load -> Math.abs(site.momentWidth(load)))
                        .max()
                        .orElseThrow()
                / site.base().length();
        List<Point> tilts = Arrays.stream(bed.passage(life))
                .mapToObj(time -> new Point(time, bed.tilt(time, moment)))
                .toList();
        Point worst = Collections.max(tilts, Comparator.comparingDouble(Point::y));
        Bed.Stiffness then = bed.stiffness(sheet.given("worstTime", "t", worst.x(), DAY));
        sheet.value(
                "maxTilt",
                sheet.show(
                        "maxTilt",
                        worst.y(),
                        "i_max = (abs(θ) + M/(I_2 - I_1^2/I_0))/1000",
                        NONE,
                        Compare.rounded(bed.slope(then)),
                        moment,
                        then.second(),
                        Compare.rounded(then.first()),
                        then.force()));
        sheet.check("tilt", "i_max ≤ i_u", worst.y(), limit, NONE);
        double[] times = DoubleStream.concat(Arrays.stream(bed.passage(life)), DoubleStream.of(0))
                .sorted()
                .toArray();
        sheet.figure(
                "figure.settlementInTime",
                () -> SalineFigures.inTime(
                                Arrays.stream(times)
                                        .mapToObj(time -> new Point(time, bed.meanSettlement(bed.stiffness(time))))
                                        .toList(),
                                "y_0",
                                MM)
                        .downward()
                        .figure());
        sheet.figure(
                "figure.tiltInTime",
                () -> SalineFigures.inTime(tilts, "i", NONE)
                        .level(limit, Pen.LIMIT, Text.equation("i_u", limit, NONE))
                        .figure());
    }
}
