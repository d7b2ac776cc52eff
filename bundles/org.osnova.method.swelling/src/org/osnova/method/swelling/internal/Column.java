package org.osnova.method.swelling.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Calculus;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.swelling.Swelling;
import org.osnova.method.swelling.SwellingPackage;
import org.osnova.method.swelling.Wetting;
import org.osnova.method.swelling.WettingInputs;
import org.osnova.model.Analysis;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;

/** The ground on the axis of a footing, or open ground, as it is wetted and dried. Depths count from the ground, and movements are in mm. */
final class Column {

    private static final CodeTable SIDE_WEIGHT =
            CodeTable.load(SwellingPackage.class, "swelling-side-weight", Trust.CHECKED);

    /** k_sw against the stress. */
    private static final Curve WORKING = Curve.of(50, 0.8, 300, 0.6);

    /** The thickness in m of the slices that are summed, and of those that are shown. */
    private static final double FINE = 0.05;

    private static final double SHOWN = 0.5;

    /** The heave h(y) of each level, and the bottom y_sw of the swelling zone. */
    record Heave(Curve byDepth, double bottom) {
        double at(double depth) {
            return byDepth.at(depth);
        }
    }

    private final WettingInputs inputs;
    private final Profile ground;
    private final double top;
    private final DoubleUnaryOperator added;
    private final DoubleUnaryOperator sideFactor;
    private final Map<Material, SwellingSoil> soils = new HashMap<>();

    private Column(WettingInputs inputs, Context context, Profile ground, double top, DoubleUnaryOperator added) {
        this.inputs = inputs;
        this.ground = ground;
        this.top = top;
        this.added = added;
        this.sideFactor = sideFactor(inputs);
        for (Stratum layer : ground.between(top, ground.end())) {
            context.trait(layer.soil(), Swelling.class)
                    .ifPresent(trait -> soils.put(layer.soil(), new SwellingSoil(layer.soil(), trait)));
        }
    }

    static Column open(WettingInputs inputs, Context context, Worksheet sheet) {
        return new Column(inputs, context, context.ground(), 0, depth -> 0).requireSwelling(sheet);
    }

    /** Under a footing with this mean pressure. */
    static Column under(WettingInputs inputs, FootingSite site, double pressure, Worksheet sheet) {
        double net = pressure - site.ground().overburden(site.depth());
        Base base = site.base();
        return new Column(
                        inputs,
                        site.context(),
                        site.ground(),
                        site.depth(),
                        depth -> net * base.alpha(depth - site.depth()))
                .requireSwelling(sheet);
    }

    static boolean swellsBelow(Site site, double depth) {
        return site.ground().between(depth, site.ground().end()).stream()
                .anyMatch(part -> site.context().hasTrait(part.soil(), "swelling"));
    }

    private Column requireSwelling(Worksheet sheet) {
        if (soils.isEmpty()) {
            throw sheet.refuse(
                    inputs,
                    ((Analysis) inputs).getFoundation() == null
                            ? ModelPackage.Literals.ANALYSIS__BOREHOLE
                            : ModelPackage.Literals.ANALYSIS__FOUNDATION,
                    "noSwelling",
                    M.of(top));
        }
        return this;
    }

    /** k_g against the depth: the weight that dry ground round a small wetted area adds. */
    private static DoubleUnaryOperator sideFactor(WettingInputs inputs) {
        if (!hasDrySides(inputs)) {
            return depth -> 0;
        }
        double length = Objects.requireNonNullElse(inputs.getWettedLength(), inputs.getWettedWidth());
        double width = Math.min(length, inputs.getWettedWidth());
        double ratio = Math.max(length, inputs.getWettedWidth()) / width;
        double[] depths = SIDE_WEIGHT.distinct("relativeDepth");
        Curve curve = Curve.through(depths, i -> SIDE_WEIGHT.across("relativeDepth", depths[i], "", ratio));
        return depth -> curve.at(depth / width);
    }

    private static boolean hasDrySides(WettingInputs inputs) {
        return inputs.getWettedWidth() != null && inputs.getWetting() == Wetting.INFILTRATION;
    }

    Profile ground() {
        return ground;
    }

    /** σ_zp. */
    double added(double depth) {
        return added.applyAsDouble(depth);
    }

    /** σ_tot. */
    double total(double depth) {
        return ground.quiet().overburden(depth) * (1 + sideFactor.applyAsDouble(depth)) + added(depth);
    }

    /** p_sw against the depth, for drawing; 0 where it is unknown. */
    double swellPressureAt(double depth) {
        return Optional.ofNullable(soils.get(ground.soilAt(depth)))
                .map(soil -> soil.swellPressure().orElse(0))
                .orElse(0.0);
    }

    /** Starts a section, and finds the swelling zone and its heave. */
    Heave heave(Worksheet sheet) {
        sheet.section("section.heave", Clause.SP22.at("6.2"));
        boolean screening = inputs.getWetting() == Wetting.SCREENING;
        sheet.say(hasDrySides(inputs) ? "stressWithSides" : "stressPlain");
        if (hasDrySides(inputs)) {
            sheet.restsOn(SIDE_WEIGHT);
        }
        if (screening) {
            sheet.restsOn(Trust.RECALLED, "basis.screening");
        }
        sheet.restsOn(Trust.NOT_COVERED, "basis.differential");
        sheet.cite(Clause.SP22.at("6.2.14"));
        double bottom = sheet.given(
                "swellZoneBottom",
                "y_sw",
                Math.max(screening ? Objects.requireNonNullElse(inputs.getZoneDepth(), 5.0) : soakedDepth(sheet), top),
                M);
        sheet.cite(Clause.SP22.at("6.2")).say(screening ? "strainScreening" : "strainSoaking");
        Curve heave = sum(
                sheet,
                "table.heave",
                bottom,
                screening ? Strain::screening : Strain::soaking,
                this::total,
                WORKING::at);
        sheet.given("heave", "h_sw = Σs_i", heave.at(top), MM);
        return new Heave(heave, bottom);
    }

    private double soakedDepth(Worksheet sheet) {
        double pressed = sheet.given("pressedDepth", "y_p", deepestSwelling(sheet), M);
        double other = Objects.requireNonNullElse(inputs.getZoneDepth(), Double.POSITIVE_INFINITY);
        if (Double.isFinite(ground.waterDepth())) {
            other = Math.min(other, sheet.calc("aboveWater", "y_w = d_w - 3", M, ground.waterDepth()));
        }
        if (Compare.atLeast(pressed, ground.end()) && pressed < other) {
            sheet.warn("zoneToEnd");
        }
        return Math.min(pressed, other);
    }

    /** The deepest level in the borehole at which σ_tot < p_sw. */
    private double deepestSwelling(Worksheet sheet) {
        List<Stratum> layers = ground.between(top, ground.end());
        for (int i = layers.size() - 1; i >= 0; i--) {
            Stratum layer = layers.get(i);
            SwellingSoil soil = soils.get(layer.soil());
            if (soil == null) {
                continue;
            }
            double limit = soil.swellPressure()
                    .orElseThrow(() -> sheet.refuse(
                            soil.trait(), SwellingPackage.Literals.SWELLING__SWELL_PRESSURE, "noSwellPressure"));
            double below = layer.bottom();
            for (int step = 0; below > layer.top(); step++) {
                double depth = Math.max(layer.bottom() - step * FINE / 2, layer.top());
                if (total(depth) < limit) {
                    return Calculus.boundary(at -> total(at) < limit, depth, below);
                }
                below = depth;
            }
        }
        return top;
    }

    /** Starts a section, and finds s_sh. */
    double shrinkage(Worksheet sheet) {
        sheet.section("shrinkSettlement", Clause.SP22.at("6.2.15"));
        sheet.say("shrinkRule", M.of(inputs.getShrinkDepth()));
        Curve settlement = sum(
                sheet,
                "table.shrink",
                inputs.getShrinkDepth(),
                Strain::drying,
                depth -> ground.overburden(depth) + added(depth),
                stress -> 1.3);
        return sheet.given("shrinkSettlement", "s_sh = Σs_i", settlement.at(top), MM);
    }

    /** The rise of the bottom of an open pit when this much soil under it is soaked. */
    double pitHeave(double thickness, Worksheet sheet) {
        return sum(
                        sheet,
                        "table.pit",
                        top + thickness,
                        Strain::soaking,
                        depth -> ground.overburden(depth) - ground.overburden(top),
                        WORKING::at)
                .at(top);
    }

    /** Tabulates ∫ε·k dy down to a depth, and returns what lies below each level. */
    private Curve sum(
            Worksheet sheet,
            String title,
            double bottom,
            Function<SwellingSoil, Strain> law,
            DoubleUnaryOperator stress,
            DoubleUnaryOperator factor) {
        List<Stratum> shown = ground.slices(top, bottom, SHOWN).stream()
                .filter(slice -> soils.containsKey(slice.soil()))
                .toList();
        if (shown.isEmpty()) {
            return Curve.of(top, 0);
        }
        Table table = sheet.table(title)
                .column("soil")
                .symbol("y", M)
                .symbol("h", M)
                .symbol("σ", KPA)
                .symbol("ε", NONE)
                .symbol("k", NONE)
                .symbol("s_i", MM);
        List<Point> above = new ArrayList<>();
        double total = 0;
        for (Stratum slice : shown) {
            Strain strain = law.apply(Objects.requireNonNull(soils.get(slice.soil())));
            double before = total;
            above.add(new Point(slice.top(), total));
            for (Stratum fine : ground.slices(slice.top(), slice.bottom(), FINE)) {
                double acting = stress.applyAsDouble(fine.middle());
                if (!strain.covers(acting)) {
                    sheet.warn(
                            "pastCurve",
                            slice.soil().id(),
                            sheet.text(strain.field().getName()));
                }
                total += 1000 * strain.at(acting) * factor.applyAsDouble(acting) * fine.thickness();
                above.add(new Point(fine.bottom(), total));
            }
            double middle = stress.applyAsDouble(slice.middle());
            table.row(
                    slice.soil().id(),
                    slice.middle(),
                    slice.thickness(),
                    middle,
                    NONE.of(strain.at(middle)).decimals(4),
                    NONE.of(factor.applyAsDouble(middle)).decimals(3),
                    NONE.of(total - before).decimals(2));
        }
        double whole = total;
        return Curve.through(
                above.stream().mapToDouble(Point::x).toArray(),
                i -> whole - above.get(i).y());
    }

    /** The given limit of heave, or a quarter of the limit settlement (table G.1, note 6). */
    static double heaveLimit(WettingInputs inputs, Site site, Worksheet sheet) {
        if (inputs.getHeaveLimit() != null) {
            return sheet.given("heaveLimit", "h_u", inputs.getHeaveLimit(), MM);
        }
        double limit = Footings.requiredLimit(sheet.scratch(), site, (Analysis) inputs, inputs.getSettlementLimit());
        if (inputs.getSettlementLimit() == null) {
            sheet.restsOn(Limits.basis(site.edition()));
        }
        return sheet.cite(Clause.SP22.table("G.1")).calc("heaveLimit", "h_u = s_u/4", MM, limit);
    }

    /** Writes out and returns the mean pressure under the lightest service load, which holds the heave down least. */
    static double lightestPressure(FootingSite site, Worksheet sheet) {
        site.meanPressure(LoadKind.SERVICE);
        Load lightest = Collections.min(site.loads(LoadKind.SERVICE), Comparator.comparingDouble(Load::getVertical));
        return sheet.calc(
                sheet.text("lightestPressure", lightest.getId()),
                "p_l = N/A + γ_mt*d",
                KPA,
                lightest.getVertical(),
                site.base().area(),
                site.fillUnitWeight(),
                site.depth());
    }
}
