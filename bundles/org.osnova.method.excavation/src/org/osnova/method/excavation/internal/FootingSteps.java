package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Stratum;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.FootingInputs;
import org.osnova.method.excavation.StressModel;
import org.osnova.method.excavation.internal.Vertical.Node;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The steps that the settlement and the creep of a footing share. */
final class FootingSteps {
    /** The relative eccentricity up to which a load counts as central. */
    private static final double CENTRAL = 0.033;

    private FootingSteps() {}

    /** The section, after refusing whatever the checks would pass falsely. */
    static Section section(Worksheet sheet, FootingInputs inputs, FootingSite site, boolean linear) {
        Sections.caveats(sheet);
        boolean limited = inputs.getSettlementLimit() != null || inputs.getTiltLimit() != null;
        if (inputs.getModel() == StressModel.HELD_LAYER && (limited || !linear)) {
            throw sheet.refuse(inputs, Literals.SECTION_INPUTS__MODEL, "heldForComparison");
        }
        Section section = Sections.under(sheet, inputs, site, inputs.getDistance());
        if (Compare.atMost(section.footing().pressure(), 0)) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__LOADS, "noNetPressure");
        }
        for (Load load : site.loads(LoadKind.SERVICE)) {
            double eccentricity = eccentricity(site, load);
            double allowed = linear ? 1.0 / 6 : CENTRAL;
            if (Compare.above(eccentricity, allowed)) {
                throw sheet.refuse(
                        site.foundation(),
                        ModelPackage.Literals.FOUNDATION__LOADS,
                        "eccentric",
                        Objects.toString(load.getId(), ""),
                        eccentricity,
                        allowed);
            }
            if (Compare.above(eccentricity, CENTRAL)) {
                sheet.warn("momentLeftOut", Objects.toString(load.getId(), ""), eccentricity);
            }
            if (inputs.getTiltLimit() != null && Compare.rounded(site.momentWidth(load)) != 0) {
                throw sheet.refuse(inputs, Literals.FOOTING_INPUTS__TILT_LIMIT, "tiltWithMoment");
            }
        }
        if (inputs.getSettlementLimit() != null
                && !Sections.isRock(site.ground().soilAt(section.sumBottom()))) {
            double needed = site.depth()
                    + site.quiet()
                            .summation(site.meanPressure(LoadKind.SERVICE))
                            .compressibleDepth()
                            .value();
            if (Compare.below(section.sumBottom(), needed)) {
                throw sheet.refuse(
                        inputs,
                        Literals.FOOTING_INPUTS__SETTLEMENT_LIMIT,
                        "shallowSum",
                        M.of(section.sumBottom()),
                        M.of(needed));
            }
        }
        return section;
    }

    /** ε, scaled so that every shape starts to lift off at 1/6. */
    private static double eccentricity(FootingSite site, Load load) {
        Base base = site.base();
        double across = Math.abs(site.momentWidth(load)) / base.width();
        double along = base.isStrip() ? 0 : Math.abs(site.momentLength(load)) / base.length();
        return (base.isCircle() ? 4 * Math.hypot(across, along) / 3 : across + along)
                / (load.getVertical() + site.weight());
    }

    static List<Material> soils(Section section) {
        return section.ground().between(section.top(), section.sumBottom()).stream()
                .map(Stratum::soil)
                .distinct()
                .toList();
    }

    /** Checks that demand &lt; capacity: a base that is just at its limit has failed. */
    static boolean checkBelow(Worksheet sheet, String id, String relation, double demand, double capacity, Unit unit) {
        boolean tie = Compare.rounded(demand) == Compare.rounded(capacity);
        return sheet.check(id, relation, demand, tie ? capacity - 1e-8 * Math.max(1, capacity) : capacity, unit);
    }

    /** Sums the strains on the three verticals, publishes the settlements and the tilt, and checks the limits that are given. */
    static void settle(
            Worksheet sheet, FootingInputs inputs, Section section, Verticals verticals, Function<Node, Parts> strain) {
        sheet.section("section.sum", Sections.publication(sheet));
        sheet.say("summing", M.of(section.top()), M.of(section.sumBottom()));
        if (sheet.isRecording()) {
            tabulate(sheet, verticals.centre(), strain);
        }
        Parts centre = verticals.centre().settlement(strain, 1);
        double shear = sheet.value("shearSettlement", sheet.given("shearSettlement", "s_γ", centre.shear(), MM));
        double volume = sheet.value("volumeSettlement", sheet.given("volumeSettlement", "s_v", centre.volume(), MM));
        double settlement =
                sheet.value("settlement", sheet.calc("centreSettlement", "s = s_γ + s_v", MM, shear, volume));
        double near = sheet.value(
                "nearEdgeSettlement",
                sheet.given(
                        "nearEdgeSettlement",
                        "s_1",
                        verticals.near().settlement(strain, 1).total(),
                        MM));
        double far = sheet.value(
                "farEdgeSettlement",
                sheet.given(
                        "farEdgeSettlement",
                        "s_2",
                        verticals.far().settlement(strain, 1).total(),
                        MM));
        double tilt = sheet.value(
                "tilt",
                sheet.calc(
                        "tilt",
                        "i = (s_1 - s_2)/(1000*b)",
                        NONE,
                        near,
                        far,
                        section.footing().width()));
        sheet.cite(Clause.SP22.at("5.6.5"));
        if (inputs.getSettlementLimit() != null) {
            sheet.check("settlement", "s ≤ s_u", settlement, inputs.getSettlementLimit(), MM);
        }
        if (inputs.getTiltLimit() != null) {
            sheet.check("tilt", "|i| ≤ i_u", Math.abs(tilt), inputs.getTiltLimit(), NONE);
        }
        sheet.cite(Sections.publication(sheet));
    }

    private static void tabulate(Worksheet sheet, Vertical vertical, Function<Node, Parts> strain) {
        Table table = sheet.table("panels")
                .symbol("z", M)
                .column("soil")
                .symbol("σ_z", KPA)
                .symbol("σ_x", KPA)
                .symbol("σ_m", KPA)
                .symbol("s_γ", MM)
                .symbol("s_v", MM);
        for (Vertical.Panel panel : vertical.panels()) {
            Parts parts = new Vertical(List.of(panel)).settlement(strain, 1);
            table.row(
                    NONE.of(panel.slice().bottom()).decimals(2),
                    panel.slice().soil().id(),
                    NONE.of(panel.mean(node -> node.stresses().vertical())).decimals(1),
                    NONE.of(panel.mean(node -> node.stresses().horizontal())).decimals(1),
                    NONE.of(panel.mean(node -> node.stresses().mean())).decimals(1),
                    NONE.of(parts.shear()).decimals(2),
                    NONE.of(parts.volume()).decimals(2));
        }
    }
}
