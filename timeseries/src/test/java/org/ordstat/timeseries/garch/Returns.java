package org.ordstat.timeseries.garch;

import java.util.Random;

/** Seeded GARCH series with a variance of 1. */
public final class Returns {
    private Returns() {}

    public static double[] garch(int n, double alpha, double beta, long seed) {
        Random random = new Random(seed);
        double[] values = new double[n];
        double variance = 1;
        for (int t = -200; t < n; t++) {
            double value = Math.sqrt(variance) * random.nextGaussian();
            values[Math.max(0, t)] = value;
            variance = 1 - alpha - beta + alpha * value * value + beta * variance;
        }
        return values;
    }
}
