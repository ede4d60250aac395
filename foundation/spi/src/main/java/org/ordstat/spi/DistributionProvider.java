package org.ordstat.spi;

/** The extension point for univariate distributions. The built-in ones are in {@code org.ordstat:ordstat-numerics}. */
public interface DistributionProvider extends Provider<Distribution> {}
