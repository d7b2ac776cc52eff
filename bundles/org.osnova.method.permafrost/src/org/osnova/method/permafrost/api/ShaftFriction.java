package org.osnova.method.permafrost.api;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;

import java.util.List;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Material;
import org.osnova.geotech.PileTables;
import org.osnova.geotech.Profile;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Stratum;
import org.osnova.method.permafrost.PermafrostPackage;

/** A slice of a shaft with the shear stress on it, in kPa: friction, adfreeze or heave. */
public record ShaftFriction(Stratum slice, double stress) {
    /** Tabulates f from the pile tables over a stretch of unfrozen soil. Coarse fragments read as coarse sand, and soils that the table lacks give 0. */
    public static List<ShaftFriction> between(Worksheet caller, Profile ground, double from, double to) {
        Worksheet sheet = caller.using(PermafrostPackage.class);
        List<ShaftFriction> slices = PileTables.slices(ground, from, to).stream()
                .map(slice -> new ShaftFriction(slice, stress(sheet, slice)))
                .toList();
        if (!slices.isEmpty()) {
            Table table = sheet.table("frictionSlices")
                    .column("soil")
                    .column("from", "", M)
                    .column("to", "", M)
                    .symbol("f", KPA)
                    .symbol("f·h", KN_PER_M);
            slices.forEach(part -> table.row(
                    part.slice.soil().id(),
                    part.slice.top(),
                    part.slice.bottom(),
                    part.stress,
                    part.stress * part.slice.thickness()));
        }
        return slices;
    }

    private static double stress(Worksheet sheet, Stratum slice) {
        Material soil = slice.soil().type() == SoilType.COARSE_FRAGMENT
                ? slice.soil().withType(SoilType.COARSE_SAND)
                : slice.soil();
        if (!soil.type().isSand() && !soil.type().isClayey()) {
            return 0;
        }
        sheet.restsOn(PileTables.SHAFT);
        PileTables.shaftWarning(soil).ifPresent(sheet::warn);
        return PileTables.shaft(soil, slice.middle());
    }

    /** Σf·h in kN/m. */
    public static double sum(List<ShaftFriction> slices) {
        return slices.stream()
                .mapToDouble(part -> part.stress * part.slice.thickness())
                .sum();
    }

    /** The stress at a depth, for drawing; 0 outside the slices. */
    public static double at(List<ShaftFriction> slices, double depth) {
        return slices.stream()
                .filter(part -> depth > part.slice.top() - Profile.TOUCH && depth < part.slice.bottom() + Profile.TOUCH)
                .mapToDouble(ShaftFriction::stress)
                .findFirst()
                .orElse(0);
    }
}
