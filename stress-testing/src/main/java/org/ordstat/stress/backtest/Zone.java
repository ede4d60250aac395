package org.ordstat.stress.backtest;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Basel's traffic light, by the binomial distribution function of the count of exceptions. */
public enum Zone {
    /** Below 0.95, or no exception at all: at 99%, up to 4 in 250 days. */
    GREEN,
    /** Below 0.9999: up to 9. */
    YELLOW,
    RED;

    static Zone of(int exceptions, int days, double quantile) {
        double chance = BinomialDistribution.of(days, 1 - quantile).cumulativeProbability(exceptions);
        return exceptions == 0 || chance < 0.95 ? GREEN : chance < 0.9999 ? YELLOW : RED;
    }
}
