package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.seismic.SeismicPackage;
import org.osnova.method.seismic.SeismicPackage.Literals;
import org.osnova.method.seismic.SeismicPiles;
import org.osnova.model.ModelPackage;

/** The resistance of a pile's tip and shaft, reduced for shaking. */
record ShakenPile(SeismicPiles analysis, PileSite site, Shaking shaking) {
    private static final CodeTable FACTORS =
            CodeTable.load(SeismicPackage.class, "seismic-pile-factors", Trust.RECALLED);

    /** A slice of the shaft with γ_eq2·f, in kPa. */
    record Friction(Stratum slice, double stress) {}

    Material tipSoil() {
        return site.ground().soilAt(site.tipDepth());
    }

    boolean isOnRock() {
        return tipSoil().type() == SoilType.ROCK;
    }

    /** The slices from the bottom of the gap to the tip. */
    List<Friction> slices(Worksheet sheet, double gap) {
        sheet.restsOn(FACTORS);
        sheet.restsOn(PileTables.SHAFT);
        List<Stratum> slices =
                PileTables.slices(site.ground(), Math.min(site.depth() + gap, site.tipDepth()), site.tipDepth());
        if (slices.isEmpty()) {
            return List.of();
        }
        Table table = sheet.table("shaftSlices")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .symbol("f", KPA)
                .symbol("γ_eq2", NONE)
                .symbol("γ_eq2·f·h", KN_PER_M);
        List<Friction> frictions = new ArrayList<>();
        for (Stratum slice : slices) {
            Material soil = slice.soil();
            OptionalDouble factor = factor("shaft", soil, slice.middle());
            double friction = factor.isEmpty()
                    ? 0
                    : PileTables.shaft(
                            soil.type() == SoilType.COARSE_FRAGMENT ? soil.withType(SoilType.COARSE_SAND) : soil,
                            slice.middle());
            if (factor.isEmpty()) {
                sheet.warn("sliceCarriesNothing", soil.id());
            }
            frictions.add(new Friction(slice, factor.orElse(0) * friction));
            table.row(
                    soil.id(),
                    slice.top(),
                    slice.bottom(),
                    friction,
                    factor,
                    factor.orElse(0) * friction * slice.thickness());
        }
        return frictions;
    }

    /** F_s in kN. */
    double shaft(Worksheet sheet, List<Friction> slices) {
        double installation = Objects.requireNonNullElse(analysis.getShaftFactor(), site.isDriven() ? 1 : 0.6);
        return sheet.calc(
                "shaftResistance",
                "F_s = k_r*γ_cf*u*Σf_i",
                KN,
                shaking.recurrenceFactor(),
                installation,
                site.perimeter(),
                slices.stream()
                        .mapToDouble(part -> part.stress * part.slice.thickness())
                        .sum());
    }

    /** F_d in kN. */
    double capacity(Worksheet sheet, double shaft, double reducedLength) {
        if (isOnRock()) {
            return sheet.calc("capacity", "F_d = R*A_p", KN, tipResistance(sheet), site.area());
        }
        double factor = factor("tip", tipSoil(), site.tipDepth())
                .orElseThrow(() -> sheet.refuse(
                        site.pile(),
                        ModelPackage.Literals.PILE__LENGTH,
                        "unfitTip",
                        tipSoil().id(),
                        shaking.intensity()));
        return sheet.calc(
                "capacity",
                "F_d = k_r*γ_eq1*γ_eq3*γ_cR*R*A_p + F_s",
                KN,
                shaking.recurrenceFactor(),
                factor,
                Compare.below(reducedLength, 3) ? 0.9 : 1,
                analysis.getTipFactor(),
                tipResistance(sheet),
                site.area(),
                shaft);
    }

    private double tipResistance(Worksheet sheet) {
        Double given = analysis.getTipResistance();
        if (given != null) {
            return sheet.given("tipResistance", "R", given, KPA);
        }
        if (!site.isDriven()
                || Compare.below(site.tipDepth(), 3)
                || isOnRock()
                || tipSoil().type() == SoilType.COARSE_FRAGMENT) {
            throw sheet.refuse(analysis, Literals.SEISMIC_PILES__TIP_RESISTANCE, "noTipTable");
        }
        sheet.restsOn(PileTables.TIP);
        return sheet.given("tipResistance", "R", PileTables.tip(tipSoil(), site.tipDepth()), KPA);
    }

    /** γ_eq1 or γ_eq2; empty where the code gives none. */
    private OptionalDouble factor(String part, Material soil, double depth) {
        if (Categories.isLiquefiable(site.context(), soil)) {
            return OptionalDouble.empty();
        }
        String column = (site.isDriven() ? "driven" : "bored") + shaking.intensity();
        return row(part.equals("tip"), soil, depth)
                .map(row -> FACTORS.where("part", part)
                        .where("soil", row)
                        .rows()
                        .get(0)
                        .find(column))
                .orElse(OptionalDouble.empty());
    }

    private Optional<String> row(boolean tip, Material soil, double depth) {
        if (soil.type().isClayey()) {
            double index = soil.liquidityIndex();
            if (Compare.below(index, 0)) {
                return Optional.of("hardClayey");
            }
            if (tip) {
                return Optional.of("stiffClayey").filter(row -> Compare.atMost(index, 0.5));
            }
            return Optional.of(Compare.below(index, 0.75) ? "plasticClayey" : "softClayey")
                    .filter(row -> Compare.below(index, 1));
        }
        boolean fragments = soil.type() == SoilType.COARSE_FRAGMENT;
        if (!fragments && (!soil.type().isSand() || Categories.isLoose(soil))) {
            return Optional.empty();
        }
        boolean saturated = fragments
                ? Categories.isUnderWater(site.ground(), depth)
                : Compare.above(Categories.saturation(site.ground(), soil, depth), 0.8);
        return Optional.of((!tip ? "sand" : fragments || soil.isDenseSand() ? "denseSand" : "mediumDenseSand")
                + (saturated ? "Saturated" : ""));
    }
}
