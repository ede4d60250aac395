package org.ordstat.mixture.box;

/**
 * How a box is integrated.
 *
 * @param mostEvaluations 0 for as many as take about half a minute on one core
 */
public record BoxSettings(
        double absolute, double relative, long mostEvaluations, boolean reorder, boolean quasi, boolean tilt) {
    /** An error over the more lenient tolerance. */
    double excess(double error, double relativeError) {
        return Math.min(
                absolute > 0 ? error / absolute : Double.POSITIVE_INFINITY,
                relative > 0 ? relativeError / relative : Double.POSITIVE_INFINITY);
    }
}
