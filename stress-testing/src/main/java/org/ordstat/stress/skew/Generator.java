package org.ordstat.stress.skew;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** The generator g of an elliptical density, which is proportional to g(q) at the squared distance q. It decreases. */
@FunctionalInterface
public interface Generator {
    /** log g(q), up to a constant. */
    double logValue(double q, int dimension);

    /** The derivative of {@link #logValue} in q. The default is a difference quotient, good to about eight digits. */
    default double logSlope(double q, int dimension) {
        double step = 1e-5 * Math.max(q, 1e-2);
        double from = Math.max(0, q - step);
        return (logValue(q + step, dimension) - logValue(from, dimension)) / (q + step - from);
    }

    /** {@code normal}, {@code t:df=}, {@code logistic}, {@code power-exponential:r=,s=} or a plugin's. */
    static Generator named(String text) {
        return Provider.resolve(Services.all(GeneratorProvider.class), "generator", text);
    }
}
