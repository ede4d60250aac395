package org.ordstat.homogeneity.divergence;

import org.ordstat.spi.Provider;
import org.ordstat.spi.lookup.Services;

/**
 * The f-divergence ∫ q f(p/q) of a convex f with f(1) = 0. Only {@link #title} and {@link #f} must be given. The other
 * methods have general defaults that a closed form makes more accurate.
 */
public interface Divergence {
    /** The built-in names are {@code hellinger}, {@code symmetric-kl}, {@code kl} and {@code pearson}. */
    static Divergence named(String text) {
        return Provider.resolve(Services.all(DivergenceProvider.class), "divergence", text);
    }

    /** The name for a reader, such as "Hellinger". */
    String title();

    /** f at a positive density ratio. */
    double f(double ratio);

    /** q·f(p/q) from the logarithms of p and q. The default holds the ratio within e^±300, where f stays finite. */
    default double weighted(double logP, double logQ) {
        double logRatio = Math.max(-300, Math.min(300, logP - logQ));
        return f(Math.exp(logRatio)) * Math.exp(logRatio > 0 ? logP - logRatio : logQ);
    }

    /** f″(1), which scales Kanamori's statistic. The default is a central difference, good to about 1e-7. */
    default double curvature() {
        double step = 0x1p-13;
        return (f(1 + step) - 2 * f(1) + f(1 - step)) / (step * step);
    }
}
