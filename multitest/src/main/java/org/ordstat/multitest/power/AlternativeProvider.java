package org.ordstat.multitest.power;

import org.ordstat.spi.Provider;

/** The extension point for the law of a p-value under the alternative. */
public interface AlternativeProvider extends Provider<Alternative> {}
