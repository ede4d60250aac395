package org.ordstat.stress.likelihood;

/**
 * The test of one candidate point. It lies in the region of confidence 1 − α if its p-value is at least α.
 *
 * @param statistic infinite if no weighting of the data gives the point; the p-value is then 0
 * @param degreesOfFreedom the dimension of the region
 */
public record PointTest(double statistic, int degreesOfFreedom, double pValue) {}
