package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.MM;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.Damage;
import org.osnova.method.collapsible.DamageGrade;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.model.meta.Names;

/** A building's damage on Rudenko's scale. */
@Component
public final class DamageSolver implements Solver<Damage> {
    @Override
    public void solve(Damage analysis, Context context, Worksheet sheet) {
        sheet.section("section.damage", Loess.textbook(sheet, "1.1–1.3"));
        sheet.given("crackWidth", "a", analysis.getCrackWidth(), MM);
        sheet.say("damageScale");
        DamageGrade grade = grade(analysis);
        sheet.say("gradeIs", Names.of(grade));
        sheet.value("damageGrade", grade);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.grades");
        if (grade == DamageGrade.FOUR || grade == DamageGrade.FIVE) {
            sheet.warn("unsafe");
        }
    }

    private static DamageGrade grade(Damage damage) {
        double width = damage.getCrackWidth();
        if (damage.isDestroyed()) {
            return DamageGrade.FIVE;
        }
        if (width > (damage.isThroughCracks() ? 20 : 30)) {
            return DamageGrade.FOUR;
        }
        if (width > 3) {
            return width > 10 ? DamageGrade.THREE : DamageGrade.TWO;
        }
        return width > 0 ? DamageGrade.ONE : DamageGrade.NONE;
    }
}
