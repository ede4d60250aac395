package org.ordstat.timeseries.volatility;

/** Where {@link RecursiveSplitting} cuts a part that the test rejects. */
public enum Locator {
    /** Between the two neighbouring blocks that differ most. */
    BLOCK,
    /** Within those two blocks, where the two sides differ most. */
    CONTRAST,
    /** At the Gaussian likelihood's best split of the whole part, or of its scores for mean, median, skewness and mad; under the GARCH null, at that of a GARCH with jumps. */
    LIKELIHOOD
}
