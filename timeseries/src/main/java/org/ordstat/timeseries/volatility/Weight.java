package org.ordstat.timeseries.volatility;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** A non-negative, integrable weight function w on the frequencies. */
@FunctionalInterface
public interface Weight {
    /** The built-in names are {@code gaussian}, {@code laplace} and {@code uniform}, each with a parameter a (1.5). */
    static Weight named(String text) {
        return Provider.resolve(Services.all(WeightProvider.class), "weight", text);
    }

    /** ∫ cos(ux) w(u) du */
    double transform(double x);
}
