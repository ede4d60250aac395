package org.ordstat.timeseries.statistic;

import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.SeriesChecks;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.volatility.MeanFeature;

/** The CUSUM statistic of Wied, Arnold, Bissantz and Ziggel for the variance, and the same on any other mean. */
public final class Cusum {
    private Cusum() {}

    public static double of(Series series) {
        boolean variance = series.feature().equals(StandardFeatures.VOLATILITY);
        double[] values = variance ? Vectors.centred(series.values()) : series.values();
        double[] terms = Vectors.centred(
                series.feature() instanceof MeanFeature feature
                        ? Vectors.map(values, feature::term)
                        : series.scores()
                                .orElseThrow(
                                        () -> new InvalidInputException(
                                                "The cusum statistic needs a feature that is a mean. Use the fourier statistic for this one.")));
        double termSum = 0;
        double valueSum = 0;
        double greatest = 0;
        for (int t = 1; t <= terms.length; t++) {
            termSum += terms[t - 1];
            valueSum += values[t - 1];
            // The variance of the first t is about their own mean.
            greatest = Math.max(greatest, Math.abs(variance ? termSum - valueSum * valueSum / t : termSum));
        }
        double spread = longRunVariance(terms);
        // Terms that differ by rounding alone are constant.
        return spread < 1e-28 ? 0 : greatest / Math.sqrt(terms.length * spread);
    }

    /** With Bartlett's weights 1 − k / ln n. */
    private static double longRunVariance(double[] centred) {
        double bandwidth = Math.log(centred.length);
        double sum = SeriesChecks.autocovariance(centred, 0);
        for (int lag = 1; lag < bandwidth; lag++) {
            sum += 2 * (1 - lag / bandwidth) * SeriesChecks.autocovariance(centred, lag);
        }
        return sum;
    }
}
