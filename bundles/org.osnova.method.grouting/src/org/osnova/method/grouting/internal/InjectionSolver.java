package org.osnova.method.grouting.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.grouting.GroutProcess;
import org.osnova.method.grouting.GroutingPackage;
import org.osnova.method.grouting.Injection;
import org.osnova.text.Unit;

/** The process, the grid of injectors and the volume of solution. */
@Component
public final class InjectionSolver implements Solver<Injection> {
    @Override
    public void solve(Injection analysis, Context context, Worksheet sheet) {
        Place place = Place.of(context, analysis, analysis);
        if (place.footing().isPresent() && (analysis.getAreaWidth() != null || analysis.getAreaLength() != null)) {
            sheet.warn("areaIgnored");
        }
        GroutedMassif massif = GroutedMassif.of(sheet, context, place, analysis, () -> Place.area(analysis));
        sheet.section("section.process", Loess.textbook(sheet, "1.11"));
        Recipe recipe = recipe(sheet, analysis, massif);
        double radius = sheet.value("radius", radius(sheet, analysis, massif, recipe));

        sheet.section("section.grid", Loess.textbook(sheet, "1.11"));
        double along = sheet.value("injectorSpacing", sheet.calc("injectorSpacing", "a_1 = 1.73*r", M, radius));
        double across = sheet.value("rowSpacing", sheet.calc("rowSpacing", "a_2 = 1.5*r", M, radius));
        double perRow =
                sheet.calc("perRow", "n_1 = ceil(L_m/a_1)", NONE, massif.plan().length(), along);
        double rows =
                sheet.calc("rows", "n_2 = ceil(B_m/a_2)", NONE, massif.plan().width(), across);
        double count = sheet.value("injectorCount", sheet.calc("injectorCount", "n_i = n_1*n_2", NONE, perRow, rows));
        double pass = sheet.value(
                "passLength", sheet.calc("passLength", "l_z = l + 0.5*r", M, analysis.getInjectorLength(), radius));
        sheet.value("passCount", sheet.calc("passCount", "n_z = ceil(H/l_z)", NONE, massif.thickness(), pass));
        solution(sheet, massif, recipe, radius, pass, count);
        InjectorGrid grid = new InjectorGrid(massif, radius, perRow, rows, pass);
        sheet.figure("figure.grid", grid::plan);
        sheet.figure("figure.passes", () -> grid.section(sheet));
    }

    private static Recipe recipe(Worksheet sheet, Injection analysis, GroutedMassif massif) {
        List<Recipe> suitable = Recipe.ALL.stream()
                .filter(recipe -> massif.soils().stream().allMatch(recipe::suits))
                .toList();
        Recipe chosen = suitable.stream()
                .filter(recipe -> !analysis.isSetProcess() || recipe.process() == analysis.getProcess())
                .findFirst()
                .orElseThrow(() -> sheet.refuse(
                        analysis,
                        GroutingPackage.Literals.INJECTION__PROCESS,
                        suitable.isEmpty() ? "noCommonProcess" : "processUnsuited",
                        suitable.stream()
                                .map(recipe -> recipe.process().getLiteral())
                                .toList()));
        Table table = sheet.table("suitableProcesses")
                .column("process")
                .column("strengthReached", "R_c", MPA)
                .column("chosen");
        suitable.forEach(recipe -> table.row(
                recipe.process(), sheet.text("strength." + recipe.process().getName()), recipe.equals(chosen)));
        sheet.value("process", chosen.process());
        sheet.note("fieldTrial");
        if (chosen.process() == GroutProcess.TWO_SOLUTION) {
            sheet.say("twoSolutions");
        }
        return chosen;
    }

    private static double radius(Worksheet sheet, Injection analysis, GroutedMassif massif, Recipe recipe) {
        double permeability = sheet.given(
                "leastPermeability",
                "k_f",
                massif.soils().stream()
                        .mapToDouble(Recipe.Target::permeability)
                        .min()
                        .orElseThrow(),
                new Unit("m/day"));
        if (recipe.process() == GroutProcess.TWO_SOLUTION && permeability < 5
                || recipe.process() == GroutProcess.ONE_SOLUTION_LOESS && permeability < 0.5) {
            sheet.warn("disputedPermeability");
        }
        Double given = analysis.getRadius();
        if (given != null) {
            return sheet.given("trialRadius", "r", given, M);
        }
        sheet.restsOn(Trust.UNCHECKED, "basis.radius");
        return sheet.given("radius", "r", recipe.radius().at(permeability), M);
    }

    private static void solution(
            Worksheet sheet, GroutedMassif massif, Recipe recipe, double radius, double pass, double count) {
        Place place = massif.place();
        double volume = sheet.value("passVolume", sheet.calc("passVolume", "V = π*r^2*l_z", M3, radius, pass));
        double porosity = sheet.given(
                "porosity",
                "n",
                place.ground().mean(place.top(), massif.bottom(), soil -> soil.voidRatio() / (1 + soil.voidRatio())),
                NONE);
        sheet.value(
                "solutionPerPass",
                sheet.calc("solutionPerPass", "V_z = a*n*V", M3, recipe.poreShare(), porosity, volume));
        String formula =
                recipe.process() == GroutProcess.TWO_SOLUTION ? "V_s = 2*a*n*π*r^2*H*n_i" : "V_s = a*n*π*r^2*H*n_i";
        double total = sheet.value(
                "solutionVolume",
                sheet.calc(
                        "solutionVolume",
                        formula,
                        M3,
                        recipe.poreShare(),
                        porosity,
                        radius,
                        massif.thickness(),
                        count));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.volume");
        double extent = place.footing().map(Pressures::extent).orElse(1.0);
        sheet.amount("solution", total / extent, M3);
        sheet.amount("injectors", count * massif.bottom() / extent, M);
    }
}
