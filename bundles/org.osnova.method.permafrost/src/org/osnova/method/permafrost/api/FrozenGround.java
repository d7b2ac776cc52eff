package org.osnova.method.permafrost.api;

import static org.osnova.text.Unit.CELSIUS;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.osnova.calc.Clause;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.permafrost.Cooling;
import org.osnova.method.permafrost.FrozenState;
import org.osnova.method.permafrost.PermafrostPackage;
import org.osnova.method.permafrost.PermafrostPackage.Literals;
import org.osnova.method.permafrost.Slurry;
import org.osnova.text.Refusal;
import org.osnova.text.Unit;
import org.osnova.text.formula.Formula;

/** Permafrost under principle I: its design temperatures, and its resistances at them (SP 25.13330, 7.2). Depths count from the ground. */
public final class FrozenGround {
    private static final CodeTable RESISTANCE =
            CodeTable.load(PermafrostPackage.class, "permafrost-resistance", Trust.RECALLED);
    /** The warmest temperature of the code's table, in °C. */
    private static final double WARMEST = -0.3;

    private static final Formula TEMPERATURE =
            Formula.of("T = (a*T′_0 + (1 - a)*T_0 - T_bf)*α + (T_0 - T′_0)*k + T_bf");

    /** R in kPa, and whether it is the code's table that gave it. */
    public record Pressure(double value, boolean tabled) {}

    private final Regime regime;
    private final Profile ground;
    private final Function<Material, FrozenSoil> soils;
    private final double freezingPoint;
    private final double slowness;
    private final double surface;

    /** Finds the means from the top of the permafrost to a base or a tip, which must lie below it, and writes them out. */
    public FrozenGround(Worksheet caller, Site site, Regime regime, double bottom) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        this.regime = regime;
        ground = site.ground();
        soils = FrozenSoil.in(site.context());
        sheet.section("section.temperature", code(sheet).at("7.2"));
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.temperature");
        if (regime.season() == Season.PILE) {
            sheet.restsOn(Trust.RECALLED, "basis.pileSeason");
        }
        double top = sheet.given("permafrostTable", "y_p", regime.table(), M);
        freezingPoint = sheet.given(
                "meanFreezingPoint",
                "T_bf",
                ground.mean(top, bottom, soil -> soils.apply(soil).freezingPoint()),
                CELSIUS);
        requireFrozen(sheet, regime.inputs(), regime.groundTemperature(), freezingPoint);
        slowness = sheet.calc(
                "slowness",
                "κ = sqrt(1000*C_f/λ_f)",
                new Unit("√s/m"),
                ground.mean(top, bottom, soil -> soils.apply(soil).get(Literals.FROZEN__FROZEN_HEAT_CAPACITY)),
                ground.mean(top, bottom, soil -> soils.apply(soil).get(Literals.FROZEN__FROZEN_CONDUCTIVITY)));
        surface = surfaceTemperature(sheet);
        if (Compare.below(surface, regime.groundTemperature())) {
            sheet.warn("coolFirst", CELSIUS.of(surface));
        }
        ground.between(top, bottom).forEach(layer -> warnIfPlastic(sheet, layer.soil()));
    }

    /** SP 25.13330, the code for permafrost. */
    public static Clause code(Worksheet sheet) {
        return Clause.of(sheet.using(PermafrostPackage.class).text("source.sp25"));
    }

    /** Refuses the analysis's {@code groundTemperature} unless it is below the freezing point. */
    public static void requireFrozen(Worksheet caller, EObject analysis, double temperature, double freezingPoint) {
        if (Compare.atLeast(temperature, freezingPoint)) {
            throw new Refusal(
                    caller.using(PermafrostPackage.class).text("notFrozen", CELSIUS.of(freezingPoint)),
                    analysis,
                    "groundTemperature");
        }
    }

    private double surfaceTemperature(Worksheet sheet) {
        Double given = regime.inputs().getSurfaceTemperature();
        if (regime.cooling() != Cooling.CRAWL_SPACE || given != null) {
            return sheet.given(
                    "surfaceTemperature",
                    "T′_0",
                    switch (regime.cooling()) {
                        case LIMITED_THAW -> freezingPoint;
                        case NONE -> regime.groundTemperature();
                        case CRAWL_SPACE -> Objects.requireNonNull(given);
                    },
                    CELSIUS);
        }
        double margin = regime.groundTemperature() - freezingPoint;
        return sheet.calc(
                "surfaceTemperature",
                "T′_0 = T_0 + ΔT",
                CELSIUS,
                regime.groundTemperature(),
                Compare.above(margin, -0.5)
                        ? -2.5
                        : Compare.above(margin, -1) ? -1.5 : Compare.above(margin, -1.5) ? -0.5 : 0);
    }

    private void warnIfPlastic(Worksheet sheet, Material soil) {
        if (soils.apply(soil).state(regime.groundTemperature()) == FrozenState.PLASTIC_FROZEN) {
            sheet.warn("plasticFrozen", soil.id());
        }
    }

    public Regime regime() {
        return regime;
    }

    /** T₀′ in °C. */
    public double surfaceTemperature() {
        return surface;
    }

    /** The design temperature in °C. */
    public double temperature(double depth) {
        return TEMPERATURE.evaluate(operands(depth));
    }

    /** The same, written out. */
    public double temperature(Worksheet caller, String key, double depth) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        double z = sheet.calc("belowTable", "z = d - y_p", M, depth, regime.table());
        sheet.say("seasonRule", z * slowness);
        return sheet.calc(
                caller.text(key),
                TEMPERATURE.toString().replaceFirst("T", regime.season().symbol()),
                CELSIUS,
                operands(depth));
    }

    private double[] operands(double depth) {
        double z = Math.max(depth - regime.table(), 0);
        return new double[] {
            regime.cover(),
            surface,
            regime.groundTemperature(),
            freezingPoint,
            regime.season().factor(z * slowness),
            regime.spread(z)
        };
    }

    /** R of the soil just under a base or, in the season of piles, a tip. */
    public Pressure pressure(Worksheet caller, double depth) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        FrozenSoil frozen = soils.apply(ground.soilAt(depth));
        warnIfPlastic(sheet, frozen.soil());
        if (frozen.trait().getDesignPressure() != null) {
            return new Pressure(
                    sheet.given("testedPressure", "R", frozen.trait().getDesignPressure(), KPA), false);
        }
        if (frozen.trait().getLongTermCohesion() != null) {
            return new Pressure(
                    sheet.calc(
                            "designPressure",
                            "R = 5.7*c + σ_zg",
                            KPA,
                            frozen.trait().getLongTermCohesion(),
                            ground.overburden(depth)),
                    false);
        }
        admitTable(sheet, frozen, Literals.FROZEN__DESIGN_PRESSURE);
        double temperature = temperature(depth);
        if (Compare.above(temperature, WARMEST)) {
            throw frozen.needsTest(Literals.FROZEN__DESIGN_PRESSURE, sheet.text("tooWarm", CELSIUS.of(temperature)));
        }
        String row = Compare.atLeast(frozen.trait().getIceContent(), 0.2)
                ? "icy"
                : switch (frozen.soil().type()) {
                    case GRAVELLY_SAND, MEDIUM_SAND -> "coarseSand";
                    case SILTY_SAND -> "fineSand";
                    case LOAM -> "clay";
                    default -> frozen.soil().type().key();
                };
        return new Pressure(
                sheet.given(
                        "tabledPressure",
                        "R",
                        tabled(regime.season() == Season.PILE ? "tip" : "base", row, depth, temperature),
                        KPA),
                true);
    }

    /** R_af in kPa of the soil at a depth. Ground warmer than −0.3 °C grips nothing, whatever was tested. */
    public double adfreeze(Worksheet caller, double depth) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        FrozenSoil frozen = soils.apply(ground.soilAt(depth));
        double temperature = temperature(depth);
        Double tested = frozen.trait().getAdfreezeStrength();
        if (Compare.above(temperature, WARMEST)) {
            if (tested != null) {
                sheet.warn("warmAdfreeze", frozen.soil().id());
            }
            return 0;
        }
        if (tested != null) {
            return tested;
        }
        admitTable(sheet, frozen, Literals.FROZEN__ADFREEZE_STRENGTH);
        boolean sandy = frozen.isGranular() && regime.inputs().getSlurry() != Slurry.CLAYEY;
        return regime.inputs().getAdfreezeFactor() * tabled("adfreeze", sandy ? "sandy" : "clayey", 0, temperature);
    }

    /** Tabulates R_af in slices of at most 1 m, from the top of the permafrost or a deeper top down to the bottom. */
    public List<ShaftFriction> shaft(Worksheet caller, double top, double bottom) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        Table table = sheet.table("adfreezeSlices")
                .column("soil")
                .column("from", "", M)
                .column("to", "", M)
                .symbol(regime.season().symbol(), CELSIUS)
                .symbol("R_af", KPA)
                .symbol("R_af·h", KN_PER_M);
        List<ShaftFriction> slices = new ArrayList<>();
        for (Stratum slice : ground.slices(Math.max(top, regime.table()), bottom, 1)) {
            double strength = adfreeze(sheet, slice.middle());
            slices.add(new ShaftFriction(slice, strength));
            table.row(
                    slice.soil().id(),
                    slice.top(),
                    slice.bottom(),
                    NONE.of(temperature(slice.middle())).decimals(2),
                    strength,
                    strength * slice.thickness());
        }
        return slices;
    }

    private static void admitTable(Worksheet sheet, FrozenSoil frozen, EAttribute tested) {
        SoilType type = frozen.soil().type();
        if (frozen.trait().getSalinity() > 0
                || Compare.above(frozen.trait().getIceContent(), 0.4)
                || type.isPoor()
                || type == SoilType.ROCK) {
            throw frozen.needsTest(tested, sheet.text("noTable"));
        }
        sheet.restsOn(RESISTANCE);
        sheet.warn("confirmTable");
    }

    private static double tabled(String use, String row, double depth, double temperature) {
        return RESISTANCE.where("use", use).where("soil", row).across("depth", depth, "", temperature);
    }
}
