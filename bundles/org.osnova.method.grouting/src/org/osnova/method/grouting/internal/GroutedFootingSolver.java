package org.osnova.method.grouting.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M3;

import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.SoilType;
import org.osnova.method.collapsible.api.Collapse;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.LoadedBase;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.LoessFigures;
import org.osnova.method.collapsible.api.Place;
import org.osnova.method.collapsible.api.Pressures;
import org.osnova.method.collapsible.api.Underlying;
import org.osnova.method.grouting.GroutedFooting;
import org.osnova.method.grouting.Scheme;

/** A footing on a grouted massif. */
@Component
public final class GroutedFootingSolver implements Solver<GroutedFooting> {
    /** The textbook's first estimate of the resistance of solid grouted soil, by its strength, in kPa. */
    private static final Curve FIRST_ESTIMATE = Curve.of(400, 350, 600, 450, 800, 600, 1000, 750);

    @Override
    public void solve(GroutedFooting analysis, Context context, Worksheet sheet) {
        FootingSite site = context.footing();
        GroutedMassif massif = GroutedMassif.of(sheet, context, Place.of(site), analysis, () -> Place.outline(site));
        massif.type().ifPresent(type -> sheet.value("siteType", type));
        GroutedGround ground = GroutedGround.of(sheet, massif, analysis);
        LoadedBase loaded = LoadedBase.of(massif.loess(), ground.wet(), site);
        if (analysis.getScheme() == Scheme.REINFORCED) {
            Pressures.open(sheet, site);
            double resistance = ground.reinforcedResistance(sheet.cite(Loess.textbook(sheet, "1.11")));
            Pressures.checkTreated(sheet, site, resistance);
            Pressures.requiredWidth(sheet, site, width -> resistance);
        } else {
            checkSolidTop(sheet, analysis, site, loaded);
        }
        if (analysis.getScheme() == Scheme.COMBINED) {
            checkColumns(sheet, ground, loaded);
        }
        if (massif.isTypeTwo()) {
            double settlement = new HangingLoess(site, ground).check(sheet, loaded);
            Deformation.check(sheet, site, analysis, settlement, 0);
            sheet.figure("figure.scheme", () -> figure(sheet, ground, loaded, Collapse.NOTHING));
        } else {
            checkBelow(sheet, site, ground, loaded);
        }
        double solid = ground.columnsTop() - site.depth();
        sheet.amount(
                "grouted",
                massif.plan().area() / Pressures.extent(site) * (solid + ground.share() * (massif.thickness() - solid)),
                M3);
        Pressures.amounts(sheet, site, site.pit().area() * site.depth());
    }

    private static void checkSolidTop(Worksheet sheet, GroutedFooting analysis, FootingSite site, LoadedBase loaded) {
        Setting setting = site.setting();
        Material firmLoam = Material.of("", SoilType.LOAM).with(Property.LIQUIDITY_INDEX, 0.5);
        Resistance.Factors factors = new Resistance.Factors(
                0.7, Resistance.Factors.of(firmLoam, setting.rigidity()).structure(), 1.1);
        double plain = Pressures.describe(
                sheet, site, resistance(loaded.wet(), setting, site.base().equivalentWidth(), factors));
        Pressures.checkTreated(
                sheet,
                site,
                sheet.cite(Loess.textbook(sheet, "1.11"))
                        .calc("groutedResistance", "R = k_R*R_0", KPA, analysis.getResistanceFactor(), plain));
        Pressures.requiredWidth(
                sheet,
                site,
                width -> analysis.getResistanceFactor()
                        * resistance(loaded.wet().quiet(), setting, width, factors)
                                .value());
        double estimate = FIRST_ESTIMATE.at(analysis.getStrength());
        if (Compare.above(loaded.pressure(), estimate)) {
            sheet.warn("aboveEstimate", KPA.of(estimate));
        }
    }

    private static Resistance resistance(Profile wet, Setting setting, double width, Resistance.Factors factors) {
        return Resistance.of(
                wet,
                setting,
                width,
                Resistance.Strength.mean(wet, setting.depth(), setting.depth() + Resistance.reach(width)),
                factors);
    }

    private static void checkColumns(Worksheet sheet, GroutedGround ground, LoadedBase loaded) {
        sheet.section("section.columns", Loess.textbook(sheet, "1.11"));
        Profile wet = loaded.wet();
        double top = ground.columnsTop();
        double stress = sheet.calc(
                "reinforcedStress",
                "σ_z = α*(p - σ_zg,0) + σ_zg",
                KPA,
                loaded.base().alpha(top - loaded.depth()),
                loaded.pressure(),
                wet.overburden(loaded.depth()),
                wet.overburden(top));
        sheet.check(
                "reinforcedZone",
                "σ_z ≤ R_a",
                sheet.value("reinforcedStress", stress),
                sheet.value("reinforcedResistance", ground.reinforcedResistance(sheet)),
                KPA);
    }

    private static void checkBelow(Worksheet sheet, FootingSite site, GroutedGround ground, LoadedBase loaded) {
        GroutedFooting analysis = ground.inputs();
        double thickness = ground.massif().thickness();
        Underlying underlying = Underlying.of(loaded, site.setting(), analysis);
        underlying.check(sheet, thickness);
        Settlement settlement =
                Deformation.settle(sheet, site.withGround(ground.settling()).summation(loaded.pressure()));
        double reach = settlement.depth().value();
        Collapse collapse =
                Collapse.of(sheet, loaded, Collapse.Rules.treated(reach).withFactor(analysis.getCollapseFactor()));
        Deformation.check(sheet, site, analysis, settlement.value(), collapse.total(sheet));
        underlying.checkLayers(sheet, underlying.roofsBetween(thickness, reach));
        sheet.figure("figure.scheme", () -> figure(sheet, ground, loaded, collapse));
    }

    /** The columns are drawn as three, which together take their share of the width. */
    private static Figure figure(Worksheet sheet, GroutedGround ground, LoadedBase loaded, Collapse collapse) {
        GroutedMassif massif = ground.massif();
        double width = massif.plan().width();
        double top = ground.columnsTop();
        GroundSection section = LoessFigures.stresses(sheet, loaded, collapse, massif.bottom(), width)
                .footing(0, loaded.base().width(), loaded.depth());
        if (top > loaded.depth()) {
            LoessFigures.treated(section, width, loaded.depth(), top, sheet.text("section.massif"));
        }
        double column = ground.share() * width / 3;
        for (int i = -1; i <= 1 && top < massif.bottom(); i++) {
            double x = i * (width - column) / 2;
            section.zone(x, column, top, massif.bottom(), LoessFigures.TREATED, sheet.text("section.massif"))
                    .overlay()
                    .outline(Pen.OUTLINE, Point.box(x - column / 2, -top, x + column / 2, -massif.bottom()));
        }
        return section.figure();
    }
}
