package org.ordstat.timeseries.volatility;

/**
 * A stretch of a series.
 *
 * @param from the index of its first value
 * @param to the index after its last value
 * @param volatility its root mean square; about its own mean, for a feature that assumes no mean of 0
 * @param estimate the feature's estimate on it
 */
public record Segment(int from, int to, double volatility, double estimate) {}
