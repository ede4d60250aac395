package org.ordstat.timeseries.volatility;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;
import org.ordstat.timeseries.block.StandardWeights;

/** A non-negative, integrable weight function w on the frequencies. */
@FunctionalInterface
public interface Weight {
    /** The built-in names are {@code gaussian}, {@code laplace} and {@code uniform}, each with a parameter a (1.5). */
    static Weight named(String text) {
        return Provider.resolve(Services.all(WeightProvider.class), "weight", text);
    }

    /**
     * The weight |u|^−(1 + exponent) of Matteson and James, for an exponent between 0 and 2. It is not integrable, so its
     * transform is −|x|^exponent, up to constants that no p-value depends on. The cf statistic does not take it.
     */
    static Weight energy(double exponent) {
        return StandardWeights.energy(exponent);
    }

    /** ∫ cos(ux) w(u) du */
    double transform(double x);
}
