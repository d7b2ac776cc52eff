package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.method.swelling.SwellingPile;

/** The forces between a pile and swelling ground. */
record SoakedPile(SwellingPile analysis, PileSite site, Worksheet sheet) {

    /** m: soaking halves what a swelling soil holds. */
    private double soaking(Material soil) {
        return swells(soil) ? 0.5 : 1;
    }

    private boolean swells(Material soil) {
        return site.context().hasTrait(soil, "swelling");
    }

    private double shaftFactor() {
        return Objects.requireNonNullElse(analysis.getShaftFactor(), site.isDriven() ? 1 : 0.6);
    }

    /** F_d. */
    double capacity() {
        Material tip = site.ground().soilAt(site.tipDepth());
        double resistance = sheet.given(
                "tipResistance",
                "R",
                analysis.getTipResistance() != null ? analysis.getTipResistance() : tabledTip(tip),
                KPA);
        return sheet.calc(
                "capacity",
                "F_d = m*R*A + γ_cf*u*Σmfh",
                KN,
                soaking(tip),
                resistance,
                site.area(),
                shaftFactor(),
                site.perimeter(),
                shaft("table.shaft", site.depth(), site.tipDepth(), this::soaking));
    }

    private double tabledTip(Material soil) {
        if (!site.isDriven()
                || !(soil.type().isSand() || soil.type().isClayey())
                || PileTables.tipWarning(soil, site.tipDepth()).isPresent()) {
            throw sheet.refuse(analysis, SwellingPackage.Literals.SWELLING_PILE__TIP_RESISTANCE, "noTabledTip");
        }
        sheet.restsOn(PileTables.TIP);
        return PileTables.tip(soil, site.tipDepth());
    }

    /** F_sw, with which the swelling zone lifts the shaft. */
    double uplift(double zoneBottom) {
        return sheet.calc(
                "upliftForce",
                "F_sw = 1.2*u*Σfh",
                KN,
                site.perimeter(),
                shaft("table.lifting", site.depth(), zoneBottom, soil -> swells(soil) ? 1 : 0));
    }

    /** F_du, with which the ground below the zone holds it. */
    double anchor(double zoneBottom) {
        return sheet.calc(
                "anchorCapacity",
                "F_du = γ_c*γ_cf*u*Σmfh",
                KN,
                Compare.below(site.length(), 4) ? 0.6 : 0.8,
                shaftFactor(),
                site.perimeter(),
                shaft("table.anchor", Math.max(zoneBottom, site.depth()), site.tipDepth(), this::soaking));
    }

    /** Tabulates and returns Σm·f·h over a stretch, which is sliced afresh. */
    private double shaft(String title, double from, double to, ToDoubleFunction<Material> factor) {
        List<Stratum> slices = PileTables.slices(site.ground(), from, to).stream()
                .filter(slice -> factor.applyAsDouble(slice.soil()) > 0)
                .toList();
        if (slices.isEmpty()) {
            return 0;
        }
        sheet.restsOn(PileTables.SHAFT);
        Table table = sheet.table(title)
                .column("soil")
                .symbol("y", M)
                .symbol("h", M)
                .symbol("f", KPA)
                .symbol("m", NONE);
        double sum = 0;
        for (Stratum slice : slices) {
            double friction = friction(slice);
            table.row(
                    slice.soil().id(), slice.middle(), slice.thickness(), friction, factor.applyAsDouble(slice.soil()));
            sum += factor.applyAsDouble(slice.soil()) * friction * slice.thickness();
        }
        return sum;
    }

    private double friction(Stratum slice) {
        SoilType type = slice.soil().type();
        if (type.isPoor() || type == SoilType.ROCK) {
            return 0;
        }
        Material soil = type == SoilType.COARSE_FRAGMENT ? slice.soil().withType(SoilType.COARSE_SAND) : slice.soil();
        PileTables.shaftWarning(soil).ifPresent(sheet::warn);
        return PileTables.shaft(soil, slice.middle());
    }
}
