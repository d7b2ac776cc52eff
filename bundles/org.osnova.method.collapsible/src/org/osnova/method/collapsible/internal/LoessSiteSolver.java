package org.osnova.method.collapsible.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.LoessSite;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.collapsible.api.Zone;
import org.osnova.text.Text;

/** Collapse under the ground's own weight, and the site's type. */
@Component
public final class LoessSiteSolver implements Solver<LoessSite> {
    @Override
    public void solve(LoessSite analysis, Context context, Worksheet sheet) {
        Loess loess = Loess.of(sheet, context, context.ground())
                .requirePresent(sheet, analysis)
                .warnUnlessPierced(sheet);
        SelfWeight site = SelfWeight.of(sheet, loess, analysis.getSurcharge());
        sheet.value("collapsibleDepth", loess.depth());
        sheet.value("selfWeightCollapse", site.collapse());
        sheet.value("possibleCollapse", site.possible(sheet, analysis.getWettedWidth()));
        sheet.value("zoneThickness", site.thickness());
        sheet.value("zoneTop", site.zones().stream().mapToDouble(Zone::top).min());
        sheet.value("siteType", site.type());
        sheet.figure("figure.site", () -> figure(sheet, site, analysis.getSurcharge()));
    }

    private static Figure figure(Worksheet sheet, SelfWeight site, double surcharge) {
        Loess loess = site.loess();
        double bottom = Math.min(loess.depth() + 1, loess.natural().end());
        Chart chart = Soils.depthChart(loess.natural(), bottom, Chart.title(sheet.text("axis.stress"), KPA));
        for (Zone zone : site.zones()) {
            List<Point> ring = new ArrayList<>(Chart.sampleDown(zone.top(), zone.bottom(), zone.stress()));
            ring.addAll(Point.list(
                    zone.soil().initialPressure(), zone.bottom(), zone.soil().initialPressure(), zone.top()));
            chart.area(sheet.text("collapsingZone"), Colour.ORANGE.mixed(Colour.WHITE, 0.55), ring);
        }
        chart.curve(
                Text.symbol("σ_zg + q"),
                Pen.of(Colour.GREEN),
                Chart.sampleDown(0, bottom, depth -> loess.wetted().overburden(depth) + surcharge));
        for (Stratum part : loess.natural().between(0, loess.depth())) {
            loess.find(part.soil())
                    .ifPresent(soil -> chart.curve(
                            Text.symbol("p_sl"),
                            Pen.LIMIT,
                            Point.list(soil.initialPressure(), part.top(), soil.initialPressure(), part.bottom())));
        }
        return chart.level(loess.depth(), Pen.HIDDEN, Text.equation("H_sl", loess.depth(), M))
                .figure();
    }
}
