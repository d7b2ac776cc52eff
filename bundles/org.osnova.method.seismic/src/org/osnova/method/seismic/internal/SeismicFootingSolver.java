package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Soils;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.Category;
import org.osnova.method.seismic.FactorSource;
import org.osnova.method.seismic.Plane;
import org.osnova.method.seismic.SeismicFooting;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Unit;

/** The bearing capacity and the sliding of a footing under the special load combination. */
@Component
public final class SeismicFootingSolver implements Solver<SeismicFooting> {
    /** Sokolovsky's factor at φ = 5°, 10°, … 40°. */
    private static final double[] SOKOLOVSKY = {0.17, 0.56, 1.40, 3.16, 6.92, 15.32, 35.19, 86.46};

    private static final Curve LOG_F2 =
            Curve.through(new double[] {5, 10, 15, 20, 25, 30, 35, 40}, i -> Math.log(SOKOLOVSKY[i]));

    @Override
    public boolean isNeeded(Context context) {
        return Categories.isSeismic(context, context.footing().ground());
    }

    @Override
    public void solve(SeismicFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        Shaking shaking = Shaking.of(sheet, analysis, context, Optional.of(site.ground()), true);
        sheet.value("siteIntensity", shaking.intensity());
        admit(analysis, site, shaking, sheet);
        sheet.section("section.bearing", Clause.SP22.at("6.13.2–6.13.6"));
        sheet.restsOn(Trust.UNCHECKED, "basis.limitPressures");
        LimitPressures.Common common = common(analysis, site, shaking, sheet);
        List<Plane> planes = common.base().isStrip() ? List.of(Plane.WIDTH) : Plane.VALUES;
        List<LimitPressures> cases = site.loads(LoadKind.SPECIAL).stream()
                .flatMap(load -> planes.stream().map(plane -> LimitPressures.of(sheet.scratch(), common, load, plane)))
                .toList();
        bearing(analysis, common, shaking, cases, sheet);

        sheet.section(
                "check.sliding",
                context.edition() == Edition.SNIP
                        ? Clause.of(sheet.text("source.textbook"))
                        : Clause.SP22.at("6.13.3, 5.7.12"));
        Sliding sliding = new Sliding(common, shaking, analysis.getReliabilityFactor(), cases);
        Load worst =
                worst(site.loads(LoadKind.SPECIAL), sliding::shear, load -> sliding.resistance(sheet.scratch(), load));
        sheet.say("underLoad", Objects.toString(worst.getId(), ""));
        double resistance = sheet.value("slidingResistance", sliding.resistance(sheet, worst));
        sheet.check("sliding", "T ≤ T_u", sliding.shear(worst), resistance, LimitPressures.forceUnit(common.base()));
        sheet.amount("concrete", FootingBody.of(site.foundation(), site.base()).volume(), M3);
    }

    /** Refuses the ground that the method does not cover. */
    private static void admit(SeismicFooting analysis, FootingSite site, Shaking shaking, Worksheet sheet) {
        Material soil = site.soil();
        if (shaking.category().orElseThrow() == Category.FOUR) {
            throw sheet.refuse(analysis, Literals.DESIGN_INPUTS__SOIL_CATEGORY, "categoryFour");
        }
        if (soil.type() == SoilType.ROCK || soil.type().isPoor()) {
            throw sheet.refuse(
                    site.foundation(), ModelPackage.Literals.FOUNDATION__DEPTH, "unfitBase", Soils.name(soil));
        }
        if (soil.frictionAngleUltimate() <= 0) {
            throw sheet.refuse(soil, Property.FRICTION_ANGLE_ULTIMATE, "noFriction");
        }
        if (Categories.isLiquefiable(site.context(), soil)) {
            throw sheet.refuse(
                    site.foundation(),
                    ModelPackage.Literals.FOUNDATION__DEPTH,
                    "unfitBase",
                    sheet.text("liquefiableNamed", soil.id()));
        }
        double reach = site.depth() + 2 * site.base().width();
        if (!analysis.isLiquefactionHandled()
                && !Categories.liquefiable(site.context(), site.ground(), site.depth(), reach)
                        .isEmpty()) {
            throw sheet.refuse(analysis, Literals.SITE_INPUTS__LIQUEFACTION_HANDLED, "liquefiableNear", M.of(reach));
        }
        if (shaking.isSoft()) {
            sheet.warn("improveGround");
        }
        for (Stratum layer :
                site.ground().between(site.depth(), site.depth() + site.base().equivalentWidth())) {
            if (Stream.of(Property.FRICTION_ANGLE_ULTIMATE, Property.COHESION_ULTIMATE)
                    .anyMatch(strength -> layer.soil().peek(strength).orElse(Double.MAX_VALUE) < soil.get(strength))) {
                sheet.warn("weakerBelow", layer.soil().id());
            }
        }
    }

    private static LimitPressures.Common common(
            SeismicFooting analysis, FootingSite site, Shaking shaking, Worksheet sheet) {
        Base base = site.base();
        if (base.isCircle()) {
            base = Base.rectangle(base.equivalentWidth(), base.equivalentWidth());
            sheet.warn("circleAsSquare", M.of(base.width()));
        }
        double cover = Objects.requireNonNullElse(analysis.getSurchargeDepth(), site.depth());
        if (Compare.above(cover, site.depth())) {
            throw sheet.refuse(analysis, Literals.SEISMIC_FOOTING__SURCHARGE_DEPTH, "coverTooDeep", M.of(site.depth()));
        }
        if (analysis.getSurchargeDepth() == null && site.basement().isPresent()) {
            sheet.warn("basementCover");
        }
        double surcharge = sheet.calc(
                "surcharge",
                "q = σ_zg,d - σ_zg,top",
                KPA,
                site.ground().overburden(site.depth()),
                site.ground().overburden(site.depth() - cover));
        double angle = sheet.given("frictionAngleUltimate", "φ_I", site.soil().frictionAngleUltimate(), DEGREE);
        Double given = analysis.getFactorF1();
        double f1 = given == null
                ? sheet.calc("factorF1", "F_1 = exp(π*tan(φ_I°))*tan((45 + φ_I/2)°)^2", NONE, angle)
                : sheet.given("factorF1", "F_1", given, NONE);
        if (analysis.getFactorSource() == FactorSource.CHART) {
            if (analysis.getFactorF2() == null || analysis.getFactorF3() == null) {
                throw sheet.refuse(
                        analysis,
                        analysis.getFactorF2() == null
                                ? Literals.SEISMIC_FOOTING__FACTOR_F2
                                : Literals.SEISMIC_FOOTING__FACTOR_F3,
                        "readChart",
                        DEGREE.of(angle));
            }
            return new LimitPressures.Common(
                    site,
                    base,
                    surcharge,
                    f1,
                    sheet.given("factorF2", "F_2", Inputs.number(analysis, Literals.SEISMIC_FOOTING__FACTOR_F2), NONE),
                    sheet.given("factorF3", "F_3", Inputs.number(analysis, Literals.SEISMIC_FOOTING__FACTOR_F3), NONE),
                    shaking.acceleration());
        }
        if (Compare.below(angle, 5) || Compare.above(angle, 40)) {
            throw sheet.refuse(analysis, Literals.SEISMIC_FOOTING__FACTOR_SOURCE, "theoryRange", DEGREE.of(angle));
        }
        sheet.warn("notTheChart");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.theory");
        Clause code = sheet.clause();
        double f2 = sheet.cite(Clause.OWN).given("sokolovsky", "F_2", Math.exp(LOG_F2.at(angle)), NONE);
        double f3 = sheet.calc("factorF3", "F_3 = F_2/tan(φ_I°)", NONE, f2, angle);
        sheet.cite(code);
        return new LimitPressures.Common(site, base, surcharge, f1, f2, f3, shaking.acceleration());
    }

    private static void bearing(
            SeismicFooting analysis,
            LimitPressures.Common common,
            Shaking shaking,
            List<LimitPressures> cases,
            Worksheet sheet) {
        Unit unit = LimitPressures.forceUnit(common.base());
        LimitPressures governing = worst(cases, LimitPressures::force, LimitPressures::ultimate);
        sheet.say("governing", governing.loadId(), Names.of(governing.plane()));
        LimitPressures.of(sheet, common, governing.load(), governing.plane());
        boolean old = common.site().edition() == Edition.SNIP;
        if (old && shaking.recurrenceFactor() != 1) {
            sheet.restsOn(Trust.RECALLED, "basis.recurrence");
        }
        double working = sheet.calc(
                "workingFactor",
                "γ_c,eq = k_r*γ_c,0",
                NONE,
                old ? shaking.recurrenceFactor() : 1,
                1 - 0.2 * shaking.category().orElseThrow().getValue());
        double allowable = sheet.value(
                "allowableLoad",
                sheet.calc(
                        "allowableLoad",
                        "N_a = γ_c,eq*N_u/γ_n",
                        unit,
                        working,
                        governing.ultimate(),
                        analysis.getReliabilityFactor()));
        publish(governing, sheet);
        Table table = sheet.table("allCases")
                .column("Load")
                .column("plane")
                .symbol("N", unit)
                .symbol("e", M)
                .symbol("b_c", M)
                .symbol("p_max", KPA)
                .symbol("p_b", KPA)
                .symbol("N_u", unit);
        cases.forEach(one -> table.row(
                one.loadId(),
                one.plane(),
                one.force(),
                one.eccentricity(),
                one.contact(),
                one.edge(),
                one.far(),
                one.ultimate()));
        cases.stream()
                .filter(LimitPressures::lifts)
                .forEach(one -> sheet.warn("baseLifts", one.loadId(), Names.of(one.plane())));
        LimitPressures eccentric = worst(cases, LimitPressures::eccentricity, LimitPressures::width);
        sheet.check("eccentricity", "e ≤ b/3", eccentric.eccentricity(), eccentric.width() / 3, M);
        LimitPressures pressed = worst(cases, LimitPressures::edge, LimitPressures::far);
        sheet.check("edgePressure", "p_max ≤ p_b", pressed.edge(), pressed.far(), KPA);
        sheet.check("bearing", "N ≤ N_a", governing.force(), allowable, unit);
        sheet.figure("figure.pressures", () -> SeismicFigures.pressures(sheet, governing));
    }

    private static void publish(LimitPressures governing, Worksheet sheet) {
        sheet.value("plane", governing.plane());
        sheet.value("eccentricity", governing.eccentricity());
        sheet.value("contactWidth", governing.contact());
        sheet.value("limitPressureNear", governing.near());
        sheet.value("limitPressureFar", governing.far());
        sheet.value("limitEccentricity", governing.limitEccentricity());
        sheet.value("edgePressure", governing.edge());
        sheet.value("ultimateLoad", governing.ultimate());
    }

    /** The first of those with the greatest ratio of demand to capacity. */
    private static <T> T worst(List<T> items, ToDoubleFunction<T> demand, ToDoubleFunction<T> capacity) {
        return Collections.max(
                items,
                Comparator.comparingDouble(item ->
                        Compare.rounded(demand.applyAsDouble(item) / Math.max(capacity.applyAsDouble(item), 1e-12))));
    }
}
