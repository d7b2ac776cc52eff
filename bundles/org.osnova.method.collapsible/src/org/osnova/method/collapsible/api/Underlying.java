package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Setting;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;

/**
 * The soil under a treated zone, checked as the base of a notional footing.
 *
 * @param added a further stress at z below the base, such as drag
 * @param widest the greatest width of the notional footing, in m
 */
public record Underlying(
        LoadedBase loaded, Setting setting, Analysis analysis, DoubleUnaryOperator added, double widest) {
    /** σ_z and R_z in kPa, at z below the base. */
    public record Roof(double z, double stress, double resistance) {}

    public static Underlying of(LoadedBase loaded, Setting setting, Analysis analysis) {
        return new Underlying(loaded, setting, analysis, z -> 0, Double.POSITIVE_INFINITY);
    }

    /** Writes the section on the soil at z. It is refused when the footing adds no stress. */
    public Roof at(Worksheet caller, double z) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        Profile wet = loaded.wet();
        Base base = loaded.base();
        double depth = loaded.depth() + z;
        sheet.section(
                "section.underlying",
                Loess.textbook(sheet, "1.5–1.11"),
                wet.soilAt(depth).id(),
                M.of(z));
        if (Compare.atMost(loaded.netPressure(), 0)) {
            throw sheet.refuse(
                    analysis,
                    ModelPackage.Literals.ANALYSIS__FOUNDATION,
                    "noAddedStress",
                    KPA.of(loaded.pressure()),
                    KPA.of(wet.overburden(loaded.depth())));
        }
        double own = sheet.calc(
                "addedStress",
                "σ_zp = α*(p - σ_zg,0)",
                KPA,
                base.alpha(z),
                loaded.pressure(),
                wet.overburden(loaded.depth()));
        double drag = added.applyAsDouble(z);
        double stress = drag == 0
                ? sheet.calc("roofStress", "σ_z = σ_zp + σ_zg", KPA, own, wet.overburden(depth))
                : sheet.calc("roofStress", "σ_z = σ_zp + σ_n + σ_zg", KPA, own, drag, wet.overburden(depth));
        double area = sheet.calc("notionalArea", "A_z = p*A/σ_zp", M2, loaded.pressure(), base.area(), own);
        double width = base.isStrip()
                ? sheet.calc("notionalWidth", "b_z = A_z/1", M, area)
                : sheet.calc(
                        "notionalWidth",
                        "b_z = sqrt(A_z + ((l - b)/2)^2) - (l - b)/2",
                        M,
                        area,
                        base.length(),
                        base.width());
        if (width > widest) {
            width = sheet.given("limitedWidth", "b_z", widest, M);
        }
        Setting deeper = setting.at(depth);
        return new Roof(z, stress, Working.resistance(sheet, loaded.loess().resistance(wet, deeper, width), deeper));
    }

    /** z of the top of each layer, rock excepted, that starts below {@code from} and above {@code to}. */
    public List<Double> roofsBetween(double from, double to) {
        return loaded.wet().strata().stream()
                .filter(layer -> Compare.above(layer.top() - loaded.depth(), from)
                        && Compare.below(layer.top() - loaded.depth(), to)
                        && layer.soil().type() != SoilType.ROCK)
                .map(layer -> layer.top() - loaded.depth())
                .toList();
    }

    /** The check {@code lowerLayers} at the worst of these z, if there are any. */
    public void checkLayers(Worksheet caller, List<Double> depths) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        List<Roof> roofs = depths.stream().map(z -> at(sheet.scratch(), z)).toList();
        roofs.stream()
                .max(Comparator.comparingDouble(roof -> roof.stress / roof.resistance))
                .ifPresent(worst -> {
                    at(sheet, worst.z);
                    if (roofs.size() > 1) {
                        Table table = sheet.table("roofs")
                                .column("soil")
                                .symbol("z", M)
                                .symbol("σ_z", KPA)
                                .symbol("R_z", KPA);
                        roofs.forEach(roof -> table.row(
                                loaded.wet().soilAt(loaded.depth() + roof.z).id(),
                                roof.z,
                                roof.stress,
                                roof.resistance));
                    }
                    sheet.check("lowerLayers", "σ_z ≤ R_z", worst.stress, worst.resistance, KPA);
                });
    }

    /** The check {@code underlying} at z, with its two values. */
    public void check(Worksheet caller, double z) {
        check(caller, at(caller, z));
    }

    /** The same for a roof found in another way. */
    public static void check(Worksheet caller, Roof roof) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        sheet.check(
                "underlying",
                "σ_z ≤ R_z",
                sheet.value("underlyingStress", roof.stress),
                sheet.value("underlyingResistance", roof.resistance),
                KPA);
    }
}
