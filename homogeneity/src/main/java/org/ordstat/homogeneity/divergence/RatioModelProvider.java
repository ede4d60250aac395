package org.ordstat.homogeneity.divergence;

import org.ordstat.spi.Provider;

/** The extension point for estimates of a density ratio. */
public interface RatioModelProvider extends Provider<RatioModel> {}
