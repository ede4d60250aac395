package org.ordstat.stress.skew;

import org.ordstat.spi.Provider;

/** The extension point for density generators. */
public interface GeneratorProvider extends Provider<Generator> {}
