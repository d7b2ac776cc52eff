package org.osnova.method.adjacent.internal;

import static org.osnova.text.Unit.M;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.method.adjacent.AdjacentPackage;
import org.osnova.method.adjacent.CriteriaInputs;
import org.osnova.model.Structure;

/**
 * The added settlements in mm of three points on a section through the existing building: a on the facing wall, b near it and n on the far wall.
 *
 * @param near l, from a to b, in m
 * @param width L, from a to n, in m
 */
record Movement(double edge, double inner, double far, double near, double width) {

    /** Refuses a point b that is outside the building, or so far in that it would average the skew away. */
    static void requireNearDistance(CriteriaInputs inputs, double width, Worksheet sheet) {
        EAttribute field = AdjacentPackage.Literals.CRITERIA_INPUTS__NEAR_DISTANCE;
        if (Compare.atLeast(inputs.getNearDistance(), width)) {
            throw sheet.refuse(inputs, field, "beyondBuilding", M.of(width));
        }
        boolean wideBays = inputs.isSetStructure()
                && Set.of(Structure.CONCRETE_FRAME, Structure.TALL_RIGID).contains(inputs.getStructure());
        if (!wideBays && Compare.above(inputs.getNearDistance(), 6)) {
            throw sheet.refuse(inputs, field, "longBase");
        }
    }
}
