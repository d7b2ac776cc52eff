package org.osnova.calc.kit;

import java.util.OptionalDouble;
import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Trust;
import org.osnova.model.Structure;

/** A table of SP 22.13330 that limits the added deformation of an existing building, by its {@code structure} and the {@code category} of its condition. */
public record AddedLimits(CodeTable table) {

    /** Table K.1, with the columns {@code settlement} in mm and {@code differential}. */
    public static final AddedLimits NEAR_NEW_WORKS =
            new AddedLimits(CodeTable.load(Clause.class, "excavation-added-limits", Trust.CHECKED));

    /** The category of a building in danger of collapse, which may not move at all. */
    public static final int DANGEROUS = 4;

    /** The limit in a column; empty for a structure that the table lacks. A historic building has no category 1, and reads 2 with a warning. */
    public OptionalDouble find(Worksheet caller, Structure structure, int category, String column) {
        Worksheet sheet = caller.using(Clause.class);
        sheet.restsOn(table);
        if (category == DANGEROUS) {
            return OptionalDouble.of(0);
        }
        boolean unlisted = structure == Structure.HISTORIC && category == 1;
        if (unlisted) {
            sheet.warn("historicCategory");
        }
        return table
                .where("structure", structure.getLiteral())
                .where("category", String.valueOf(unlisted ? 2 : category))
                .rows()
                .stream()
                .mapToDouble(row -> row.number(column))
                .findFirst();
    }
}
