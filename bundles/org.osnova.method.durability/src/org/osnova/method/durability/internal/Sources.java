package org.osnova.method.durability.internal;

import org.osnova.calc.Clause;
import org.osnova.calc.Worksheet;

/** The documents that the steps cite. */
final class Sources {
    private Sources() {}

    static Clause textbook(Worksheet sheet) {
        return Clause.of(sheet.text("source.textbook"));
    }

    static Clause corrosionCode(Worksheet sheet) {
        return Clause.of(sheet.text("source.corrosion"));
    }
}
