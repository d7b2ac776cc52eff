package org.osnova.calc;

import org.osnova.geotech.Material;
import org.osnova.model.Soil;

/** A service that supplies absent soil values from its plug-in's traits, for every analysis of every plug-in. */
public interface SoilSource {

    /** Called for each soil that has a trait of the same plug-in. */
    Material complete(Soil soil, Material given);
}
