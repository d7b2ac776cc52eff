package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.YEAR;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.softsoil.DrainGrid;
import org.osnova.method.softsoil.Drainage;
import org.osnova.method.softsoil.Drains;
import org.osnova.method.softsoil.Preload;
import org.osnova.method.softsoil.Soft;
import org.osnova.method.softsoil.SoftsoilPackage;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Unit;

/** The settlement in time of a weak layer under a wide fill, with or without vertical drains. */
@Component
public final class PreloadSolver implements Solver<Preload> {

    private static final Unit RATE = new Unit("mm/year");

    /** @param cell d_e over the spacing */
    private record DrainField(double coefficient, double diameter, double cell) {
        Consolidation at(Consolidation layer, double spacing) {
            return layer.withDrains(coefficient, diameter, cell * spacing);
        }
    }

    @Override
    public void solve(Preload analysis, Context context, Worksheet sheet) {
        SoftGround soft = new SoftGround(context);
        Stratum layer = soft.layer(analysis, sheet);
        Soft trait = soft.trait(layer.soil(), sheet);
        checkNeighbours(analysis, soft, layer, sheet);
        double pressure = pressure(analysis, sheet);
        double settlement = sheet.value(
                "finalSettlement",
                sheet.cite(Clause.SP22.at("6.4.29"))
                        .calc(
                                "finalSettlement",
                                "s = 1000*3*p*H/(3*E + 4*p)",
                                MM,
                                pressure,
                                layer.thickness(),
                                1000 * layer.soil().modulus()));

        sheet.section("section.time", SoftGround.source(sheet));
        double coefficient = Inputs.number(trait, SoftsoilPackage.Literals.SOFT__CONSOLIDATION_VERTICAL);
        boolean bothWays = analysis.isSetDrainage()
                ? analysis.getDrainage() == Drainage.TWO_WAY
                : drainsBothWays(context.ground(), layer);
        double path = bothWays
                ? sheet.calc("pathBothWays", "h = H/2", M, layer.thickness())
                : sheet.given("pathOneWay", "h", layer.thickness(), M);
        Consolidation plain = new Consolidation(
                sheet.calc("verticalRate", "λ_v = c_v/h^2", new Unit("1/year"), coefficient, path), 0);
        Optional<DrainField> drains = analysis.getDrains() == Drains.NONE
                ? Optional.empty()
                : Optional.of(drains(
                        analysis, Objects.requireNonNullElse(trait.getConsolidationRadial(), coefficient), sheet));
        Consolidation course =
                drains.map(field -> field.at(plain, analysis.getDrainSpacing())).orElse(plain);
        inTime(analysis, course, settlement, sheet);

        if (analysis.getDuration() != null) {
            atDuration(analysis, course, settlement, sheet);
            drains.ifPresent(field -> requiredSpacing(analysis, plain, field, sheet));
        } else if (analysis.getRateLimit() != null) {
            sheet.warn("rateNeedsDuration");
        }
        if (trait.getCreepIndex() != null) {
            creep(analysis, trait, layer, course, sheet);
        }
        sheet.figure(
                "figure.course",
                () -> SoftFigures.course(
                        sheet,
                        course,
                        settlement,
                        Math.max(course.time(0.99), Objects.requireNonNullElse(analysis.getDuration(), 0.0))));
        drains.ifPresent(field -> sheet.figure(
                "figure.drains",
                () -> SoftFigures.grid(
                        analysis.getDrainSpacing(),
                        analysis.getGrid(),
                        field.diameter,
                        field.cell * analysis.getDrainSpacing())));
        advise(layer, sheet);
    }

    private static void inTime(Preload analysis, Consolidation course, double settlement, Worksheet sheet) {
        sheet.say("degreeRule");
        sheet.value("targetTime", sheet.given("targetTime", "t_Q", course.time(analysis.getTargetDegree()), YEAR));
        sheet.value(
                "targetSettlement",
                sheet.calc("targetSettlement", "s_Q = Q_t*s", MM, analysis.getTargetDegree(), settlement));
    }

    private static double pressure(Preload analysis, Worksheet sheet) {
        if (analysis.getPressure() != null) {
            return sheet.given("Preload.pressure", "p", analysis.getPressure(), KPA);
        }
        if (analysis.getFillHeight() == null) {
            throw sheet.refuse(analysis, SoftsoilPackage.Literals.PRELOAD__PRESSURE, "noPressure");
        }
        return sheet.calc(
                "Preload.pressure", "p = γ_f*h_f", KPA, analysis.getFillUnitWeight(), analysis.getFillHeight());
    }

    /** The layers just above and just below. */
    private static List<Material> touching(Profile ground, Stratum layer) {
        return ground.strata().stream()
                .filter(other -> other.bottom() == layer.top() || other.top() == layer.bottom())
                .map(Stratum::soil)
                .toList();
    }

    private static boolean drainsBothWays(Profile ground, Stratum layer) {
        return layer.bottom() < ground.end()
                && touching(ground, layer).stream()
                        .allMatch(soil -> !soil.isAquiclude()
                                && (soil.type().isSand() || soil.type() == SoilType.COARSE_FRAGMENT));
    }

    private static void checkNeighbours(Preload analysis, SoftGround soft, Stratum layer, Worksheet sheet) {
        for (Material other : touching(soft.context().ground(), layer).stream()
                .filter(soft::isWeak)
                .toList()) {
            if (analysis.getDuration() != null
                    && analysis.getDrains() == Drains.NONE
                    && !other.type().isSand()) {
                throw sheet.refuse(
                        analysis,
                        ModelPackage.Literals.ANALYSIS__BOREHOLE,
                        "drainAsOne",
                        layer.soil().id(),
                        other.id());
            }
            sheet.warn("weakNeighbour", other.id());
        }
    }

    private static DrainField drains(Preload analysis, double coefficient, Worksheet sheet) {
        DrainField field = new DrainField(
                coefficient,
                Objects.requireNonNullElse(
                        analysis.getDrainDiameter(), analysis.getDrains() == Drains.SAND ? 0.5 : 0.05),
                analysis.getGrid() == DrainGrid.SQUARE ? 1.13 : 1.05);
        if (analysis.getDrains() == Drains.BAND && analysis.getDrainDiameter() == null) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.band");
        }
        double influence = sheet.value(
                "influenceDiameter",
                sheet.cite(Clause.SP22.at("6.4.32"))
                        .calc("influenceDiameter", "d_e = k*a", M, field.cell, analysis.getDrainSpacing()));
        double ratio =
                sheet.cite(SoftGround.source(sheet)).calc("drainRatio", "n = d_e/d_w", NONE, influence, field.diameter);
        if (Compare.below(ratio, 2)) {
            throw sheet.refuse(analysis, SoftsoilPackage.Literals.PRELOAD__DRAIN_SPACING, "drainsTooClose", ratio);
        }
        double factor = sheet.value("drainFactor", sheet.calc("drainFactor", Consolidation.DRAIN_FACTOR, NONE, ratio));
        sheet.calc("radialRate", "λ_r = 8*c_r/(d_e^2*F)", new Unit("1/year"), coefficient, influence, factor);
        return field;
    }

    private static void atDuration(Preload analysis, Consolidation course, double settlement, Worksheet sheet) {
        double time = analysis.getDuration();
        sheet.section("section.duration", SoftGround.source(sheet), time);
        sheet.calc("timeFactor", "T = λ_v*t", NONE, course.vertical(), time);
        double vertical =
                sheet.value("verticalDegree", sheet.given("verticalDegree", "Q_v", course.verticalDegree(time), NONE));
        double radial = sheet.value(
                "radialDegree", sheet.calc("radialDegree", "Q_r = 1 - exp(-λ_r*t)", NONE, course.radial(), time));
        double degree =
                sheet.value("degree", sheet.calc("degree", "Q = 1 - (1 - Q_v)*(1 - Q_r)", NONE, vertical, radial));
        sheet.value("settlement", sheet.calc("settlement", "s_t = Q*s", MM, degree, settlement));
        double rate = sheet.value("rate", sheet.given("rate", "v = s·dQ/dt", settlement * course.rate(time), RATE));
        sheet.cite(Clause.SP22.at("6.4.31")).check("degree", "Q_t ≤ Q", analysis.getTargetDegree(), degree, NONE);
        sheet.cite(SoftGround.source(sheet));
        if (analysis.getRateLimit() != null) {
            sheet.check("rate", "v ≤ v_u", rate, analysis.getRateLimit(), RATE);
        }
    }

    private static void requiredSpacing(Preload analysis, Consolidation plain, DrainField field, Worksheet sheet) {
        DoublePredicate enough =
                spacing -> field.at(plain, spacing).degree(analysis.getDuration()) >= analysis.getTargetDegree();
        double closest = 2 * field.diameter / field.cell;
        if (Compare.atLeast(plain.degree(analysis.getDuration()), analysis.getTargetDegree())) {
            sheet.say("drainsNeedless");
        } else if (!enough.test(closest)) {
            sheet.warn("drainsNotEnough");
        } else {
            double far = DoubleStream.iterate(2 * closest, spacing -> 2 * spacing)
                    .limit(100)
                    .filter(enough.negate())
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
            double spacing = sheet.value(
                    "requiredSpacing",
                    sheet.given("requiredSpacing", "a_req", Calculus.boundary(enough, far / 2, far), M));
            double rounded = Math.floor(20 * spacing) / 20;
            if (rounded >= closest) {
                sheet.propose("applySpacing", M.of(rounded))
                        .set(analysis, SoftsoilPackage.Literals.PRELOAD__DRAIN_SPACING, rounded);
            }
        }
    }

    private static void creep(Preload analysis, Soft trait, Stratum layer, Consolidation course, Worksheet sheet) {
        sheet.section("creepSettlement", Clause.MECHANICS);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.mechanics", sheet.text("creepSettlement"));
        double start = sheet.given("creepStart", "t_95", course.time(0.95), YEAR);
        sheet.value(
                "creepSettlement",
                sheet.calc(
                        "creepOnTop",
                        "s_c = 1000*C_α*H*max(0, lg(t_s/t_95))",
                        MM,
                        trait.getCreepIndex(),
                        layer.thickness(),
                        analysis.getServiceLife(),
                        start));
        sheet.say("advice.creep");
    }

    private static void advise(Stratum layer, Worksheet sheet) {
        sheet.warn("preloadCaveats");
        sheet.section("section.advice", SoftGround.source(sheet));
        sheet.say("advice.preload");
        if (Compare.atMost(layer.thickness(), 7)) {
            sheet.say("advice.trenches");
        }
        sheet.say("advice.electro");
        if (layer.soil().type() == SoilType.PEAT) {
            sheet.say("advice.peat");
        }
    }
}
