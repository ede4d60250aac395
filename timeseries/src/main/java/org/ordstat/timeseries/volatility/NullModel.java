package org.ordstat.timeseries.volatility;

/** What a series without a break looks like. */
public enum NullModel {
    /** Its values are exchangeable. */
    INDEPENDENT,
    /**
     * It is a stationary GARCH(1,1), with errors of any law. The statistic is then based on the likelihood ratio for jumps in
     * scale, whichever was chosen, and its law comes from series that are simulated with the fitted GARCH.
     */
    GARCH
}
