package org.osnova.method.compaction.internal;

import static org.osnova.text.Unit.KPA;

import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Figure;
import org.osnova.geotech.Base;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.collapsible.api.Underlying;
import org.osnova.method.compaction.Compacted;
import org.osnova.method.compaction.CompactionPackage;
import org.osnova.method.compaction.LayerInputs;
import org.osnova.method.compaction.api.CompactedSoil;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** A footing on a compacted layer: what tamping and the cushions have in common. */
record CompactedLayer(FootingSite site, LayerInputs inputs, Loess loess, SelfWeight selfWeight, CompactedSoil soil) {
    /** What a mesh adds: k_s on the resistance, and k_E on the modulus down to a depth below the base. */
    record Gain(double resistance, double modulus, double depth) {
        static final Gain NONE = new Gain(1, 1, 0);
    }

    /** What the drawings and the further checks need. */
    record Outcome(LoadedBase loaded, double thickness, Collapse collapse, double compressibleDepth) {}

    static CompactedLayer of(Worksheet sheet, FootingSite site, LayerInputs inputs) {
        Compacted block = (Compacted) Inputs.required(inputs, CompactionPackage.Literals.COMPACTED_INPUTS__COMPACTED);
        double dryUnitWeight = Inputs.number(block, CompactionPackage.Literals.COMPACTED__DRY_UNIT_WEIGHT);
        Loess loess = Loess.of(sheet, site.context(), site.ground()).requirePierced(sheet, inputs);
        return new CompactedLayer(
                site,
                inputs,
                loess,
                SelfWeight.of(sheet, loess),
                CompactedSoil.of(sheet, inputs, site.soil(), dryUnitWeight));
    }

    CompactedLayer quiet() {
        return new CompactedLayer(site.quiet(), inputs, loess, selfWeight, soil);
    }

    Optional<Text> objection(Worksheet sheet, double thickness) {
        return CompactedSoil.objection(sheet, site.ground(), site.depth() + thickness);
    }

    /** The first of the sizes that passes, or else the last; with no size at all, {@code fallback}, whose refusal then says why. */
    static double search(Worksheet sheet, DoubleStream sizes, double fallback, ObjDoubleConsumer<Worksheet> trial) {
        double last = fallback;
        // One at a time: a size that is never tried must not ask for the values of the soils that it would reach.
        for (PrimitiveIterator.OfDouble each = sizes.iterator(); each.hasNext(); ) {
            double size = each.nextDouble();
            Worksheet scratch = sheet.scratch();
            trial.accept(scratch, size);
            if (scratch.holds()) {
                return size;
            }
            last = size;
        }
        return last;
    }

    Outcome check(Worksheet sheet, double thickness, Gain gain) {
        double depth = site.depth();
        Material compacted = soil.material();
        Profile treated = site.ground()
                .withSoils(depth, depth + thickness, natural -> compacted)
                .withSoils(
                        depth,
                        depth + Math.min(gain.depth, thickness),
                        plain -> compacted.with(Property.MODULUS, gain.modulus * compacted.modulus()));
        LoadedBase loaded = LoadedBase.of(loess, loess.wet(treated), site);
        sheet.value("thickness", thickness);
        pressures(sheet, loaded.wet(), gain);

        Underlying underlying = Underlying.of(loaded, site.setting(), inputs);
        Underlying.Roof roof = underlying.at(sheet, thickness);
        sheet.check(
                "underlyingLayer",
                "σ_z ≤ R_z",
                sheet.value("roofStress", roof.stress()),
                sheet.value("roofResistance", roof.resistance()),
                KPA);
        loess.find(treated.soilAt(depth + thickness))
                .ifPresent(below -> sheet.value(
                        "noCollapsePressure",
                        sheet.calc(
                                "noCollapsePressure",
                                "p_lim = (p_sl - σ_zg)/α + σ_zg,0",
                                KPA,
                                below.initialPressure(),
                                loaded.wet().overburden(depth + thickness),
                                site.base().alpha(thickness),
                                loaded.wet().overburden(depth))));

        Settlement settlement =
                Deformation.settle(sheet, site.withGround(treated).summation(loaded.pressure()));
        double reach = settlement.depth().value();
        Collapse collapse = Collapse.of(sheet, loaded, Collapse.Rules.treated(reach));
        Deformation.check(sheet, site, inputs, settlement.value(), collapse.counted(sheet, inputs, selfWeight));
        underlying.checkLayers(sheet, underlying.roofsBetween(thickness, reach));
        if (!sheet.holds()) {
            sheet.note("adviseThicker");
        }
        return new Outcome(loaded, thickness, collapse, reach);
    }

    private void pressures(Worksheet sheet, Profile wet, Gain gain) {
        Setting setting = site.setting();
        Resistance plain = CompactedSoil.withServiceFactor(
                Resistance.of(wet, setting, site.base().equivalentWidth()), inputs);
        double resistance = Pressures.describe(sheet, site, plain);
        if (gain.resistance != 1) {
            resistance = sheet.cite(Loess.textbook(sheet, "1.7"))
                    .calc("reinforcedResistance", "R_s = k_s*R", KPA, gain.resistance, resistance);
        }
        Pressures.checkTreated(sheet, site, resistance);
        sheet.cite(Loess.textbook(sheet, "1.5"));
        soil.tableResistance()
                .ifPresent(
                        tabled -> sheet.value("tableResistance", sheet.given("tabledResistance", "R_0", tabled, KPA)));
        Material compacted = soil.material();
        Resistance.Strength endless =
                new Resistance.Strength(compacted.frictionAngle(), compacted.cohesion(), compacted.unitWeight());
        Pressures.requiredWidth(
                sheet,
                site,
                width -> gain.resistance
                        * Resistance.of(wet, setting, width, endless, plain.factors())
                                .value());
    }

    /** The section, to which a mesh may be added. */
    GroundSection section(Worksheet sheet, Outcome outcome, double width) {
        return LoessFigures.treated(
                LoessFigures.footing(sheet, outcome.loaded, outcome.collapse, outcome.compressibleDepth, width),
                width,
                site.depth(),
                site.depth() + outcome.thickness,
                sheet.text("Compacted"));
    }

    /** The plan of the compacted area; under a strip, of a stretch twice as long as it is wide. */
    void drawPlan(Worksheet sheet, double width, double length) {
        Base base = site.base();
        Place.Plan area = new Place.Plan(width, base.isStrip() ? 2 * width : length);
        sheet.figure(
                base.isStrip() ? "figure.stripPlan" : "figure.plan",
                () -> LoessFigures.plan(
                        area, Optional.of(base), base.isStrip() ? area.length() : base.length(), new Figure()));
    }
}
