package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.SettlementInputs;
import org.osnova.method.shallow.Surcharge;
import org.osnova.model.LoadKind;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** A footing's settlement among its neighbours, under its greatest service load. */
record Settled(FootingSite site, AddedStress added, Settlement settlement) {

    private static final int LISTED = 12;
    /** A search for H_c that went below this, in m, may have a warning of its own. */
    private static final double DEEP = 100;

    private record Source(Text name, double distance, double pressure, double stress) {}

    static Settled of(FootingSite site, SettlementInputs inputs, Neighbours neighbours, Worksheet sheet) {
        return quietly(Pressed.of(site), inputs, neighbours).reported(sheet);
    }

    /** All of them, over the cores, with no warnings. */
    static List<Settled> all(List<Pressed> footings, SettlementInputs inputs, Neighbours neighbours, IntConsumer done) {
        return Cores.map(footings.size(), index -> quietly(footings.get(index), inputs, neighbours), done);
    }

    private static Settled quietly(Pressed footing, SettlementInputs inputs, Neighbours neighbours) {
        FootingSite site = footing.site();
        AddedStress added = new AddedStress(site, neighbours, inputs.getSurcharges());
        Summation alone = site.quiet()
                .summation(footing.pressure())
                .withOptions(new CompressibleDepth.Options(
                        Common.softLayerReach(inputs, site), inputs.isStopAtStiffLayer()));
        return new Settled(site, added, Bracket.settle(alone, added));
    }

    /** Gives the warnings that finding it quietly held back. */
    Settled reported(Worksheet sheet) {
        added.all().warnOfSamePlace(site.foundation(), sheet);
        site.ground().reach(site.depth() + settlement.depth().value());
        if (settlement.depth().crossing() > DEEP) {
            settlement.summation().withGround(site.ground()).compressibleDepth();
        }
        return this;
    }

    String id() {
        return site.foundation().getId();
    }

    Point centre() {
        return Common.centre(site.foundation());
    }

    double value() {
        return settlement.value();
    }

    /** In m²; a strip with no length counts one metre. */
    double area() {
        return Common.footprint(site, 1);
    }

    double pressure() {
        return settlement.summation().pressure();
    }

    /** Whether p > R, where layer summation does not hold. A soil that lacks what R needs is passed over with a note. */
    boolean isOverloaded(Worksheet sheet) {
        try {
            return Compare.above(pressure(), site.quiet().resistance().value());
        } catch (Refusal unknown) {
            sheet.note("resistanceUnknown", unknown.key());
            return false;
        }
    }

    /** Writes out p and the sources of added stress. */
    void explainLoading(Worksheet sheet) {
        Working.meanPressure(sheet, site, LoadKind.SERVICE);
        if (added.isEmpty()) {
            return;
        }
        if (site.edition() != Edition.SNIP && !added.neighbours().isEmpty()) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.neighbours");
        }
        if (!sheet.isRecording()) {
            return;
        }
        double z = settlement.depth().value();
        List<Source> sources = new ArrayList<>();
        added.neighbours()
                .forEach(each -> sources.add(new Source(
                        Text.of(each.footing().getId()),
                        each.area().centre().distance(centre()),
                        each.area().pressure(),
                        added.from(each, centre()).applyAsDouble(z))));
        for (Surcharge each : added.surcharges()) {
            sources.add(new Source(
                    Text.concat(sheet.text("Surcharge"), " ", added.surcharges().indexOf(each) + 1),
                    each.getWidth() == null ? 0 : new Point(each.getX(), each.getY()).distance(centre()),
                    each.getPressure(),
                    added.from(each, centre()).applyAsDouble(z)));
        }
        sheet.say(
                "addedBy", sources.size(), KPA.of(settlement.summation().added().applyAsDouble(z)));
        Table table = sheet.table("table.sources", Math.min(LISTED, sources.size()))
                .column("source")
                .column("distance", "L", M)
                .symbol("p_j", KPA)
                .symbol("σ_x(H_c)", KPA);
        sources.stream()
                .sorted(Comparator.comparingDouble(Source::stress).reversed())
                .limit(LISTED)
                .forEach(each -> table.row(
                        each.name,
                        each.distance,
                        each.pressure,
                        NONE.of(each.stress).decimals(2)));
    }

    void explain(Worksheet sheet) {
        sheet.section("section.settlement", Clause.of(site.edition(), "5.6.31"), id());
        explainLoading(sheet);
        Working.settlement(sheet, settlement, true);
        if (Compare.above(value(), 100)) {
            sheet.warn("largeSettlement");
        }
        sheet.figure(sheet.text("figure.settlement", id()), () -> FootingFigures.settlement(sheet, this));
    }
}
