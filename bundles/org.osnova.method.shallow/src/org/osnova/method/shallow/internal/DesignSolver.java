package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Proposal;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.Design;
import org.osnova.method.shallow.api.ContactPressure;
import org.osnova.method.shallow.api.Eccentricity;
import org.osnova.method.shallow.api.WeakLayers;
import org.osnova.model.Footing;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Sizes a rectangle or a strip at the footing's depth, and shapes its steps and pedestal. */
@Component
public final class DesignSolver implements Solver<Design> {

    /** The module of pedestals and heights, in m. */
    private static final double FORMWORK = 0.3;

    private record Pedestal(double width, double length, double socket) {}

    @Override
    public void solve(Design analysis, Context context, Worksheet sheet) {
        FootingSite filed = Common.open(sheet, context.footing(), LoadKind.SERVICE);
        if (filed.form() == Base.Form.CIRCLE) {
            throw sheet.refuse(filed.foundation(), ModelPackage.Literals.FOOTING__SHAPE, "noCircle");
        }
        Load greatest = filed.greatest(LoadKind.SERVICE);
        if (greatest.getVertical() <= 0) {
            throw sheet.refuse(greatest, ModelPackage.Literals.LOAD__VERTICAL, "noPressingLoad");
        }
        Clause guide = Clause.of(sheet.text("source.guide"));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.sizing");
        sheet.restsOn(Trust.RECALLED, "basis.practice");
        sheet.restsOn(Trust.NOT_COVERED, "basis.reinforcement");

        sheet.section("requiredWidth", guide);
        RequiredWidth search = new RequiredWidth(analysis, filed, sheet);
        double square = search.find(1);
        boolean strip = filed.form() == Base.Form.STRIP;
        double ratio = !strip && isEccentric(search.sized(square, square), sheet) ? analysis.getSideRatio() : 1;
        double required = sheet.value("requiredWidth", ratio == 1 ? square : search.find(ratio));

        sheet.section("section.size", guide);
        Pedestal pedestal = strip ? new Pedestal(analysis.getWallThickness(), 1, 0) : pedestal(analysis, sheet);
        double width = Compare.roundUp(Math.max(required, pedestal.width), analysis.getModule());
        FootingSite site = enlarge(
                search,
                ratio,
                width,
                Math.max(width, Compare.roundUp(Math.max(ratio * required, pedestal.length), analysis.getModule())));
        sheet.value("width", site.base().width());
        if (!strip) {
            sheet.value("length", site.base().length());
            sheet.value("sideRatio", ratio);
        }

        Pressures.check(sheet, site, analysis).publish(sheet);
        checkWeakLayers(analysis, site, sheet);
        sheet.section("settlement", Clause.of(site.edition(), "5.6.31"));
        Working.checkSettlement(
                sheet,
                site,
                analysis,
                sheet.value("settlement", Working.settlement(sheet, settlement(analysis, site), true)));

        sheet.section("section.body", guide);
        FootingBody body =
                new FootingBody(site.base(), pedestal.width, pedestal.length, pedestal.socket, site.height());
        shape(body, sheet);
        sheet.amount("concrete", body.volume(), M3);
        propose(site, body, sheet);
        draw(site, body, sheet);
        if (analysis.getBuildingArea() != null) {
            Common.coverage(sheet, Common.footprint(site, 0) + others(site, sheet), analysis.getBuildingArea());
        }
    }

    private static boolean isEccentric(FootingSite square, Worksheet sheet) {
        double alongLength = 0;
        double alongWidth = 0;
        for (Load load : square.loads(LoadKind.SERVICE)) {
            double force = load.getVertical() + square.weight();
            if (force <= 0) {
                throw sheet.refuse(
                        load, ModelPackage.Literals.LOAD__VERTICAL, "pulledOut", KPA.of(square.pressure(load)));
            }
            Eccentricity eccentricity = Eccentricity.of(square, load, force);
            alongLength = Math.max(alongLength, eccentricity.alongLength());
            alongWidth = Math.max(alongWidth, eccentricity.alongWidth());
        }
        boolean eccentric = Compare.above(alongLength, 0.033) && Compare.above(alongLength, alongWidth);
        sheet.say(eccentric ? "eccentric" : "central", alongLength, alongWidth);
        return eccentric;
    }

    private static Pedestal pedestal(Design analysis, Worksheet sheet) {
        double width = analysis.getColumnWidth();
        double length = Objects.requireNonNullElse(analysis.getColumnLength(), width);
        double wall = sheet.calc("socketWall", "t = max(0.2*max(b_c, l_c), 0.15)", M, width, length);
        return new Pedestal(
                sheet.value(
                        "pedestalWidth",
                        Compare.rounded(
                                sheet.calc("pedestalWidth", "b_p = 0.3*ceil((b_c + 0.15 + 2*t)/0.3)", M, width, wall))),
                sheet.value(
                        "pedestalLength",
                        Compare.rounded(sheet.calc(
                                "pedestalLength", "l_p = 0.3*ceil((l_c + 0.15 + 2*t)/0.3)", M, length, wall))),
                sheet.value(
                        "socketDepth",
                        Compare.rounded(sheet.calc(
                                "socketDepth",
                                "h_s = k_s*max(b_c, l_c) + 0.05",
                                M,
                                analysis.getSocketRatio(),
                                width,
                                length))));
    }

    /** From the first size, a module at a time, until every check holds. */
    private static FootingSite enlarge(RequiredWidth search, double ratio, double firstWidth, double firstLength) {
        Design analysis = search.analysis();
        Worksheet sheet = search.sheet();
        Table table = sheet.table("table.sizes").column("size", "", M).column("outcome");
        double width = firstWidth;
        double length = firstLength;
        while (Compare.atMost(width, analysis.getMaxWidth())) {
            FootingSite site = search.sized(width, length);
            Optional<Text> failure = failure(analysis, site.quiet(), sheet.scratch());
            table.row(Common.size(site.base()), failure.orElse(sheet.text("allHold")));
            if (failure.isEmpty()) {
                return site;
            }
            if (ratio > 1 && Compare.atMost(length / width, ratio)) {
                length = Compare.rounded(length + analysis.getModule());
            } else {
                width = Compare.rounded(width + analysis.getModule());
                length = Math.max(length, width);
            }
        }
        throw search.tooWide();
    }

    /** Why a size fails. The costlier checks are made only once the cheaper ones hold. */
    private static Optional<Text> failure(Design analysis, FootingSite site, Worksheet sheet) {
        if (!ContactPressure.isStable(site)) {
            return Optional.of(sheet.text("unstable"));
        }
        Pressures.check(sheet, site, analysis);
        if (sheet.holds()) {
            checkWeakLayers(analysis, site, sheet);
        }
        OptionalDouble limit = Working.settlementLimit(
                sheet, site.limits(), site.edition(), analysis.getSettlementLimit(), analysis.isUniformLayers());
        if (sheet.holds() && limit.isPresent()) {
            Working.checkSettlement(
                    sheet, site.edition(), limit, settlement(analysis, site).value());
        }
        return sheet.holds()
                ? Optional.empty()
                : Optional.of(Text.join(
                        "; ",
                        sheet.checks().stream()
                                .filter(check -> !check.holds())
                                .map(check -> Text.concat(check.name(), ": ", check.comparison()))
                                .toList()));
    }

    private static void checkWeakLayers(Design analysis, FootingSite site, Worksheet sheet) {
        double pressure = site.meanPressure(LoadKind.SERVICE);
        WeakLayers.check(
                sheet,
                site,
                pressure,
                WeakLayers.levels(
                        site, pressure, WeakLayers.reach(site, pressure, Common.softLayerReach(analysis, site))));
    }

    private static Settlement settlement(Design analysis, FootingSite site) {
        return site.summation(site.meanPressure(LoadKind.SERVICE))
                .withOptions(new CompressibleDepth.Options(Common.softLayerReach(analysis, site), false))
                .run();
    }

    private static void shape(FootingBody body, Worksheet sheet) {
        List<FootingBody.Step> steps = body.steps();
        boolean strip = body.base().isStrip();
        sheet.say("stepRule", M.of(body.overhang()));
        Table table = sheet.table("table.steps")
                .column("height", "", M)
                .column("width", "", M)
                .column("length", "", M);
        steps.forEach(step -> table.row(step.height(), step.width(), step.length()));
        sheet.value("stepHeights", steps.stream().map(FootingBody.Step::height).toList());
        sheet.value("stepWidths", steps.stream().map(FootingBody.Step::width).toList());
        if (!strip) {
            sheet.value(
                    "stepLengths", steps.stream().map(FootingBody.Step::length).toList());
        }
        double least = Compare.roundUp(Math.max(body.stepsHeight(), strip ? 0 : body.socketDepth() + 0.2), FORMWORK);
        sheet.value("leastHeight", sheet.given(strip ? "stripHeight" : "padHeight", "h_min", least, M));
        sheet.value("concreteVolume", sheet.given("concreteVolume", "V", body.volume(), strip ? new Unit("m³/m") : M3));
        if (!sheet.check("height", "h_min ≤ h", least, body.height(), M)) {
            sheet.note("foundDeeper", M.of(least));
        }
    }

    private static void propose(FootingSite site, FootingBody body, Worksheet sheet) {
        Footing footing = site.foundation();
        Proposal proposal = sheet.propose("applySize", Common.size(site.base()))
                .set(footing, ModelPackage.Literals.FOOTING__PEDESTAL_WIDTH, body.pedestalWidth());
        Common.proposeSize(proposal, site);
        if (site.base().isRectangle()) {
            proposal.set(footing, ModelPackage.Literals.FOOTING__PEDESTAL_LENGTH, body.pedestalLength())
                    .set(footing, ModelPackage.Literals.FOOTING__SOCKET_DEPTH, body.socketDepth());
        }
    }

    private static void draw(FootingSite site, FootingBody body, Worksheet sheet) {
        double ground = site.ground().elevation().orElse(0);
        sheet.figure("figure.footingPlan", body::plan);
        sheet.figure(sheet.text("figure.section", 1), () -> body.section(false, site.depth(), ground));
        if (site.base().isRectangle()) {
            sheet.figure(sheet.text("figure.section", 2), () -> body.section(true, site.depth(), ground));
        }
    }

    /** The area of the building's other footings, as filed. */
    private static double others(FootingSite site, Worksheet sheet) {
        Footing own = site.foundation();
        if (own.getBuilding() == null) {
            return 0;
        }
        List<Footing> others = Common.footings(site.context(), own.getBuilding()).stream()
                .filter(footing -> footing != own && footing != own.getVariantOf())
                .toList();
        List<String> unsized = others.stream()
                .filter(footing -> !Common.isSized(footing))
                .map(footing -> Objects.toString(footing.getId(), ""))
                .toList();
        if (!unsized.isEmpty()) {
            sheet.warn("unsized", unsized);
        }
        return others.stream()
                .filter(Common::isSized)
                .mapToDouble(footing -> Common.footprint(site.context().footing(footing), 0))
                .sum();
    }
}
