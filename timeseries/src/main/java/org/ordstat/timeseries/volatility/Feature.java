package org.ordstat.timeseries.volatility;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** A property of a stretch of values, which is not negative unless it {@link #isSigned}. One that is a mean is much faster as a {@link MeanFeature}. */
@FunctionalInterface
public interface Feature {
    /** The built-in names are {@code volatility}, {@code absolute}, {@code kurtosis}, {@code mean}, {@code median}, {@code skewness} and {@code mad}. */
    static Feature named(String text) {
        return Provider.resolve(Services.all(FeatureProvider.class), "feature", text);
    }

    /** The estimate from the values {@code from} to {@code to} − 1, which must not be changed. Their order must not matter. */
    double estimate(double[] values, int from, int to);

    /** Multiplying the values by c multiplies the estimate by c to this power. They arrive rescaled, so nothing underflows. */
    default int degree() {
        return 2;
    }

    /** If so, estimates are compared on the standardised series and not by their logarithms, and no mean of 0 is assumed. */
    default boolean isSigned() {
        return false;
    }
}
