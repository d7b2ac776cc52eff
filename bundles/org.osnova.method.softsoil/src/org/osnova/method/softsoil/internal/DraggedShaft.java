package org.osnova.method.softsoil.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileTip;
import org.osnova.method.softsoil.SoftPiles;
import org.osnova.method.softsoil.SoftsoilPackage;
import org.osnova.model.ModelPackage;

/** A pile's shaft in ground that may settle past it (SNiP 2.02.03-85, 4.11–4.13). */
record DraggedShaft(SoftPiles analysis, PileSite site, Worksheet sheet) {

    /** f in boggy soil, in kPa. */
    private static final double BOGGY = 5;

    /** A weak layer with no more than this along the shaft, in m, drags nothing down. */
    private static final double THIN = 0.3;

    /** @param friction in kPa; negative where the slice drags */
    record Slice(Stratum part, double friction) {}

    private SoftGround soft() {
        return new SoftGround(site.context());
    }

    /** The parts of the weak layers along the shaft. */
    List<Stratum> weakParts() {
        return site.ground().between(site.depth(), site.tipDepth()).stream()
                .filter(part -> soft().isWeak(part.soil()))
                .toList();
    }

    /** Writes out and returns h_n; refused unless the tip is below it. */
    double neutralDepth() {
        OptionalDouble lowest = weakParts().stream()
                .filter(part -> Compare.above(part.thickness(), THIN))
                .mapToDouble(Stratum::bottom)
                .max();
        double depth = site.depth();
        if (!analysis.isConsolidated() && analysis.getNeutralDepth() != null) {
            depth = Math.max(depth, analysis.getNeutralDepth());
        } else if (!analysis.isConsolidated() && lowest.isPresent()) {
            if (analysis.getSurchargeHeight() == null) {
                throw sheet.refuse(
                        analysis, SoftsoilPackage.Literals.SOFT_PILES__SURCHARGE_HEIGHT, "surchargeRequired");
            }
            depth = analysis.getSurchargeHeight() > 0 ? lowest.getAsDouble() : depth;
        }
        if (Compare.atMost(site.tipDepth(), depth)) {
            throw sheet.refuse(
                    analysis,
                    SoftsoilPackage.Literals.SOFT_PILES__NEUTRAL_DEPTH,
                    "tipAboveNeutral",
                    M.of(site.tipDepth()));
        }
        return sheet.given("neutralDepth", "h_n", depth, M);
    }

    /** The shaft, sliced above and below h_n separately. */
    List<Slice> slices(double neutral) {
        return Stream.concat(
                        PileTables.slices(site.ground(), site.depth(), neutral).stream()
                                .map(part -> new Slice(part, above(part))),
                        PileTables.slices(site.ground(), neutral, site.tipDepth()).stream()
                                .map(part -> new Slice(part, holding(part))))
                .toList();
    }

    private double above(Stratum part) {
        double surcharge = Objects.requireNonNullElse(analysis.getSurchargeHeight(), 0.0);
        boolean boggy = soft().isBoggy(part.soil());
        if (Compare.below(surcharge, 2) && analysis.getNeutralDepth() == null) {
            return boggy ? 0 : holding(part);
        }
        if (boggy) {
            return -BOGGY;
        }
        double share = Compare.atLeast(surcharge, 2) && Compare.atMost(surcharge, 5) ? 0.4 : 1;
        if (!isMade(part.soil())) {
            return -share * tabled(part.soil(), part);
        }
        if (!analysis.isSetFillReadAs()) {
            throw sheet.refuse(
                    analysis,
                    SoftsoilPackage.Literals.SOFT_PILES__FILL_READ_AS,
                    "fillDrags",
                    part.soil().id());
        }
        return -share
                * tabled(
                        part.soil()
                                .withType(SoilType.of(analysis.getFillReadAs().getLiteral())),
                        part);
    }

    private double holding(Stratum part) {
        if (isMade(part.soil())) {
            return 0;
        }
        if (soft().isBoggy(part.soil())) {
            return BOGGY;
        }
        return PileSoils.holdsNothing(part.soil()) ? 0 : tabled(part.soil(), part);
    }

    private static boolean isMade(Material soil) {
        return soil.type() == SoilType.FILL || soil.type() == SoilType.TOPSOIL;
    }

    private double tabled(Material soil, Stratum part) {
        if (soil.type() == SoilType.ROCK) {
            return 0;
        }
        sheet.restsOn(PileTables.SHAFT);
        return PileTables.shaft(
                soil.type() == SoilType.COARSE_FRAGMENT ? PileSoils.read(soil) : soil,
                part.middle() - analysis.getTableDatum());
    }

    /** Writes out and returns R. */
    double tipResistance() {
        List<Material> zone = PileTip.zone(site).stream().map(Stratum::soil).toList();
        zone.stream().filter(soft()::isBoggy).findFirst().ifPresent(soil -> {
            throw sheet.refuse(
                    site.pile(),
                    ModelPackage.Literals.PILE__LENGTH,
                    "boggyUnderTip",
                    soil.id(),
                    M.of(PileTip.zoneBottom(site)));
        });
        if (Compare.above(PileTip.zoneBottom(site), site.ground().end())) {
            sheet.warn("shortBorehole", M.of(PileTip.zoneBottom(site)));
        }
        if (analysis.getTipResistance() != null) {
            return sheet.given("tipResistance", "R", analysis.getTipResistance(), KPA);
        }
        Material soil = site.ground().soilAt(site.tipDepth());
        double depth = site.tipDepth() - analysis.getTableDatum();
        if (!site.isDriven()
                || Compare.below(depth, 3)
                || !(soil.type().isSand() || soil.type().isClayey())
                || zone.stream().anyMatch(soft()::isWeak)
                || PileTip.weakInZone(site).isPresent()) {
            throw sheet.refuse(analysis, SoftsoilPackage.Literals.SOFT_PILES__TIP_RESISTANCE, "noTabledTip");
        }
        sheet.restsOn(PileTables.TIP);
        PileTables.tipWarning(soil, depth).ifPresent(sheet::warn);
        return sheet.given(sheet.text("tabledTip", M.of(depth)), "R", PileTables.tip(soil, depth), KPA);
    }
}
