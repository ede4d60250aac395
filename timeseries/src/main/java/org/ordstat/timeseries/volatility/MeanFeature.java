package org.ordstat.timeseries.volatility;

/** A feature that is a power of the mean of some function of the values. */
public interface MeanFeature extends Feature {
    /** The non-negative function whose mean is taken. */
    double term(double value);

    /** The power to which the mean is raised. */
    default int power() {
        return 1;
    }

    @Override
    default double estimate(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += term(values[i]);
        }
        return Math.pow(sum / (to - from), power());
    }
}
