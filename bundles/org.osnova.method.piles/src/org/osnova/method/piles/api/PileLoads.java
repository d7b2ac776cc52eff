package org.osnova.method.piles.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KN_PER_M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.method.piles.PilesPackage;
import org.osnova.method.piles.api.PileLayout.Share;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.text.Text;

/**
 * The piles' loads in kN under all the ultimate loads.
 *
 * @param loads under the load that gives the heaviest pile, in the order of the positions
 * @param mean the greatest mean of the piles' loads
 * @param min negative for tension
 */
public record PileLoads(List<Double> loads, double mean, double max, double min, double unresistedMoment) {
    /** Design weights in kN: what the cap adds to a load's vertical force, and what each pile adds to its share, at their greatest and their least. */
    public record Weights(double heavyCap, double lightCap, double heavyPile, double lightPile) {
        /** With the load factors 1.1 and 0.9, and the water's uplift on the lighter cap. */
        public static Weights factored(double cap, double buoyancy, double pile) {
            return new Weights(1.1 * cap, 0.9 * cap - buoyancy, 1.1 * pile, 0.9 * pile);
        }
    }

    private record Row(Load load, Weights weights, Share heavy, Share light) {
        double unresisted() {
            return Math.max(heavy.unresisted(), light.unresisted());
        }
    }

    /** The foundation's own piles under a cap of this size, with the working; the caller opens the section. */
    public static PileLoads of(Worksheet caller, PileSite site, PileCap cap) {
        return of(
                caller,
                site,
                Weights.factored(
                        cap.weight(caller, site), cap.buoyancy(caller, site), PileWorking.weight(caller, site)));
    }

    /**
     * The foundation's own piles under a cap of which only the design weight is known, in kN. At its lightest it is 0.8 of that, less the water's uplift on a square of the pitch round each pile.
     *
     * @param pile one pile's weight, with no factor
     */
    public static PileLoads of(Worksheet caller, PileSite site, double cap, double pile) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.OWN);
        double light = sheet.calc(
                "lightDesignCap",
                "G_d = 0.8*G - 10*h_w*a^2*n",
                KN,
                cap,
                Math.max(site.depth() - site.ground().waterDepth(), 0),
                new PileLayout(site.positions()).leastDistance().orElse(3 * site.size()),
                site.positions().size());
        return of(caller, site, new Weights(cap, light, 1.1 * pile, 0.9 * pile));
    }

    /** The foundation's own piles with these weights. */
    public static PileLoads of(Worksheet caller, PileSite site, Weights weights) {
        return of(caller, site, new PileLayout(site.positions()), 1, load -> weights);
    }

    /**
     * Any layout. It is refused when there is no ultimate load.
     *
     * @param pitch what multiplies each load and the cap's weights: the piles' pitch under a wall, otherwise 1
     */
    public static PileLoads of(
            Worksheet caller, Site site, PileLayout layout, double pitch, Function<Load, Weights> weights) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.SP24.at("7.1.12"));
        List<Row> rows = new ArrayList<>();
        for (Load load : site.loads(LoadKind.ULTIMATE)) {
            Weights own = weights.apply(load);
            double along = pitch * site.momentLength(load);
            double across = pitch * site.momentWidth(load);
            rows.add(new Row(
                    load,
                    own,
                    layout.share(pitch * (load.getVertical() + own.heavyCap), along, across, own.heavyPile),
                    layout.share(pitch * (load.getVertical() + own.lightCap), along, across, own.lightPile)));
        }
        Row heaviest = Collections.max(rows, Comparator.comparingDouble(row -> row.heavy.max()));
        Row lightest = Collections.min(rows, Comparator.comparingDouble(row -> row.light.min()));
        Table table = sheet.table("loadsTable")
                .column("Load")
                .symbol("N_0", pitch == 1 ? KN : KN_PER_M)
                .symbol("M_x", KN_M)
                .symbol("M_y", KN_M)
                .symbol("N_max", KN)
                .symbol("N_min", KN);
        rows.forEach(row -> table.row(
                name(row),
                row.load.getVertical(),
                Compare.rounded(row.heavy.momentX()),
                Compare.rounded(row.heavy.momentY()),
                row.heavy.max(),
                row.light.min()));
        vertical(sheet, sheet.text("heavyVertical", name(heaviest)), pitch, heaviest.load, heaviest.weights.heavyCap);
        layout.explain(sheet, heaviest.heavy, heaviest.weights.heavyPile, true);
        vertical(sheet, sheet.text("lightVertical", name(lightest)), pitch, lightest.load, lightest.weights.lightCap);
        layout.explain(sheet, lightest.light, lightest.weights.lightPile, false);
        return new PileLoads(
                heaviest.heavy.loads(),
                rows.stream()
                        .mapToDouble(row -> row.heavy.vertical() / layout.count() + row.weights.heavyPile)
                        .max()
                        .orElseThrow(),
                heaviest.heavy.max(),
                lightest.light.min(),
                rows.stream().mapToDouble(Row::unresisted).max().orElseThrow());
    }

    private static String name(Row row) {
        return Objects.toString(row.load.getId(), "");
    }

    private static void vertical(Worksheet sheet, Text name, double pitch, Load load, double cap) {
        if (pitch == 1) {
            sheet.calc(name, "N = N_0 + G_d", KN, load.getVertical(), cap);
        } else {
            sheet.calc(name, "N = a*(N_0 + G_d)", KN, pitch, load.getVertical(), cap);
        }
    }

    /** The check {@code uplift} against this allowable uplift. */
    public void checkUplift(Worksheet caller, double allowable) {
        Worksheet sheet = caller.using(PilesPackage.class);
        sheet.check("uplift", "max(−N_min; 0) ≤ P_u", Math.max(-min, 0), allowable, KN);
    }

    /** The check {@code moment} or, if something else carries the moment, a warning of any excess. */
    public void checkMoment(Worksheet caller, boolean carried) {
        Worksheet sheet = caller.using(PilesPackage.class).cite(Clause.OWN);
        if (!carried) {
            sheet.check("moment", "M_r ≤ M_r,u", unresistedMoment, 1, KN_M);
        } else if (Compare.above(unresistedMoment, 1)) {
            sheet.warn("momentLeft", KN_M.of(unresistedMoment));
        }
    }
}
