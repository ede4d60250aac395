package org.ordstat.spi;

import java.util.List;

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

    /** The models that it fits, in lower case. One that lists none is asked for any name that no other filter lists. */
    default List<String> names() {
        return List.of();
    }
}
