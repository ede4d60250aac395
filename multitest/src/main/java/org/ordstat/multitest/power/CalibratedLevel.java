package org.ordstat.multitest.power;

/**
 * The largest level that holds the chance of a large false discovery proportion.
 *
 * @param alpha the level
 * @param law the law of the errors at that level
 */
public record CalibratedLevel(double alpha, ErrorLaw law) {}
