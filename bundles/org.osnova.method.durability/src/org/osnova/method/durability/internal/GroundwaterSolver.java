package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.geotech.Compare;
import org.osnova.method.durability.Attack;
import org.osnova.method.durability.Grade;
import org.osnova.method.durability.Groundwater;
import org.osnova.method.durability.SufficientGrade;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;

/** How hard the groundwater attacks concrete, and the grade that withstands it. */
@Component
public final class GroundwaterSolver implements Solver<Groundwater> {
    @Override
    public void solve(Groundwater analysis, Context context, Worksheet sheet) {
        sheet.section("aggressiveness", Sources.corrosionCode(sheet));
        sheet.restsOn(Indicator.WATER);
        sheet.restsOn(Indicator.SULPHATE);
        sheet.given("filtrationFactor", "k", Indicator.filtrationFactor(analysis), NONE);
        List<Indicator> given = new ArrayList<>();
        List<Text> absent = new ArrayList<>(List.of(sheet.text("chlorides")));
        for (EAttribute input : Indicator.ALL) {
            Inputs.optional(analysis, input)
                    .ifPresentOrElse(
                            content -> given.add(new Indicator(analysis, input, content)),
                            () -> absent.add(sheet.text(input.getName())));
        }
        tabulate(given, analysis.getGrade(), sheet);
        Attack worst = worst(given, analysis.getGrade());
        sheet.value("aggressiveness", worst);
        SufficientGrade sufficient = Grade.VALUES.stream()
                .filter(grade -> worst(given, grade) == Attack.NONE)
                .findFirst()
                .map(grade -> SufficientGrade.get(grade.getLiteral()))
                .orElse(SufficientGrade.NONE);
        sheet.value("sufficientGrade", sufficient);
        sheet.say("attackFound", Names.of(worst), Names.of(sufficient));
        sheet.check(
                "aggressiveness",
                "",
                worst.getValue(),
                analysis.getProtectedAgainst().getValue(),
                NONE);
        sheet.warn("notGraded", Text.join("; ", absent));
    }

    private static Attack worst(List<Indicator> indicators, Grade grade) {
        return indicators.stream()
                .map(indicator -> indicator.attack(grade))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static void tabulate(List<Indicator> indicators, Grade grade, Worksheet sheet) {
        Table table = sheet.table("thresholds", Names.of(grade))
                .column("indicator")
                .column("content")
                .column("Attack.weak")
                .column("Attack.medium")
                .column("Attack.strong")
                .column("degreeOfAttack");
        for (Indicator indicator : indicators) {
            double[] thresholds = indicator.thresholds(grade);
            IntFunction<Text> cell = i -> i < thresholds.length
                    ? Text.concat(indicator.isLack() ? "≤ " : "> ", Compare.rounded(thresholds[i]))
                    : Text.of("–");
            Field field = Field.of(indicator.water(), indicator.input());
            table.row(
                    Chart.title(field.label(), field.unit()),
                    indicator.content(),
                    cell.apply(0),
                    cell.apply(1),
                    cell.apply(2),
                    indicator.attack(grade));
            sheet.value(field.key() + "Attack", indicator.attack(grade));
        }
    }
}
