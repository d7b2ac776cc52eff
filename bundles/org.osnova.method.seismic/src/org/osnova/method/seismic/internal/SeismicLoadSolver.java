package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;
import static org.osnova.text.Unit.SECOND;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.Plane;
import org.osnova.method.seismic.SeismicLoad;
import org.osnova.method.seismic.Storey;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Shape;
import org.osnova.model.meta.Names;

/** Seismic forces on a cantilever by the spectral method, in one horizontal direction. */
@Component
public final class SeismicLoadSolver implements Solver<SeismicLoad> {
    private static final double ENOUGH_MASS = 0.9;

    @Override
    public void solve(SeismicLoad analysis, Context context, Worksheet sheet) {
        Edition edition = context.edition();
        List<Storey> storeys = analysis.getStoreys();
        boolean placed = analysis.getBorehole() != null || analysis.getFoundation() != null;
        Shaking shaking =
                Shaking.of(sheet, analysis, context, placed ? Optional.of(context.ground()) : Optional.empty(), true);

        sheet.section("group.vibration", Shaking.code(sheet, edition));
        if (edition != Edition.SNIP) {
            sheet.restsOn(Trust.RECALLED, "basis.spectrum");
        }
        List<Vibration> modes = used(Vibration.of(sheet, analysis), storeys, edition, sheet);
        sheet.value("periods", modes.stream().map(Vibration::period).toList());
        sheet.say(
                "roughPeriods",
                SECOND.of(0.04 * storeys.size()),
                SECOND.of(0.09 * storeys.size()),
                SECOND.of(0.017 * storeys.get(storeys.size() - 1).getLevel()));
        sheet.figure("figure.shapes", () -> LoadFigures.shapes(sheet, storeys, modes));

        sheet.section(
                "section.forces",
                edition == Edition.SNIP
                        ? Shaking.code(sheet, edition)
                        : Shaking.code(sheet, edition).at("5"));
        Spectrum spectrum = Spectrum.of(edition, shaking);
        double coefficient = coefficient(analysis, edition, shaking, sheet);
        sheet.say("forceRule");
        List<Response> responses = IntStream.range(0, modes.size())
                .mapToObj(i -> response(i + 1, modes.get(i), storeys, spectrum, coefficient, sheet))
                .toList();
        sheet.value("dynamicFactors", responses.stream().map(Response::factor).toList());
        sheet.figure("figure.spectrum", () -> LoadFigures.spectrum(sheet, spectrum, responses));
        combine(analysis, responses, sheet);
        sheet.warn("oneDirection");
    }

    private static List<Vibration> used(List<Vibration> all, List<Storey> storeys, Edition edition, Worksheet sheet) {
        int wanted = Math.min(storeys.size(), Compare.atMost(all.get(0).period(), Vibration.STIFF) ? 1 : 3);
        double mass = edition == Edition.SNIP ? 0 : ENOUGH_MASS;
        int count = 0;
        double share = 0;
        while (count < all.size() && (count < wanted || Compare.below(share, mass))) {
            share += all.get(count).massShare(storeys);
            if (count > 0
                    && Compare.atLeast(
                            all.get(count).period(), 0.9 * all.get(count - 1).period())) {
                sheet.warn("closePeriods", count, count + 1);
            }
            count++;
        }
        if (count < wanted || Compare.below(share, mass)) {
            sheet.warn("fewModes", count, share);
        }
        Table table =
                sheet.table("modesUsed").column("Mode").symbol("T", SECOND).column("massShare");
        for (int i = 0; i < count; i++) {
            table.row(i + 1, all.get(i).period(), all.get(i).massShare(storeys));
        }
        sheet.value("massShare", sheet.given("massShare", "Σμ", share, NONE));
        return all.subList(0, count);
    }

    /** All of S/(β·η·Q) that is common to the modes. */
    private static double coefficient(SeismicLoad analysis, Edition edition, Shaking shaking, Worksheet sheet) {
        if (edition == Edition.SNIP) {
            if (analysis.getImportanceFactor() != 1 || analysis.isSoftSoilReduction()) {
                sheet.warn("notInSnip");
            }
            return sheet.calc(
                    "coefficient",
                    "C = K_1*K_2*K_ψ*A",
                    NONE,
                    analysis.getDamageFactor(),
                    analysis.getStructureFactor(),
                    analysis.getDampingFactor(),
                    shaking.acceleration());
        }
        if (analysis.getStructureFactor() != 1) {
            sheet.warn("onlyInSnip");
        }
        boolean reduced = analysis.isSoftSoilReduction()
                && analysis.getSiteIntensity() == null
                && shaking.isSoft()
                && shaking.intensity() >= 8;
        if (analysis.isSoftSoilReduction()) {
            sheet.note(reduced ? "reduced" : "notReduced");
        }
        return sheet.calc(
                "coefficient",
                reduced ? "C = 0.7*K_0*K_1*K_ψ*10*A/g" : "C = K_0*K_1*K_ψ*10*A/g",
                NONE,
                analysis.getImportanceFactor(),
                analysis.getDamageFactor(),
                analysis.getDampingFactor(),
                shaking.acceleration(),
                Vibration.GRAVITY);
    }

    private static Response response(
            int number, Vibration mode, List<Storey> storeys, Spectrum spectrum, double coefficient, Worksheet sheet) {
        double factor = sheet.calc(sheet.text("modeFactor", number), spectrum.formula(), NONE, mode.period());
        double participation = sheet.calc(
                sheet.text("participation", number),
                "Γ = Σ_1/Σ_2",
                NONE,
                mode.weighted(storeys, 1),
                mode.weighted(storeys, 2));
        Response response = new Response(
                mode,
                factor,
                IntStream.range(0, storeys.size())
                        .mapToObj(k -> coefficient
                                * factor
                                * participation
                                * mode.shape().get(k)
                                * storeys.get(k).getWeight())
                        .toList());
        Table table = sheet.table("modeForces", number)
                .symbol("x", M)
                .symbol("Q", KN)
                .symbol("X", NONE)
                .symbol("η", NONE)
                .symbol("S", KN)
                .symbol("V", KN);
        for (int k = 0; k < storeys.size(); k++) {
            double ordinate = mode.shape().get(k);
            table.row(
                    storeys.get(k).getLevel(),
                    storeys.get(k).getWeight(),
                    NONE.of(ordinate).decimals(3),
                    NONE.of(participation * ordinate).decimals(3),
                    NONE.of(response.forces().get(k)).decimals(1),
                    NONE.of(response.shear(k)).decimals(1));
        }
        sheet.given(sheet.text("modeMoment", number), "M", response.moment(storeys), KN_M);
        return response;
    }

    private static void combine(SeismicLoad analysis, List<Response> responses, Worksheet sheet) {
        List<Storey> storeys = analysis.getStoreys();
        sheet.say("combining");
        double[] shears = IntStream.range(0, storeys.size())
                .mapToDouble(k -> Response.combined(responses, response -> response.shear(k)))
                .toArray();
        Table table = sheet.table("storeyShears").symbol("x", M).symbol("V", KN);
        IntStream.range(0, shears.length).forEach(k -> table.row(storeys.get(k).getLevel(), shears[k]));
        sheet.value("storeyShears", shears);
        double shear = sheet.value("baseShear", sheet.given("baseShear", "V", shears[0], KN));
        double moment = sheet.value(
                "baseMoment",
                sheet.given(
                        "baseMoment", "M", Response.combined(responses, response -> response.moment(storeys)), KN_M));
        sheet.figure("figure.forces", () -> LoadFigures.forces(sheet, storeys, responses, shears));
        if (analysis.getFoundation() == null) {
            sheet.note("nameFoundation");
        } else {
            Plane.VALUES.forEach(
                    plane -> offer(analysis, plane, Compare.roundUp(shear, 0.1), Compare.roundUp(moment, 0.1), sheet));
        }
    }

    private static void offer(SeismicLoad analysis, Plane plane, double shear, double moment, Worksheet sheet) {
        Foundation foundation = analysis.getFoundation();
        if (foundation instanceof Footing footing && footing.getShape() == Shape.STRIP) {
            return;
        } // Its loads are per metre, and these are not.
        Load load = ModelFactory.eINSTANCE.createLoad();
        load.setId(analysis.getId() + "-" + plane.getLiteral());
        load.setKind(LoadKind.SPECIAL);
        load.setVertical(
                analysis.getStoreys().stream().mapToDouble(Storey::getWeight).sum());
        if (plane == Plane.WIDTH) {
            load.setShearWidth(shear);
            load.setMomentWidth(moment);
        } else {
            load.setShearLength(shear);
            load.setMomentLength(moment);
        }
        sheet.propose("copyForces", Objects.toString(foundation.getId(), ""), Names.of(plane))
                .set(foundation, ModelPackage.Literals.FOUNDATION__LOADS, load);
    }
}
