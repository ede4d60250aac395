package org.ordstat.stress.skew;

import org.ordstat.spi.Provider;

/** The extension point for skewing functions. */
public interface SkewingProvider extends Provider<Skewing> {}
