package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.M;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Property;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.shallow.WeakLayer;
import org.osnova.method.shallow.api.WeakLayers;
import org.osnova.method.shallow.api.WeakLevel;
import org.osnova.model.LoadKind;

/** The stress on each layer under the base (SP 22.13330, 5.6.25). */
@Component
public final class WeakLayerSolver implements Solver<WeakLayer> {

    @Override
    public void solve(WeakLayer analysis, Context context, Worksheet sheet) {
        check(analysis, Common.open(sheet, context.footing(), LoadKind.SERVICE), sheet);
    }

    static void check(WeakLayer analysis, FootingSite site, Worksheet sheet) {
        sheet.section("section.reach", Clause.SP22.at("5.6.25"));
        sheet.restsOn(Trust.RECALLED, "basis.formulas");
        double pressure = Working.meanPressure(sheet, site, LoadKind.SERVICE);
        double reach = analysis.getReach() != null
                ? analysis.getReach()
                : WeakLayers.reach(site, pressure, Common.softLayerReach(analysis, site));
        sheet.given("reach", "z_max", reach, M);
        if (analysis.getReach() == null) {
            CompressibleDepth.Options options =
                    new CompressibleDepth.Options(Common.softLayerReach(analysis, site), false);
            site.summation(pressure)
                    .withOptions(options)
                    .compressibleDepth()
                    .softLayerLeft()
                    .filter(layer -> Compare.above(layer.top(), site.depth() + reach))
                    .ifPresent(layer ->
                            sheet.warn("softLayerUnchecked", layer.soil().id(), M.of(layer.top())));
        }
        List<WeakLevel> levels = WeakLayers.levels(site, pressure, reach);
        sheet.value("layersChecked", levels.size());
        WeakLayers.check(sheet, site, pressure, levels).ifPresent(level -> {
            sheet.value("weakSoil", level.soil().id());
            sheet.value("roofDepth", level.depth());
            sheet.value("stress", level.stress());
            sheet.value("conditionalWidth", level.resistance().width());
            sheet.value("resistance", level.resistance().value());
            sheet.figure("figure.weakLayer", () -> FootingFigures.weakLayer(site, site.summation(pressure), level));
        });
    }

    /** A soft layer starts within three widths below the base. */
    @Override
    public boolean isNeeded(Context context) {
        FootingSite site = context.footing();
        return !site.findLoads(LoadKind.SERVICE).isEmpty()
                && site.ground().strata().stream()
                        .filter(layer -> Compare.above(layer.top(), site.depth())
                                && layer.top() <= site.depth() + 3 * site.base().width())
                        .map(Stratum::soil)
                        .anyMatch(soil -> soil.type().isPoor()
                                || soil.has(Property.MODULUS) && CompressibleDepth.isSoft(site.edition(), soil));
    }
}
