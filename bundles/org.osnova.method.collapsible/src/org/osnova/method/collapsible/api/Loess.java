package org.osnova.method.collapsible.api;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.Collapsible;
import org.osnova.method.collapsible.CollapsiblePackage;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;

/**
 * The collapsible soils of one profile, and that profile when wetted.
 *
 * <p>It knows a soil by the {@link Material} object, natural or wetted, not by its id. A soil that a treatment puts into the profile,
 * or makes from a natural one, is therefore not collapsible.
 */
public final class Loess {
    private final Map<Material, LoessSoil> soils = new LinkedHashMap<>();
    private final Profile natural;
    private final Profile wetted;
    private final double depth;

    private Loess(Worksheet sheet, Context context, Profile ground) {
        natural = ground;
        double bottom = 0;
        for (Stratum layer : ground.strata()) {
            if (!soils.containsKey(layer.soil())) {
                context.trait(layer.soil(), Collapsible.class)
                        .map(trait -> LoessSoil.of(sheet, layer.soil(), trait))
                        .ifPresent(soil -> {
                            soils.put(soil.natural(), soil);
                            soils.put(soil.wetted(), soil);
                        });
            }
            if (soils.containsKey(layer.soil()) && Compare.below(layer.top(), ground.waterDepth())) {
                bottom = Math.min(layer.bottom(), ground.waterDepth());
            }
        }
        depth = bottom;
        wetted = wet(ground);
    }

    /** Reads the ground, which may have no collapsible soil, and writes the section on its wetting. */
    public static Loess of(Worksheet caller, Context context, Profile ground) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        Loess loess = new Loess(sheet, context, ground);
        if (!loess.soils.isEmpty()) {
            loess.describe(sheet);
        }
        return loess;
    }

    /** Whether a collapsible soil lies below the foundation's depth and above the water: a quick test for advice. */
    public static boolean liesUnder(Site site) {
        Profile ground = site.ground();
        return ground.strata().stream()
                .anyMatch(layer -> Compare.above(
                                Math.min(layer.bottom(), ground.waterDepth()), Math.max(layer.top(), site.depth()))
                        && site.context().hasTrait(layer.soil(), "collapsible"));
    }

    /** A section of the textbook from which the loess methods come. */
    public static Clause textbook(Worksheet caller, String section) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        return Clause.of(sheet.text("source.textbook")).at(section);
    }

    private void describe(Worksheet sheet) {
        sheet.section("section.wetted", textbook(sheet, "1.1–1.3"));
        sheet.say("wettedRules");
        Table table = sheet.table("wettedSoils")
                .column("soil")
                .symbol("p_sl", KPA)
                .symbol("γ_sat", KN_PER_M3)
                .symbol("φ_sat", DEGREE)
                .symbol("c_sat", KPA)
                .symbol("E_sat", MPA)
                .symbol("I_L,sat", NONE);
        for (LoessSoil soil : soils()) {
            Material wet = soil.wetted();
            table.row(
                    wet.id(),
                    soil.initialPressure(),
                    wet.peek(Property.UNIT_WEIGHT),
                    wet.peek(Property.FRICTION_ANGLE),
                    wet.peek(Property.COHESION),
                    wet.peek(Property.MODULUS),
                    wet.peek(Property.LIQUIDITY_INDEX));
        }
        sheet.given("collapsibleDepth", "H_sl", depth, M);
        sheet.restsOn(Trust.RECALLED, "basis.wetting");
    }

    /** Refuses ground with no collapsible soil above the water. */
    public Loess requirePresent(Worksheet caller, Analysis analysis) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (depth == 0) {
            throw sheet.refuse(analysis, subject(analysis), "noLoess");
        }
        return this;
    }

    /** Refuses a borehole that ends in collapsible soil above the water, since H_sl is then unknown. */
    public Loess requirePierced(Worksheet caller, Analysis analysis) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (isOpenEnded()) {
            throw sheet.refuse(analysis, subject(analysis), "notPierced", M.of(natural.end()));
        }
        return this;
    }

    /** Warns of the same. */
    public Loess warnUnlessPierced(Worksheet caller) {
        Worksheet sheet = caller.using(CollapsiblePackage.class);
        if (isOpenEnded()) {
            sheet.warn("openEnded", M.of(natural.end()));
        }
        return this;
    }

    /** The reference by which the analysis names its ground, for a refusal to point to. */
    public static EStructuralFeature subject(Analysis analysis) {
        return analysis.getFoundation() == null
                ? ModelPackage.Literals.ANALYSIS__BOREHOLE
                : ModelPackage.Literals.ANALYSIS__FOUNDATION;
    }

    private boolean isOpenEnded() {
        return isCollapsible(natural.soilAt(natural.end())) && Compare.below(natural.end(), natural.waterDepth());
    }

    public List<LoessSoil> soils() {
        return soils.values().stream().distinct().toList();
    }

    public Optional<LoessSoil> find(Material soil) {
        return Optional.ofNullable(soils.get(soil));
    }

    public boolean isCollapsible(Material soil) {
        return soils.containsKey(soil);
    }

    public Profile natural() {
        return natural;
    }

    public Profile wetted() {
        return wetted;
    }

    /** The soil when wetted; one that is not collapsible stays as it is. */
    public Material wet(Material soil) {
        return find(soil).map(LoessSoil::wetted).orElse(soil);
    }

    /** A treated form of this ground, when wetted. */
    public Profile wet(Profile treated) {
        return treated.withSoils(this::wet);
    }

    /** H_sl in m, below which nothing collapses; 0 with no collapsible soil above the water. */
    public double depth() {
        return depth;
    }

    /** k_g, the factor on collapse under the ground's own weight. */
    public double selfWeightFactor() {
        return Curve.of(15, 1, 20, 1.25).at(depth);
    }

    /** The design resistance on a wetted profile. Collapsible soil at the base counts as clay with I_L &gt; 0.5. */
    public Resistance resistance(Profile wet, Setting setting, double width) {
        return isCollapsible(wet.soilAt(setting.depth()))
                ? softResistance(wet, setting, width)
                : Resistance.of(wet, setting, width);
    }

    /** The design resistance with γ_c1 = 1.1 and γ_c2 = 1, whatever the soil at the base. */
    public static Resistance softResistance(Profile wet, Setting setting, double width) {
        double top = setting.depth();
        return Resistance.of(
                wet,
                setting,
                width,
                Resistance.Strength.mean(wet, top, top + Resistance.reach(width)),
                new Resistance.Factors(1.1, 1, wet.soilAt(top).isStrengthTested() ? 1 : 1.1));
    }
}
