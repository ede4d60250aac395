package org.ordstat.spi;

import java.util.List;

/** A series as xₜ = mₜ + σₜzₜ, where the past fixes the mean mₜ and the volatility σₜ. Immutable and thread-safe. */
public interface FittedVolatility {
    /** zₜ for each value. */
    double[] residuals();

    /** The mean of the next period. */
    double nextMean();

    /** The volatility of the next period. */
    double forecast();

    /** The values of the periods to come, if these are their residuals. */
    double[] continued(double[] residuals);

    /**
     * The fit to a series much like this one, searched from this fit. If that fails, the result runs this fit's
     * parameters over the values, and has not {@linkplain #converged converged}.
     */
    FittedVolatility refit(double[] values);

    /** Whether the search for the parameters ended at a maximum. */
    boolean converged();

    /** The reasons to doubt σₜ itself. */
    List<Caveat> volatilityCaveats();
}
