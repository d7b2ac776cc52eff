package org.osnova.method.dynamic.api;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Objects;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.figure.Side;
import org.osnova.geotech.Compare;
import org.osnova.method.dynamic.DynamicPackage;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.method.dynamic.StrengthInputs;
import org.osnova.text.Text;

/**
 * The rectangular stress block of a concrete section.
 *
 * @param depth x in m, not capped
 * @param moment M_u in kN·m, about the tension steel
 * @param limit ξ_R
 */
public record StressBlock(StrengthInputs section, Forces forces, double depth, double moment, double limit) {
    /**
     * What acts on the section.
     *
     * @param strength R of the concrete, in kPa
     * @param tension T in kN
     * @param compression C of the compression steel, in kN
     */
    public record Forces(double strength, double tension, double compression) {}

    /** Refuses a section whose sizes or concrete are outside the method. */
    public static void admit(Worksheet caller, StrengthInputs section) {
        Worksheet sheet = caller.using(DynamicPackage.class);
        if (Compare.atLeast(section.getEffectiveDepth(), section.getHeight())) {
            throw sheet.refuse(
                    section, Literals.SECTION_INPUTS__EFFECTIVE_DEPTH, "mustBeBelow", M.of(section.getHeight()));
        }
        if (Compare.atLeast(section.getCompressionCover(), section.getEffectiveDepth())) {
            throw sheet.refuse(
                    section,
                    Literals.SECTION_INPUTS__COMPRESSION_COVER,
                    "mustBeBelow",
                    M.of(section.getEffectiveDepth()));
        }
        if (Compare.above(section.getConcreteStrength(), 33_000)) {
            throw sheet.refuse(section, Literals.SECTION_INPUTS__CONCRETE_STRENGTH, "mustNotExceed", KPA.of(33_000));
        }
    }

    /** R_sc in kPa, before any factor. */
    public static double compressionStrength(StrengthInputs section) {
        return Objects.requireNonNullElse(
                section.getSteelCompressionStrength(), Math.min(section.getSteelStrength(), 400_000));
    }

    /** Finds the block, writes it out, and publishes {@code relativeDepth} and {@code momentCapacity}. */
    public static StressBlock of(Worksheet caller, StrengthInputs section, Forces forces, double limit) {
        Worksheet sheet = caller.using(DynamicPackage.class);
        double width = section.getWidth();
        double effective = section.getEffectiveDepth();
        double cover = section.getCompressionCover();
        double depth = sheet.calc(
                "blockDepth", "x = (T - C)/(R*b)", M, forces.tension, forces.compression, forces.strength, width);
        // So near the neutral axis the compression steel does not reach its strength.
        boolean shallow = forces.compression > 0 && Compare.below(depth, 2 * cover);
        if (shallow) {
            depth = sheet.calc(
                    "shallowBlock", "x = min(2*a′, T/(R*b))", M, cover, forces.tension, forces.strength, width);
        }
        double relative =
                sheet.value("relativeDepth", sheet.calc("relativeDepth", "ξ = x/h_0", NONE, depth, effective));
        double moment;
        if (shallow && Compare.atMost(relative, limit)) {
            moment = sheet.calc("momentCapacity", "M_u = T*(h_0 - x/2)", KN_M, forces.tension, effective, depth);
        } else {
            double capped = sheet.calc("cappedDepth", "x_1 = min(x, ξ_R*h_0)", M, depth, limit, effective);
            moment = sheet.calc(
                    "momentCapacity",
                    "M_u = R*b*x_1*(h_0 - x_1/2) + C*(h_0 - a′)",
                    KN_M,
                    forces.strength,
                    width,
                    capped,
                    effective,
                    shallow ? 0 : forces.compression,
                    cover);
        }
        return new StressBlock(section, forces, depth, sheet.value("momentCapacity", moment), limit);
    }

    /** ξ. */
    public double relativeDepth() {
        return depth / section.getEffectiveDepth();
    }

    /** Whether the concrete crushes before the steel yields. */
    public boolean isBrittle() {
        return Compare.above(relativeDepth(), limit);
    }

    /** The section, with the block and the forces beside it; y counts from the compressed face. */
    public Figure figure() {
        double width = section.getWidth();
        double height = section.getHeight();
        double block = Math.min(depth, limit * section.getEffectiveDepth());
        double steel = -section.getEffectiveDepth();
        double face = width + 0.35 * height;
        Figure figure = new Figure()
                .concrete(Point.box(0, 0, width, -height))
                .area(Pen.THIN, Colour.BLUE.pale(), Point.box(0, 0, width, -block));
        figure.line(Pen.THIN, face, 0, face, -height)
                .area(Pen.of(Colour.BLUE), Colour.BLUE.pale(), Point.box(face, 0, face + 0.25 * height, -block))
                .label(face + 0.25 * height, -block, Side.BELOW, Text.equation("R", forces.strength, KPA), Colour.BLUE);
        figure.line(Pen.OUTLINE.width(1.2), 0.1 * width, steel, 0.9 * width, steel)
                .line(Pen.of(Colour.RED), face, steel, face + 0.3 * height, steel)
                .force(face + 0.35 * height, steel, 0, Text.EMPTY)
                .label(face + 0.35 * height, steel, Side.RIGHT, Text.equation("T", forces.tension, KN), Colour.RED);
        if (forces.compression > 0) {
            double top = -section.getCompressionCover();
            figure.line(Pen.OUTLINE.width(1.2), 0.1 * width, top, 0.9 * width, top)
                    .force(face + 0.25 * height, top, 180, Text.equation("C", forces.compression, KN));
        }
        return figure.dimension(0, -height, width, -height, -6)
                .dimension(0, steel, 0, 0, 6)
                .dimension(0, -height, 0, 0, 12)
                .dimension(width, -block, width, 0, -6);
    }
}
