package org.ordstat.homogeneity.divergence;

import org.ordstat.spi.Provider;

/** The extension point for f-divergences. */
public interface DivergenceProvider extends Provider<Divergence> {}
