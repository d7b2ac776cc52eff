package org.osnova.method.limestone.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Chart;
import org.osnova.method.limestone.Anisotropy;
import org.osnova.method.limestone.LimestonePackage;
import org.osnova.method.limestone.ShearSeries;
import org.osnova.method.limestone.ShellLimestone;
import org.osnova.model.ModelPackage;
import org.osnova.text.Text;

/** The ratio of the shear resistances along and across the bedding, from series of tests. */
@Component
public final class AnisotropySolver implements Solver<Anisotropy> {
    @Override
    public void solve(Anisotropy analysis, Context context, Worksheet sheet) {
        ShellLimestone stone = context.trait(context.soil(), ShellLimestone.class)
                .orElseThrow(() -> sheet.refuse(analysis, ModelPackage.Literals.ANALYSIS__SOIL, "noTrait"));
        if (stone.getSeries().isEmpty()) {
            throw sheet.refuse(stone, LimestonePackage.Literals.SHELL_LIMESTONE__SERIES, "noResults");
        }
        sheet.section("section.tests", SocketedPile.source(sheet));
        Table table = sheet.table("series")
                .column("ShearSeries")
                .column("across", "f_90,i", KPA)
                .column("along", "f_0,i", KPA)
                .symbol("k_i = f_0,i/f_90,i", NONE);
        List<Double> across = new ArrayList<>();
        List<Double> along = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (ShearSeries series : stone.getSeries()) {
            if (series.getAcross().isEmpty() || series.getAlong().isEmpty()) {
                throw sheet.refuse(
                        series,
                        series.getAcross().isEmpty()
                                ? LimestonePackage.Literals.SHEAR_SERIES__ACROSS
                                : LimestonePackage.Literals.SHEAR_SERIES__ALONG,
                        "noResults");
            }
            double normal = sum(series.getAcross()) / series.getAcross().size();
            double parallel = sum(series.getAlong()) / series.getAlong().size();
            across.add(normal);
            along.add(parallel);
            ratios.add(parallel / normal);
            table.row(ratios.size(), normal, parallel, parallel / normal);
        }
        int count = ratios.size();
        sheet.value("seriesAcross", across);
        sheet.value("seriesAlong", along);
        sheet.value("seriesRatios", ratios);
        sheet.value("meanAcross", sheet.calc("meanAcross", "f_90 = Σf_90,i/n", KPA, sum(across), count));
        sheet.value("meanAlong", sheet.calc("meanAlong", "f_0 = Σf_0,i/n", KPA, sum(along), count));
        double anisotropy =
                sheet.value("anisotropy", sheet.calc("anisotropy", "k_0 = Σk_i/n", NONE, sum(ratios), count));
        double rounded = Math.round(100 * anisotropy) / 100.0;
        if (rounded >= 0.5 && rounded <= 1.2) {
            sheet.propose("copyAnisotropy", rounded)
                    .set(stone, LimestonePackage.Literals.SHELL_LIMESTONE__ANISOTROPY, rounded);
        } else {
            sheet.warn("unusualAnisotropy");
        }
        sheet.figure(
                "figure.series",
                () -> new Chart(sheet.text("ShearSeries"), Chart.title(Text.symbol("f_c"), KPA))
                        .categories(IntStream.rangeClosed(1, count)
                                .mapToObj(Text::from)
                                .toList())
                        .bars(sheet.text("across"), across)
                        .bars(sheet.text("along"), along)
                        .figure());
    }

    private static double sum(List<Double> results) {
        return results.stream().mapToDouble(result -> result).sum();
    }
}
