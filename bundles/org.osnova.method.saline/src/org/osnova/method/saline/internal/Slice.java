package org.osnova.method.saline.internal;

import static org.osnova.text.Unit.KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osnova.calc.Context;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.saline.Saline;
import org.osnova.method.saline.SalinePackage;
import org.osnova.model.meta.Inputs;

/**
 * A slice of the zone that is leached, taken at its middle.
 *
 * @param trait empty where the soil does not count as saline
 * @param stress σ in kPa
 */
record Slice(Stratum part, Optional<Saline> trait, double stress) {

    private static final CodeTable FACTORS = CodeTable.load(SalinePackage.class, "saline-compression", Trust.CHECKED);
    private static final double THICKEST = 0.5;

    /** Between two depths, cut at the layers and at every 0.5 m below the base. */
    static List<Slice> between(Summation sum, double from, double to, Function<Material, Optional<Saline>> traits) {
        List<Slice> slices = new ArrayList<>();
        for (Stratum layer : sum.ground().between(from, to)) {
            Optional<Saline> trait = traits.apply(layer.soil());
            for (int i = (int) ((layer.top() - sum.depth()) / THICKEST);
                    sum.depth() + i * THICKEST < layer.bottom();
                    i++) {
                Stratum part = new Stratum(
                        layer.soil(),
                        Math.max(layer.top(), sum.depth() + i * THICKEST),
                        Math.min(layer.bottom(), sum.depth() + (i + 1) * THICKEST));
                if (Compare.above(part.thickness(), 0)) {
                    slices.add(new Slice(part, trait, stress(sum, part.middle())));
                }
            }
        }
        return slices;
    }

    static double stress(Summation sum, double depth) {
        return sum.ground().overburden(depth)
                + sum.base().alpha(depth - sum.depth()) * (sum.pressure() - sum.baseOverburden());
    }

    Material soil() {
        return part.soil();
    }

    boolean isSaline() {
        return trait.isPresent();
    }

    /** d_0; 0 where it is absent. */
    double gypsum() {
        return trait.map(Saline::getGypsumContent).orElse(0.0);
    }

    /** Whether β = 1 from the start. */
    boolean leachesAtOnce() {
        return soil().type().isSand() || trait.filter(Saline::isReadilySoluble).isPresent();
    }

    /** n in ε = ε_full·βⁿ. */
    double exponent() {
        return soil().type() == SoilType.SANDY_LOAM ? 1.0 / 3 : 1;
    }

    /** ε_full of a saline slice; 0 below the initial pressure. */
    double fullStrain(Worksheet sheet) {
        Saline data = trait.orElseThrow();
        double strain = data.getSuffosionCurve() == null ? estimated(data, sheet) : tested(data, sheet);
        return Compare.atMost(stress, data.getInitialSuffosionPressure()) ? 0 : strain;
    }

    private double tested(Saline data, Worksheet sheet) {
        Curve curve = Context.curve(data.getSuffosionCurve());
        if (Compare.above(stress, curve.lastX())) {
            throw sheet.refuse(
                    data,
                    SalinePackage.Literals.SALINE__SUFFOSION_CURVE,
                    "shortCurve",
                    KPA.of(curve.lastX()),
                    KPA.of(stress));
        }
        if (!leachesAtOnce()) {
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.curve");
        }
        return curve.at(stress);
    }

    private double estimated(Saline data, Worksheet sheet) {
        boolean loam = soil().type() == SoilType.LOAM;
        if (data.isReadilySoluble() || !loam && soil().type() != SoilType.SANDY_LOAM) {
            throw sheet.refuse(data, SalinePackage.Literals.SALINE__SUFFOSION_CURVE, "needsCurve");
        }
        double content = Inputs.number(data, SalinePackage.Literals.SALINE__GYPSUM_CONTENT);
        boolean rich = Compare.above(content, loam ? 0.5 : 0.3);
        if (loam && (rich || Compare.above(stress, 400))) {
            throw sheet.refuse(
                    data, SalinePackage.Literals.SALINE__SUFFOSION_CURVE, "beyondTable", content, KPA.of(stress));
        }
        sheet.warn("estimated", soil().id());
        if (rich || Compare.below(content, 0.1) || Compare.below(stress, 100) || Compare.above(stress, 400)) {
            sheet.warn("offTable", soil().id());
        }
        sheet.restsOn(FACTORS);
        if (!data.isSetGypsumDensity()) {
            sheet.restsOn(Trust.RECALLED, "basis.gypsum");
        }
        double factor =
                rich ? 1 : FACTORS.where("soil", soil().type().key()).across("gypsumContent", content, "", stress);
        return factor * content * Flow.density(soil()) / data.getGypsumDensity();
    }
}
