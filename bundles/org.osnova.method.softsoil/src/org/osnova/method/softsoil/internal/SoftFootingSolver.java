package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.api.LiftOff;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.method.softsoil.SoftFooting;
import org.osnova.method.softsoil.SoftsoilPackage;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** A footing over weak soil: its resistance, its weak layers, a sand cushion and the settlement. */
@Component
public final class SoftFootingSolver implements Solver<SoftFooting> {

    private static final Set<SoilType> CUSHION_SOILS =
            Set.of(SoilType.MEDIUM_SAND, SoilType.COARSE_SAND, SoilType.GRAVELLY_SAND, SoilType.COARSE_FRAGMENT);

    @Override
    public void solve(SoftFooting analysis, Context context, Worksheet sheet) {
        FootingSite natural = context.footing();
        SoftGround soft = new SoftGround(context);
        if (!soft.hasWeakBelow(natural)) {
            throw sheet.refuse(natural.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "noWeakBelow");
        }
        soft.warnOfUnmarked(natural.ground(), sheet);
        sheet.section("section.load", Clause.MECHANICS);
        SoftBase bare = new SoftBase(
                analysis,
                natural,
                0,
                sheet.value("pressure", Working.meanPressure(sheet, natural, LoadKind.SERVICE)),
                sheet);
        if (analysis.getCushionSoil() == null
                && (analysis.getCushionThickness() != null || analysis.getCushionOverhang() != null)) {
            sheet.warn("noCushionSoil");
        }
        SoftBase base = analysis.getCushionSoil() == null ? bare : cushion(bare, sheet);
        FootingSite site = base.site();
        if (site.soil().type() == SoilType.MUD
                || site.soil().type() == SoilType.PEAT
                || Compare.above(soft.organic(site.soil()), 0.4)) {
            throw sheet.refuse(
                    site.foundation(),
                    ModelPackage.Literals.FOUNDATION__DEPTH,
                    "onPeat",
                    site.soil().id());
        }
        if (soft.isBoggy(site.soil())) {
            sheet.warn("onBoggy", site.soil().id());
        }
        double cushionWidth = base.thickness() > 0 ? overhang(base, sheet) : 0;
        checkLevels(base, sheet);

        sheet.section("resistance", SoftGround.source(sheet));
        if (base.factors(site.soil()).isPresent()) {
            sheet.say("organicFactors");
        }
        LiftOff.checkWithPressures(
                sheet,
                site,
                sheet.value("resistance", Working.resistance(sheet, base.resistance(), site.setting())),
                1.2);
        settle(base, cushionWidth, sheet);
        Footings.countConcrete(sheet, site);
        advise(base, sheet);
    }

    private static SoftBase cushion(SoftBase bare, Worksheet sheet) {
        SoftFooting analysis = bare.analysis();
        FootingSite site = bare.site();
        Material sand = site.context().material(analysis.getCushionSoil());
        if (!CUSHION_SOILS.contains(sand.type())) {
            throw sheet.refuse(analysis, SoftsoilPackage.Literals.SOFT_FOOTING__CUSHION_SOIL, "wrongCushionSoil");
        }
        sheet.section("section.cushion", SoftGround.source(sheet));
        SoftBase quiet = new SoftBase(analysis, site.quiet(), 0, bare.pressure(), sheet.scratch());
        // Nothing is known of the soil under a cushion that reaches the borehole's end.
        double room = site.ground().end() - site.depth();
        OptionalDouble required = IntStream.rangeClosed(3, 50)
                .mapToDouble(tenths -> tenths / 10.0)
                .filter(height -> Compare.below(height, room)
                        && quiet.cushioned(sand, height).levels().stream()
                                .allMatch(level -> Compare.atMost(
                                        level.stress(), level.resistance().value())))
                .findFirst();
        required.ifPresent(height ->
                sheet.value("requiredCushionThickness", sheet.given("requiredCushionThickness", "h_req", height, M)));
        EAttribute field = SoftsoilPackage.Literals.SOFT_FOOTING__CUSHION_THICKNESS;
        double height = analysis.getCushionThickness() != null
                ? analysis.getCushionThickness()
                : required.orElseThrow(() -> sheet.refuse(analysis, field, "noCushion"));
        if (Compare.atLeast(height, room)) {
            throw sheet.refuse(
                    analysis,
                    field,
                    "belowEnd",
                    M.of(site.depth() + height),
                    M.of(site.ground().end()));
        }
        required.ifPresent(least -> sheet.propose("applyCushion", M.of(least)).set(analysis, field, least));
        return bare.cushioned(sand, sheet.value("cushionThickness", sheet.given("cushionThickness", "h", height, M)));
    }

    /** Returns the cushion's width at its bottom. */
    private static double overhang(SoftBase base, Worksheet sheet) {
        Base plan = base.site().base();
        double spread = sheet.cite(Clause.OWN).calc("leastOverhang", "C_min = h*tan(30°)", M, base.thickness());
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.mechanics", sheet.text("leastOverhang"));
        double overhang = Objects.requireNonNullElse(base.analysis().getCushionOverhang(), Math.max(0.5, spread));
        sheet.check("cushionOverhang", "C_min ≤ C", spread, overhang, M);
        double width = sheet.value(
                "cushionWidth",
                sheet.cite(SoftGround.source(sheet)).calc("cushionWidth", "B = b + 2*C", M, plan.width(), overhang));
        sheet.amount(
                "sandCushion", plan.resized(width, plan.length() + 2 * overhang).area() * base.thickness(), M3);
        return width;
    }

    private static void checkLevels(SoftBase base, Worksheet sheet) {
        FootingSite site = base.site();
        sheet.section("section.levels", SoftGround.source(sheet));
        WeakLevel.worst(sheet, base.levels()).ifPresent(level -> {
            sheet.show(
                    "spreadStress",
                    level.spread(),
                    "σ_zp = α*(p - σ_zg,0)",
                    KPA,
                    site.base().alpha(level.depth() - site.depth()),
                    base.pressure(),
                    base.pressure() - base.netPressure());
            if (base.factors(level.soil()).isPresent()) {
                sheet.say("organicFactors");
            }
            level.check(sheet, site, base.pressure());
            sheet.value("weakStress", level.stress());
            sheet.value("weakResistance", level.resistance().value());
        });
    }

    private static void settle(SoftBase base, double cushionWidth, Worksheet sheet) {
        FootingSite site = base.site();
        sheet.section("settlement", Clause.of(site.edition(), "5.6.31"));
        Summation sum = site.summation(base.pressure());
        Stratum first = site.ground().stratumAt(site.depth());
        if (site.edition() == Edition.SP
                && Compare.below(first.soil().modulus(), 5)
                && (first.bottom() == site.ground().end()
                        || Compare.above(
                                first.bottom() - site.depth(), site.base().width()))) {
            sheet.say("noRelief");
            // A pit of no size relieves nothing.
            sum = sum.withPit(Base.circle(0));
        }
        Settlement ordinary = sum.run();
        double settlement = Working.settlement(sheet, ordinary);
        double bottom = site.depth() + ordinary.depth().value();
        double boggy = base.boggyBottom();
        sheet.cite(SoftGround.source(sheet));
        if (Compare.above(boggy, bottom)) {
            sheet.given("boggyDepth", "H′_c", boggy - site.depth(), M);
            double deeper = sheet.given(
                    "deeperIntegral",
                    "I′",
                    site.ground().integral(bottom, boggy, (depth, soil) -> base.spread(depth) / soil.modulus()),
                    MM);
            settlement = sheet.calc("wholeSettlement", "s′ = s + β*I′", MM, settlement, Summation.BETA, deeper);
            if (Compare.atLeast(boggy, site.ground().end())) {
                sheet.warn("layerToEnd");
            }
        }
        sheet.value("compressibleDepth", Math.max(bottom, boggy) - site.depth());
        sheet.check(
                "settlement",
                "s ≤ s_u",
                sheet.value("settlement", settlement),
                Footings.requiredLimit(
                        sheet, site, base.analysis(), base.analysis().getSettlementLimit()),
                MM);
        sheet.figure("figure.footing", () -> SoftFigures.footing(sheet, base, cushionWidth, ordinary, boggy));
    }

    private static void advise(SoftBase base, Worksheet sheet) {
        List<Material> below = base
                .site()
                .ground()
                .between(base.site().depth(), base.site().ground().end())
                .stream()
                .map(Stratum::soil)
                .toList();
        if (below.stream().anyMatch(base.soft()::isBoggy)) {
            sheet.warn("decay");
        }
        sheet.warn("undrainedUnchecked");
        sheet.section("section.advice", SoftGround.source(sheet));
        if (!sheet.holds()) {
            sheet.note("advice.footing");
        }
        if (sheet.checks().stream().anyMatch(check -> check.id().equals("settlement") && !check.holds())) {
            sheet.note("advice.settlement");
        }
        if (below.stream().anyMatch(soil -> soil.type() == SoilType.PEAT)) {
            sheet.say("advice.peat");
        }
        sheet.say("advice.creep");
        sheet.say("advice.silos");
    }

    @Override
    public boolean isNeeded(Context context) {
        return new SoftGround(context).hasWeakBelow(context.footing());
    }
}
