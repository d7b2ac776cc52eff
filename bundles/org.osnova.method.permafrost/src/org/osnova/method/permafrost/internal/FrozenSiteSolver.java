package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.FrozenSite;
import org.osnova.method.permafrost.FrozenState;
import org.osnova.method.permafrost.PermafrostPackage;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.Principle;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.text.Text;

/** The state of the permafrost, a rough settlement on thawing, and the principle that these suggest. */
@Component
public final class FrozenSiteSolver implements Solver<FrozenSite> {
    private static final CodeTable COMPACTION =
            CodeTable.load(PermafrostPackage.class, "permafrost-thaw-compaction", Trust.UNCHECKED);

    /** A layer's part within the thaw, with its rough thaw strain δ. */
    record Piece(Stratum part, double freezingPoint, FrozenState state, double strain) {}

    @Override
    public void solve(FrozenSite analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        Profile ground = context.ground();
        double top = Steps.permafrostTable(sheet, analysis);
        if (Compare.atMost(analysis.getThawDepth(), top)) {
            throw sheet.refuse(analysis, Literals.FROZEN_SITE__THAW_DEPTH, "aboveTable", M.of(top));
        }
        sheet.section("section.state", Steps.textbook(sheet));
        sheet.restsOn(Trust.RECALLED, "basis.states");
        sheet.say("roughStrainRule");
        Function<Material, FrozenSoil> soils = FrozenSoil.in(context);
        Table table = sheet.table("states")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .symbol("T_bf", CELSIUS)
                .column("state")
                .symbol("δ", NONE)
                .symbol("δ·h", MM);
        List<Piece> pieces = new ArrayList<>();
        for (Stratum part : ground.between(top, analysis.getThawDepth())) {
            FrozenSoil frozen = soils.apply(part.soil());
            FrozenState state = frozen.state(analysis.getGroundTemperature());
            double strain = state == FrozenState.UNFROZEN || part.soil().type() == SoilType.ROCK
                    ? 0
                    : strain(frozen, () -> ground.overburden(part.middle()) + analysis.getSurcharge(), sheet);
            pieces.add(new Piece(part, frozen.freezingPoint(), state, strain));
            table.row(
                    part.soil().id(),
                    part.top(),
                    part.bottom(),
                    frozen.freezingPoint(),
                    state,
                    strain,
                    1000 * strain * part.thickness());
        }
        sheet.value("freezingPoints", pieces.stream().map(Piece::freezingPoint).toList());
        sheet.value("states", pieces.stream().map(Piece::state).toList());
        double settlement = sheet.value(
                "thawSettlement",
                sheet.given(
                        "thawSettlement",
                        "s = Σδ·h",
                        pieces.stream()
                                .mapToDouble(piece -> 1000 * piece.strain * piece.part.thickness())
                                .sum(),
                        MM));
        double limit = Steps.settlementLimit(
                sheet,
                analysis,
                analysis.getSettlementLimit(),
                analysis.getSettlementLimit() == null ? context.limits(analysis.getBuilding()) : Limits.NONE,
                context.edition());
        sheet.figure("states", () -> FrozenFigures.column(sheet, ground, pieces));
        choose(pieces, Compare.atMost(settlement, limit), sheet);
    }

    private static double strain(FrozenSoil frozen, DoubleSupplier stress, Worksheet sheet) {
        Material soil = frozen.soil();
        double dry =
                sheet.given(sheet.text("dryWeightOf", soil.id()), "γ_d", soil.get(Property.DRY_UNIT_WEIGHT), KN_PER_M3);
        Text name = sheet.text("strainOf", soil.id());
        if (frozen.isGranular()) {
            return sheet.calc(
                    name, "δ = max(1 - γ_d/γ_d,max, 0)", NONE, dry, frozen.get(Literals.FROZEN__MAX_DRY_UNIT_WEIGHT));
        }
        double plasticity = soil.get(Property.PLASTICITY_INDEX);
        double[] bands = COMPACTION.distinct("plasticityIndexUpTo");
        double band = Arrays.stream(bands)
                .filter(upTo -> Compare.atMost(plasticity, upTo))
                .findFirst()
                .orElse(bands[bands.length - 1]);
        sheet.restsOn(COMPACTION);
        return sheet.calc(
                name,
                "δ = max(1 - γ_d*(1/γ_s + (w_P + k_d*I_P)/10), 0)",
                NONE,
                dry,
                soil.get(Property.PARTICLE_UNIT_WEIGHT),
                soil.get(Property.PLASTIC_LIMIT),
                COMPACTION.across("plasticityIndexUpTo", band, "", stress.getAsDouble()),
                plasticity);
    }

    private static void choose(List<Piece> pieces, boolean tolerable, Worksheet sheet) {
        boolean firm = pieces.stream()
                .allMatch(piece -> piece.state == FrozenState.HARD_FROZEN || piece.state == FrozenState.LOOSE_FROZEN);
        Principle principle = tolerable ? Principle.TWO : firm ? Principle.ONE : Principle.ONE_WITH_COOLING;
        sheet.value("principle", principle);
        sheet.section("section.principle", Steps.textbook(sheet));
        sheet.say("outcome." + principle.getLiteral());
        sheet.say("measure.always");
        if (principle != Principle.TWO) {
            sheet.say("measure.keepFrozen");
        }
        if (principle != Principle.TWO
                && pieces.stream().anyMatch(piece -> piece.state == FrozenState.PLASTIC_FROZEN)) {
            sheet.say("measure.plastic");
        }
        if (principle != Principle.ONE) {
            sheet.say("measure.thaw");
        }
        sheet.warn("firstEstimate");
    }
}
