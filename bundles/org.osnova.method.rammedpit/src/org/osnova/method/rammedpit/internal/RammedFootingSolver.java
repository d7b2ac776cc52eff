package org.osnova.method.rammedpit.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Stress;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.collapsible.api.Underlying;
import org.osnova.method.compaction.Compacted;
import org.osnova.method.compaction.api.CompactedSoil;
import org.osnova.method.rammedpit.RammedFooting;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Refusal;

/** Both limit states of a footing cast in a rammed pit. */
@Component
public final class RammedFootingSolver implements Solver<RammedFooting> {
    @Override
    public void solve(RammedFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        Loess loess = Loess.of(sheet, context, site.ground()).requirePierced(sheet, analysis);
        SelfWeight selfWeight = SelfWeight.of(sheet, loess);
        Pit pit = Pit.of(sheet, site, analysis);
        RammedZone zone = RammedZone.of(sheet, pit);
        CompactedSoil rammed = CompactedSoil.of(sheet, analysis, site.soil(), zone.dryUnitWeight());
        checkGround(sheet, zone, loess, rammed);
        Profile treated = site.ground().withSoils(zone.depth(), zone.bottom(), natural -> rammed.material());
        PitLoads loads = new PitLoads(zone);
        LoadedBase loaded = new LoadedBase(
                loess,
                loess.wet(treated),
                zone.base(),
                zone.depth(),
                Math.max(loads.pressure(site.greatest(LoadKind.SERVICE)), 0));
        Setting setting = site.setting().withoutCellar().at(zone.depth());

        PitBearing bearing = PitBearing.of(sheet, analysis, zone, loaded, setting);
        loads.checkUltimate(
                sheet, sheet.value("bearingCapacity", bearing.capacity(sheet, analysis, rammed.material())));
        loads.checkService(sheet, bearing.resistance());

        Settlement settlement = Deformation.settle(
                sheet,
                Summation.of(site.edition(), treated, zone.base(), zone.depth(), loaded.pressure())
                        .withAdded(neighbours(analysis, pit, loaded, treated)));
        double reach = settlement.depth().value();
        Collapse collapse = Collapse.of(
                sheet,
                loaded,
                Collapse.Rules.treated(reach).withAdded(neighbours(analysis, pit, loaded, loaded.wet())));
        double limit = Deformation.check(
                sheet, site, analysis, settlement.value(), collapse.counted(sheet, analysis, selfWeight));
        if (selfWeight.isTypeTwo()) {
            sheet.cite(Loess.textbook(sheet, "1.8"))
                    .check("siteCollapse", "s + s_sl,g ≤ s_u", settlement.value() + selfWeight.collapse(), limit, MM);
            sheet.warn("typeTwo");
        }
        Underlying underlying = Underlying.of(loaded, setting, analysis);
        underlying.checkLayers(sheet, underlying.roofsBetween(zone.thickness(), reach));
        checkSizes(sheet, analysis, zone);
        advise(sheet, analysis, pit);
        sheet.figure("figure.section", () -> PitFigures.section(sheet, zone, loaded, collapse, reach));
    }

    private static void checkGround(Worksheet sheet, RammedZone zone, Loess loess, CompactedSoil rammed) {
        Pit pit = zone.pit();
        Profile ground = pit.site().ground();
        CompactedSoil.objection(sheet, ground, zone.bottom()).ifPresent(reason -> {
            throw new Refusal(reason, pit.site().foundation(), "depth");
        });
        for (Stratum part : ground.between(0, zone.bottom())) {
            if (part.soil().type() == SoilType.MUD || part.soil().type() == SoilType.PEAT) {
                throw sheet.refuse(
                        pit.site().foundation(),
                        ModelPackage.Literals.FOUNDATION__DEPTH,
                        "organic",
                        part.soil().id(),
                        M.of(zone.bottom()));
            }
        }
        double wettest = ground.between(pit.depth(), zone.bottom()).stream()
                .map(Stratum::soil)
                .filter(soil -> rammed.improves(loess, soil))
                .mapToDouble(Material::saturation)
                .max()
                .orElse(0);
        sheet.cite(Loess.textbook(sheet, "1.8"))
                .check(
                        "saturation",
                        "S_r ≤ S_r,max",
                        wettest,
                        Compare.atMost(pit.depth() / pit.middle(), 1.5) ? 0.75 : 0.65,
                        NONE);
    }

    private static boolean isCrowded(RammedFooting analysis, Pit pit) {
        Double spacing = analysis.getSpacing();
        return spacing != null && Compare.below(spacing - pit.top(), 2 * pit.middle());
    }

    /** The stress from the two nearest pits of a close row, each as a square of the design base's area. */
    private static DoubleUnaryOperator neighbours(RammedFooting analysis, Pit pit, LoadedBase loaded, Profile ground) {
        if (!isCrowded(analysis, pit)) {
            return z -> 0;
        }
        double spacing = analysis.getSpacing();
        double side = Math.sqrt(loaded.base().area());
        double net = Math.max(loaded.pressure() - ground.overburden(loaded.depth()), 0);
        return z -> 2 * net * Stress.rectangle(side, side, spacing, 0, z);
    }

    private static void checkSizes(Worksheet sheet, RammedFooting analysis, RammedZone zone) {
        Pit pit = zone.pit();
        sheet.section("section.sizes", Loess.textbook(sheet, "1.8"));
        double least = pit.hasBulb()
                ? sheet.calc("minDepth", "d_min = 2*b_m", M, pit.middle())
                : sheet.calc(
                        "minDepth",
                        "d_min = 1.2*h_s*(1 - γ_d/γ_ds)",
                        M,
                        zone.thickness(),
                        pit.site().soil().get(Property.DRY_UNIT_WEIGHT),
                        zone.dryUnitWeight());
        sheet.check("pitDepth", "d_min ≤ d_p", sheet.value("minDepth", least), pit.depth(), M);
        if (pit.hasBulb()) {
            sheet.check("bulbSize", "2r_br ≤ 2b_b", zone.base().width(), 2 * pit.bottom(), M);
        }
        Double spacing = analysis.getSpacing();
        if (spacing != null) {
            double gap = sheet.calc("gap", "a = L - b_t", M, spacing, pit.top());
            sheet.check(
                    "spacing",
                    "a_min ≤ a",
                    sheet.calc(
                            "leastGap",
                            "a_min = k*b_m",
                            M,
                            pit.hasBulb() ? 3 : analysis.isAlternate() ? 0.5 : 0.8,
                            pit.middle()),
                    gap,
                    M);
            if (isCrowded(analysis, pit)) {
                sheet.note("crowded");
            }
        }
    }

    private static void advise(Worksheet sheet, RammedFooting analysis, Pit pit) {
        Material soil = pit.site().soil();
        double load = pit.site().greatest(LoadKind.SERVICE).getVertical();
        sheet.calc("firstSize", "A_m = N/200", M2, load);
        Double spacing = analysis.getSpacing();
        if (Compare.below(
                        soil.find(Property.PLASTICITY_INDEX).orElse(soil.type().isSand() ? 0 : 1), 0.03)
                || Compare.above(soil.get(Property.DRY_UNIT_WEIGHT), 16)) {
            sheet.warn("soilOutside", soil.id());
        }
        if (Compare.above(load, 2000) || spacing != null && Compare.above(load / spacing, 300)) {
            sheet.warn("loadOutside");
        }
        if (!pit.hasBulb() && Compare.above(load, 500)) {
            sheet.warn("bulbWanted");
        }
        Compacted block = analysis.getCompacted();
        if (block != null && block.getDryUnitWeight() != null) {
            sheet.warn("densityIgnored");
        }
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.choices");
        sheet.amount("concrete", pit.volume(), M3);
        sheet.amount("ramming", pit.volume() + analysis.getBulbVolume(), M3);
        if (pit.hasBulb()) {
            sheet.amount("bulb", analysis.getBulbVolume(), M3);
        }
    }
}
