package org.osnova.method.permafrost.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.ThawSettlement;
import org.osnova.method.permafrost.ThawZone;
import org.osnova.method.permafrost.api.FrozenGround;
import org.osnova.method.permafrost.api.FrozenSoil;
import org.osnova.method.permafrost.internal.ThawingBase.Piece;
import org.osnova.model.LoadKind;
import org.osnova.text.Unit;

/** The settlement of a footing on ground that thaws. */
@Component
public final class ThawSettlementSolver implements Solver<ThawSettlement> {
    @Override
    public void solve(ThawSettlement analysis, Context context, Worksheet sheet) {
        Steps.warnOfEdition(sheet, context);
        FootingSite site = context.footing();
        if (Compare.atMost(analysis.getThawDepth(), site.depth())) {
            throw sheet.refuse(analysis, Literals.THAW_SETTLEMENT__THAW_DEPTH, "aboveBase", M.of(site.depth()));
        }
        boolean old = context.edition() == Edition.SNIP;
        sheet.section(
                "ThawSettlement",
                old ? Steps.textbook(sheet) : FrozenGround.code(sheet).at("7.3"));
        double mean = Working.meanPressure(sheet, site, LoadKind.SERVICE);
        double added = sheet.value(
                "addedPressure",
                sheet.calc(
                        "addedPressure",
                        "p_0 = max(p - σ_zg,0, 0)",
                        KPA,
                        mean,
                        site.ground().overburden(site.depth())));
        ThawingBase base = new ThawingBase(
                site, FrozenSoil.in(context), Steps.permafrostTable(sheet, analysis), analysis.getThawDepth(), added);
        List<Piece> pieces = base.pieces(analysis.getPreThawDepth());
        sheet.restsOn(ThawingBase.LAYER);
        sheet.say("thawRule");
        sheet.say(old ? "thawRuleOld" : "thawRuleNew");
        tabulate(base, pieces, sheet);
        double settlement = sum(pieces, sheet);
        double limit = Steps.settlementLimit(
                sheet,
                analysis,
                analysis.getSettlementLimit(),
                analysis.getSettlementLimit() == null ? site.limits() : Limits.NONE,
                context.edition());
        sheet.check("settlement", "s ≤ s_u", settlement, limit, MM);
        sheet.warn("thawAlso");
        sheet.amount("concrete", FootingBody.of(site.foundation(), site.base()).volume(), M3);
        sheet.figure("figure.zones", () -> FrozenFigures.zones(sheet, base, pieces));
        sheet.figure(
                "figure.preThaw",
                () -> FrozenFigures.preThaw(sheet, base, analysis.getPreThawDepth(), settlement, limit));
    }

    private static void tabulate(ThawingBase base, List<Piece> pieces, Worksheet sheet) {
        Table table = sheet.table("thawPieces")
                .column("soil")
                .column("to", "", M)
                .column("zone")
                .symbol("σ", KPA)
                .symbol("m", new Unit("1/MPa"))
                .symbol("K", NONE)
                .symbol("Δk", NONE)
                .symbol("s_th", MM)
                .symbol("s_p", MM);
        pieces.forEach(piece -> table.row(
                piece.part().soil().id(),
                piece.part().bottom(),
                piece.zone(),
                base.stress(piece.part()),
                piece.compressibility(),
                piece.factor(),
                piece.share(),
                piece.own(),
                piece.load()));
    }

    private static double sum(List<Piece> pieces, Worksheet sheet) {
        double own = sheet.value(
                "ownWeightSettlement",
                sheet.given(
                        "ownWeightSettlement",
                        "s_th",
                        pieces.stream().mapToDouble(Piece::own).sum(),
                        MM));
        double load = sheet.value(
                "loadSettlement",
                sheet.given(
                        "loadSettlement",
                        "s_p",
                        pieces.stream().mapToDouble(Piece::load).sum(),
                        MM));
        double settlement = sheet.value("settlement", sheet.calc("settlement", "s = s_th + s_p", MM, own, load));
        double thawing = sheet.value(
                "thawingZoneSettlement",
                sheet.given(
                        "thawingZoneSettlement",
                        "s_1",
                        pieces.stream()
                                .filter(piece -> piece.zone() == ThawZone.THAWING)
                                .mapToDouble(Piece::total)
                                .sum(),
                        MM));
        sheet.value(
                "thawedZoneSettlement",
                sheet.calc("thawedZoneSettlement", "s_2 = max(s - s_1, 0)", MM, settlement, thawing));
        return settlement;
    }
}
