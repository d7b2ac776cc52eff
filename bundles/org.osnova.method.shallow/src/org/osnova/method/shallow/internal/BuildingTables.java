package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnova.calc.Clause;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;

/** The tables of a building's footings. */
final class BuildingTables {
    /** A longer table would swamp a window or a note. */
    static final int MOST_ROWS = 200;
    /** A footing that settles less, in mm, gets the spring of this settlement rather than an infinite one. */
    private static final double LEAST_SETTLEMENT = 0.1;

    private BuildingTables() {}

    /** All the footings or, saying so, those that settle most; in the file's order. */
    private static List<Settled> listed(Worksheet sheet, List<Settled> all) {
        if (all.size() <= MOST_ROWS) {
            return all;
        }
        sheet.say("someListed", MOST_ROWS, all.size());
        double least = all.stream().mapToDouble(Settled::value).sorted().toArray()[all.size() - MOST_ROWS];
        return Stream.concat(
                        IntStream.range(0, all.size())
                                .filter(i -> all.get(i).value() > least)
                                .boxed(),
                        IntStream.range(0, all.size())
                                .filter(i -> all.get(i).value() == least)
                                .boxed())
                .limit(MOST_ROWS)
                .sorted()
                .map(all::get)
                .toList();
    }

    static void settlements(Worksheet sheet, List<Settled> all) {
        List<Settled> listed = listed(sheet, all);
        Table table = sheet.table("table.footings")
                .column("foundation")
                .symbol("x", M)
                .symbol("y", M)
                .symbol("b", M)
                .symbol("d", M)
                .symbol("p", KPA)
                .symbol("H_c", M)
                .symbol("s", MM);
        listed.forEach(each -> table.row(
                each.id(),
                each.centre().x(),
                each.centre().y(),
                each.site().base().width(),
                each.site().depth(),
                each.pressure(),
                each.settlement().depth().value(),
                each.value()));
    }

    /** Publishes and tabulates the subgrade moduli and the springs for a frame program. */
    static void springs(Worksheet sheet, List<Settled> all) {
        sheet.section("section.springs", Clause.MECHANICS);
        sheet.say("springsAre");
        sheet.value("subgradeModuli", all.stream().map(BuildingTables::modulus).toList());
        sheet.value(
                "springStiffnesses",
                all.stream().map(each -> modulus(each) * each.area()).toList());
        List<Settled> listed = listed(sheet, all);
        Table table = sheet.table("table.springs")
                .column("foundation")
                .symbol("A", M2)
                .symbol("p", KPA)
                .symbol("s", MM)
                .symbol("C_z", KN_PER_M3)
                .symbol("K_z", KN_PER_M);
        listed.forEach(each -> table.row(
                each.id(), each.area(), each.pressure(), each.value(), modulus(each), modulus(each) * each.area()));
        List<String> rigid = all.stream()
                .filter(each -> each.value() < LEAST_SETTLEMENT)
                .map(Settled::id)
                .toList();
        if (!rigid.isEmpty()) {
            sheet.note("springsCapped", MM.of(LEAST_SETTLEMENT), Common.some(sheet, rigid));
        }
    }

    private static double modulus(Settled settled) {
        return 1000 * settled.pressure() / Math.max(settled.value(), LEAST_SETTLEMENT);
    }
}
