package org.ordstat.timeseries.volatility;

import org.ordstat.spi.Provider;

/** The extension point for the features whose constancy is tested. */
public interface FeatureProvider extends Provider<Feature> {}
