package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osnova.calc.Clause;
import org.osnova.calc.Proposal;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.FootingBody;
import org.osnova.calc.kit.Plans;
import org.osnova.figure.Box;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Base;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.BuildingSettlement;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** A building's footings as filed and as proposed, in the same order: the working and the proposal. */
record Resizing(List<Settled> before, List<Settled> after, List<NeighbouringPairs.Pair> pairs) {
    private static final int MOST_LABELS = 60;

    /** Looks for sizes, and proposes them or says what is in the way. It adds no check. */
    static void offer(
            BuildingSettlement analysis,
            List<Settled> filed,
            List<NeighbouringPairs.Pair> pairs,
            Sizing.Bounds bounds,
            Worksheet sheet) {
        sheet.section("section.sizing", Clause.OWN);
        sheet.restsOn(Trust.NOT_COVERED, "basis.sizingAll");
        try {
            Resizing found = new Resizing(
                    filed,
                    new Sizing(analysis, filed.stream().map(Settled::site).toList(), pairs, bounds, sheet).find(),
                    pairs);
            sheet.value("sized", true);
            sheet.say("sizingRule", M.of(analysis.getModule()), analysis.getDistinctSizes());
            found.summarise(sheet);
            found.tabulate(sheet);
            found.propose(sheet);
        } catch (SizeChoice.Stuck stuck) {
            fail(stuck.reason(), sheet);
        } catch (Refusal refusal) {
            // A trial size may reach untested soil; that must not cost the filed footings their checks.
            fail(Text.concat(refusal.key(), ": ", refusal.reason()), sheet);
        }
    }

    private static void fail(Text reason, Worksheet sheet) {
        sheet.value("sized", false);
        sheet.say("notSized", reason);
        sheet.warn("notSized", reason);
    }

    private void summarise(Worksheet sheet) {
        sheet.value(
                "proposedWidths",
                after.stream().map(each -> each.site().base().width()).toList());
        sheet.value(
                "proposedLengths",
                after.stream()
                        .map(each -> each.site().base().length() * Common.run(each.site()))
                        .toList());
        Table table = sheet.table("table.beforeAfter")
                .column("indicator")
                .column("asFiled")
                .column("asProposed");
        table.row(
                Chart.title(sheet.text("concreteOfAll"), M3),
                sheet.value("concreteBefore", concrete(before)),
                sheet.value("concreteAfter", concrete(after)));
        table.row(sheet.text("sizeCount"), distinct(before), distinct(after));
        table.row(Chart.title(Text.symbol("s_max"), MM), deepest(before), deepest(after));
        Bay.worst(pairs, before)
                .ifPresent(bay -> table.row(
                        Text.symbol("Δs/L"),
                        bay.relativeDifference(),
                        Bay.worst(pairs, after).orElseThrow().relativeDifference()));
    }

    private static double concrete(List<Settled> all) {
        return all.stream()
                .map(Settled::site)
                .mapToDouble(
                        site -> FootingBody.of(site.foundation(), site.base()).volume() * Common.run(site))
                .sum();
    }

    private static long distinct(List<Settled> all) {
        return all.stream().map(each -> each.site().base()).distinct().count();
    }

    private static double deepest(List<Settled> all) {
        return all.stream().mapToDouble(Settled::value).max().orElseThrow();
    }

    private void tabulate(Worksheet sheet) {
        if (after.size() > BuildingTables.MOST_ROWS) {
            sheet.say("firstListed", BuildingTables.MOST_ROWS, after.size());
        }
        Table table = sheet.table("table.resized")
                .column("foundation")
                .column("asFiled", "", M)
                .symbol("p", KPA)
                .symbol("s", MM)
                .column("asProposed", "", M)
                .symbol("p", KPA)
                .symbol("s", MM);
        for (int i = 0; i < Math.min(after.size(), BuildingTables.MOST_ROWS); i++) {
            Settled old = before.get(i);
            Settled now = after.get(i);
            table.row(
                    old.id(),
                    Common.size(old.site().base()),
                    old.pressure(),
                    old.value(),
                    Common.size(now.site().base()),
                    now.pressure(),
                    now.value());
        }
        if (after.size() <= SettlementMap.MOST_OUTLINES) {
            sheet.figure("figure.resized", () -> plan(sheet));
        }
    }

    private Figure plan(Worksheet sheet) {
        Figure figure = new Figure();
        Map<Base, Colour> colours = new LinkedHashMap<>();
        after.stream()
                .map(each -> each.site().base())
                .distinct()
                .sorted(Comparator.comparing(Base::form).thenComparingDouble(Base::area))
                .forEach(size -> colours.put(
                        size, Colour.series(colours.size()).mixed(Colour.WHITE, colours.size() < 8 ? 0.55 : 0.8)));
        for (Settled each : after) {
            List<Point> outline =
                    Clearance.outline(each.site().foundation(), each.site().base());
            figure.area(Pen.THIN, colours.getOrDefault(each.site().base(), Colour.WHITE), outline)
                    .outline(Pen.HIDDEN, Plans.outline(each.site().foundation()));
            if (after.size() <= MOST_LABELS) {
                figure.label(
                        each.centre().x(),
                        Box.around(outline)
                                .union(Box.around(Plans.outline(each.site().foundation())))
                                .top(),
                        Side.ABOVE,
                        Text.of(each.id()));
            }
        }
        colours.forEach((size, colour) -> figure.key(colour, Text.concat(Common.size(size), " ", M)));
        return figure.key(Pen.HIDDEN, sheet.text("asFiled"));
    }

    private void propose(Worksheet sheet) {
        Proposal proposal = sheet.propose(
                "applySizes",
                after.get(0).site().foundation().getBuilding().getId(),
                distinct(after),
                M3.of(concrete(after)).decimals(1));
        after.forEach(each -> Common.proposeSize(proposal, each.site()));
    }
}
