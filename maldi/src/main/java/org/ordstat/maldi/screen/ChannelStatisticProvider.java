package org.ordstat.maldi.screen;

import org.ordstat.spi.Provider;

/** The extension point for the statistics that screen channels. */
public interface ChannelStatisticProvider extends Provider<ChannelStatistic> {}
