package org.ordstat.timeseries.volatility;

import java.util.ServiceLoader;
import org.ordstat.spi.Provider;

/** A non-negative, integrable weight function w on the frequencies. */
@FunctionalInterface
public interface Weight {
    /** The built-in names are {@code gaussian}, {@code laplace} and {@code uniform}, each with a parameter a (1.5). */
    static Weight named(String text) {
        return Provider.resolve(ServiceLoader.load(WeightProvider.class), "weight", text);
    }

    /** ∫ cos(ux) w(u) du */
    double transform(double x);
}
