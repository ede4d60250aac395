package org.ordstat.maldi.imzml;

/**
 * The place of a spectrum, as imzML counts it: from 1.
 *
 * @param x the column
 * @param y the row
 */
public record Pixel(int x, int y) {}
