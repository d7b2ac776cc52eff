package org.osnova.method.adjacent.internal;

import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.AddedLimits;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.adjacent.AdjacentPackage;
import org.osnova.method.adjacent.CriteriaInputs;

/** The limits in force on an existing building's added settlement in mm, its skew and its tilt. */
record Criteria(Clause clause, double settlement, double skew, OptionalDouble tilt) {

    private static final CodeTable TEXTBOOK = CodeTable.load(AdjacentPackage.class, "adjacent-limits", Trust.UNCHECKED);

    static Clause source(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    static Criteria of(CriteriaInputs inputs, Edition edition, Worksheet sheet) {
        Function<String, OptionalDouble> tabled = column -> tabled(inputs, edition, column, sheet);
        double settlement = limit(inputs.getSettlementLimit(), "settlement", tabled)
                .orElseThrow(() ->
                        sheet.refuse(inputs, AdjacentPackage.Literals.CRITERIA_INPUTS__SETTLEMENT_LIMIT, "noLimit"));
        double skew = limit(inputs.getSkewLimit(), "skew", tabled)
                .orElseThrow(
                        () -> sheet.refuse(inputs, AdjacentPackage.Literals.CRITERIA_INPUTS__SKEW_LIMIT, "noLimit"));
        return new Criteria(
                edition == Edition.SP ? Clause.SP22.at("9.37") : source(sheet),
                settlement,
                skew,
                limit(inputs.getTiltLimit(), "tilt", tabled));
    }

    private static OptionalDouble limit(
            @Nullable Double given, String column, Function<String, OptionalDouble> tabled) {
        return given != null ? OptionalDouble.of(given) : tabled.apply(column);
    }

    private static OptionalDouble tabled(CriteriaInputs inputs, Edition edition, String column, Worksheet sheet) {
        if (!inputs.isSetStructure() || inputs.getConditionCategory() == null) {
            return OptionalDouble.empty();
        }
        if (edition == Edition.SP) {
            return column.equals("tilt")
                    ? OptionalDouble.empty()
                    : AddedLimits.NEAR_NEW_WORKS.find(
                            sheet,
                            inputs.getStructure(),
                            inputs.getConditionCategory(),
                            column.equals("skew") ? "differential" : column);
        }
        sheet.restsOn(TEXTBOOK);
        return TEXTBOOK
                .where("structure", inputs.getStructure().getLiteral())
                .where("category", inputs.getConditionCategory().toString())
                .rows()
                .stream()
                .mapToDouble(row -> row.number(column))
                .findFirst();
    }

    /** Publishes the movements and their limits, and tells whether all the criteria hold. */
    boolean check(Movement moved, Worksheet sheet) {
        sheet.section("section.criteria", source(sheet));
        double greatest = sheet.value(
                "settlement",
                sheet.calc(
                        "addedSettlement",
                        "s_ad = max(abs(s_a), abs(s_b), abs(s_n))",
                        MM,
                        moved.edge(),
                        moved.inner(),
                        moved.far()));
        double first = sheet.calc(
                "nearSkew", "j_1 = abs(s_a - s_b)/(1000*l)", NONE, moved.edge(), moved.inner(), moved.near());
        double leaning = sheet.value(
                "tilt",
                sheet.calc("tilt", "i = abs(s_a - s_n)/(1000*L)", NONE, moved.edge(), moved.far(), moved.width()));
        double second = sheet.cite(Clause.OWN)
                .calc(
                        "farSkew",
                        "j_2 = abs(s_b - s_n)/(1000*(L - l))",
                        NONE,
                        moved.inner(),
                        moved.far(),
                        moved.width(),
                        moved.near());
        sheet.cite(clause);
        boolean holds =
                sheet.check("settlement", "s_ad ≤ s_ad,u", greatest, sheet.value("settlementLimit", settlement), MM);
        holds &= sheet.check(
                "skew",
                "max(j_1; j_2) ≤ j_u",
                sheet.value("skew", Math.max(first, second)),
                sheet.value("skewLimit", skew),
                NONE);
        if (tilt.isEmpty()) {
            sheet.note("noTiltLimit");
            return holds;
        }
        return sheet.check("tilt", "i ≤ i_u", leaning, sheet.value("tiltLimit", tilt.getAsDouble()), NONE) && holds;
    }
}
