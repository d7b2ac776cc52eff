package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Trust;
import org.osnova.method.retrofit.Condition;
import org.osnova.method.retrofit.Finding;
import org.osnova.method.retrofit.Repair;

/** The grade of a building's damage, its category of condition, and the repairs that suit. */
@Component
public final class ConditionSolver implements Solver<Condition> {

    /** Any of these makes the damage at least grade 2. */
    private static final Set<Finding> SERIOUS = Set.of(
            Finding.WALL_SEPARATION,
            Finding.WEAK_FRAME,
            Finding.WEAK_FOUNDATION,
            Finding.WEAK_GROUND,
            Finding.LARGE_DEFLECTION);

    private static final Set<Finding> TO_TEST = Set.of(
            Finding.LOAD_INCREASE,
            Finding.POOR_TESTS,
            Finding.LARGE_DEFLECTION,
            Finding.HEATED,
            Finding.NOVEL_STRUCTURE,
            Finding.SPECIAL_CONDITIONS);

    private record Grades(int bearing, int enclosing, int floors, int wear) {
        int worst() {
            return Math.max(Math.max(bearing, enclosing), Math.max(floors, wear));
        }
    }

    @Override
    public void solve(Condition analysis, Context context, Worksheet sheet) {
        Clause textbook = Clause.of(sheet.text("source.textbook"));
        Grades grades = new Grades(
                analysis.isThroughCracks() ? 3 : grade(analysis.getBearingCrack(), 0, 1, 5),
                analysis.isPanelShift() ? 3 : grade(analysis.getEnclosingCrack(), 0, 1, 5),
                switch (analysis.getFloorDamage()) {
                    case NONE -> 0;
                    case JOINT_CRACKS -> 2;
                    case ANCHORS_BROKEN -> 3;
                },
                grade(analysis.getWear(), 0.05, 0.2, 0.4));
        sheet.section("section.grades", textbook.table("12.2"));
        sheet.say("gradeRule");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.grades");
        sheet.table("table.grades")
                .column("part")
                .column("grade")
                .row(sheet.text("bearingMembers"), grades.bearing)
                .row(sheet.text("enclosingWalls"), grades.enclosing)
                .row(sheet.text("floors"), grades.floors)
                .row(sheet.text("wear"), grades.wear);
        boolean serious = grades.worst() < 2 && !Collections.disjoint(SERIOUS, analysis.getFindings());
        int damage = serious ? 2 : grades.worst();
        sheet.value(
                "damageCategory",
                sheet.cite(serious ? Clause.OWN : textbook)
                        .given(serious ? "raisedDamage" : "damageCategory", "D", damage, NONE));
        boolean current = context.edition() == Edition.SP;
        if (current) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.category");
        }
        sheet.value(
                "conditionCategory",
                sheet.cite(textbook).calc("conditionCategory", current ? "C = D + 1" : "C = max(D, 1)", NONE, damage));
        sheet.check("condition", "D ≤ 2", damage, 2, NONE);

        sheet.section("measures", textbook);
        List<Repair> repairs = Repair.VALUES.stream()
                .filter(repair -> applies(repair, grades, analysis.getFindings()))
                .toList();
        sheet.value("measures", repairs);
        repairs.forEach(repair -> sheet.say("advice." + repair.getLiteral()));
        sheet.say("surveyCovers");
    }

    /** How many of the bounds the figure exceeds. */
    private static int grade(double figure, double... bounds) {
        return (int) Arrays.stream(bounds)
                .filter(bound -> Compare.above(figure, bound))
                .count();
    }

    private static boolean applies(Repair repair, Grades grades, List<Finding> findings) {
        return switch (repair) {
            case SHORE_FIRST -> grades.worst() == 3;
            case INJECT_CRACKS -> grades.bearing >= 1 || grades.enclosing >= 1;
            case STRAPS_AND_TIES -> grades.bearing >= 2;
            case JACKETS -> grades.bearing == 3;
            case STITCH_WALLS -> findings.contains(Finding.WALL_SEPARATION);
            case STIFFEN_FRAME -> grades.floors >= 2 || findings.contains(Finding.WEAK_FRAME);
            case REPAIR_FOUNDATION -> findings.contains(Finding.WEAK_FOUNDATION);
            case IMPROVE_GROUND -> findings.contains(Finding.WEAK_GROUND);
            case RELIEVE_GROUND -> findings.contains(Finding.WEAK_GROUND) || findings.contains(Finding.LOAD_INCREASE);
            case ADHESIVES -> findings.contains(Finding.AGGRESSIVE_MEDIUM);
            case LOAD_TEST -> grades.bearing >= 2 || !Collections.disjoint(TO_TEST, findings);
        };
    }
}
