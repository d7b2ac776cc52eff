package org.osnova.method.grouting.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.SoilType;
import org.osnova.method.grouting.GroutProcess;

/**
 * A process of grouting: the soils that it suits, by their permeability in m/day, and what it does to them.
 *
 * @param sands empty for the process that is for collapsible soil
 * @param radius r in m against the permeability
 * @param poreShare a, the solution's volume over that of the pores
 */
record Recipe(
        GroutProcess process, Set<SoilType> sands, double tightest, double loosest, Curve radius, double poreShare) {
    /** In the order of preference. */
    static final List<Recipe> ALL = List.of(
            new Recipe(
                    GroutProcess.TWO_SOLUTION,
                    EnumSet.range(SoilType.GRAVELLY_SAND, SoilType.MEDIUM_SAND),
                    2,
                    80,
                    Curve.of(10, 0.3, 20, 0.6, 50, 0.8, 80, 1),
                    0.5),
            new Recipe(
                    GroutProcess.ONE_SOLUTION_SAND,
                    EnumSet.range(SoilType.MEDIUM_SAND, SoilType.SILTY_SAND),
                    0.5,
                    20,
                    Curve.of(1, 0.4, 2, 0.6, 5, 1),
                    1.2),
            new Recipe(
                    GroutProcess.ONE_SOLUTION_LOESS,
                    Set.of(),
                    0.2,
                    2,
                    Curve.of(0.2, 0.4, 0.3, 0.6, 0.5, 0.8, 2, 1),
                    0.7),
            new Recipe(
                    GroutProcess.RESIN,
                    EnumSet.range(SoilType.GRAVELLY_SAND, SoilType.SILTY_SAND),
                    0.5,
                    50,
                    Curve.of(1, 0.3, 5, 0.5, 10, 0.65, 20, 0.95, 50, 1),
                    1));

    /** A soil to be grouted. */
    record Target(Material soil, boolean collapsible, double permeability) {}

    boolean suits(Target target) {
        return (target.collapsible ? sands.isEmpty() : sands.contains(target.soil.type()))
                && Compare.atLeast(target.permeability, tightest)
                && Compare.atMost(target.permeability, loosest);
    }
}
