package org.osnova.method.limestone.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.Clause;
import org.osnova.calc.PileSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Colour;
import org.osnova.figure.Hatch;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.limestone.LimestonePackage;
import org.osnova.method.limestone.LimestonePile;
import org.osnova.method.limestone.ShellLimestone;
import org.osnova.method.piles.api.PileCap;
import org.osnova.method.piles.api.PileFigures;
import org.osnova.method.piles.api.PileLoads;
import org.osnova.method.piles.api.PileShaft;
import org.osnova.method.piles.api.PileSoils;
import org.osnova.method.piles.api.PileWorking;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;

/** A bored pile that enters shell limestone: what its two capacities have in common. */
final class SocketedPile {
    private static final double GREATEST_TESTED = 1730;

    /** The shaft in one layer of limestone, with f_c in kPa and k_0. */
    private record Socket(Stratum part, double resistance, double anisotropy) {}

    private final Worksheet sheet;
    private final PileSite site;
    private final LimestonePile inputs;
    private final List<Socket> sockets = new ArrayList<>();
    private final PileShaft soilShaft;
    private final double soilForce;

    /** Refuses what the method does not cover, and writes out the shaft outside the limestone. */
    SocketedPile(Worksheet sheet, PileSite site, LimestonePile inputs) {
        this.sheet = sheet;
        this.site = site;
        this.inputs = inputs;
        if (site.isDriven()) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__INSTALLATION, "driven");
        }
        for (Stratum part : site.ground().between(site.depth(), site.tipDepth())) {
            site.context()
                    .trait(part.soil(), ShellLimestone.class)
                    .ifPresent(stone -> sockets.add(new Socket(
                            part,
                            Inputs.number(stone, LimestonePackage.Literals.SHELL_LIMESTONE__SHEAR_RESISTANCE),
                            stone.getAnisotropy())));
        }
        if (sockets.isEmpty() && !isLimestone(site.ground().soilAt(site.tipDepth()))) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "noLimestone");
        }
        sockets.stream()
                .filter(socket -> Compare.above(socket.resistance, GREATEST_TESTED))
                .forEach(socket -> sheet.warn("beyondTests", socket.part.soil().id(), KPA.of(socket.resistance)));
        sheet.restsOn(Trust.UNCHECKED, "basis.tests");
        sheet.restsOn(Trust.NOT_COVERED, "basis.notCovered");
        PileWorking.describe(sheet, site);
        sheet.section("section.soil", Clause.SP24.at("7.2"));
        soilShaft = PileShaft.of(sheet, site, inputs, this::isLimestone);
        soilForce = sheet.value("soilForce", soilShaft.force(sheet, site.perimeter()));
        PileSoils.warnOfDrag(sheet, site);
    }

    static Clause source(Worksheet sheet) {
        return Clause.of(sheet.text("source.novsky"));
    }

    private boolean isLimestone(Material soil) {
        return site.context().hasTrait(soil, "shellLimestone");
    }

    double soilForce() {
        return soilForce;
    }

    /** What the limestone gives on the shaft in compression. */
    double compressionForce() {
        Table table = sheet.table("sockets")
                .column("soil")
                .symbol("t_i", M)
                .symbol("f_c,i", KPA)
                .symbol("T_i = f_c,i·t_i", KN_PER_M);
        sockets.forEach(socket -> table.row(
                socket.part.soil().id(),
                socket.part.thickness(),
                socket.resistance,
                socket.resistance * socket.part.thickness()));
        return sheet.calc(
                "limestoneForce",
                "Q_l = 0.65*u*ΣT_i",
                KN,
                site.perimeter(),
                sockets.stream()
                        .mapToDouble(socket -> socket.resistance * socket.part.thickness())
                        .sum());
    }

    /** The forces of formula 2 in kN. */
    record Pull(double limestoneForce, double capacity, double allowable) {}

    Pull uplift() {
        sheet.section("section.uplift", source(sheet).formula("2"));
        double sum = 0;
        for (Socket socket : sockets) {
            String id = socket.part.soil().id();
            double factor = sheet.calc(
                    sheet.text("beddingFactor", id),
                    "k_i = k_0 + (1 - k_0)*θ/90",
                    NONE,
                    socket.anisotropy,
                    inputs.getBeddingAngle());
            sum += sheet.calc(
                    sheet.text("socketPull", id),
                    "T_i = k_i*f_c,i*t_i",
                    KN_PER_M,
                    factor,
                    socket.resistance,
                    socket.part.thickness());
        }
        double force = sheet.calc("limestoneForce", "Q_l = 0.6*u*ΣT_i", KN, site.perimeter(), sum);
        double capacity = sheet.calc(
                "upliftCapacity",
                "F_du = γ_c*(Q_l + Q_s)",
                KN,
                Objects.requireNonNullElse(inputs.getPileFactor(), PileWorking.upliftFactor(site)),
                force,
                soilForce);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.uplift");
        return new Pull(force, capacity, PileWorking.allowableUplift(sheet, site, inputs, capacity));
    }

    /** The piles' loads, with the checks of moment and spacing; empty for a foundation with no loads at all. */
    Optional<PileLoads> loads() {
        PileWorking.amounts(sheet, site.positions().size(), site.area() * site.length());
        if (site.findLoads(LoadKind.ULTIMATE).isEmpty()
                && site.foundation().getLoads().isEmpty()) {
            return Optional.empty();
        }
        sheet.section("section.loads", Clause.SP24.at("7.1.12"));
        PileCap cap = PileCap.of(sheet, site, inputs);
        PileLoads loads = PileLoads.of(sheet, site, cap);
        sheet.value("minLoad", loads.min());
        sheet.value("unresistedMoment", loads.unresistedMoment());
        loads.checkMoment(sheet, inputs.isMomentCarried());
        PileWorking.checkSpacing(sheet, site, false);
        cap.amounts(sheet, site);
        sheet.cite(Clause.SP24.at("7.1.11"));
        return Optional.of(loads);
    }

    /** Draws the pile with the resistance that its shaft is credited with. */
    void draw(boolean pulled) {
        DoubleUnaryOperator resistance = depth -> sockets.stream()
                .filter(socket -> depth >= socket.part.top() && depth <= socket.part.bottom())
                .mapToDouble(socket -> socket.resistance
                        * (pulled
                                ? 0.6 * (socket.anisotropy + (1 - socket.anisotropy) * inputs.getBeddingAngle() / 90)
                                : 0.65))
                .findFirst()
                .orElseGet(() -> soilShaft.at(depth));
        sheet.figure(
                "figure.shaft",
                () -> PileFigures.pile(site)
                        .hatch(Hatch.MASONRY, this::isLimestone)
                        .diagram(
                                Side.RIGHT,
                                site.depth(),
                                site.tipDepth(),
                                resistance,
                                sheet.text("shaftResistance"),
                                KPA,
                                Colour.BLUE)
                        .figure());
    }
}
