package org.osnova.geotech;

import org.osnova.text.Text;

/** Something that a result rests on, and how far it has been checked. */
public record Basis(Trust trust, Text what) {}
