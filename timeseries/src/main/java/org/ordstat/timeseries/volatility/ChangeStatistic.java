package org.ordstat.timeseries.volatility;

/** The statistics of a {@link ConstancyTest}. All but {@link #CUSUM} get their p-value by permutation. */
public enum ChangeStatistic {
    /** The weighted Fourier transform of the blocks' log-estimates. Small values reject. */
    FOURIER,
    /** Peña's: the log-estimate of the whole series against those of the blocks. */
    LOG,
    /** The range of the blocks' estimates. */
    MAX,
    /** The range of the blocks' weighted characteristic functions. It takes no feature. */
    CF,
    /** Ross's: the largest Mood statistic over all splits. It takes no feature and no blocks. */
    MOOD,
    /** The largest scaled partial sum, with Kolmogorov's limit law. It takes no blocks. */
    CUSUM
}
