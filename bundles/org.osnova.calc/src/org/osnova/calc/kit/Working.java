package org.osnova.calc.kit;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M2;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.MPA;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Site;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.CompressibleDepth;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.model.LoadKind;
import org.osnova.model.SettlementLimits;

/** The core's calculations written out on a worksheet, so that every method shows them in the same way. Each leaves the clause as it found it. */
public final class Working {

    private Working() {}

    private static <T> T within(Worksheet caller, Clause clause, Function<Worksheet, T> steps) {
        Clause before = caller.clause();
        T result = steps.apply(caller.using(Clause.class).cite(clause));
        caller.cite(before);
        return result;
    }

    /** The base's area A. */
    public static double area(Worksheet caller, Base base) {
        return within(caller, Clause.MECHANICS, sheet -> switch (base.form()) {
            case RECTANGLE -> sheet.calc("area", "A = b*l", M2, base.width(), base.length());
            case CIRCLE -> sheet.calc("area", "A = π*b^2/4", M2, base.width());
            case STRIP -> sheet.calc("areaPerMetre", "A = b*1", M2, base.width());
        });
    }

    /** A, and the mean pressure under the greatest load of the kind; refused when a load pulls the footing out. */
    public static double meanPressure(Worksheet caller, FootingSite site, LoadKind kind) {
        double pressure = site.meanPressure(kind);
        double area = area(caller, site.base());
        return within(
                caller,
                Clause.MECHANICS,
                sheet -> sheet.show(
                        "meanPressure",
                        pressure,
                        "p = N/A + γ_mt*d",
                        KPA,
                        site.greatest(kind).getVertical(),
                        area,
                        site.fillUnitWeight(),
                        site.depth()));
    }

    /** The design resistance R of a footing, with all its terms. */
    public static double resistance(Worksheet caller, FootingSite site) {
        return resistance(caller, site.resistance(), site.setting());
    }

    /** Any design resistance, with all its terms. */
    public static double resistance(Worksheet caller, Resistance resistance, Setting setting) {
        return within(caller, Clause.SP22.at("5.6.7"), sheet -> {
            Resistance.Strength soil = resistance.strength();
            Resistance.Factors factors = resistance.factors();
            sheet.given("resistance.angle", "φ_II", soil.frictionAngle(), DEGREE);
            sheet.given("resistance.cohesion", "c_II", soil.cohesion(), KPA);
            sheet.given("resistance.weightBelow", "γ_II", soil.unitWeight(), KN_PER_M3);
            sheet.given("resistance.weightAbove", "γ′_II", resistance.weightAbove(), KN_PER_M3);
            setting.cellar().ifPresent(cellar -> cellar(sheet, resistance, setting, cellar));
            if (resistance.widthFactor() != 1) {
                sheet.show(
                        "resistance.widthFactor",
                        resistance.widthFactor(),
                        "k_z = 8/b + 0.2",
                        NONE,
                        resistance.width());
            }
            sheet.cite(Clause.SP22.table("5.4"))
                    .say("resistance.factors", factors.soil(), factors.structure(), factors.test());
            sheet.say("resistance.bearingFactors", soil.factorGamma(), soil.factorQ(), soil.factorC());
            sheet.cite(Clause.SP22.at("5.6.7"));
            if (resistance.cellarDepth() == 0) {
                return sheet.show(
                        "resistance",
                        resistance.value(),
                        "R = (γ_c1*γ_c2)/k*(M_γ*k_z*b*γ_II + M_q*d_1*γ′_II + M_c*c_II)",
                        KPA,
                        factors.soil(),
                        factors.structure(),
                        factors.test(),
                        soil.factorGamma(),
                        resistance.widthFactor(),
                        resistance.width(),
                        soil.unitWeight(),
                        soil.factorQ(),
                        resistance.reducedDepth(),
                        resistance.weightAbove(),
                        soil.factorC(),
                        soil.cohesion());
            }
            return sheet.show(
                    "resistance",
                    resistance.value(),
                    "R = (γ_c1*γ_c2)/k*(M_γ*k_z*b*γ_II + M_q*d_1*γ′_II + (M_q - 1)*d_b*γ′_II + M_c*c_II)",
                    KPA,
                    factors.soil(),
                    factors.structure(),
                    factors.test(),
                    soil.factorGamma(),
                    resistance.widthFactor(),
                    resistance.width(),
                    soil.unitWeight(),
                    soil.factorQ(),
                    resistance.reducedDepth(),
                    resistance.weightAbove(),
                    resistance.cellarDepth(),
                    soil.factorC(),
                    soil.cohesion());
        });
    }

    private static void cellar(Worksheet sheet, Resistance resistance, Setting setting, Setting.Cellar cellar) {
        if (resistance.weightAbove() > 0) {
            sheet.show(
                    "resistance.reducedDepth",
                    resistance.reducedDepth(),
                    "d_1 = min(d - D - h_cf + h_cf*γ_cf/γ′_II, d)",
                    M,
                    setting.depth(),
                    cellar.depth(),
                    cellar.floorThickness(),
                    cellar.floorUnitWeight(),
                    resistance.weightAbove());
        }
        sheet.given("resistance.cellarDepth", "d_b", resistance.cellarDepth(), M);
        if (setting.edition() != Edition.SP) {
            sheet.restsOn(Trust.RECALLED, "basis.wideBasement");
        }
    }

    /** Layer summation: σ_zg0, H_c with its warnings, the table of slices and s, which it returns. For a method that does not offer the two further rules. */
    public static double settlement(Worksheet caller, Settlement settlement) {
        return settlement(caller, settlement, false);
    }

    /** @param rulesOffered whether the analysis has the inputs {@code softLayerReach} and {@code stopAtStiffLayer}, which the warnings then name */
    public static double settlement(Worksheet caller, Settlement settlement, boolean rulesOffered) {
        Summation sum = settlement.summation();
        return within(caller, Clause.of(sum.edition(), "5.6.31"), sheet -> {
            double overburden = sheet.given("baseOverburden", "σ_zg,0", sum.baseOverburden(), KPA);
            if (sum.edition() == Edition.SNIP && Compare.below(sum.base().width(), 10)) {
                sheet.show(
                        "addedPressure",
                        sum.spreadPressure(),
                        "p_0 = max(p - σ_zg,0, 0)",
                        KPA,
                        sum.pressure(),
                        overburden);
            }
            compressibleDepth(sheet, sum.edition(), settlement.depth(), rulesOffered);
            sheet.say(
                    sum.edition() == Edition.SNIP
                            ? "summation.snip"
                            : sum.reloads() ? "summation.reloading" : "summation.plain");
            if (sheet.isRecording() && settlement.depth().value() > 0) {
                slices(sheet, settlement);
            }
            return sheet.show(
                    "settlement",
                    settlement.value(),
                    "s = β*ΣI_i",
                    MM,
                    Summation.BETA,
                    settlement.value() / Summation.BETA);
        });
    }

    private static void slices(Worksheet sheet, Settlement settlement) {
        Summation sum = settlement
                .summation()
                .withGround(settlement.summation().ground().quiet());
        Table table = sheet.table("summation.table")
                .symbol("z", M)
                .column("soil")
                .symbol("σ_zg", KPA)
                .symbol("k·σ_zg", KPA)
                .symbol("α", NONE)
                .symbol("σ_zp", KPA)
                .symbol("σ_zγ", KPA)
                .symbol("E", MPA)
                .symbol("s_i = β·I_i", MM);
        double thickest = Math.max(0.4 * sum.base().width(), settlement.depth().value() / 500);
        ObjDoubleConsumer<List<Object>> row = (cells, z) -> {
            double overburden = sum.ground().overburden(sum.depth() + z);
            table.row(
                    NONE.of(z).decimals(2),
                    cells.get(0),
                    NONE.of(overburden).decimals(1),
                    NONE.of(settlement.depth().ratio() * overburden).decimals(1),
                    NONE.of(sum.base().alpha(z)).decimals(3),
                    NONE.of(sum.stress(z)).decimals(1),
                    NONE.of(sum.relief(z)).decimals(1),
                    cells.get(1),
                    cells.get(2));
        };
        row.accept(List.of("", "", ""), 0);
        for (Stratum slice : sum.ground()
                .slices(sum.depth(), sum.depth() + settlement.depth().value(), thickest)) {
            double bottom = slice.bottom() - sum.depth();
            row.accept(
                    List.of(
                            slice.soil().id(),
                            slice.soil().modulus(),
                            NONE.of(sum.between(slice.top() - sum.depth(), bottom))
                                    .decimals(2)),
                    bottom);
        }
    }

    /** H_c with the rule that decided it and its warnings. */
    public static double compressibleDepth(
            Worksheet caller, Edition edition, CompressibleDepth depth, boolean rulesOffered) {
        return within(caller, Clause.of(edition, "5.6.41"), sheet -> {
            if (depth.rule() == CompressibleDepth.Rule.SOFT_LAYER_BELOW) {
                sheet.cite(Clause.OWN);
            }
            sheet.given(
                    sheet.text("depthRule." + depth.rule().name(), depth.ratio(), M.of(depth.crossing())),
                    "H_c",
                    depth.value(),
                    M);
            depthWarnings(sheet, edition, depth, rulesOffered);
            return depth.value();
        });
    }

    /** The warnings and caveats of a compressible depth alone. */
    public static void depthWarnings(Worksheet caller, Edition edition, CompressibleDepth depth, boolean rulesOffered) {
        Worksheet sheet = caller.using(Clause.class);
        depth.softLayerLeft()
                .ifPresent(layer -> sheet.warn(
                        rulesOffered ? "softLayerLeftOffered" : "softLayerLeft",
                        layer.soil().id(),
                        M.of(layer.top())));
        depth.stiffLayer().ifPresent(layer -> {
            if (depth.rule() == CompressibleDepth.Rule.STIFF_LAYER) {
                sheet.restsOn(Trust.RECALLED, "basis.stiffLayer");
            } else {
                sheet.note(
                        rulesOffered ? "stiffLayerOffered" : "stiffLayer",
                        layer.soil().id());
            }
        });
        if (edition == Edition.SP) {
            sheet.restsOn(Trust.UNCHECKED, "basis.sp");
        } else {
            sheet.restsOn(Trust.RECALLED, "basis.otherEditions");
        }
    }

    /** The limit settlement: the given one, or the building's, raised by 20% for uniform layers. */
    public static OptionalDouble settlementLimit(
            Worksheet caller, Limits limits, Edition edition, @Nullable Double given, boolean uniformLayers) {
        return within(caller, Clause.of(edition, "5.6.46"), sheet -> {
            if (given != null) {
                return OptionalDouble.of(sheet.given("givenLimit", "s_u", given, MM));
            }
            if (limits.settlement().isEmpty()) {
                return OptionalDouble.empty();
            }
            sheet.restsOn(Limits.basis(edition));
            double tabled = limits.settlement().getAsDouble();
            return OptionalDouble.of(
                    uniformLayers
                            ? sheet.calc("raisedLimit", "s_u = 1.2*s_u,0", MM, tabled)
                            : sheet.given("tabledLimit", "s_u", tabled, MM));
        });
    }

    /** The check {@code settlement} against the analysis's or the building's limit; with neither, a warning that it is left out. */
    public static void checkSettlement(Worksheet caller, Site site, SettlementLimits inputs, double settlement) {
        checkSettlement(
                caller,
                site.edition(),
                settlementLimit(
                        caller, site.limits(), site.edition(), inputs.getSettlementLimit(), inputs.isUniformLayers()),
                settlement);
    }

    /** The same, against a limit already found. */
    public static void checkSettlement(Worksheet caller, Edition edition, OptionalDouble limit, double settlement) {
        if (limit.isEmpty()) {
            caller.using(Clause.class).warn("noSettlementLimit");
        } else {
            within(
                    caller,
                    Clause.of(edition, "5.6.5"),
                    sheet -> sheet.check("settlement", "s ≤ s_u", settlement, limit.getAsDouble(), MM));
        }
    }
}
