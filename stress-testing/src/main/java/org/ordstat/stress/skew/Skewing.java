package org.ordstat.stress.skew;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/** The distribution function G, symmetric about 0, that tilts an elliptical density f into 2·f(x)·G(λᵀ(x − μ)). */
@FunctionalInterface
public interface Skewing {
    /** log G(x). */
    double logCdf(double x);

    /** The derivative of {@link #logCdf}. The default is a difference quotient, good to about eight digits. */
    default double logSlope(double x) {
        double step = 1e-5 * Math.max(1, Math.abs(x));
        return (logCdf(x + step) - logCdf(x - step)) / (2 * step);
    }

    /** {@code normal}, {@code t:df=}, {@code logistic} or a plugin's. */
    static Skewing named(String text) {
        return Provider.resolve(Services.all(SkewingProvider.class), "skewing function", text);
    }
}
