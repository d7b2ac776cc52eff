package org.osnova.geotech;

/**
 * The outcome of layer summation.
 *
 * @param value s in mm
 */
public record Settlement(Summation summation, CompressibleDepth depth, double value) {}
