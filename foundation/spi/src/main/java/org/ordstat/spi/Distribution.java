package org.ordstat.spi;

import org.ordstat.spi.lookup.Services;

/** A continuous law on the line, accurate in both tails. Its {@code toString} names it for a reader. */
public interface Distribution {
    /** The distribution of this name, such as {@code normal} or {@code t:df=4,scale=0.01}. */
    static Distribution named(String text) {
        return Provider.resolve(Services.all(DistributionProvider.class), "distribution", text);
    }

    /** P(X ≤ x), with P(X &gt; x) computed on its own. */
    Chance cdf(double x);

    /** The x at which {@link #cdf} is {@code chance}; the ends of the support at 0 and 1. */
    double quantile(Chance chance);
}
