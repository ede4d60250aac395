package org.ordstat.mixture.distribution;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Box probabilities under equal correlations, by the trapezoid rule over the common factor and log W. */
final class OneFactor {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private OneFactor() {}

    static double normal(int dimension, double rho, double lower, double upper) {
        double sum = 0;
        for (int k = -400; k <= 400; k++) {
            double z = 0.05 * k;
            double from = (lower - Math.sqrt(rho) * z) / Math.sqrt(1 - rho);
            double to = (upper - Math.sqrt(rho) * z) / Math.sqrt(1 - rho);
            sum += 0.05 * NORMAL.density(z) * Math.pow(NORMAL.probability(from, to), dimension);
        }
        return sum;
    }

    static double student(double df, int dimension, double rho, double lower, double upper) {
        if (Double.isInfinite(df)) {
            return normal(dimension, rho, lower, upper);
        }
        GammaDistribution inverse = GammaDistribution.of(df / 2, 2 / df);
        double step = Math.min(0.1, 1 / Math.sqrt(2 * df));
        double sum = 0;
        for (int k = -600; k <= 60; k++) {
            double v = Math.exp(k * step);
            sum += step * v * inverse.density(v) * normal(dimension, rho, lower * Math.sqrt(v), upper * Math.sqrt(v));
        }
        return sum;
    }
}
