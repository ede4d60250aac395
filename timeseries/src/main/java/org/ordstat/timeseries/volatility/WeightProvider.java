package org.ordstat.timeseries.volatility;

import org.ordstat.spi.Provider;

/** The extension point for the weight functions of the Fourier-type statistics. */
public interface WeightProvider extends Provider<Weight> {}
