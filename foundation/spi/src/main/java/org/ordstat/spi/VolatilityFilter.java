package org.ordstat.spi;

/** Fits a model of a series' changing volatility. {@code org.ordstat:ordstat-timeseries} provides it. */
public interface VolatilityFilter {
    /**
     * Fits the model to a series.
     *
     * @param values the oldest first
     * @param model {@code garch}, {@code gjr} or {@code arma-garch}, each also with {@code -t}
     * @throws InvalidInputException if the name is unknown, or the series is constant or too short
     */
    FittedVolatility fit(double[] values, String model);
}
