package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osnova.calc.Clause;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Working;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.geotech.Trust;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.SectionInputs;
import org.osnova.method.excavation.StressModel;
import org.osnova.model.LoadKind;

/** Builds the section from an analysis, and writes it out. */
final class Sections {
    /** The series needs 6·l/h terms, which this ratio bounds. */
    static final double THINNEST = 500;

    private Sections() {}

    static Clause publication(Worksheet sheet) {
        return Clause.of(sheet.text("source.vanina"));
    }

    /** What every result of the publication's model leaves out. */
    static void caveats(Worksheet sheet) {
        sheet.note("rigidWall");
        sheet.restsOn(Trust.NOT_COVERED, "basis.rigidWall");
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.misprints");
        sheet.restsOn(Trust.NOT_COVERED, "basis.preliminary");
    }

    /** The footing as a strip under its net pressure. */
    static Strip strip(Worksheet sheet, FootingSite site, double distance) {
        Base base = site.base();
        if (!base.isStrip() && Compare.below(base.length(), 10 * base.width())) {
            sheet.warn("shortFooting", Objects.toString(site.foundation().getId(), ""));
        }
        double pressure = Working.meanPressure(sheet, site, LoadKind.SERVICE);
        double overburden = sheet.given("baseOverburden", "σ_g", site.ground().overburden(site.depth()), KPA);
        return new Strip(
                distance,
                base.width(),
                sheet.calc("netPressure", "q = max(p - σ_g, 0)", KPA, pressure, overburden),
                site.depth());
    }

    static List<Strip> surcharges(SectionInputs inputs) {
        return inputs.getSurcharges().stream()
                .map(load -> new Strip(load.getDistance(), load.getWidth(), load.getPressure(), load.getDepth()))
                .toList();
    }

    /** The section under a footing and the surcharges. */
    static Section under(Worksheet sheet, SectionInputs inputs, FootingSite site, double distance) {
        sheet.section("section.loads", Clause.MECHANICS);
        List<Strip> strips = new ArrayList<>(List.of(strip(sheet, site, distance)));
        strips.addAll(surcharges(inputs));
        return explained(sheet, inputs, site.ground(), site.depth(), strips);
    }

    /** The section, with its loads and its model written out. */
    static Section explained(Worksheet sheet, SectionInputs inputs, Profile ground, double top, List<Strip> strips) {
        tabulate(sheet, strips);
        sheet.section("section.model", publication(sheet));
        sheet.say("model." + inputs.getModel().getLiteral());
        return of(sheet, inputs, ground, top, strips);
    }

    static void tabulate(Worksheet sheet, List<Strip> strips) {
        Table table = sheet.table("strips")
                .column("distance", "f", M)
                .column("width", "b", M)
                .column("depth", "d", M)
                .column("pressure", "q", KPA);
        strips.forEach(strip -> table.row(strip.distance(), strip.width(), strip.depth(), strip.pressure()));
    }

    static Section of(Worksheet sheet, SectionInputs inputs, Profile ground, double top, List<Strip> strips) {
        double bottom = sheet.given("rigidDepth", "z_r", rigidDepth(sheet, inputs, ground, top), M);
        double thickness = sheet.calc("thickness", "h = z_r - d", M, bottom, top);
        double far = Section.farEdge(strips);
        Double given = inputs.getModelWidth();
        if (given != null && Compare.below(given, far)) {
            throw sheet.refuse(inputs, Literals.SECTION_INPUTS__MODEL_WIDTH, "narrowModel", M.of(far));
        }
        double width = given == null
                ? sheet.calc("modelWidth", "l = x_far + h", M, far, thickness)
                : sheet.given("modelWidth", "l", given, M);
        if (inputs.getModel() != StressModel.HALF_SPACE && width > THINNEST * thickness) {
            throw sheet.refuse(
                    inputs, Literals.SECTION_INPUTS__MODEL_WIDTH, "thinLayer", M.of(width), M.of(thickness), THINNEST);
        }
        Double ratio = inputs.getPoissonRatio();
        double poisson = ratio == null
                ? sheet.given("meanPoisson", "ν", ground.mean(top, bottom, soil -> poisson(sheet, soil)), NONE)
                : sheet.given("poissonRatio", "ν", ratio, NONE);
        if (Compare.atLeast(poisson, 0.5)) {
            throw sheet.refuse(inputs, Literals.SECTION_INPUTS__POISSON_RATIO, "incompressible");
        }
        double sumBottom = Math.min(bottom, top + Objects.requireNonNullElse(inputs.getCompressibleDepth(), thickness));
        return new Section(ground, inputs.getModel(), top, bottom, width, poisson, sumBottom, strips);
    }

    private static double rigidDepth(Worksheet sheet, SectionInputs inputs, Profile ground, double top) {
        Double given = inputs.getRigidDepth();
        OptionalDouble stated = given != null
                ? OptionalDouble.of(given)
                : ground.strata().stream()
                        .filter(layer -> isRock(layer.soil()))
                        .mapToDouble(Stratum::top)
                        .findFirst();
        double depth = stated.orElse(ground.end());
        if (Compare.atMost(depth, top) || Compare.above(depth, ground.end())) {
            throw sheet.refuse(
                    inputs,
                    Literals.SECTION_INPUTS__RIGID_DEPTH,
                    "rigidOutside",
                    M.of(depth),
                    M.of(top),
                    M.of(ground.end()));
        }
        if (stated.isEmpty()) {
            sheet.warn("rigidAssumed", M.of(depth));
        }
        return depth;
    }

    static boolean isRock(Material soil) {
        return soil.findType().equals(Optional.of(SoilType.ROCK));
    }

    /** The soil's own ratio, or the lower end of table 5.10 of SP 22.13330. */
    private static double poisson(Worksheet sheet, Material soil) {
        if (soil.has(Property.POISSON_RATIO)) {
            return soil.get(Property.POISSON_RATIO);
        }
        double index = soil.type() == SoilType.CLAY
                ? soil.find(Property.LIQUIDITY_INDEX).orElse(1)
                : 0;
        return switch (soil.type()) {
            case COARSE_FRAGMENT -> 0.27;
            case GRAVELLY_SAND, COARSE_SAND, MEDIUM_SAND, FINE_SAND, SILTY_SAND, SANDY_LOAM -> 0.30;
            case LOAM -> 0.35;
            case CLAY -> Compare.atMost(index, 0) ? 0.20 : Compare.atMost(index, 0.25) ? 0.30 : 0.38;
            default -> throw sheet.refuse(soil, Property.POISSON_RATIO, "noPoisson");
        };
    }
}
