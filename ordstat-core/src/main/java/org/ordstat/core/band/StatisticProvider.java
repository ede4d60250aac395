package org.ordstat.core.band;

import org.ordstat.spi.Provider;

/** The extension point for goodness-of-fit statistics. */
public interface StatisticProvider extends Provider<Statistic> {}
