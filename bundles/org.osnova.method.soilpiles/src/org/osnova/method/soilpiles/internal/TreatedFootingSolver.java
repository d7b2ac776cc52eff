package org.osnova.method.soilpiles.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MM;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.geotech.Trust;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.Drag;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.collapsible.api.Underlying;
import org.osnova.method.soilpiles.SoilpilesPackage;
import org.osnova.method.soilpiles.TreatedFooting;

/** A footing on loess compacted by soil piles. */
@Component
public final class TreatedFootingSolver implements Solver<TreatedFooting> {
    @Override
    public void solve(TreatedFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        PileField field = PileField.of(sheet, context, Place.of(site), analysis);
        TreatedBlock block = field.block();
        Loess loess = block.loess();
        Material compacted = compacted(sheet, context, analysis);
        Profile treated = site.ground()
                .withSoils(site.depth(), block.bottom(), soil -> isSeam(sheet, soil, compacted) ? soil : compacted);
        LoadedBase loaded = LoadedBase.of(loess, loess.wet(treated), site);
        DoubleUnaryOperator drag = drag(sheet, field);

        Setting setting = site.setting();
        Pressures.checkTreated(
                sheet,
                site,
                Pressures.describe(
                        sheet,
                        site,
                        Loess.softResistance(loaded.wet(), setting, site.base().equivalentWidth())));
        Pressures.requiredWidth(
                sheet,
                site,
                width -> Loess.softResistance(loaded.wet().quiet(), setting, width)
                        .value());
        Underlying underlying = new Underlying(
                loaded, setting, analysis, drag, block.typeTwo() ? field.area().width() : Double.POSITIVE_INFINITY);
        underlying.check(sheet, block.thickness());

        Settlement summed = Deformation.settle(
                sheet, site.withGround(treated).summation(loaded.pressure()).withAdded(drag));
        double reach = summed.depth().value();
        double settlement = withDeepDrag(sheet, block, summed, drag);
        Collapse collapse =
                Collapse.of(sheet, loaded, Collapse.Rules.treated(reach).withFactor(analysis.getCollapseFactor()));
        double left = collapse.total(sheet);
        if (Compare.above(left, 0)) {
            sheet.warn("collapseLeft");
        }
        Deformation.check(sheet, site, analysis, settlement, left);
        Stream<Double> seams = treated.between(site.depth(), block.bottom()).stream()
                .filter(part -> part.soil() != compacted)
                .map(part -> part.top() - site.depth());
        underlying.checkLayers(
                sheet,
                Stream.concat(seams, underlying.roofsBetween(block.thickness(), reach).stream())
                        .toList());
        describe(sheet, site, field, loaded, collapse, reach);
    }

    private static Material compacted(Worksheet sheet, Context context, TreatedFooting analysis) {
        Material compacted = context.material(analysis.getCompactedSoil());
        if (context.hasTrait(compacted, "collapsible")) {
            throw sheet.refuse(analysis, SoilpilesPackage.Literals.TREATED_FOOTING__COMPACTED_SOIL, "stillCollapsible");
        }
        return compacted;
    }

    /** The quantities, with a pit 3 m larger than the treated area, and the drawing. */
    private static void describe(
            Worksheet sheet, FootingSite site, PileField field, LoadedBase loaded, Collapse collapse, double reach) {
        TreatedBlock block = field.block();
        Pressures.amounts(
                sheet,
                site,
                (field.area().width() + 3) * (field.area().length() + 3) * site.depth() / Pressures.extent(site));
        // A shared field is drawn only as far as this footing needs.
        double width = Math.min(field.area().width(), site.base().width() + block.thickness());
        sheet.figure(
                "figure.stresses",
                () -> LoessFigures.treated(
                                LoessFigures.footing(sheet, loaded, collapse, reach, width),
                                width,
                                site.depth(),
                                block.bottom(),
                                sheet.text("block"))
                        .figure());
    }

    /** Whether the soil is too wet to compact but firm enough to stay; one that is neither is refused. */
    private static boolean isSeam(Worksheet sheet, Material soil, Material compacted) {
        if (Compare.atMost(soil.find(Property.SATURATION).orElse(1), TreatedBlock.WETTEST)
                || Compare.atLeast(soil.modulus(), compacted.modulus())) {
            return false;
        }
        double saturation = soil.saturation();
        if (!soil.type().isClayey() || Compare.above(soil.liquidityIndex(), 0.5)) {
            throw sheet.refuse(soil, Property.SATURATION, "willNotCompact", saturation);
        }
        sheet.note("seam", soil.id());
        return true;
    }

    /** σ_n at z below the base: on a type II site the loess around hangs on the block. */
    private static DoubleUnaryOperator drag(Worksheet sheet, PileField field) {
        TreatedBlock block = field.block();
        if (!block.typeTwo()) {
            return z -> 0;
        }
        double top = block.place().top();
        double bottom = Math.min(block.loess().depth(), block.bottom());
        if (Compare.atMost(bottom, top)) {
            sheet.value("dragStress", 0);
            return z -> 0;
        }
        sheet.section("section.drag", Clause.OWN);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.drag");
        Drag drag = Drag.of(sheet, block.loess(), top, bottom);
        Base plan = Base.rectangle(field.area().width(), field.area().length());
        double foot = sheet.value(
                "dragStress",
                sheet.calc(
                        "blockDrag",
                        "σ_n = 2*(B + A_l)/(B*A_l)*Q",
                        KPA,
                        field.area().width(),
                        field.area().length(),
                        drag.sumTo(bottom)));
        double ratio = 2 * (plan.width() + plan.length()) / plan.area();
        return z -> z < block.thickness() ? ratio * drag.sumTo(top + z) : foot * plan.alpha(z - block.thickness());
    }

    /** The drag shortens the block below the compressible depth too. */
    private static double withDeepDrag(
            Worksheet sheet, TreatedBlock block, Settlement summed, DoubleUnaryOperator drag) {
        double top = block.place().top();
        double reach = summed.depth().value();
        if (!block.typeTwo() || reach >= block.thickness()) {
            return summed.value();
        }
        double integral = summed.summation()
                .ground()
                .integral(
                        top + reach, block.bottom(), (depth, soil) -> drag.applyAsDouble(depth - top) / soil.modulus());
        return sheet.cite(Clause.OWN).calc("deepDrag", "s = s_0 + β*I_n", MM, summed.value(), Summation.BETA, integral);
    }
}
