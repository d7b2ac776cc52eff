package org.osnova.method.pyramidal.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.M3;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.osnova.calc.PileSite;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.collapsible.api.Cavity;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.collapsible.api.SelfWeight;
import org.osnova.method.pyramidal.PyramidalPackage;
import org.osnova.method.pyramidal.TaperInputs;
import org.osnova.model.ModelPackage;
import org.osnova.model.Pile;
import org.osnova.model.PileSection;
import org.osnova.model.meta.Inputs;

/** A pyramidal pile's shape in its wetted ground: the tip's side d_b, tan α, the volume V and ρ = V/d_t². */
record Taper(
        PileSite site, Loess loess, double tip, double slope, double volume, double shapeLength, List<Stratum> slices) {
    static Taper of(Worksheet sheet, PileSite site, TaperInputs inputs) {
        Pile pile = site.pile();
        if (Inputs.required(pile, ModelPackage.Literals.PILE__SECTION) != PileSection.SQUARE) {
            throw sheet.refuse(pile, ModelPackage.Literals.PILE__SECTION, "notSquare");
        }
        double head = site.size();
        double length = site.length();
        double tip = inputs.getTipSize();
        if (Compare.above(length, 8)) {
            throw sheet.refuse(pile, ModelPackage.Literals.PILE__LENGTH, "tooLong", M.of(length));
        }
        Loess loess = Loess.of(sheet, site.context(), site.ground()).requirePierced(sheet, inputs);
        SelfWeight ground = SelfWeight.of(sheet, loess);
        if (ground.isTypeTwo()) {
            throw sheet.refuse(inputs, ModelPackage.Literals.ANALYSIS__FOUNDATION, "typeTwo", MM.of(ground.collapse()));
        }

        sheet.section("section.shape", Loess.textbook(sheet, "1.4"));
        double slope = sheet.calc("slope", "i = (d_t - d_b)/(2*L)", NONE, head, tip, length);
        if (Compare.below(slope, 0.025)) {
            throw sheet.refuse(inputs, PyramidalPackage.Literals.TAPER_INPUTS__TIP_SIZE, "tooStraight", slope);
        }
        sheet.value("taperAngle", sheet.calc("taperAngle", "α = atan(i)*180/π", DEGREE, slope));
        double volume =
                sheet.value("volume", sheet.calc("volume", "V = L*(d_t^2 + d_t*d_b + d_b^2)/3", M3, length, head, tip));
        double shapeLength = sheet.value("shapeLength", sheet.calc("shapeLength", "ρ = V/d_t^2", M, volume, head));
        if (inputs.getMaxSlice() > 2) {
            sheet.warn("thickSlices");
        }
        Taper taper = new Taper(
                site,
                loess,
                tip,
                slope,
                volume,
                shapeLength,
                loess.wetted().slices(site.depth(), site.tipDepth(), inputs.getMaxSlice()));
        taper.checkGround(sheet);
        return taper;
    }

    private void checkGround(Worksheet sheet) {
        double depth = site.tipDepth();
        for (Stratum part : loess.wetted().quiet().between(site.depth(), depth + 5 * site.size())) {
            SoilType type = part.soil().type();
            boolean pierced = Compare.atMost(part.top(), depth);
            if (type == SoilType.MUD
                    || type == SoilType.PEAT
                    || pierced && (type == SoilType.ROCK || type == SoilType.COARSE_FRAGMENT)) {
                throw sheet.refuse(
                        site.pile(),
                        ModelPackage.Literals.PILE__LENGTH,
                        "wrongSoil",
                        part.soil().id());
            }
            if (pierced && type.isPoor()) {
                sheet.warn("carriesNothing", part.soil().id());
            }
            if (pierced && (type == SoilType.COARSE_SAND || type == SoilType.GRAVELLY_SAND)) {
                sheet.warn("coarseSand", part.soil().id());
            }
        }
        Stratum layer = loess.wetted().stratumAt(depth);
        Material soil = layer.soil();
        if (soil.type().isPoor()) {
            throw sheet.refuse(site.pile(), ModelPackage.Literals.PILE__LENGTH, "tipOnFill", soil.id());
        }
        boolean firm = soil.type().isClayey()
                ? Compare.atMost(soil.liquidityIndex(), 0.1)
                : soil.type() != SoilType.FINE_SAND && soil.type() != SoilType.SILTY_SAND;
        double wanted = firm ? 0.5 : 1;
        if (Compare.below(depth - layer.top(), wanted)) {
            sheet.warn("shortEmbedment", soil.id(), M.of(wanted));
        }
        if (Compare.below(depth, loess.depth())) {
            sheet.warn("tipInLoess");
        }
    }

    /** The side of the section at a depth. */
    double side(double depth) {
        return site.size() - 2 * (depth - site.depth()) * slope;
    }

    /** A_i·cos α, the slice's faces projected on the vertical. */
    double face(Stratum slice) {
        return 4 * slice.thickness() * side(slice.middle());
    }

    /** The working slices from the top and then the tip, with the ultimate strength or with that for deformations. */
    List<Wedged> wedged(Worksheet sheet, boolean ultimate) {
        List<Wedged> all = new ArrayList<>();
        for (Stratum slice : slices) {
            if (!slice.soil().type().isPoor()) {
                Cavity cavity = cavity(sheet, slice.soil(), ultimate);
                double grip = slope + Math.tan(Math.toRadians(cavity.angle()));
                all.add(wedged(
                        sheet,
                        slice,
                        cavity,
                        pressure -> face(slice) * (pressure * grip + cavity.cohesion()),
                        2 * shapeLength));
            }
        }
        double depth = site.tipDepth();
        Material soil = loess.wetted().soilAt(depth);
        Cavity cavity = cavity(sheet, soil, ultimate);
        all.add(wedged(
                sheet,
                new Stratum(soil, depth, depth),
                cavity,
                pressure -> tip * tip * (pressure + cavity.factorB() * cavity.cohesion()) / cavity.factorA(),
                0.3 * tip * (1 + cavity.wedge())));
        return all;
    }

    private Wedged wedged(Worksheet sheet, Stratum part, Cavity cavity, DoubleUnaryOperator force, double reach) {
        double ratio = cavity.poissonRatio(part.soil());
        double rest = Cavity.restPressure(sheet.scratch(), ratio, loess.wetted().overburden(part.middle()));
        return new Wedged(part, cavity, ratio, rest, cavity.yieldPressure(sheet.scratch(), rest), force, reach);
    }

    private static Cavity cavity(Worksheet sheet, Material soil, boolean ultimate) {
        Cavity cavity = ultimate ? Cavity.ultimate(soil) : new Cavity(soil.frictionAngle(), soil.cohesion());
        if (Compare.below(cavity.angle(), 4) || Compare.above(cavity.angle(), 40)) {
            throw sheet.refuse(
                    soil,
                    ultimate ? Property.FRICTION_ANGLE_ULTIMATE : Property.FRICTION_ANGLE,
                    "angleOutside",
                    DEGREE.of(cavity.angle()));
        }
        return cavity;
    }
}
