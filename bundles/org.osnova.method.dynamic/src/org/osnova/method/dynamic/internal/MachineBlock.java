package org.osnova.method.dynamic.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.TONNE;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.method.dynamic.BlockInputs;
import org.osnova.method.dynamic.DynamicPackage.Literals;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** A machine's block as centred boxes, with heights up from the base. */
record MachineBlock(FootingSite site, double upperWidth, double upperLength, List<Part> concrete, List<Part> backfill) {
    /** A box, or a point mass; a hole has a negative mass. */
    record Part(double width, double length, double bottom, double top, double mass) {
        static Part box(double width, double length, double bottom, double top, double density) {
            return new Part(width, length, bottom, top, density * width * length * (top - bottom));
        }

        double centre() {
            return (bottom + top) / 2;
        }
    }

    static MachineBlock of(Worksheet sheet, BlockInputs inputs, FootingSite site) {
        if (site.form() != Base.Form.RECTANGLE) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__SHAPE, "notRectangle");
        }
        if (site.basement().isPresent()) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOOTING__BASEMENT, "noBasement");
        }
        Base base = site.base();
        double width = upper(sheet, inputs, Literals.BLOCK_INPUTS__UPPER_WIDTH, base.width());
        double length = upper(sheet, inputs, Literals.BLOCK_INPUTS__UPPER_LENGTH, base.length());
        double slab = inputs.getSlabThickness();
        boolean ledge = Compare.below(width, base.width()) || Compare.below(length, base.length());
        if (ledge && slab == 0) {
            throw sheet.refuse(inputs, Literals.BLOCK_INPUTS__SLAB_THICKNESS, "noSlab");
        }
        if (Compare.above(slab, site.height())) {
            throw sheet.refuse(inputs, Literals.BLOCK_INPUTS__SLAB_THICKNESS, "mustNotExceed", M.of(site.height()));
        }
        if (site.height() <= 0) {
            throw sheet.refuse(site.foundation(), ModelPackage.Literals.FOUNDATION__HEIGHT, "noHeight");
        }
        double density = inputs.getConcreteDensity();
        List<Part> concrete = List.of(
                Part.box(base.width(), base.length(), 0, slab, density),
                Part.box(width, length, slab, site.height(), density));
        if (!ledge || site.depth() <= slab) {
            return new MachineBlock(site, width, length, concrete, List.of());
        }
        double soil = site.ground().mean(0, site.depth() - slab, Material::unitWeight) / Zone.GRAVITY;
        return new MachineBlock(
                site,
                width,
                length,
                concrete,
                List.of(
                        Part.box(base.width(), base.length(), slab, site.depth(), soil),
                        Part.box(width, length, slab, site.depth(), -soil)));
    }

    private static double upper(Worksheet sheet, BlockInputs inputs, EAttribute side, double ofBase) {
        double size = Inputs.optional(inputs, side).orElse(ofBase);
        if (Compare.above(size, ofBase)) {
            throw sheet.refuse(inputs, side, "mustNotExceed", M.of(ofBase));
        }
        return size;
    }

    /** Tabulates the boxes, and returns the mass of the concrete in t. */
    double explain(Worksheet sheet) {
        Table table = sheet.table("boxes")
                .column("part")
                .symbol("b", M)
                .symbol("l", M)
                .column("from", "", M)
                .column("to", "", M)
                .symbol("m", TONNE);
        List<Text> names = List.of(
                sheet.text("part.slab"),
                sheet.text("part.upper"),
                sheet.text("part.backfill"),
                sheet.text("part.hole"));
        List<Part> parts = parts().toList();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (part.mass != 0) {
                table.row(names.get(i), part.width, part.length, part.bottom, part.top, part.mass);
            }
        }
        return concrete.stream().mapToDouble(Part::mass).sum();
    }

    Stream<Part> parts() {
        return Stream.concat(concrete.stream(), backfill.stream());
    }

    double backfillMass() {
        return backfill.stream().mapToDouble(Part::mass).sum();
    }
}
